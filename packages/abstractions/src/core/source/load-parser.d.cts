declare function loadParser(): typeof import('acorn');

export = loadParser;
