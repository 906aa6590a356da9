import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Creation, OldType } from '../model.ts';
import { isCast, nameOf } from '../syntax.ts';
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
  const behind = (subject: ts.Expression): Creation[] => {
    const literals = origins.of(subject).ends.filter(ts.isObjectLiteralExpression);
    const isInLiteral = (mock: Creation): boolean =>
      guesses
        .storagesOf(mock)
        .some(at =>
          origins.of(at.owner).ends.some(end => literals.includes(end as ts.ObjectLiteralExpression)),
        );
    const members =
      literals.length > 0
        ? guesses.inReachOf(subject).filter(mock => mock.shape === 'function' && isInLiteral(mock))
        : [];
    return [...targets.ofDouble({ subject, level: type.level }).mocks, ...members];
  };
  if (isCast(owner) && mention === owner.type) return behind(owner.expression);
  const isSlot =
    ts.isVariableDeclaration(owner) ||
    ts.isParameter(owner) ||
    ts.isPropertyDeclaration(owner) ||
    ts.isFunctionLike(owner);
  const trace = isSlot ? origins.ofSlot(owner) : undefined;
  const known = trace?.mocks ?? [];
  const isDirect = (owner as ts.VariableDeclaration).type === mention;
  if (trace?.ends.length === 0 && known.length > 0) return known;
  // The same mocks that the uses of this slot are tied to.
  if (
    isDirect &&
    trace?.ends.length &&
    trace.ends.every(end => ts.isExpression(end) && !ts.isFunctionLike(end))
  )
    return [...known, ...trace.ends.flatMap(end => behind(end as ts.Expression))];
  if (type.level === 'mock') return [...known, ...objectsLike(survey, mention, type)];
  const name = ts.isPropertySignature(owner) ? nameOf(owner) : undefined;
  const isStored = (mock: Creation): boolean =>
    name === undefined ? guesses.isHandedOn(mock) : guesses.storagesOf(mock).some(at => at.name === name);
  return [...known, ...guesses.near(mention, mock => mock.shape !== 'object' && isStored(mock))];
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
