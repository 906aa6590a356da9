/** A call in a class's code whose first argument is the instance: `cents.get(this)`, or `slots(this).cents`. */
export interface Handover {
  readonly callee: string;
  /** The call and the fields that are read from its result, such as `state.get(this).cents`. */
  readonly expression: string;
  /** Something is written to its result. */
  readonly isAssigned: boolean;
  /** The callee starts with a variable from outside the function, and not with a parameter or a field. */
  readonly isOnOuterVariable: boolean;
}

const HANDOVER =
  /(Object\.assign\(|\b(?:const|let|var) ([\w$]+) ?= ?)?(?<![\w$.#])([\w$.#]+)(\(this(?:,[^()]*)?(?:\)(?:\??\.[\w$]+)*|,))( ?=(?![=>]))?/g;
/** `var self = this`, by which inner functions reach the instance. */
const ALIAS = /(?<![\w$.#])([\w$]+) ?= ?this(?=[,;} ])/;
/** These take the instance without keeping anything for it. */
const HARMLESS =
  /^(?:Object|Reflect|JSON|Error)\.|\.(?:bind|call|apply)$|^(?:super|if|return)$|(?:^|\.)_+(?:class_?call|define_?prop|public_?field|call_?super|awaiter|async|generator|classPrivate|private(?:Add|Get|Set|Method|Wrapper))/i;
/** A user's WeakMap may be named like one of those, as `_generator` or `error` is. */
const TABLE_CALL = /(?<!^Reflect)\.(?:get|set|has|add)$/;

/** `code` comes from `codeOf`. */
export function handoversIn(code: string): Handover[] {
  if (!code.includes('this')) return [];
  // In the source of a whole class, the same short name means something else in each member.
  const alias = /^class\b/.test(code) ? undefined : ALIAS.exec(code)?.[1];
  const plain =
    alias === undefined ? code : code.replaceAll(`(${alias})`, '(this)').replaceAll(`(${alias},`, '(this,');
  const parameters: string[] = code.slice(code.indexOf('('), code.indexOf(')')).match(/[\w$]+/g) ?? [];

  return [...plain.matchAll(HANDOVER)]
    .filter(([, , , callee]) => TABLE_CALL.test(callee!) || !HARMLESS.test(callee!))
    .map(([, before, variable, callee, call, assignment]) => ({
      callee: callee!,
      expression: (callee! + call!).replaceAll('?.', '.'),
      isAssigned:
        assignment !== undefined ||
        (variable === undefined ? before !== undefined : isWrittenTo(variable, plain, callee!)),
      isOnOuterVariable: !['this', ...parameters].includes(callee!.split('.')[0]!),
    }));
}

/** `const slots = slotsOf(this); slots.cents = 1`. What a table gives is read all the same. */
function isWrittenTo(variable: string, code: string, callee: string): boolean {
  const write = new RegExp(`(?<![\\w$.])${variable.replaceAll('$', '\\$')}\\.[\\w$]+ ?=(?![=>])`);
  return (
    !callee.endsWith('.get') &&
    /^(?:class\b|function [A-Z])/.test(code) &&
    write.test(code) &&
    !/clone|copy/i.test(callee)
  );
}
