import { findInstalled, manifestIn, projectFoldersUpFrom } from './manifests.ts';

/** A release, without its patch number. */
export type Version = readonly [major: number, minor: number];

/** The version of a package that code in a folder gets, or else the one that its package.json pins. */
export function versionOf(name: string, folder: string): Version | undefined {
  const listed = projectFoldersUpFrom(folder)
    .map(manifestIn)
    .map(manifest => manifest?.devDependencies?.[name] ?? manifest?.dependencies?.[name])
    .find(range => range !== undefined);
  const [, major, minor] = /^~?(\d+)\.(\d+)/.exec(findInstalled(name, folder)?.version ?? listed ?? '') ?? [];
  return major === undefined ? undefined : [Number(major), Number(minor)];
}

/** False for a version that is not known. */
export function isBefore(version: Version | undefined, [major, minor]: Version): boolean {
  return !!version && (version[0] < major || (version[0] === major && version[1] < minor));
}
