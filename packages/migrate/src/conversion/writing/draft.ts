import { ts } from 'ts-morph';
import type { Conventions } from '../conventions.ts';
import type { Creation, Printer, Use } from '../model.ts';
import type { Plan } from '../planning/plan.ts';
import { contains, isJavaScript, walk } from '../syntax.ts';
import { hookOf, isVariableName, removalOf } from './leftovers.ts';
import { isInSight, isKeyword } from './names.ts';
import { indentOf, styleOf, type Style } from './style.ts';

/** What an edit is made for, and so what is to blame if it does not compile. */
export interface Cause {
  readonly plan: Plan;
  readonly mocks: readonly Creation[];
  readonly node: ts.Node;
  readonly use?: Use;
  /** The edit only shortens the code, and this makes the next draft do without it. */
  readonly takeBack?: () => void;
}

/** The part of the new text that one edit gave. */
export interface Span {
  readonly cause: Cause;
  readonly start: number;
  end: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  /** Of two edits of the same text, the one in the higher layer goes around the other. */
  readonly layer: number;
  readonly cause: Cause;
  readonly write: () => string;
}

/** The library's names are written behind this, until it is known which of them the file has free. */
export const NAME_PREFIX = '$semanticMocking$';
// Unicode's noncharacters, which no text holds.
const [OPEN, OPENED, CLOSE] = ['\uFDD0', '\uFDD1', '\uFDD2'];
const MARKS = /\uFDD0(\d+)\uFDD1|\uFDD2/g;

/** One file with its edits. An edit can take in old text, and gets it with the edits inside that. */
export class Draft implements Printer {
  readonly file: ts.SourceFile;
  readonly style: Style;
  readonly conventions: Conventions;
  readonly present: string;
  /** What goes before a statement, each with the end of the node that it is for. */
  readonly preludes: Map<ts.Node, { end: number; write: () => string[] }[]> = new Map();
  readonly #causes: Cause[] = [];
  readonly #edits: Edit[] = [];
  readonly #removed = new Set<ts.Node>();
  readonly #active = new Set<Edit>();
  readonly #newNames: { name: string; scope: ts.Node }[] = [];
  #names: Set<string> | undefined;
  #taken: (readonly [number, number])[] = [];

  constructor(file: ts.SourceFile, options: ts.CompilerOptions, conventions: Conventions) {
    this.conventions = conventions;
    this.file = file;
    this.style = styleOf(file);
    this.present = options.noUncheckedIndexedAccess && !isJavaScript(file) ? '!' : '';
  }

