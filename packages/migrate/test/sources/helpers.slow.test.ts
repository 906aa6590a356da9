import { testScenarios } from './support/scenarios.ts';

const CLEARED = 'clears it along with all mocks';
const tests = (mock: string) => `afterEach(() => { jest.clearAllMocks(); });
it('passes', () => { ${mock}(); expect(${mock}).toHaveBeenCalled(); });
it('fails, since the call was cleared', () => { expect(${mock}).toHaveBeenCalled(); });`;

// A mock that a helper makes lives as long as what runs the helper.
const SHARED = {
  'a factory': ['const make = () => ({ send: jest.fn() });\nconst mailer = make();', 'mailer.send'],
  'a hook that is named': [
    'let send: jest.Mock;\nfunction boot() { send = jest.fn(); }\nbeforeAll(boot);',
    'send',
  ],
  'a constructor': [
    'class Kit { constructor(readonly log = jest.fn()) {} }\nconst kit = new Kit();',
    'kit.log',
  ],
  'a callback': ['const [first] = [1, 2].map(() => ({ on: jest.fn() }));', 'first!.on'],
  'a helper of a helper': [
    'const inner = () => ({ end: jest.fn() });\nconst outer = () => ({ socket: inner() });\nconst { socket } = outer();',
    'socket.end',
  ],
} as const;

testScenarios(
  { sinon: '=sinon', '@jest/globals': 'jest expect', 'jest-mock-extended': 'mockDeep mockReset' },
  {
    ...Object.fromEntries(
      Object.entries(SHARED).map(([maker, [code, mock]]) => [
        `what ${maker} makes once is shared`,
        { code: `${code}\n${tests(mock)}`, leaves: [CLEARED] },
      ]),
    ),
    'what a factory makes for each test is not': {
      code: `const make = () => ({ post: jest.fn() });
let client: ReturnType<typeof make>;
function boot() { client = make(); }
beforeEach(boot);
${tests('client.post')}`,
      gives: ['post: double()'],
    },
    'a mock function has no members for the tested code to find': {
      code: `import { EventEmitter } from 'node:events';
const run = (task: (() => void) & { disabled?: boolean }) => (task.disabled ? undefined : task());
it('passes', () => { const task = sinon.stub(); run(task); sinon.assert.calledOnce(task); });
it('fails', () => { const task = sinon.stub(); run(task); sinon.assert.notCalled(task); });
it('fails for a listener that was not removed', () => {
  const listener = sinon.spy();
  const emitter = new EventEmitter().on('end', listener);
  sinon.assert.notCalled(listener);
  strictEqual(emitter.listeners('end').includes(listener), false);
});`,
      gives: ["{ unknownMembers: 'absent' }", 'listener = mockFunction();'],
    },
    "another test's spy says nothing of an object that the runner mocks": {
      code: `import { vi } from 'vitest';
const automock = <T>(type: new () => T) => new (vi.mockObject(type))();
it('passes', () => { const till = automock(Till); till.price(1); expect(till.price).toHaveBeenCalled(); });
it('passes too', () => { const till = new Till(); vi.spyOn(till, 'price'); expect(till.price).not.toHaveBeenCalled(); });`,
      leaves: ['may also be a mock'],
    },
    'a deep mock is reset by its paths, to keep what was written': {
      code: `const db = mockDeep<{ user: { find(id: number): string }; isOpen: boolean }>();
beforeEach(() => { mockReset(db); });
it('passes', () => { db.isOpen = false; db.user.find.mockReturnValue('a'); strictEqual(db.user.find(1), 'a'); });
it('passes after the reset', () => { deepStrictEqual([db.user.find(1), db.isOpen], [undefined, false]); });`,
      gives: ["db.reset('user.find')"],
    },
  },
);
