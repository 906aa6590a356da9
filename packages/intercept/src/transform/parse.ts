import { parseSync, type NewExpression, type ParserOptions, type Program } from 'oxc-parser';

/** The tree of a file, or `undefined` if it does not parse. */
export function parse(code: string, file: string): Program | undefined {
  for (const lang of languagesOf(file)) {
    for (const sourceType of ['module', 'commonjs'] as const) {
      const result = parseSync(file, code, { lang, sourceType });
      if (result.errors.length === 0) return result.program;
    }
  }
  return undefined;
}

/** A TypeScript file has usually been compiled by now, and not all JavaScript is valid TypeScript. */
function languagesOf(file: string): NonNullable<ParserOptions['lang']>[] {
  if (/\.[cm]?ts$/.test(file)) return ['ts', 'jsx'];
  return file.endsWith('.tsx') ? ['tsx', 'jsx'] : ['jsx'];
}

/** Every `new` in a tree, each before those inside it. It loops, since generated code can nest very deeply. */
export function newExpressionsIn(program: Program): NewExpression[] {
  const found: NewExpression[] = [];
  const unvisited: object[] = [program];
  for (let node = unvisited.pop(); node; node = unvisited.pop()) {
    if ('type' in node && node.type === 'NewExpression') found.push(node as NewExpression);
    for (const child of Object.values(node) as unknown[]) {
      if (typeof child === 'object' && child !== null) unvisited.push(child);
    }
  }
  return found;
}
