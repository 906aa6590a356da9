import { inCheckout } from './checkout.ts';
import type { Project } from './project.ts';
import { succeed } from './succeed.ts';

const PRINTED = 'function UsersMock.assert.usersWereDeleted(3) failed\n';

export interface UsageOptions {
  /** The compiler's script. Default: that of this repository. */
  readonly tsc?: string;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

/**
 * In a copy of the project `installed`: compiles a semantic mock on each adapter module, as an ES module and
 * as CommonJS, and runs both. The libraries' declarations are checked too. Throws if anything goes wrong.
 */
export async function compileAndRun(
  project: Project,
  adapterModules: readonly string[],
  { tsc = inCheckout('node_modules/typescript/bin/tsc'), compilerOptions }: UsageOptions = {},
): Promise<void> {
  const usage = await project.read('usage.ts');
  const files: string[] = [];
  for (const module of adapterModules) {
    for (const extension of ['mts', 'cts']) {
      const file = `${module.replaceAll(/\W/g, '')}.${extension}`;
      await project.write(file, usage.replace('@semantic-mocking/adapter-sinon', module));
      files.push(file);
    }
  }
  // node:test's types are Node's own. No other adapter may need them.
  const types = adapterModules.some(module => module.endsWith('node')) ? ['node'] : [];
  const strict = { strict: true, skipLibCheck: false, module: 'nodenext', target: 'es2022', types };
  // Named after the modules, because several of these may run in one project at once.
  const config = `tsconfig.${files[0]}.json`;
  await project.write(config, JSON.stringify({ files, compilerOptions: { ...strict, ...compilerOptions } }));
  await succeed(project, 'node', tsc, '-p', config);
  for (const file of files) {
    const printed = await succeed(project, 'node', file.replace(/ts$/, 'js'));
    if (printed !== PRINTED) throw new Error(`${file} printed:\n${printed}`);
  }
}
