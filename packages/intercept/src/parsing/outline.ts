import type { NewExpression, ParserOptions, parseSync, Program } from 'oxc-parser';
import type { calleeText } from './callee-text.ts';
import type { FunctionOutline, Source } from './function-outline.ts';

/** One `new` expression, by offsets in the code. */
export interface Site {
  readonly start: number;
  readonly calleeStart: number;
  readonly calleeEnd: number;
  /** What an error message calls the callee. */
  readonly calleeName: string;
}

/** All that the transform needs of a file's syntax tree, as flat data that can cross between processes. */
export interface Outline {
  /** Each comes before those inside it. */
  readonly sites: readonly Site[];
  readonly hasStatements: boolean;
  /** Where the last directive, such as `'use strict'`, ends. */
  readonly directivesEnd: number | undefined;
  /** The levels of the tree. */
  readonly depth: number;
  /** Present if it was asked for. */
  readonly functions?: FunctionOutline | undefined;
}

export interface SourceFile extends Source {
  readonly file: string;
  readonly withFunctions?: boolean;
}

// The functions below are sent to another process as text, so they refer to nothing outside themselves.

/** The tree of a file, or `undefined` if it does not parse. */
export function treeOf({ code, file }: SourceFile, parse: typeof parseSync): Program | undefined {
  // A TypeScript file has usually been compiled by now, and not all JavaScript is valid TypeScript.
  const languages: NonNullable<ParserOptions['lang']>[] = ['jsx'];
  if (/\.[cm]?tsx?$/.test(file)) languages.unshift(file.endsWith('x') ? 'tsx' : 'ts');

  // The parser copies the whole line into each error. On one long line, a wrong guess at the kind of
  // module so takes quadratic time and memory.
  const sourceTypes = /\b(?:import|export|await)\b/.test(code)
    ? (['unambiguous', 'module', 'commonjs'] as const)
    : (['commonjs'] as const);

  for (const lang of languages) {
    let isModule = false;
    for (const sourceType of sourceTypes) {
      if (isModule && sourceType === 'commonjs') break;
      const result = parse(file, code, { lang, sourceType });
      if (result.errors.length === 0) return result.program;
      isModule ||= sourceType === 'unambiguous' && result.module.hasModuleSyntax;
    }
  }
  return undefined;
}

/** It goes level by level, since generated code can nest too deeply for recursion. */
export function outlineOf(program: Program, nameOf: typeof calleeText): Outline {
  const sites: Site[] = [];
  let depth = 0;
  for (let level: object[] = [program]; level.length > 0; depth++) {
    const below: object[] = [];
    for (const node of level) {
      if ('type' in node && node.type === 'NewExpression') {
        const { start, callee } = node as NewExpression;
        sites.push({ start, calleeStart: callee.start, calleeEnd: callee.end, calleeName: nameOf(callee) });
      }
      for (const member of Object.values(node) as unknown[]) {
        if (typeof member !== 'object' || member === null) continue;
        if (!Array.isArray(member)) below.push(member);
        else for (const child of member as (object | null)[]) if (child) below.push(child);
      }
    }
    level = below;
  }
  const directive = program.body.findLast(
    node => node.type === 'ExpressionStatement' && typeof node.directive === 'string',
  );
  return { sites, hasStatements: program.body.length > 0, directivesEnd: directive?.end, depth };
}
