import { ts } from 'ts-morph';
import type { Answer, Code, Creation } from '../model.ts';
import type { Survey } from './survey.ts';

/** Whether making the mock, arranging it and taking its double need no variable. */
export function fitsOneExpression(creation: Creation): boolean {
  const [first, ...others] = creation.setup;
  if (!first) return true;
  if (creation.shape === 'patch' || creation.isSpy || creation.alias || others.length > 0) return false;
  return first.action.rank !== 'default' || implementationOf(creation) !== undefined;
}

/** The arguments of `double(…)`, if that call makes the same double. */
export function argumentsOfDouble(survey: Survey, creation: Creation): Code[] | undefined {
  const { shape, setup, options, of, isDeep, isSpy, alias, partial, type } = creation;
  const { props, properties = [], unarranged } = options;
  if (of || isDeep || isSpy || alias || unarranged || properties.length > 0) return undefined;
  if (shape === 'object')
    return type && setup.length === 0 && (!props || partial) ? [props ?? (() => '{}')] : undefined;
  if (setup.length === 0) return [];
  const implementation = implementationOf(creation) ?? constantOf(survey, creation);
  // The function of a double outlasts a reset.
  const isLasting = setup[0]!.action.rank === 'default' || !mayBeReset(survey, creation);
  return implementation && isLasting ? [implementation] : undefined;
}

/** The answer to every call of a mock function, if that is all that is arranged. */
function onlyAnswerOf({ shape, setup }: Creation): Answer | undefined {
  if (shape !== 'function' || setup.length !== 1) return undefined;
  const { args, answers, rank, place } = setup[0]!.action;
  const isForAll = !args && place === undefined && (rank === undefined || rank === 'default');
  return isForAll && answers.length === 1 ? answers[0] : undefined;
}

function implementationOf(creation: Creation): Code | undefined {
  const answer = onlyAnswerOf(creation);
  return answer?.name === 'calls' && !mayBeClass(answer.value) ? answer.args : undefined;
}

/** `() => value`, for a value that is the same whenever it is worked out. */
function constantOf({ context }: Survey, creation: Creation): Code | undefined {
  const { name, value } = onlyAnswerOf(creation) ?? {};
  if (!value || (name !== 'returns' && name !== 'resolves')) return undefined;
  const slot = ts.isIdentifier(value) ? context.slots.readBy(value) : undefined;
  const isConstant =
    ts.isStringLiteralLike(value) ||
    ts.isNumericLiteral(value) ||
    /^(true|false|null)$/.test(value.getText()) ||
    (!!slot && ts.isVariableDeclaration(slot) && !!(slot.parent.flags & ts.NodeFlags.Const));
  if (!isConstant) return undefined;
  return out => `() => ${name === 'returns' ? out.text(value) : `Promise.resolve(${out.text(value)})`}`;
}

/** `double` refuses one, and knows it by its capital letter too. */
function mayBeClass(fn: ts.Expression | undefined): boolean {
  if (!fn) return true;
  if (ts.isArrowFunction(fn)) return false;
  const name = ts.isFunctionExpression(fn) ? (fn.name?.text ?? 'anonymous') : fn.getLastToken()?.getText();
  return !/^[a-z_]/.test(name ?? fn.getText());
}

/** A reset of one mock may reach those that are tied to it, such as the functions among its starting values. */
function mayBeReset(survey: Survey, creation: Creation): boolean {
  return survey.units
    .of(creation)
    .mocks.some(
      mock =>
        survey.eventsOf(mock).some(({ action }) => action.kind === 'reset' || action.kind === 'restore') ||
        survey.sweepsOver(mock).some(({ kinds }) => kinds.includes('reset')) ||
        (survey.betweenTests(mock).includes('reset') && survey.isShared(mock)),
    );
}
