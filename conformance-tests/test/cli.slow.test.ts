import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { allCases, GROUPS } from '../src/cases/all.ts';
import { TINY_DRIVER, tinyAdapter } from './tiny-adapter.ts';

const COMMAND = fileURLToPath(new URL('../dist/cli.mjs', import.meta.url));

let project: string;
beforeEach(() => void (project = mkdtempSync(join(tmpdir(), 'conformance-'))));
afterEach(() => rmSync(project, { recursive: true }));

function write(path: string, text: string) {
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), text);
  return path;
}

function run(...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd: project, encoding: 'utf8', timeout: 50_000 });
}

const casesOf = (name: string) => allCases.filter(({ rule }) => rule === name || rule.charAt(0) === name);
const sound = () => write('sound.mjs', tinyAdapter());
/** Of rule C1, the case `each call reaches the answer once` alone calls a spy named `count`. */
const brokenBy = (statement: string, name = 'broken') =>
  write('broken.mjs', tinyAdapter({ name, onCall: `if (name === 'count') { ${statement} }` }));
const BROKEN_CASE = 'C1: each call reaches the answer once, and is held';
const C1 = casesOf('C1').length;
const FRAME = /^ +at .*:\d+:\d+\)?$/;

test.each(['--help', '-h'])('%s shows the options and exit codes', flag => {
  const { status, stdout, stderr } = run(flag);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^Usage: semantic-mocking-conformance .*--junit.*--only.*--fail-on-skip.*--timeout.*Exit code/s,
  );
});

describe('the report', () => {
  test('an adapter with a driver passes every case of every group', () => {
    const { status, stdout, stderr } = run(write('tiny.mjs', tinyAdapter() + TINY_DRIVER));
    expect(stdout.replace(/ +/g, ' ').split('\n')).toEqual([
      'Rules tiny',
      ...Object.entries(GROUPS).map(([letter, title]) => {
        const { length } = casesOf(letter);
        return `${letter} ${title} ${length}/${length}`;
      }),
      '',
      `${allCases.length} passed, 0 failed, 0 skipped`,
      '',
    ]);
    expect([status, stderr]).toEqual([0, '']);
  });

  test('each adapter has a column, and failures come below the table', () => {
    const B1 = casesOf('B1').length;
    const { status, stdout } = run('--only', 'b1, C1', brokenBy('throw new Error("one\\ntwo")'), sound());
    expect(stdout.split('\n').filter(line => !FRAME.test(line))).toEqual([
      'Rules                 broken       tiny',
      `C  Adapter contract   ${C1 - 1}/${C1} FAILED   ${C1}/${C1}`,
      `B  Answers            ${B1}/${B1}          ${B1}/${B1}`,
      '',
      'broken, failed:',
      `  ${BROKEN_CASE}`,
      '      Error: one',
      '      two',
      '',
      `${2 * (C1 + B1) - 1} passed, 1 failed, 0 skipped`,
      '',
    ]);
    expect(status).toBe(1);
  });

  test('without a driver, the native cases are named as not run', () => {
    const native = casesOf('A').filter(({ need }) => need === 'a native driver');
    const { status, stdout } = run('--only', 'A', sound());
    expect(stdout).toContain(`(${native.length} not run)`);
    expect(stdout).toContain(
      [
        'tiny, not run:',
        ...native.map(({ rule, title }) => `  ${rule}: ${title} (needs a native driver)`),
      ].join('\n'),
    );
    expect(status).toBe(0);
  });

  test('it fails if no case ran for one adapter, though another passed', () => {
    const driven = write('driven.mjs', tinyAdapter({ name: 'driven' }) + TINY_DRIVER);
    // Every case of this rule needs a driver.
    const { status, stdout, stderr } = run('--only', 'C6', driven, sound());
    expect(stdout).toContain('0 failed');
    expect([status, stderr]).toEqual([1, 'No case ran for tiny.\n']);
  });

  test('each --only adds its rules', () => {
    const { stdout } = run('--only', 'C1', '--only=B1,c1', sound());
    expect(stdout).toContain(`${C1 + casesOf('B1').length} passed`);
  });

  test("a failure says where it was thrown, and leaves out Node's and the command's frames", () => {
    const { stdout } = run('--only', 'C1', brokenBy('throw new Error("no")'));
    const frames = stdout.split('\n').filter(line => FRAME.test(line));
    expect(frames[0]).toMatch(/broken\.mjs:8:39\)$/);
    expect(frames[1]).toContain('each call reaches the answer once');
    expect(frames.join()).not.toMatch(/node:|cli\.mjs/);
  });

  test('a failed check says which line of its case made it', () => {
    const { stdout } = run('--only', 'C1', brokenBy('return 0'));
    expect(stdout).toMatch(
      /but got \[0,0,0\]\.\n.*\n +at each call reaches the answer once.*\.mjs:\d+:\d+\)\n/,
    );
  });
});

