import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Creation, OldType } from '../model.ts';
import { isCast, nameOf } from '../syntax.ts';
import { memberAt } from './guesses.ts';
import type { Survey } from './survey.ts';

/** Ties each mention of an old type to the mocks that may have it, since it must change when they do. */
export function tieOldTypes(survey: Survey): Map<OldType, Creation[]> {
  const tied = new Map<OldType, Creation[]>();
  for (const type of survey.reading.types) {
    const mocks = unique(mocksAt(survey, type.node, type, new Set()));
    tied.set(type, mocks);
    survey.units.tie(mocks);
    survey.requireEditable(mocks, type.node);
  }
  return tied;
}

function mocksAt(
  survey: Survey,
  mention: ts.Node,
  type: OldType,
  aliases: Set<ts.Node>,
): readonly Creation[] {
  const { context, guesses, origins, targets } = survey;
  const owner = ts.findAncestor(mention, node => !ts.isTypeNode(node) && !ts.isIdentifier(node))!;
  if (ts.isTypeAliasDeclaration(owner)) {
    if (aliases.has(owner)) return [];
    aliases.add(owner);
    return context.project
      .referencesTo(owner)
      .flatMap(name =>
        ts.isTypeReferenceNode(name.parent) ? mocksAt(survey, name.parent, type, aliases) : [],
      );
  }
  if (isCast(owner) && mention === owner.type)
    return targets.ofDouble({ subject: owner.expression, level: type.level }).mocks;
  const isSlot =
    ts.isVariableDeclaration(owner) ||
    ts.isParameter(owner) ||
    ts.isPropertyDeclaration(owner) ||
    ts.isFunctionLike(owner);
  const trace = isSlot ? origins.ofSlot(owner) : undefined;
  if (trace?.ends.length === 0 && trace.mocks.length > 0) return trace.mocks;
  return [
    ...(trace?.mocks ?? []),
    ...(type.level === 'mock' ? objectsLike(survey, mention, type) : functionsLike()),
  ];

  function functionsLike(): readonly Creation[] {
    const isDirect = (owner as ts.VariableDeclaration).type === mention;
    if (isDirect && trace?.ends.every(end => ts.isExpression(end) && memberAt(end)))
      return trace.ends.flatMap(
        end => targets.ofDouble({ subject: end as ts.Expression, level: 'function' }).mocks,
      );
    const name = ts.isPropertySignature(owner) ? nameOf(owner) : undefined;
    return guesses.near(
      mention,
      each =>
        each.shape !== 'object' &&
        (name === undefined || guesses.storagesOf(each).some(at => at.name === name)),
    );
  }
}

function objectsLike(
  { context, guesses }: Survey,
  mention: ts.Node,
  { node, argument }: OldType,
): Creation[] {
  const written =
    mention === node ? argument : ((mention as ts.TypeReferenceNode).typeArguments?.[0] ?? argument);
  const type = written && context.checker.getTypeFromTypeNode(written);
  return guesses.near(
    mention,
    each =>
      guesses.mayBe(each, type) ||
      (each.shape === 'function' &&
        guesses
          .storagesOf(each)
          .some(
            ({ name, owner }) =>
              !!type?.getProperty(name ?? '') &&
              guesses.areRelated(
                context.checker.getContextualType(owner) ?? context.checker.getAnyType(),
                type,
                name,
              ),
          )),
  );
}
