import { mockFunction } from './library.ts';

export function spyCalledWith(value: object) {
  const save = mockFunction<(value: object) => void>({ name: 'save' });
  save.instance(value);
  return save;
}