describe('--fail-on-skip', () => {
  test('fails each case that cannot run, with the remedy', () => {
    const { status, stdout } = run('--fail-on-skip', '--only', 'C1,C6', sound());
    expect(stdout).toContain(
      'It needs a native driver, and --fail-on-skip is set.\n      Export `nativeDriver`',
    );
    expect(stdout).toContain(`${C1} passed, ${casesOf('C6').length} failed, 0 skipped`);
    expect(status).toBe(1);
  });

  test('does not count the cases that --only leaves out', () => {
    expect(run('--fail-on-skip', '--only', 'C1', sound()).status).toBe(0);
  });
});

describe('native cases without a driver from the user', () => {
  const rules = [
    ...new Set(allCases.filter(({ need }) => need === 'a native driver').map(({ rule }) => rule)),
  ];
  const NATIVE_RULES = `--only=${rules.join()}`;
  const HIDDEN_NO_OP = 'clearStubs() { void native; }';

  describe.each(['sinon', 'jest', 'tsmockito', 'vitest', 'node'])('on %s', engine => {
    const shipped = `@semantic-mocking/adapter-${engine}`;
    beforeEach(() =>
      symlinkSync(new URL('../node_modules', import.meta.url), join(project, 'node_modules'), 'junction'),
    );

    const wrapper = (changes: string) =>
      write(
        'wrapper.mjs',
        `import { adapter as shipped } from '${shipped}';
        export const adapter = {
          name: 'mine',
          createSpy(name, answer) {
            const spy = shipped.createSpy(name, answer), { native } = spy;
            return { ...spy, ${changes} };
          },
        };`,
      );

    test('run for the shipped adapter, and for a wrapper of another name', () => {
      const { status, stdout } = run(NATIVE_RULES, shipped, wrapper(''));
      expect(stdout).toContain(`\n${2 * rules.flatMap(casesOf).length} passed, 0 failed, 0 skipped`);
      expect(status).toBe(0);
    });

    test('fail a wrapper whose clearStubs does nothing', () => {
      const { status, stdout } = run('--only=C6', wrapper(HIDDEN_NO_OP));
      expect(stdout).toContain('failed:\n  C6: clearCalls keeps native stubs, and clearStubs drops them all');
      expect(status).toBe(1);
    });
  });

  test('do not run for another engine that has the name of a shipped one', () => {
    const { status, stdout } = run('--only=C', write('a.mjs', tinyAdapter({ name: 'sinon' })));
    expect(stdout).toContain(`0 failed, ${casesOf('C6').length} skipped`);
    expect(status).toBe(0);
  });

  test.each([
    'clearStubs() {}',
    'clearStubs() { /* later */ // maybe\n return; }',
    'clearStubs: function () { }',
    'clearStubs: () => {}',
    'clearStubs: () => undefined',
  ])('on an unknown engine, %j fails all the same', clearStubs => {
    const { status, stdout } = run('--only=C5', write('a.mjs', tinyAdapter({ clearStubs })));
    expect(stdout).toContain('failed:\n  C5: clearStubs is not an empty function');
    expect(status).toBe(1);
  });

  test('on an unknown engine, any other that does nothing takes a driver or --fail-on-skip', () => {
    const module = tinyAdapter({ clearStubs: HIDDEN_NO_OP });
    expect(run('--only=C', write('a.mjs', module + TINY_DRIVER)).status).toBe(1);
    expect(run('--only=C', '--fail-on-skip', write('a.mjs', module)).status).toBe(1);
  });
});

