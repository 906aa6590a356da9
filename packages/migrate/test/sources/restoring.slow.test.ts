import { vi } from 'vitest';
import { testScenarios } from './support/scenarios.ts';

// A set-up file reaches every suite of its package, so each scenario's folder counts as one.
vi.mock(import('../../src/conversion/flow/neighbours.ts'), async original => ({
  ...(await original()),
  packageFolderOf: ({ fileName }) => fileName.replace(/[^/]+$/, ''),
}));

const IMPORTS = {
  sinon: '=sinon',
  '@jest/globals': 'jest expect',
  '@semantic-mocking/abstractions': 'spyOn',
};
const MAILER = { 'mailer.ts': 'export const mailer = { sent: 0, send() { mailer.sent++; } };' };
const IN_SET_UP = "import { mailer } from './mailer.ts';\n";

const SUITE = `import { mailer } from './mailer.ts';
const sandbox = sinon.createSandbox();
afterEach(() => sandbox.restore());
it('passes with a stub of its own', () => { sandbox.stub(Date, 'now').returns(1); mailer.send(); strictEqual(Date.now(), 1); });
it('passes with the real clock again', () => strictEqual(Date.now() > 1, true));
it('fails, as the real mailer never runs', () => { mailer.send(); strictEqual(mailer.sent, 1); });`;

const withSetUp = (code: string) => ({ ...MAILER, 'set-up.ts': IN_SET_UP + code });

testScenarios(IMPORTS, {
  "a set-up file's stub outlasts a sandbox": {
    files: withSetUp("import sinon from 'sinon';\nsinon.stub(mailer, 'send');"),
    code: SUITE,
    leaves: ['stays in place past this line'],
    gives: ['restoreAll()'],
  },
  "so does another library's, made by a helper in one of Mocha's root hooks": {
    files: withSetUp(`import { jest } from '@jest/globals';
function silence() { jest.spyOn(mailer, 'send').mockImplementation(() => {}); }
export const mochaHooks = { beforeAll() { silence(); }, afterAll() { jest.restoreAllMocks(); } };`),
    code: SUITE,
    leaves: ['stays in place past this line'],
  },
  'a spy that is converted already keeps the sandbox': {
    files: withSetUp(
      "import { spyOn } from '@semantic-mocking/abstractions';\nspyOn(mailer, 'send', { unarranged: 'ignore' });",
    ),
    code: SUITE,
    leaves: ['would also take off the spyOn at set-up.ts:3'],
  },
  'a sandbox that patches nothing restores nothing': {
    files: withSetUp("import sinon from 'sinon';\nsinon.stub(mailer, 'send');"),
    code: `import { mailer } from './mailer.ts';
const sandbox = sinon.createSandbox();
afterEach(() => sandbox.restore());
it('passes', () => { const ping = sandbox.stub().returns(1); strictEqual(ping(), 1); });
it('fails, as the real mailer never runs', () => { mailer.send(); strictEqual(mailer.sent, 1); });`,
    lacks: ['restoreAll', 'sandbox'],
  },
  "a set-up file's spy ends where it did, and its mock function is followed into the tests": {
    files: withSetUp(`import { jest } from '@jest/globals';
jest.spyOn(mailer, 'send').mockImplementation(() => {});
Object.assign(globalThis, { beep: jest.fn() });`),
    code: `import { mailer } from './mailer.ts';
declare const beep: () => void;
afterEach(() => jest.restoreAllMocks());
it('passes', () => { mailer.send(); beep(); strictEqual(mailer.sent, 0); expect(beep).toHaveBeenCalledTimes(1); });
it('fails, as the real mailer runs', () => { mailer.send(); strictEqual(mailer.sent, 0); });`,
  },
  "a stub that a helper makes once for a suite outlasts each test's sandbox": {
    files: MAILER,
    code: `const lasting = sinon.createSandbox();
function silence() { lasting.stub(mailer, 'send'); }
beforeAll(silence);
afterAll(() => lasting.restore());
${SUITE}`,
    leaves: ['stays in place past this line'],
  },
});
