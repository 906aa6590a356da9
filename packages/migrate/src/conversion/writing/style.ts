import { ts } from 'ts-morph';
import { walk } from '../syntax.ts';

/** How a file is written, so that new code looks like the old. */
export interface Style {
  readonly quote: string;
  readonly newline: string;
  readonly semicolon: string;
  /** What stands inside the braces of `{ a }`. */
  readonly bracePadding: string;
  readonly indentStep: string;
  readonly wrapsParameter: boolean;
}

export function styleOf(file: ts.SourceFile): Style {
  const votes = { double: 0, semicolon: 0, wrapped: 0 };
  walk(file, node => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
      votes.double += file.text[node.end - 1] === '"' ? 1 : -1;
    else if (ts.isExpressionStatement(node) || ts.isVariableStatement(node))
      votes.semicolon += file.text[node.end - 1] === ';' ? 1 : -1;
    else if (ts.isArrowFunction(node) && couldBeBare(node))
      votes.wrapped += node.parameters[0]!.end === node.equalsGreaterThanToken.pos ? -1 : 1;
  });
  return {
    quote: votes.double > 0 ? '"' : "'",
    newline: /\r?\n/.exec(file.text)?.[0] ?? '\n',
    semicolon: votes.semicolon < 0 ? '' : ';',
    bracePadding: /^import (type )?\{\w/m.test(file.text) ? '' : ' ',
    indentStep: /^\t/m.exec(file.text)?.[0] ?? /[{(]\r?\n([ \t]+)[^\s*]/.exec(file.text)?.[1] ?? '  ',
    wrapsParameter: votes.wrapped > 0,
  };
}

function couldBeBare({ parameters: [first, ...others], type }: ts.ArrowFunction): boolean {
  return (
    !!first &&
    others.length === 0 &&
    !type &&
    first.getText() === first.name.getText() &&
    ts.isIdentifier(first.name)
  );
}

/** The white space that the node's first line starts with. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))![0];
}
