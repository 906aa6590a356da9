import { ts } from 'ts-morph';
import { reachable, remembered, unique } from '../collections.ts';
import { placeOf, runsBefore } from '../flow/lifecycle.ts';
import { isParameterProperty } from '../flow/project.ts';
import type { Flow, Slot } from '../flow/slots.ts';
import { isPublic } from '../flow/types.ts';
import type { Problem } from '../model.ts';
import {
  castsAround,
  isAssignment,
  isDiscarded,
  isFunction,
  isNullish,
  unwrap,
  withWrappers,
} from '../syntax.ts';
import { fitsOneExpression } from './one-expression.ts';
import type { Survey } from './survey.ts';

/**
 * Decides which slots hold a `Mock`. The others hold its double. Where the old mock was the double, a slot that
 * cannot hold a `Mock` is no obstacle, since `mockOf` leads back.
 */
export class Handles {
  readonly slots: ReadonlySet<Slot>;
  readonly #survey: Survey;
  readonly #holders: ReadonlySet<ts.Expression>;
  readonly #handedOn = new Map<Slot, boolean>();

  constructor(survey: Survey) {
    const { origins, reading, units } = survey;
    this.#survey = survey;
    this.#holders = survey.holders;
    const reached = new Set(reading.creations.flatMap(creation => origins.spreadOf(creation).slots));
    this.slots = survey.source.arrangesDouble ? this.#needed(this.#able(reached)) : reached;
    for (const slot of this.slots) units.tie(origins.ofSlot(slot).mocks);
    if (!survey.source.arrangesDouble) this.#requireClosed();
  }

  /** Whether the expression will give a `Mock`. */
  givesMock(expression: ts.Expression): boolean {
    const { origins } = this.#survey;
    const node = origins.core(expression);
    return origins.creationAt(node) !== undefined || this.slots.has(origins.slotReadBy(node)!);
  }

  /** Whether an expression that will give a `Mock` stands where the double is wanted. */
  wantsDouble(value: ts.Expression): boolean {
    const outer = withWrappers(value);
    const isUnused =
      ts.isExpressionStatement(outer.parent) ||
      (isDiscarded(value) && placeOf(value).body === outer.parent && placeOf(value).phase !== 'helper');
    return (
      !this.#holders.has(value) &&
      !this.slots.has(this.#survey.origins.slotFedBy(value)!) &&
      !isUnused &&
      !isOnlyTested(outer)
    );
  }

  #requireClosed(): void {
    const { origins, reading, units, context } = this.#survey;
    const goesAstray = (node: ts.Node): Problem => ({
      node,
      reason: 'The mock itself, not its instance, goes where it cannot be followed.',
      remedy: 'Keep it in plain variables, parameters and properties, and give the tested code its instance.',
    });
    for (const creation of reading.creations)
      if (this.wantsDouble(creation.node) || this.#isCastOnTheWay(creation.node))
        units.leave([creation], goesAstray(creation.node));
    for (const slot of this.slots) {
      const { mocks } = origins.ofSlot(slot);
      this.#survey.requireEditable(mocks, slot);
      const stray = context.slots
        .outOf(slot)
        .find(flow =>
          flow.value ? this.wantsDouble(flow.value) || this.#isCastOnTheWay(flow.value) : !flow.slot,
        );
      if (stray) units.leave(mocks, goesAstray(stray.at));
      const other = context.slots
        .into(slot)
        .find(flow => !this.#bringsMock(flow, this.slots) && !(flow.value && isNullish(flow.value)));
      if (other)
        units.leave(mocks, {
          node: other.at,
          reason: 'What holds the mock may also get something else here.',
          remedy: 'Give the mock a variable of its own.',
        });
    }
  }

  #isCastOnTheWay(value: ts.Expression): boolean {
    return !this.#holders.has(value) && castsAround(value, withWrappers(value)).length > 0;
  }

  #bringsMock({ value, slot }: Flow, among: ReadonlySet<Slot>): boolean {
    const { origins, source } = this.#survey;
    if (!value) return !source.arrangesDouble && among.has(slot!);
    const isChained = isAssignment(value.parent) && !isDiscarded(value.parent);
    const node = origins.creationAt(value)?.node ?? unwrap(value);
    if (isChained || castsAround(node, value).length > 0) return false;
    return origins.creationAt(value) !== undefined || among.has(origins.slotReadBy(value)!);
  }

