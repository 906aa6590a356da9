import { expect, test } from 'vitest';
import { Project, tarballOf } from '../src/project.ts';
import { succeed } from '../src/succeed.ts';
import { pinned } from '../src/versions.ts';

const RESULTS = ['ok 1 - takes what it sells', 'not ok 2 - fails, before and after'];

async function compileAndTest(project: Project, ...flags: string[]) {
  await succeed(project, 'tsc');
  const { stdout } = await project.run('node', [...flags, '--test-reporter=tap', 'out/shop.test.js']);
  return stdout.match(/^(?:not )?ok .*/gm);
}

test.for(['5.4.5', '7.0.2'])(
  'the packed command, installed alone, converts a project on TypeScript %s, and its advice makes the tests run',
  async (version, { onTestFinished }) => {
    const packages = [`typescript@${version}`, ...pinned('ts-mockito', '@types/node')];
    const project = await Project.create('migrate', { tarballs: ['migrate'], packages });
    onTestFinished(() => project.remove());
    expect(await compileAndTest(project)).toEqual(RESULTS);

    const output = await succeed(project, 'semantic-mocking-migrate', '.', '--write');

    expect(output).toContain('ts-mockito: 1 of 1 mock converted');
    expect(output).toContain(
      'Install @semantic-mocking/abstractions and @semantic-mocking/adapter-tsmockito.',
    );
    expect(await project.read('test/shop.test.ts')).not.toContain('ts-mockito');
    const tarballs = await Promise.all(['abstractions', 'adapter-tsmockito'].map(tarballOf));
    await succeed(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs);
    const setUpLine = output.trim().split('\n').at(-1)!.trim();
    expect(await compileAndTest(project, ...setUpLine.split(' '))).toEqual(RESULTS);
  },
);
