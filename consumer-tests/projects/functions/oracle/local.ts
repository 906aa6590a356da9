export function send(text: object, inTemplate?: unknown): string {
  return String('raw' in text ? inTemplate : text);
}

const modules: object[] = [];

export const register = (module: object): number => modules.push(module) - 1;
export const registered = (id: number): object | undefined => modules[id];
