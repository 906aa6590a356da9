/** At up to 1.5 KB of the parser's stack for each, these fit well in the 4 MB of a worker thread. */
const MOST_NESTED_TOKENS = 1000;

const COMMENT_OR_SPACE = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|#!.*/y;
const TOKEN = /[\w$\P{ASCII}]+|"(?:[^"\\\n]|\\\r?[^])*"|'(?:[^'\\\n]|\\\r?[^])*'|\+\+|--|[^"']/uy;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** From the backtick or brace that starts some text of a template, to what ends it. */
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
/** The tokens after which a slash starts a regular expression. `<` is left out for JSX's `</a>`. */
const BEFORE_OPERAND =
  /^(?:[-+*/%&|^~!?:;,=>([{]|\$\{|await|case|delete|do|else|in|instanceof|of|return|throw|typeof|void|yield)$/;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['${', '}'],
]);

/** What lies between two brackets. Any of its tokens may add a level to the tree, as in `a + b + c`. */
class Group {
  readonly opener: string;
  /** Tokens that no later separator is sure to close. */
  #kept = 0;
  #sinceSeparator = 0;
  #longestRun = 0;
  #deepestInner = 0;

  constructor(opener: string) {
    this.opener = opener;
  }

  get depth(): number {
    return this.#kept + this.#longestRun + this.#deepestInner;
  }

  add(token: string): void {
    this.#sinceSeparator = token === ',' || token === ';' ? 0 : this.#sinceSeparator + 1;
    this.#longestRun = Math.max(this.#longestRun, this.#sinceSeparator);
    // These nest across separators: `if (a) b; else if …`, `A<B, C<…`, and JSX.
    if (token === 'else' || token === '<') {
      this.#kept += this.#longestRun;
      this.#longestRun = this.#sinceSeparator = 0;
    }
  }

  contain({ depth }: Group): void {
    this.#deepestInner = Math.max(this.#deepestInner, depth);
  }
}

/**
 * Whether the code can be seen, in one pass without recursion, to nest little. It overestimates, and says
 * no to code whose quotes or brackets it cannot pair, since a wrong no only costs the start of a process.
 */
export function isShallow(code: string): boolean {
  if (code.length <= MOST_NESTED_TOKENS) return true;
  const outer: Group[] = [];
  let group = new Group('');
  let previous = ';';
  let offset = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    return pattern.test(code) ? code.slice(offset, (offset = pattern.lastIndex)) : undefined;
  }

  while (offset < code.length) {
    if (take(COMMENT_OR_SPACE)) continue;
    const first = code[offset]!;
    const isTemplate = first === '`' || (first === '}' && group.opener === '${');
    const isRegularExpression = first === '/' && BEFORE_OPERAND.test(previous);
    const text = take(isTemplate ? TEMPLATE_TEXT : isRegularExpression ? REGULAR_EXPRESSION : TOKEN);
    if (text === undefined) return false;

    if (')]}'.includes(first)) {
      if (CLOSERS.get(group.opener) !== first) return false;
      const inner = group;
      group = outer.pop()!;
      group.contain(inner);
    } else {
      group.add(text);
    }
    if (group.depth + outer.length > MOST_NESTED_TOKENS) return false;

    previous = isTemplate && text.endsWith('{') ? '${' : text;
    if (CLOSERS.has(previous)) {
      // The parser takes twice the stack for a template.
      if (isTemplate) group.add(previous);
      outer.push(group);
      group = new Group(previous);
    }
  }
  return outer.length === 0;
}
