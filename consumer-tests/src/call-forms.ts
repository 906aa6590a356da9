/** A module, and a function of it that turns its argument into text. That argument counts the runs. */
const TARGETS = {
  package: { path: 'text-sdk', name: 'send' },
  node: { path: 'node:querystring', name: 'escape' },
  local: { path: './local.js', name: 'send' },
};

interface Way {
  /** Statements that run before the spy is made. */
  readonly before?: string;
  /** Code around the call, which `CALL(owner)` stands for. */
  readonly run: string;
}

/** How code gets hold of a module, where `MODULE` is its import and `PATH` its name. */
const WAYS: readonly Way[] = [
  { run: 'CALL(MODULE)' },
  { run: 'CALL((await import(PATH)))' },
  { run: 'CALL((await import(PATH).catch(() => undefined)))' },
  { run: 'import(PATH).catch(() => undefined).then(async loaded => CALL(loaded))' },
  { before: 'const getSdk = () => MODULE;', run: 'CALL(getSdk())' },
  { before: 'const getSdk = () => MODULE;', run: 'CALL(getSdk?.())' },
  {
    before: 'const client = new (class { #sdk = MODULE; async run(text) { return CALL(this.#sdk); } })();',
    run: 'client.run(text)',
  },
  {
    before:
      'const client = new (class { constructor(private sdk) {} async run(text) { return CALL(this.sdk); } })(MODULE);',
    run: 'client.run(text)',
  },
  { before: 'const app = { sdk: MODULE };', run: 'CALL(app?.sdk)' },
  { before: 'const app = { parts: () => [MODULE] };', run: 'CALL(app?.parts()[0])' },
  { before: 'const app = { get sdk() { return MODULE; } };', run: 'CALL(app.sdk)' },
  { before: 'const id = register(MODULE);', run: 'CALL(registered(id))' },
  { before: "const parts = new Map([['sdk', MODULE]]);", run: "CALL(parts.get('sdk'))" },
  { before: 'const copy = { ...MODULE };', run: 'CALL(copy)' },
  { before: 'const { NAME: early } = MODULE;', run: 'CALL(({ NAME: early }))' },
  { before: 'const heir = Object.create(MODULE);', run: 'CALL(heir)' },
  { before: 'const bound = { NAME: MODULE.NAME.bind(MODULE) };', run: 'CALL(bound)' },
  { before: 'function* parts() { yield MODULE; }', run: 'CALL(parts().next().value)' },
];

/** How it calls the function, where `OWNER` has it. */
const CALLS = [
  'OWNER.NAME(text)',
  "OWNER['NAME'](text)",
  "OWNER[await 'NAME'](text)",
  'OWNER?.NAME(text)',
  'OWNER.NAME?.(text)',
  '(0, OWNER.NAME)(text)',
  'OWNER.NAME(...[text])',
  'OWNER.NAME.call(null, text)',
  'OWNER.NAME.apply(null, [text])',
  'OWNER.NAME.bind(null, text)()',
  'Reflect.apply(OWNER.NAME, null, [text])',
  'typeof new (OWNER.NAME)(text)',
  '[text].map(OWNER.NAME)[0]',
  'Promise.resolve(text).then(OWNER.NAME)',
  'callLater({ task: OWNER.NAME }, text)',
  '(({ NAME: taken }) => taken(text))(OWNER)',
  'new (class { #send; constructor({ NAME: given }) { this.#send = given; } run() { return this.#send(text); } })(OWNER).run()',
  '({ __proto__: OWNER, run() { return super.NAME(text); } }).run()',
  '((tag) => tag`${text}`)(OWNER.NAME)',
];

function formOf({ before = '', run }: Way, call: string, target: keyof typeof TARGETS): string {
  const { path, name } = TARGETS[target];
  const code = `() => { ${before} return async text => ${run}; }`
    .replace(/CALL\(((?:[^()]|\((?:[^()]|\((?:[^()]|\(\))*\))*\))*)\)/, (_, owner: string) =>
      call.replace('OWNER', owner),
    )
    .replaceAll('MODULE', `${target}Module`)
    .replaceAll('PATH', `'${path}'`)
    .replaceAll('NAME', name);
  return `{ code: ${JSON.stringify(code)}, target: () => ${target}Module.${name}, prepare: ${code} }`;
}

/** Each way with each call. The seed decides which of the targets a pair gets. */
export function callForms(seed: number): { count: number; source: string } {
  const targets = Object.keys(TARGETS) as (keyof typeof TARGETS)[];
  const forms = WAYS.flatMap((way, row) =>
    CALLS.map((call, column) => formOf(way, call, targets[(seed + row + column) % targets.length]!)),
  );
  const imports = Object.entries(TARGETS).map(
    ([target, { path }]) => `import * as ${target}Module from '${path}';`,
  );
  const source = `${imports.join('\n')}
import { callLater } from 'text-sdk';
import { register, registered } from './local.js';

export const forms = [
${forms.join(',\n')}
];
`;
  return { count: forms.length, source };
}

/** The files of the package `text-sdk`, which no transform sees. */
export const TEXT_SDK: Readonly<Record<string, string>> = {
  'package.json': '{ "name": "text-sdk", "main": "index.js" }',
  'index.js': `exports.send = function send(text, inTemplate) { return String(text.raw ? inTemplate : text); };
exports.callLater = ({ task }, text) => new Promise(resolve => setTimeout(() => resolve(task(text))));`,
};