  #able(reached: ReadonlySet<Slot>): Set<Slot> {
    const { slots } = this.#survey.context;
    const able = new Set([...reached].filter(slot => this.#couldHoldMock(slot)));
    for (let size = -1; size !== able.size;) {
      size = able.size;
      for (const slot of able)
        if (!slots.into(slot).every(flow => this.#bringsMock(flow, able))) able.delete(slot);
    }
    return able;
  }

  #couldHoldMock(slot: Slot): boolean {
    const { context, origins } = this.#survey;
    const { type } = slot as ts.VariableDeclaration;
    const reads = context.slots.outOf(slot);
    if (![slot, ...reads.map(({ at }) => at)].every(node => context.project.isEditable(node))) return false;
    if (reads.some(({ value }) => !value) || type?.kind === ts.SyntaxKind.AnyKeyword) return false;
    // A function that is declared to take or give the plain type may well be called by the tested code.
    const isPartOfFunction = ts.isParameter(slot) || isFunction(slot);
    if (isPartOfFunction && type && this.#survey.typesIn(type).length === 0) return false;
    // The place that a result goes to may be what gives a type parameter its value.
    if (isFunction(slot) && slot.typeParameters) return false;
    // An object with a public field may be handed on as a whole.
    if (
      (ts.isPropertyDeclaration(slot) || isParameterProperty(slot)) &&
      isPublic(context.checker.getSymbolAtLocation(slot.name)!)
    )
      return false;
    if (ts.isParameter(slot) && (slot.questionToken || slot.initializer)) return false;
    const kinds = origins
      .ofSlot(slot)
      .mocks.map(({ shape, patched }) => `${shape} ${patched?.name} ${patched?.isProperty}`);
    return unique(kinds).length === 1 && reads.every(({ value }) => this.#isSetBefore(slot, value!));
  }

  /** A variable that is read before it is set gave `undefined`, and has no `instance`. */
  #isSetBefore(slot: Slot, read: ts.Expression): boolean {
    if (
      !ts.isVariableDeclaration(slot) ||
      slot.initializer ||
      this.#holders.has(read) ||
      isOnlyTested(withWrappers(read))
    )
      return true;
    const mayBeLater =
      ts.findAncestor(read, isFunction) !== placeOf(read).body && placeOf(read).phase !== 'suite';
    return this.#survey.context.slots
      .into(slot)
      .some(({ at }) => runsBefore(at, read) !== false || (mayBeLater && runsBefore(read, at) === true));
  }

  /** A `mockOf` at its few uses changes fewer lines than an `.instance` at all its other reads. */
  #isMostlyHandedOn(slot: Slot): boolean {
    return remembered(this.#handedOn, slot, () => {
      const { context, origins } = this.#survey;
      const reads = context.slots.outOf(slot);
      const uses = reads.filter(({ value }) => this.#holders.has(value!)).length;
      const areObjects = origins.ofSlot(slot).mocks.every(({ shape }) => shape === 'object');
      return areObjects && reads.length - uses >= Math.max(10, 4 * uses);
    });
  }

  #needed(able: ReadonlySet<Slot>): Set<Slot> {
    const { origins, reading, context } = this.#survey;
    const arrangedAtOnce = reading.creations
      .filter(creation => !fitsOneExpression(creation))
      .map(({ node }) => origins.slotFedBy(node));
    const wanted = [
      ...[...this.#holders]
        .map(holder => origins.slotReadBy(holder))
        .filter(slot => slot && !this.#isMostlyHandedOn(slot)),
      ...arrangedAtOnce.filter(slot => slot && !isFunction(slot)),
    ];
    const isAble = (slot: Slot | undefined): slot is Slot => able.has(slot!);
    return reachable(wanted.filter(isAble), slot =>
      context.slots
        .into(slot)
        .map(({ value }) => origins.slotReadBy(value!))
        .filter(isAble),
    );
  }
}

/** Whether it only matters that there is a value. */
function isOnlyTested(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return (
      parent.left === node &&
      (parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken ||
        (isNullish(parent.right) && /^[!=]=/.test(parent.operatorToken.getText())))
    );
  return (
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node)
  );
}
