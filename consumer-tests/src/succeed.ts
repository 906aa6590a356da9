import type { Project } from './project.ts';

/** Gives a command's standard output, or throws with all that it printed. */
export async function succeed(project: Project, command: string, ...args: string[]): Promise<string> {
  const { exitCode, stdout, output } = await project.run(command, args);
  if (exitCode !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${exitCode}:\n${output}`);
  return stdout;
}
