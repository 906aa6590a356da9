import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const FENCED_BLOCK = /^```[^]*?^```$/gm;

/** As GitHub makes them: a repeated heading gets a number, as in `#limits-1`. */
function anchorsOf(markdown: string): string[] {
  const slugs = [...markdown.replace(FENCED_BLOCK, '').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter(earlier => earlier === slug).length;
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}

/** The links of a page that lead to no file or heading inside `folder`. Web addresses are not followed. */
export function deadLinksOf(folder: string, page: string): string[] {
  const path = join(folder, page);
  const prose = readFileSync(path, 'utf8')
    .replace(FENCED_BLOCK, '')
    .replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\((?!https?:)([^)]*)\)/g)].map(([, link]) => link!);
  return links.filter(link => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(path), file) : path;
    if (relative(folder, target).startsWith('..') || !existsSync(target)) return true;
    return anchor !== undefined && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor);
  });
}
