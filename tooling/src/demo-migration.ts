import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from './packages.ts';

const OLD_TEST = `import { instance, mock, verify, when } from 'ts-mockito';
import { checkOut, type Shop } from './shop.js';

const shop = mock<Shop>();
when(shop.price('tea')).thenReturn(3);

checkOut(instance(shop), 'tea');

verify(shop.charge(3)).once();
`;

const SHOP = `export interface Shop {
  price(item: string): number;
  charge(amount: number): void;
}

export const checkOut = (shop: Shop, item: string): void => shop.charge(shop.price(item));
`;

/** The diff that the built command prints for a small test. */
export async function demoMigration(): Promise<string> {
  // In there, the test finds ts-mockito and this library.
  const folder = await mkdtemp(join(root, 'examples/node_modules/.migration-'));
  try {
    const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [] };
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    await writeFile(join(folder, 'shop.ts'), SHOP);
    await writeFile(join(folder, 'shop.test.ts'), OLD_TEST);
    const command = [join(root, 'packages/migrate/dist/cli.mjs'), 'shop.test.ts'];
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder });
    return stdout.trimEnd();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
