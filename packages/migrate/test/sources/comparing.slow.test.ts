import { testScenarios } from './support/scenarios.ts';

const SINON = "import sinon from 'sinon';\n";
const MOCKITO = `import { deepEqual, instance, mock, verify } from 'ts-mockito';
const logging = (value: unknown) => { const store = mock<Store>(); instance(store).log(value); return store; };
`;

testScenarios(
  { '@jest/globals': 'jest expect' },
  {
    'Jest compares elements by what they show': {
      code: `import { Window } from 'happy-dom';
const item = (textContent: string) => Object.assign(new Window().document.createElement('li'), { textContent });
it('passes', () => { const pick = jest.fn(); pick(item('a')); expect(pick).toHaveBeenCalledWith(item('a')); });
it('fails', () => { const pick = jest.fn(); pick(item('a')); expect(pick).toHaveBeenCalledWith(item('b')); });`,
    },
    "Jest takes no getter for a field, and a denial keeps Jest's own rules": {
      code: `it('fails for a getter', () => { const pay = jest.fn(); pay(new Till()); expect(pay).toHaveBeenCalledWith({ currency: 'EUR', total: 7 }); });
it('fails to deny a shorter list', () => { const log = jest.fn(); log([1, undefined]); expect(log).not.toHaveBeenCalledWith([1]); });
it('passes to deny another', () => { const log = jest.fn(); log([2]); expect(log).not.toHaveBeenCalledWith([1]); });`,
    },
    'sinon ignores further symbol keys': {
      code: `${SINON}const tagged = () => { const save = sinon.stub(); save({ id: 1, [Symbol('tag')]: 1 }); return save; };
it('passes', () => sinon.assert.calledWith(tagged(), { id: 1 }));
it('fails', () => sinon.assert.neverCalledWith(tagged(), { id: 1 }));`,
    },
    'what sinon compares by rules of its own is left': {
      code: `${SINON}it('fails for a key that is only equal', () => { const save = sinon.stub(); save(new Map([[{ id: 1 }, 1]])); sinon.assert.calledWith(save, new Map([[{ id: 1 }, 1]])); });
it('fails to deny other bytes', () => { const save = sinon.stub(); save(new ArrayBuffer(1)); sinon.assert.neverCalledWith(save, new ArrayBuffer(2)); });`,
      leaves: ['rules of its own', 'rules of its own'],
    },
    'ts-mockito counts symbol keys, takes a URL by identity, and an error by name and message': {
      code: `${MOCKITO}it('passes', () => verify(logging({ id: 1 }).log(deepEqual({ id: 1 }))).once());
it('fails for a symbol key', () => verify(logging({ id: 1, [Symbol('tag')]: 1 }).log(deepEqual({ id: 1 }))).once());
it('fails for a URL', () => verify(logging(new URL('https://shop.test')).log(deepEqual(new URL('https://shop.test')))).once());
it('fails to deny an error with a code', () => verify(logging(Object.assign(new Error('a'), { code: 1 })).log(deepEqual(new Error('a')))).never());`,
    },
  },
);