describe('JUnit XML', () => {
  const childrenOf = ({ children }: XmlElement) => children.filter(child => child instanceof XmlElement);

  function report(...args: string[]) {
    expect(run('--junit', 'new/folder/report.xml', ...args).status).toBe(1);
    return parseXml(readFileSync(join(project, 'new/folder/report.xml'), 'utf8')).root!;
  }

  test('it has a suite for each adapter, with each case and the totals', () => {
    const C6 = casesOf('C6').length;
    const root = report('--only', 'C1,C6', sound(), brokenBy('throw new Error("no")'));
    const totals = (adapters: number, failures: number) => ({
      tests: String(adapters * (C1 + C6)),
      failures: String(failures),
      errors: '0',
      skipped: String(adapters * C6),
    });
    expect([root.name, root.attributes]).toMatchObject(['testsuites', totals(2, 1)]);
    expect(childrenOf(root).map(({ attributes }) => attributes)).toEqual([
      { name: 'tiny', ...totals(1, 0) },
      { name: 'broken', ...totals(1, 1) },
    ]);
    expect(
      childrenOf(childrenOf(root)[1]!).map(testCase => [
        testCase.attributes,
        childrenOf(testCase).map(({ name, attributes }) => `${name}: ${attributes['message']}`),
      ]),
    ).toEqual(
      [...casesOf('C1'), ...casesOf('C6')].map(({ rule, title, need }) => {
        const name = `${rule}: ${title}`;
        return [
          { classname: `broken.${rule}`, name, time: expect.stringMatching(/^\d+\.\d{3}$/) },
          need ? ['skipped: needs a native driver'] : name === BROKEN_CASE ? ['failure: Error: no'] : [],
        ];
      }),
    );
  });

  test('adapters of one name are told apart, as in the table', () => {
    const modules = [sound(), brokenBy('throw 1', 'tiny'), sound()];
    const names = ['tiny (sound.mjs) (1)', 'tiny (broken.mjs)', 'tiny (sound.mjs) (3)'];
    const suites = childrenOf(report('--only', 'C1', ...modules));
    expect(suites.map(({ attributes }) => attributes['name'])).toEqual(names);
    expect(suites.map(suite => childrenOf(suite)[0]!.attributes['classname'])).toEqual(
      names.map(name => `${name}.C1`),
    );
    const { stdout } = run('--only', 'C1', ...modules);
    expect(stdout.split('\n')[0]!.split(/ {3,}/)).toEqual(['Rules', ...names]);
    expect(stdout).toContain('tiny (broken.mjs), failed:');
  });

  test.each<[string, () => string[], string]>([
    [
      'an adapter calls process.exit',
      () => [brokenBy('process.exit(0)')],
      `running "${BROKEN_CASE}" on broken`,
    ],
    [
      'an adapter ends the process as it loads',
      () => [write('a.mjs', 'process.exit(0)')],
      'loading the adapters',
    ],
    [
      'the process is killed',
      () => [brokenBy("process.kill(process.pid, 'SIGKILL')")],
      'ended before the suite',
    ],
    ['a module does not load', () => ['./missing.mjs'], 'ended before the suite'],
    ['an option is unknown', () => ['--colour', sound()], 'ended before the suite'],
  ])('an earlier success does not stay when %s', (_kind, args, text) => {
    const options = ['--only=C1', '--junit=a.xml', '--junit=b.xml'];
    const roots = () =>
      ['a.xml', 'b.xml'].map(file => parseXml(readFileSync(join(project, file), 'utf8')).root!);
    run(...options, sound());
    expect(roots().map(({ attributes }) => attributes['failures'])).toEqual(['0', '0']);
    expect(run(...options, ...args()).status).not.toBe(0);
    expect(roots().map(({ attributes }) => attributes['failures'])).toEqual(['1', '1']);
    expect(roots()[0]!.text).toContain(text);
  });

  test('a module that follows --junit by mistake is left as it is', () => {
    expect(run('--junit', sound()).status).toBe(2);
    expect(readFileSync(join(project, 'sound.mjs'), 'utf8')).toBe(tinyAdapter());
  });

  test('any text survives, but for what XML cannot hold', () => {
    const kept = `<a b="c" d='e'>&amp; ]]> <!-- \t\r ü 語 🙂`;
    const unwritable = '\0\x1b\ud800\uffff';
    const [nasty, read] = [kept + unwritable, kept + '\uFFFD'.repeat(4)];
    const statement = `throw new Error(${JSON.stringify(`${nasty}\nnext line`)})`;
    const [suite] = childrenOf(report('--only', 'C1', brokenBy(statement, nasty)));
    const [failure] = childrenOf(suite!).flatMap(childrenOf);
    expect(suite!.attributes['name']).toBe(read);
    expect(failure!.attributes['message']).toBe(`Error: ${read}`);
    expect(failure!.text.split('\n').filter(line => !FRAME.test(line))).toEqual([
      `Error: ${read}`,
      'next line',
    ]);
  });
});

