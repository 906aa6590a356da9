import type { Project } from '../project.ts';

/** Throws if it fails. Gives the reasons for whatever part of it could not run. */
export type Check = (project: Project) => Promise<readonly string[]>;

/** A check, or the reason why there can be none. */
export type Cell = Check | { readonly cannotRun: string };

export interface Row {
  readonly title: string;
  /** By column. What is left out does not differ from another row. */
  readonly cells: Readonly<Record<string, Cell>>;
}

/** One install, and what is checked in it. */
export interface Environment {
  /** Also selects it on the command line. */
  readonly name: string;
  install(): Promise<Project>;
  /** The packages whose installed versions the table names. */
  readonly shown: readonly string[];
  readonly rows: readonly Row[];
}
