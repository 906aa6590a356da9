import { spawn } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The environment variable that names the folder of packed tarballs. */
export const TARBALLS = 'SEMANTIC_MOCKING_TARBALLS';

/** How a command ended. */
export interface Outcome {
  readonly exitCode: number | null;
  readonly stdout: string;
  /** Standard output and standard error, as a terminal would show them. */
  readonly output: string;
}

/** What a project installs. */
export interface Dependencies {
  /** This repository's packages, without the scope: `adapter-sinon`. */
  readonly tarballs: readonly string[];
  /** Packages from the registry: `vitest@4.1.12`. */
  readonly packages?: readonly string[];
  /** For a package whose peer range is behind what it works with. */
  readonly ignoresPeers?: boolean;
}

/** A user's project, in a temporary folder outside the checkout. */
export class Project {
  readonly folder: string;

  private constructor(folder: string) {
    this.folder = folder;
  }

  static async empty(): Promise<Project> {
    return new Project(await realpath(await mkdtemp(join(tmpdir(), 'semantic-mocking-project-'))));
  }

  /** Copies `consumer-tests/projects/<name>`, which holds a package.json, and installs into the copy. */
  static async create(name: string, dependencies: Dependencies): Promise<Project> {
    const { tarballs, packages = [], ignoresPeers } = dependencies;
    const project = await Project.empty();
    try {
      const files = fileURLToPath(new URL(`../projects/${name}`, import.meta.url));
      await cp(files, project.folder, { recursive: true });
      const specs = [...(await Promise.all(tarballs.map(tarballOf))), ...packages];
      const flags = ['--save-dev', '--no-audit', '--no-fund', '--prefer-offline'];
      if (ignoresPeers) flags.push('--legacy-peer-deps');
      const { exitCode, output } = await project.run('npm', ['install', ...flags, ...specs]);
      if (exitCode !== 0) throw new Error(`npm install failed in the project ${name}:\n${output}`);
      return project;
    } catch (error) {
      await project.remove();
      throw error;
    }
  }

  /** Runs a command with the project's own tools on the path. A failure is an outcome, not a rejection. */
  run(command: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    return new Promise((settle, reject) => {
      const child = spawn(command, args, {
        cwd: this.folder,
        env: { ...usersEnvironment(this.folder), ...env },
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      let stdout = '';
      let output = '';
      child.stdout.setEncoding('utf8').on('data', (text: string) => {
        stdout += text;
        output += text;
      });
      child.stderr.setEncoding('utf8').on('data', (text: string) => (output += text));
      child.on('error', reject).on('close', exitCode => settle({ exitCode, stdout, output }));
    });
  }

  read(path: string): Promise<string> {
    return readFile(join(this.folder, path), 'utf8');
  }

  /** Reads a file that a run wrote, and removes it, so that no later run can pass on it. */
  async take(path: string): Promise<string> {
    const text = await this.read(path);
    await rm(join(this.folder, path));
    return text;
  }

  async write(path: string, text: string): Promise<void> {
    const file = join(this.folder, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  }

  remove(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }
}

/** The path of the tarball of `@semantic-mocking/<name>`. */
export async function tarballOf(name: string): Promise<string> {
  const folder = process.env[TARBALLS];
  if (!folder) throw new Error(`${TARBALLS} is not set. Run these tests with npm run test:consumers.`);
  const pattern = new RegExp(`^semantic-mocking-${name}-\\d.*\\.tgz$`);
  const file = (await readdir(folder)).find(candidate => pattern.test(candidate));
  if (!file) throw new Error(`${folder} has no tarball of @semantic-mocking/${name}.`);
  return resolve(folder, file);
}

/** Leaves out what would tell a child that it runs under Vitest, or let it find the checkout's packages. */
function usersEnvironment(folder: string): NodeJS.ProcessEnv {
  const inherited = /^(?:VITEST|NODE_(?:ENV|OPTIONS|PATH)$|TEST$|FORCE_COLOR$|npm_(?:package|lifecycle)_)/;
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  const path = (process.env['PATH'] ?? '').split(delimiter).filter(entry => !entry.endsWith('.bin'));
  return {
    ...Object.fromEntries(kept),
    PATH: [join(folder, 'node_modules', '.bin'), ...path].join(delimiter),
    NO_COLOR: '1',
  };
}
