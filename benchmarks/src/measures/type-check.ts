import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median, type Row } from '../harness.ts';

const MOCKS = 200;
const PAIRS = 5;

/** The same tests, as each library has them written. */
interface Suites {
  readonly ours: string;
  readonly peer: string;
}

const OURS = `import { test } from 'vitest';
import { mock, partial, times } from '@semantic-mocking/abstractions';`;
const PEER = `import { expect, test } from 'vitest';
import { mock, mockDeep } from 'vitest-mock-extended';`;

function each(write: (index: number) => string): string {
  return Array.from({ length: MOCKS }, (_, index) => write(index)).join('\n');
}

function onInterfaces(): Suites {
  const types = each(
    n => `interface Row${n} { id: number; name: string; tags: string[]; owner: { id: number; email: string } }
    interface Store${n} {
      title: string;
      find(id: number): Promise<Row${n} | null>;
      list(offset: number, limit?: number): Promise<Row${n}[]>;
      save(row: Row${n}): Promise<void>;
      remove(id: number): boolean;
      count(): number;
    }`,
  );
  const ours = each(
    n => `test('${n}', () => {
      const store = mock<Store${n}>();
      store.when('find').resolves(partial({ id: 1 }));
      store.when('count').returns(1);
      store.instance.remove(1);
      store.verify(s => s.remove(1), times.only);
      store.verify('save', times.never);
    });`,
  );
  const peer = each(
    n => `test('${n}', () => {
      const store = mock<Store${n}>();
      store.find.mockResolvedValue({ id: 1 } as Row${n});
      store.count.mockReturnValue(1);
      store.remove(1);
      expect(store.remove).toHaveBeenCalledExactlyOnceWith(1);
      expect(store.save).not.toHaveBeenCalled();
    });`,
  );
  return { ours: [OURS, types, ours].join('\n'), peer: [PEER, types, peer].join('\n') };
}

/** `client` is the folder of a generated client, each of whose models has a numeric `id`. */
function onPrisma(client: string): Suites {
  const declarations = readFileSync(join(client, 'index.d.ts'), 'utf8');
  const models = [...declarations.matchAll(/get (\w+)\(\): Prisma\.(\w+)Delegate/g)];
  const types = `import type * as Client from ${JSON.stringify(join(client, 'index.js'))};`;
  const eachModel = (write: (key: string, type: string) => string): string =>
    each(
      n => `test('${n}', () => {${write(models[n % models.length]![1]!, models[n % models.length]![2]!)}});`,
    );
  const ours = eachModel(
    key => `const db = mock<Client.PrismaClient>({ nested: true });
      db.when('${key}.findUnique').resolves(partial({ id: 1 }));
      db.when('${key}.findMany').resolves([]);
      void db.instance.${key}.delete({ where: { id: 1 } });
      db.verify(d => d.${key}.delete({ where: { id: 1 } }), times.only);
      db.verify('${key}.update', times.never);`,
  );
  const peer = eachModel(
    (key, type) => `const db = mockDeep<Client.PrismaClient>();
      db.${key}.findUnique.mockResolvedValue({ id: 1 } as Client.${type});
      db.${key}.findMany.mockResolvedValue([]);
      void db.${key}.delete({ where: { id: 1 } });
      expect(db.${key}.delete).toHaveBeenCalledExactlyOnceWith({ where: { id: 1 } });
      expect(db.${key}.update).not.toHaveBeenCalled();`,
  );
  return { ours: [OURS, types, ours].join('\n'), peer: [PEER, types, peer].join('\n') };
}

const TSC = `
  process.on('exit', () => console.log('CPU:', (process.cpuUsage().user + process.cpuUsage().system) / 1000));
  process.argv.splice(1, 0, 'tsc');
  require('typescript/lib/tsc.js');`;
const FLAGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --target es2022 --types node --extendedDiagnostics';

/** The CPU time of a whole run of tsc, and the number of its type instantiations. It throws for a compile error. */
function check(file: string): { CPU: number; Instantiations: number } {
  const output = execFileSync(process.execPath, ['--eval', TSC, '--', ...FLAGS.split(' '), file], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  const figure = (name: string): number => Number(new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(output)![1]);
  return { CPU: figure('CPU'), Instantiations: figure('Instantiations') };
}

function compare(subject: string, suites: Suites): Row[] {
  // Inside the package, from where both libraries are found.
  const folder = mkdtempSync(join(import.meta.dirname, '../../.types-'));
  try {
    const [ours, peer] = [join(folder, 'ours.ts'), join(folder, 'peer.ts')];
    writeFileSync(ours, suites.ours);
    writeFileSync(peer, suites.peer);
    const pairs = Array.from({ length: PAIRS }, () => ({ ours: check(ours), peer: check(peer) }));
    return (['CPU', 'Instantiations'] as const).map(figure => ({
      measure: `tsc on ${MOCKS} mocks of ${subject}, against vitest-mock-extended: ${figure}`,
      value: median(pairs.map(pair => pair.ours[figure])),
      baseline: median(pairs.map(pair => pair.peer[figure])),
      unit: figure === 'CPU' ? 'ms' : '',
      target: figure === 'CPU' ? 1 : undefined,
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function typeCheck(): Row[] {
  const client = process.env['PRISMA_CLIENT'];
  return [
    ...compare('interfaces', onInterfaces()),
    ...(client ? compare('a Prisma client', onPrisma(resolve(client))) : []),
  ];
}
