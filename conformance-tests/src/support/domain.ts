import { mock, type Mock, type MockOptions } from '@semantic-mocking/abstractions';

export interface User {
  id: number;
  name: string;
  tags?: string[] | undefined;
}

export interface Store {
  title: string;
  size: number;
  owner?: User | undefined;
  find(id: number): string | undefined;
  load(id: number): Promise<string>;
  save(user: User, note?: string): boolean;
  log(...values: unknown[]): unknown;
  close(): void;
  onClose?(): void;
}

export function mockStore(options?: MockOptions<Store>): Mock<Store> {
  return mock<Store>({ name: 'Store', ...options });
}

export interface List {
  title: string;
  items: { title: string }[];
  add(title: string): number;
}

export interface Site {
  name: string;
  owner: { id: number; name: string; greet(): string };
  lists: { get(name: string | object, version?: number): List; count: number };
  handler(route: string): (request: string) => string;
}

export function mockSite(options?: MockOptions<Site>): Mock<Site> {
  return mock<Site>({ name: 'Site', ...options });
}