describe('adapter modules', () => {
  const installed = (exportAs: string, manifest: object) => {
    write('node_modules/mine/package.json', JSON.stringify(manifest));
    write('node_modules/mine/main.js', tinyAdapter({ exportAs }));
    return 'mine';
  };

  test.each<[string, () => string]>([
    ['a default export', () => write('a.mjs', `${tinyAdapter({ exportAs: 'const a' })}export default a;`)],
    [
      'CommonJS',
      () => write('a.cjs', `${tinyAdapter({ exportAs: 'const a' })}module['ex' + 'ports'] = { adapter: a };`),
    ],
    ['a path with odd characters', () => write('a #1 %20.mjs', tinyAdapter())],
    ['an absolute path', () => join(project, sound())],
    ['a CommonJS package', () => installed('exports.adapter', { main: 'main.js' })],
    [
      'an ES module package',
      () => installed('export const adapter', { type: 'module', exports: './main.js' }),
    ],
    [
      'a package that can only be imported',
      () => installed('export const adapter', { type: 'module', exports: { import: './main.js' } }),
    ],
  ])('%s is loaded', (_kind, create) => {
    const { status, stdout, stderr } = run('--only', 'C1', create());
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain(`${C1} passed`);
  });
});

describe('a module that does not load says where', () => {
  const BROKEN = '\nconst a = ;';

  test.each<[string, () => string, string]>([
    ['a syntax error', () => write('a.mjs', BROKEN), 'a.mjs:2:11'],
    ['one at the end', () => write('a.mjs', '\n\nexport {'), 'a.mjs:3'],
    ['one in CommonJS', () => write('a.cjs', BROKEN), 'a.cjs:2:11'],
    ['one in an import', () => write('a.mjs', `import './${write('b.mjs', BROKEN)}';`), 'b.mjs:2:11'],
    ['one in a require', () => write('a.cjs', `require('./${write('b.cjs', BROKEN)}');`), 'b.cjs:2:11'],
    ['a missing export', () => write('a.mjs', "\nimport { no } from 'node:fs';"), 'a.mjs:2:10'],
    ['a throw', () => write('a.mjs', '\nthrow new Error("no");'), 'a.mjs:2:7'],
    ['bad JSON', () => write('a.mjs', '\nJSON.parse("{");'), 'a.mjs:2:6'],
  ])('%s', (_kind, create, place) => {
    const { status, stderr } = run(create());
    expect(stderr.split('\n')[1]).toMatch(new RegExp(`^ +at .*${place}$`));
    expect(status).toBe(2);
  });
});

