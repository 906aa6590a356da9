import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '../native-driver.ts';
import {
  jestLikeDriver,
  mockitoDriver,
  nodeDriver,
  sinonDriver,
  type Mockito,
  type MockitoMember,
} from './drivers.ts';

const MOCKITO_PACKAGES = ['ts-mockito', '@typestrong/ts-mockito'];

/**
 * The driver for an adapter over a known engine. It goes by the native mock and not by the adapter's name,
 * so it also serves an adapter that wraps a shipped one, and never one that only shares a name.
 */
export function driverFor(adapter: Adapter, moduleUrl: string): NativeDriver | undefined {
  const { native } = adapter.createSpy('engine', () => undefined);
  if (hasMethods(native, 'mockReturnValue', 'mockReturnValueOnce', 'mockClear', 'mockReset'))
    return jestLikeDriver;
  if (hasMethods(native, 'withArgs', 'onCall', 'returns', 'resetHistory', 'reset')) return sinonDriver;
  const { mock } = Object(native) as { mock?: unknown };
  if (hasMethods(mock, 'mockImplementation', 'mockImplementationOnce', 'resetCalls', 'restore'))
    return nodeDriver;
  const mockito = typeof native === 'function' && mockitoBehind(native as MockitoMember, moduleUrl);
  return mockito ? mockitoDriver(mockito) : undefined;
}

function hasMethods(value: unknown, ...names: string[]): boolean {
  const object = Object(value) as Record<string, unknown>;
  return names.every(name => typeof object[name] === 'function');
}

/** ts-mockito's API is not on its mocks. The right copy is the one that names a call with the same class. */
function mockitoBehind(member: MockitoMember, moduleUrl: string): Mockito | undefined {
  const classOfCall = (named: MockitoMember): unknown => (Object(named()) as object).constructor;
  return [moduleUrl, join(process.cwd(), 'index.js')]
    .flatMap(from => MOCKITO_PACKAGES.flatMap(name => installed(name, from)))
    .find(copy => classOfCall((copy.mock() as { member: MockitoMember }).member) === classOfCall(member));
}

function installed(name: string, from: string): Mockito[] {
  try {
    return [createRequire(from)(name) as Mockito];
  } catch {
    return [];
  }
}