  /** Comments in the node that `write` does not take in are put before it. */
  replace(node: ts.Node, cause: Cause, write: () => string, layer = 0): void {
    this.#edits.push({
      start: node.getStart(),
      end: node.end,
      layer,
      cause,
      write: () => this.#keepingComments(node, write),
    });
  }

  /** Leaves only a name in the place of a node whose code, with its comments, is written elsewhere. */
  replaceMoved(node: ts.Node, cause: Cause, name: string): void {
    this.#edits.push({ start: node.getStart(), end: node.end, layer: 0, cause, write: () => name });
  }

  /** Takes out a statement, and its line or its hook if that leaves nothing there. */
  remove(statement: ts.Statement, cause: Cause): void {
    const { start, end } = removalOf(statement);
    this.#edits.push({
      start,
      end,
      layer: 0,
      cause,
      write: () => (ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent) ? '' : '{}'),
    });
    this.#removed.add(statement);
    const { parent } = statement;
    const isEmptied = ts.isBlock(parent) && parent.statements.every(each => this.#removed.has(each));
    const hook = isEmptied ? hookOf(parent.parent) : undefined;
    if (hook && commentsIn(hook).length === 0) this.remove(hook, cause);
  }

  replaceText(start: number, end: number, cause: Cause, text: string): void {
    this.#edits.push({ start, end, layer: 0, cause, write: () => text });
  }

  text(node: ts.Node): string {
    return this.slice(node.getStart(), node.end);
  }

  slice(start: number, end: number): string {
    this.#taken.push([start, end]);
    let text = '';
    let done = start;
    for (let index = this.#firstEditFrom(start); index < this.#edits.length; index++) {
      const edit = this.#edits[index]!;
      if (edit.start >= end) break;
      // Two removals may both take the blank line between their statements.
      const isCovered = edit.start < done && this.file.text.slice(edit.start, done).trim() !== '';
      if (isCovered || edit.end > end || this.#active.has(edit)) continue;
      this.#active.add(edit);
      text += this.file.text.slice(done, edit.start) + this.blamedOn(edit.cause, edit.write());
      this.#active.delete(edit);
      done = edit.end;
    }
    return text + this.file.text.slice(done, end);
  }

  blamedOn(cause: Cause, text: string): string {
    return `${OPEN}${this.#causes.push(cause) - 1}${OPENED}${text}${CLOSE}`;
  }

  name(exported: string): string {
    return NAME_PREFIX + exported;
  }

  quote(text: string): string {
    const { quote } = this.style;
    return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
  }

  arrow(parameter: string, body: string): string {
    return `${this.style.wrapsParameter ? `(${parameter})` : parameter} => ${body}`;
  }

  /** Whether a variable or a type of this name is mentioned anywhere in the file. */
  mentions(name: string): boolean {
    if (!this.#names) {
      const names = (this.#names = new Set());
      walk(this.file, node => {
        if (isVariableName(node)) names.add(node.text);
      });
    }
    return this.#names.has(name);
  }

  /** The first of the names that is free for a new variable in a block, or else the last with a number. */
  newName(wanted: readonly string[], scope: ts.Node): string {
    const isTaken = (name: string): boolean =>
      isKeyword(name) ||
      this.#newNames.some(
        other => other.name === name && (contains(other.scope, scope) || contains(scope, other.scope)),
      ) ||
      (this.mentions(name) && isInSight(name, scope));
    let name = wanted.find(each => !isTaken(each));
    for (let count = 2; name === undefined || isTaken(name); count++) name = wanted.at(-1)! + count;
    this.#newNames.push({ name, scope });
    return name;
  }

  render(): { text: string; spans: Span[] } {
    this.#edits.sort((a, b) => a.start - b.start || b.end - a.end || b.layer - a.layer);
    const spans: Span[] = [];
    const open: Span[] = [];
    let removed = 0;
    const text = this.slice(0, this.file.text.length).replaceAll(
      MARKS,
      (mark, index: string | undefined, at: number) => {
        const position = at - removed;
        removed += mark.length;
        if (index === undefined) open.pop()!.end = position;
        else
          open.push(
            (spans[spans.length] = { cause: this.#causes[Number(index)]!, start: position, end: position }),
          );
        return '';
      },
    );
    return { text, spans };
  }

  #firstEditFrom(position: number): number {
    let [low, high] = [0, this.#edits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#edits[middle]!.start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #keepingComments(node: ts.Node, write: () => string): string {
    const outer = this.#taken;
    const taken: (readonly [number, number])[] = (this.#taken = []);
    const text = write();
    this.#taken = outer;
    const lost = commentsIn(node).filter(
      ({ pos }) => !taken.some(([start, end]) => start <= pos && pos < end),
    );
    const startsStatement = ts.findAncestor(node, ts.isStatement)?.getStart() === node.getStart();
    const kept = lost.map(({ pos, end, kind }) => {
      const comment = this.file.text.slice(pos, end);
      if (startsStatement) return comment + this.style.newline + indentOf(node);
      return kind === ts.SyntaxKind.SingleLineCommentTrivia
        ? `/*${comment.slice(2).replaceAll('*/', '* /')} */ `
        : `${comment} `;
    });
    return kept.join('') + text;
  }
}

function commentsIn(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  if (!/\/[/*]/.test(node.getText())) return [];
  const comments = new Map<number, ts.CommentRange>();
  const visit = (each: ts.Node): void => {
    const found = [
      ...(ts.getTrailingCommentRanges(text, each.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, each.pos) ?? []),
    ];
    for (const comment of found)
      if (comment.pos > node.getStart() && comment.end <= node.end) comments.set(comment.pos, comment);
    for (const child of each.getChildren()) visit(child);
  };
  visit(node);
  return [...comments.values()];
}