describe('bad input exits with 2, before any case runs', () => {
  test.each<[string, () => string[], string]>([
    ['no module', () => [], 'Name at least one adapter module.'],
    ['an unknown option', () => ['--colour', sound()], "Unknown option '--colour'"],
    ['an unknown rule', () => ['--only', 'B1,Z9', sound()], 'There is no rule or group "Z9".'],
    ['a timeout that is no number', () => ['--timeout', 'soon', sound()], 'but got "soon"'],
    ['a timeout of zero', () => ['--timeout', '0', sound()], 'but got "0"'],
    ['a report below a file', () => ['--junit', `${sound()}/a.xml`, sound()], 'Cannot write sound.mjs/a.xml'],
    ['a missing file', () => [sound(), './missing.mjs'], 'Cannot load ./missing.mjs: '],
    ['a missing package', () => ['not-installed'], 'Cannot load not-installed: '],
    ['a syntax error', () => [write('a.mjs', 'export {')], 'Cannot load a.mjs: SyntaxError'],
    ['a module that throws', () => [write('a.mjs', 'throw new Error("no")')], 'Cannot load a.mjs: Error: no'],
    ['a module without an adapter', () => [sound(), write('a.mjs', 'export {}')], 'a.mjs is no adapter.'],
    [
      'half an adapter',
      () => [write('a.mjs', 'export const adapter = { name: "a" }')],
      'a.mjs is no adapter.',
    ],
  ])('%s', (_kind, args, message) => {
    const { status, stdout, stderr } = run(...args());
    expect(stderr).toContain(message);
    expect(stderr).toContain('--help');
    expect([status, stdout]).toEqual([2, '']);
  });
});

describe('an adapter that crashes or hangs', () => {
  test.each([
    ['throws from a callback', 'process.nextTick(() => { throw new Error("late") })', 'Error: late'],
    ['leaves a rejection unhandled', 'Promise.reject(new Error("lost"))', 'Error: lost'],
    ['overflows the stack', '(function again() { again() })()', 'RangeError'],
    ['throws what cannot be made a string', 'throw Object.create(null)', 'Threw [Object: null prototype] {}'],
    ['throws undefined', 'throw undefined', 'Threw undefined'],
  ])('one that %s fails that case alone', (_kind, statement, detail) => {
    const { status, stdout } = run('--only', 'C1', brokenBy(statement));
    expect(stdout).toContain(`${BROKEN_CASE}\n      ${detail}`);
    expect(stdout).toContain(`${C1 - 1} passed, 1 failed`);
    expect(status).toBe(1);
  });

  test('a promise that never settles fails its case, and the run goes on', () => {
    const hanging = write(
      'a.mjs',
      tinyAdapter({ onCall: "if (name === 'reject') return new Promise(() => {})" }),
    );
    const { status, stdout } = run('--only', 'C3,B1', '--timeout', '1500', hanging);
    expect(stdout).toContain(
      'a rejection stays a rejection\n      Error: The case did not end within 1500 ms.',
    );
    expect(stdout).toContain('1 failed, 0 skipped');
    expect(status).toBe(1);
  });

  test('an endless loop fails its case, and the rest are named as not run', () => {
    const { status, stdout } = run('--only', 'C1', '--timeout', '1500', brokenBy('for (;;);'));
    expect(stdout).toContain(`${BROKEN_CASE}\n      Error: The case blocked the process for 1500 ms.`);
    expect(stdout).toContain('C1: any name will do (an earlier case blocked the process)');
    expect(status).toBe(1);
  });

  test('a timer that it leaves running does not keep the command waiting', () => {
    expect(run('--only', 'C1', brokenBy('setInterval(() => {}, 1000)')).status).toBe(0);
  });

  test.each([
    ['ends the process with 0', () => brokenBy('process.exit(0)')],
    ['never finishes loading', () => write('a.mjs', 'await new Promise(() => {})')],
  ])('one that %s is no success', (_kind, create) => {
    const { status, stderr } = run('--only', 'C1', create());
    expect(stderr).toContain('The process ended before the suite did.');
    expect(status).toBe(1);
  });
});
