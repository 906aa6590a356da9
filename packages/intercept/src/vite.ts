import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFilter, type Filter } from './files/filter.ts';
import { checkOptions, type InterceptOptions } from './files/options.ts';
import { mayRequire, requirePrelude } from './node/require-prelude.ts';
import { faultStatement } from './set-up/fault.ts';
import { includeFault } from './set-up/include.ts';
import { fingerprint } from './transform/fingerprint.ts';
import { mayConstruct, transform } from './transform/transform.ts';

export type { InterceptOptions };

/** A Vite plugin, described without Vite's types so that it fits every version of them. */
export interface InterceptPlugin {
  readonly name: string;
}

const STYLES = /\.(?:css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;

const NODE_POOLS = /^(?:forks|threads|vmForks|vmThreads)$/;

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

interface ViteConfig {
  readonly root: string;
  readonly plugins: readonly InterceptPlugin[];
}

interface VitestProject {
  readonly config: { readonly pool?: string; readonly browser?: { readonly enabled?: boolean } };
  matchesTestGlob(file: string): boolean;
}

interface VitestContext {
  readonly project?: VitestProject;
  experimental_defineCacheKeyGenerator?(generate: () => string): void;
}

/**
 * The Vitest plugin behind `nextInstance`, `spyOnFunction` and `spyOnModule`. It does nothing in Vite's dev server or in a build.
 *
 * @example export default defineConfig({ plugins: [intercept()] });
 */
export function intercept(options?: InterceptOptions): InterceptPlugin {
  const checked = checkOptions(options);
  const { functions } = checked;
  let standingOf: Filter | undefined;
  let forRequire = '';
  let forFault = '';
  const projects: VitestProject[] = [];

  // A Vitest before 3.1 tells a plugin nothing of its projects.
  const isTestFile = (file: string): boolean =>
    projects.length > 0
      ? projects.some(project => project.matchesTestGlob(file))
      : /\.(?:test|spec)\./.test(file);

  function runtimeFile(): string | undefined {
    const isInNode = ({ config }: VitestProject): boolean =>
      NODE_POOLS.test(config.pool ?? '') && !config.browser?.enabled;
    return projects.length > 0 && projects.every(isInNode) ? beside('runtime-text.cjs') : undefined;
  }

  const plugin = {
    name: 'semantic-mocking:intercept',
    apply: 'serve',
    enforce: 'post',
    configResolved({ root, plugins }: ViteConfig): void {
      const isVitest = plugins.some(({ name }) => /^vitest\b/.test(name));
      standingOf = isVitest ? createFilter(checked, root) : undefined;
      if (isVitest) forFault = faultStatement(includeFault(checked, root, "Vite's root"));
      if (functions) forRequire = requirePrelude(beside('required.cjs'), { root, options: checked });
    },
    configureVitest(vitest: VitestContext): void {
      if (vitest.project) projects.push(vitest.project);
      vitest.experimental_defineCacheKeyGenerator?.(() =>
        [fingerprint(checked), forRequire, forFault, runtimeFile()].join(),
      );
    },
    transform: {
      // Last, so that mock hoisting, istanbul and Vite's `new URL` and `new Worker` patterns see the original.
      order: 'post',
      handler(code: string, id: string) {
        const file = id.replace(/\?.*/, '');
        const standing = standingOf && isAbsolute(file) ? standingOf(file) : 'foreign';
        const mayBeScript =
          /\.[cm]?[jt]sx?$/.test(file) ||
          (!file.endsWith('.json') && (mayConstruct(code) || (functions && !STYLES.test(id))));
        if (standing === 'foreign' || !mayBeScript) return undefined;
        const setUp = forFault + (functions && mayRequire(code) ? forRequire : '');
        return transform({ code }, file, {
          callees: standing === 'included',
          prelude: true,
          functions,
          keepsTestsReadable: functions && isTestFile(file),
          runtimeFile: runtimeFile(),
          setUp,
        });
      },
    },
  };
  return plugin;
}
