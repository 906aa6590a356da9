import { mock } from '@semantic-mocking/abstractions';
import * as jest from '@semantic-mocking/adapter-jest';
import * as sinon from '@semantic-mocking/adapter-sinon';
import * as tsMockito from '@semantic-mocking/adapter-tsmockito';
import * as vitest from '@semantic-mocking/adapter-vitest';
import { expect, test } from 'tstyche';

const { instance } = mock<{ find(id: number): string; close?(): number; title: string }>();

test("native has the engine's type for the method", () => {
  expect(sinon.native(instance.find).withArgs(1).returns).type.toBeCallableWith('a');
  expect(sinon.native(instance.find).returns).type.not.toBeCallableWith(1);
  expect(sinon.native(instance.close).returns).type.toBeCallableWith(1);
  expect(jest.native(instance.find).mockReturnValue).type.toBeCallableWith('a');
  expect(jest.native(instance.find).mockReturnValue).type.not.toBeCallableWith(1);
  expect(vitest.native(instance.find).mock.calls).type.toBe<[id: number][]>();
  expect(vitest.native(instance.close).mockReturnValue).type.not.toBeCallableWith('a');
  expect(tsMockito.native(instance.find)).type.toBe<(id: number) => string>();
  expect(sinon.native).type.not.toBeCallableWith(instance.title);
});
