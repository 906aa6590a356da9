import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../src/core/source/code.ts';
import { aroundUse } from '../../../../intercept/src/transform/function-wraps.ts';
import { aroundCallee } from '../../../../intercept/src/transform/runtime.ts';
import { run } from './from-text.ts';
import { comparesByGetters, comparesByIdentity } from './money.ts';

/** What is searched of a function with this body. */
function searched(body: string): string {
  return codeOf(run(`return ()=>{${body}}`) as Function).slice('()=>{'.length, -1);
}

describe('the code of a function', () => {
  test.each([
    ['a/* one\ntwo */+b/* three */', 'a +b '],
    ['a// one\n+b', 'a +b'],
    ['a  =\n\t b', 'a = b'],
    ['f ( a , b ) . c ?. d', 'f(a,b).c?.d'],
  ])('has no comments or layout: %j', (body, code) => expect(searched(body)).toBe(code));

  test.each([
    ["f('one two', 'three')", 'f("","")'],
    [String.raw`f('it\'s', "a \"b\" c")`, 'f("","")'],
    ["f('// a', '/* b')", 'f("","")'],
    [`f('f', "m", 'ab', 'F')`, 'f("f","m","","")'],
    ['f(`a $b \\` c`)', 'f(+"")'],
    ['f(`a ${b} c ${d}`)', 'f(+""+b+""+d+"")'],
    ['f(`a ${g({ b: `c` })} d`)', 'f(+""+g({ b: +"" })+"")'],
    ['tag`a ${b}`', 'tag()+""+b+""'],
    ['if(a){b}else{c}', 'if(a){b}else{c}'],
  ])('has no texts, but for flags and substitutions: %s', (body, code) => expect(searched(body)).toBe(code));

  test.each([
    ['f(/one two/)', 'f("")'],
    [String.raw`f(/a\/b[/'\]]c/)`, 'f("")'],
    ['return /one/', 'return ""'],
    ['a + /one/.source', 'a + "".source'],
    ['a = /* b */ /one/', 'a = ""'],
    ['a =\n            /one/', 'a = ""'],
  ])('has no regular expressions: %j', (body, code) => expect(searched(body)).toBe(code));

  test.each([
    ['a / b / c / d', 'a / b / c / d'],
    ['f(a)/b/c', 'f(a)/b/c'],
    ['a++ / b / c', 'a++ / b / c'],
    ['a /* b */ / c / d', 'a / c / d'],
    ['a\n            / b / c', 'a / b / c'],
  ])('keeps what stands between divisions: %j', (body, code) => expect(searched(body)).toBe(code));

  test.each([
    ['cov_1x2y().f[0]++;cov_1x2y().s[12]++;return a', 'return a'],
    ['a||(cov_1x2y().b[3][1]++,b)', 'a||(b)'],
    ['if(a){cov_1x2y().b[0][0]++}', 'if(a){}'],
  ])("has none of istanbul's counters: %s", (body, code) => expect(searched(body)).toBe(code));

  test.each(['(0, _state.slots)(this)', '(0,_state.slots)(this)'])('calls an import plainly: %s', body =>
    expect(searched(body)).toBe('_state.slots(this)'),
  );
});

describe("the transform's look-up after `new`", () => {
  const construct = (name: string): string => `new ${aroundCallee(name).join(name)}`;

  test.each(['Date', 'a', 'money_1.Money'])('leaves no trace around %s', name =>
    expect(searched(`return ${construct(name)}(1)`)).toBe(`return new ${name}(1)`),
  );

  test('does not hide that a WeakMap holds a collection to be filled', () =>
    comparesByIdentity(`class Money {
      tags() { if (!table.has(this)) table.set(this, ${construct('Set')}()); return table.get(this); }
    }`));
});

describe("the transform's option `functions`", () => {
  function wrapped(use: Parameters<typeof aroundUse>[0], name: string): string {
    const [before, after] = aroundUse(use, 'money.ts');
    return before + name + after;
  }
  const callee = (name: string): string => wrapped({ kind: 'callee', calleeName: name }, name);
  const optional = (name: string): string => wrapped({ kind: 'callee', isOptional: true }, name);
  const owner = (name: string): string => wrapped({ kind: 'owner', calleeName: name }, name);
  const value = (name: string): string => wrapped({ kind: 'value', isKept: true }, name);
  const ENTRY = 'true.__semanticMockingUseEntry?.("0a1b:2")';

  test.each([
    ['return slots(this,1)', () => `return ${callee('slots')}(this,1)`],
    ['a=slots?.(this)', () => `a=${optional('slots')}?.(this)`],
    ['f(table.get(this),[1,2])', () => `f(${owner('table')}.get(this),[1,2])`],
    ['a=[rate,tax]', () => `a=[${value('rate')},${value('tax')}]`],
    ['a=steps[f(1,2)](3)', () => `a=${callee(`${value('steps')}[${callee('f')}(1,2)]`)}(3)`],
    ['a=rows[0].get({b,c})', () => `a=${owner('rows[0]')}.get({b,c})`],
    ['a=(b,c).get(1)', () => `a=${owner('(b,c)')}.get(1)`],
    ['a=(b,c)(1)', () => `a=${callee('(b,c)')}(1)`],
    [' return a', () => `/* istanbul ignore next */${ENTRY};return a`],
    ['return()=>(a)', () => `return()=>(${ENTRY},a)`],
    ['', () => ENTRY],
  ])('leaves no trace in the code of %j', (plain, transformed) =>
    expect(searched(transformed())).toBe(plain),
  );

  test('leaves no trace after a tool has added spaces', () => {
    const spaced = `return ${callee('slots')}(this)`.replace('new[', 'new [').replaceAll(',', ', ');
    expect(searched(spaced)).toBe('return slots(this)');
  });

  test('loses no code where a tool has changed the form of a look-up', () => {
    const changed = `before();a=${value('rate').replace(')[0]', ').at(0)')};after()`;
    expect(searched(changed)).toMatch(/^before\(\);a=.*\[rate\].*;after\(\)$/);
  });

  test('does not change how the instances of a class compare', () => {
    const stores = `constructor(c) { ${callee('slots')}(this).cents = c; }`;
    const body = `{ return ${callee('slots')}(this).cents; }`;
    comparesByGetters(`class Money { ${stores} get cents() ${body} }`);
    comparesByIdentity(`class Money { ${stores} cents() ${body} }`);
  });
});
