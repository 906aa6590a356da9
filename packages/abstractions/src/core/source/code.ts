import { declaringObjects, ownValue } from '../runtime/builtins.ts';
import { withoutLookUps, withPlainConstructors } from './look-ups.ts';
import { sourceOf } from './text.ts';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** From a backtick, or from the brace that ends a substitution, to the next substitution or the end. */
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
const PLAIN = /[^'"`/{}]+|[^]/y;

/** After these a slash starts a regular expression; after anything else it divides. */
const BEFORE_REGEXP = /(?:^|[(,=:[!&|?{;*%<>~^]|(?<![+-])[+-]|\b(?:return|typeof|case|void))\s*$/;
const COVERAGE_COUNTER = /\bcov_[\w$]+\(\)\.[fsb](?:\[\d+\])+\+\+[,;]?/g;
/** Compilers call an imported function as `(0, module.name)(…)`. */
const IMPORTED_CALLEE = /\(0, ?([\w$.]+)\)/g;

/**
 * The source of a function without its comments, texts and layout, so that a search finds only what runs.
 * Each text becomes `""`, but for those of one letter, which compilers use as flags.
 */
export function codeOf(fn: Function): string {
  const source = sourceOf(fn);
  /** For each open brace, whether it opened a substitution in a template. */
  const braces: boolean[] = [];
  let code = '';
  let lastCode = '';
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const token = pattern.exec(source)?.[0];
    at += token?.length ?? 0;
    return token;
  };

  function nextToken(): string {
    if (source[at] === '`' || (source[at] === '}' && braces.pop())) {
      // After a value, a template calls that value as its tag.
      const call = source[at] === '`' && !BEFORE_REGEXP.test(lastCode) ? '()' : '';
      if (!(take(TEMPLATE_TEXT) ?? take(PLAIN)!).endsWith('{')) return `${call}+""`;
      braces.push(true);
      return `${call}+""+`;
    }
    if (source[at] === '{') braces.push(false);
    if (take(COMMENT)) return ' ';
    const text = take(STRING) ?? (source[at] === '/' && BEFORE_REGEXP.test(lastCode) && take(REGEXP));
    if (!text) return take(PLAIN)!;
    return /^.[a-z].$/.test(text) ? `"${text[1]}"` : '""';
  }

  while (at < source.length) {
    const token = nextToken();
    code += token;
    if (token.trim() !== '') lastCode = token.trimEnd().slice(-8);
  }
  const compact = code
    .replace(COVERAGE_COUNTER, '')
    .replace(/\s+/g, ' ')
    .replace(IMPORTED_CALLEE, '$1')
    .replace(/ ?([(.,]|\?\.) ?| (?=\))/g, '$1');
  return withoutLookUps(withPlainConstructors(compact));
}

/** The code of an object's class and its base classes, where alone their private members show. */
export function codeOfClasses(object: object): string {
  const classes = [...declaringObjects(object)].map(owner => ownValue(owner, 'constructor'));
  return classes.map(type => (typeof type === 'function' ? codeOf(type) : '')).join();
}
