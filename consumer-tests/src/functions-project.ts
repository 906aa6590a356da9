import { Project } from './project.ts';
import { pinned } from './versions.ts';

/** The project whose tests spy on free functions, with these runners and compilers. */
export function createFunctionsProject(packages: readonly string[]): Promise<Project> {
  return Project.create('functions', {
    tarballs: ['abstractions', 'adapter-sinon', 'intercept'],
    packages: ['ms@2', 'react@19', 'react-dom@19', ...pinned('sinon', '@types/sinon'), ...packages],
  });
}
