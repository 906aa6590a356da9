import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { SourceMap } from './compiler-map.ts';
import { transform, type Code, type Edits } from './transform.ts';

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s'"`]+)\s*$/;

/** Transforms code whose map may be named by its last comment, and leaves the new map in such a comment. */
export function transformWithMapComment({ code, map }: Code, file: string, edits: Edits): Code | undefined {
  const comment = MAP_COMMENT.exec(code);
  const bare = comment ? code.slice(0, comment.index) : code;
  const result = transform(
    { code: bare, map: map ?? (comment ? mapAt(comment[1]!, file) : undefined) },
    file,
    edits,
  );
  if (!result) return undefined;
  const encoded = Buffer.from(JSON.stringify(result.map)).toString('base64');
  // In two parts, so that no tool takes this line for the comment of this file.
  const marker = ['//#', 'sourceMappingURL'].join(' ');
  return {
    code: `${result.code}${comment ? '' : '\n'}${marker}=data:application/json;charset=utf-8;base64,${encoded}`,
    map: result.map,
  };
}

/** Reads a map that is an object or JSON. One made of sections counts as none. */
export function asSourceMap(value: unknown): SourceMap | undefined {
  const map = (typeof value === 'string' ? JSON.parse(value) : value) as
    Partial<SourceMap> | null | undefined;
  return typeof map?.mappings === 'string' ? (map as SourceMap) : undefined;
}

/** A missing or broken map is no error, here as in Node. */
function mapAt(reference: string, file: string): SourceMap | undefined {
  try {
    const [, header, data] = /^data:([^,]*),(.*)/.exec(reference) ?? [];
    if (data === undefined) return mapInFile(new URL(reference, pathToFileURL(file)));
    return asSourceMap(
      header!.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data),
    );
  } catch {
    return undefined;
  }
}

/** Its sources are relative to where it lies, which an inline copy would forget. */
function mapInFile(url: URL): SourceMap | undefined {
  const map = asSourceMap(readFileSync(url, 'utf8'));
  const root = map?.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  return (
    map && { ...map, sourceRoot: '', sources: map.sources.map(source => new URL(root + source, url).href) }
  );
}
