import { changesBetween, type LineChange } from './lines.ts';

const CONTEXT = 3;

/** The change of one file, as `git apply` and `patch -p1` read it. */
export function unifiedDiff(name: string, oldText: string, newText: string): string {
  const [before, after] = [patchLinesOf(oldText), patchLinesOf(newText)];
  const hunks = groupNearby(changesBetween(before, after)).map(changes => hunkOf(changes, before, after));
  // The tab tells `patch` where a name with spaces ends.
  const end = name.includes(' ') ? '\t\n' : '\n';
  return `--- a/${name}${end}+++ b/${name}${end}${hunks.join('')}`;
}

/** To those tools a carriage return alone ends no line. */
function patchLinesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function groupNearby(changes: readonly LineChange[]): LineChange[][] {
  const groups: LineChange[][] = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && change.oldStart - group.at(-1)!.oldEnd <= 2 * CONTEXT) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function hunkOf(changes: readonly LineChange[], before: readonly string[], after: readonly string[]): string {
  const [first, last] = [changes[0]!, changes.at(-1)!];
  const leading = Math.min(CONTEXT, first.oldStart);
  const trailing = Math.min(CONTEXT, before.length - last.oldEnd);
  const oldRange = rangeOf(first.oldStart - leading, last.oldEnd + trailing);
  const newRange = rangeOf(first.newStart - leading, last.newEnd + trailing);

  let hunk = `@@ -${oldRange} +${newRange} @@\n`;
  let shown = first.oldStart - leading;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    hunk += marked(' ', before.slice(shown, oldStart));
    hunk += marked('-', before.slice(oldStart, oldEnd)) + marked('+', after.slice(newStart, newEnd));
    shown = oldEnd;
  }
  return hunk + marked(' ', before.slice(shown, shown + trailing));
}

function rangeOf(start: number, end: number): string {
  return `${end > start ? start + 1 : start},${end - start}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines
    .map(line => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'))
    .join('');
}
