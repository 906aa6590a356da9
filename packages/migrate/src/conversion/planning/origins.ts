import { ts } from 'ts-morph';
import { groupBy, reachable, remembered } from '../collections.ts';
import { isParameterProperty } from '../flow/project.ts';
import type { Slot, Slots } from '../flow/slots.ts';
import type { Creation, OldType, Reading } from '../model.ts';
import { contains, isAccess, isAssignment, isNullish, unwrap, withWrappers } from '../syntax.ts';

/** Where a value comes from. */
export interface Trace {
  readonly mocks: readonly Creation[];
  /** The places at which it could not be followed further. */
  readonly ends: readonly ts.Node[];
}

/** Where a mock goes. */
export interface Spread {
  readonly slots: readonly Slot[];
  /** The expressions that give it. */
  readonly values: readonly ts.Expression[];
  /** It also leaves one of the slots by a way that is not followed. */
  readonly isLost: boolean;
}

const CHOICES = new Set([ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken]);

/** Follows the mocks of one library through the slots that hold them, in both directions. */
export class Origins {
  readonly #slots: Slots;
  readonly #reading: Reading;
  readonly #followsAll: boolean;
  readonly #creations: ReadonlyMap<ts.Node, Creation>;
  readonly #testFiles: ReadonlySet<ts.SourceFile>;
  readonly #types: ReadonlyMap<ts.SourceFile, OldType[]>;
  readonly #traces = new Map<Slot, Trace>();
  readonly #spreads = new Map<Creation, Spread>();

  constructor(slots: Slots, reading: Reading, arrangesDouble: boolean) {
    const { creations, uses, types } = reading;
    this.#slots = slots;
    this.#reading = reading;
    this.#types = groupBy(types, ({ node }) => node.getSourceFile());
    this.#followsAll = !arrangesDouble;
    this.#creations = new Map(creations.map(creation => [creation.node, creation]));
    this.#testFiles = new Set([...creations, ...uses, ...types].map(({ node }) => node.getSourceFile()));
  }

  typesOf(file: ts.SourceFile): readonly OldType[] {
    return this.#types.get(file) ?? [];
  }

  /** Without what only changes its type. */
  core(expression: ts.Expression): ts.Expression {
    const node = this.creationAt(expression)?.node ?? unwrap(expression);
    return this.#reading.casts.has(node) ? this.core((node as ts.CallExpression).arguments[0]!) : node;
  }

  /** What a chain of accesses and calls starts at, past what only changes a type. */
  root(expression: ts.Expression): ts.Expression {
    const node = this.core(expression);
    return isAccess(node) || ts.isCallOrNewExpression(node) ? this.root(node.expression) : node;
  }

  creationAt(expression: ts.Expression): Creation | undefined {
    const isBare = unwrap(expression) === expression;
    return (
      this.#creations.get(expression) ??
      (isBare ? undefined : this.creationAt((expression as ts.ParenthesizedExpression).expression))
    );
  }

  slotReadBy(expression: ts.Expression): Slot | undefined {
    return this.creationAt(expression) ? undefined : this.#followed(this.#slots.readBy(expression));
  }

  slotFedBy(expression: ts.Expression): Slot | undefined {
    return this.#followed(this.#slots.fedBy(expression));
  }

  of(expression: ts.Expression): Trace {
    const node = this.core(expression);
    const slot = this.slotReadBy(node);
    return slot ? this.ofSlot(slot) : this.#trace([node]);
  }

  ofSlot(slot: Slot): Trace {
    return remembered(this.#traces, slot, () => this.#trace([{ slot }]));
  }

  spreadOf(creation: Creation): Spread {
    return remembered(this.#spreads, creation, () => {
      const values = [creation.node];
      const fedBy = (value: ts.Expression): Slot[] => {
        const { parent } = withWrappers(value);
        const slot = this.slotFedBy(this.#reading.casts.has(parent) ? (parent as ts.Expression) : value);
        return [
          ...(slot ? [slot] : []),
          ...(isAssignment(parent) && parent.left !== value ? fedBy(parent) : []),
        ];
      };
      const slots = reachable(fedBy(creation.node), slot =>
        this.#slots.outOf(slot).flatMap(flow => {
          if (flow.value) values.push(flow.value);
          return flow.value ? fedBy(flow.value) : this.#followed(flow.slot) ? [flow.slot!] : [];
        }),
      );
      const isLost = [...slots].some(slot => this.#slots.outOf(slot).some(flow => !flow.value));
      return { slots: [...slots], values, isLost };
    });
  }

  #trace(pending: (ts.Expression | { slot: Slot })[]): Trace {
    const mocks = new Set<Creation>();
    const ends: ts.Node[] = [];
    const seen = new Set<Slot>();
    for (const item of pending) {
      const node = 'slot' in item ? undefined : this.core(item);
      const slot = 'slot' in item ? item.slot : this.slotReadBy(node!);
      if (slot && !seen.has(slot)) {
        seen.add(slot);
        for (const flow of this.#slots.into(slot)) {
          if (flow.value) pending.push(flow.value);
          else if (this.#followed(flow.slot)) pending.push({ slot: flow.slot! });
          else ends.push(flow.at);
        }
      }
      if (slot || !node || isNullish(node)) continue;
      const creation = this.creationAt(node);
      if (creation) mocks.add(creation);
      else if (isAssignment(node)) pending.push(node.right);
      else if (ts.isConditionalExpression(node)) pending.push(node.whenTrue, node.whenFalse);
      else if (ts.isBinaryExpression(node) && CHOICES.has(node.operatorToken.kind))
        pending.push(node.left, node.right);
      else ends.push(node);
    }
    return { mocks: [...mocks], ends };
  }

  /** The tested code and the types of real objects do not learn to hold a `Mock`. */
  #isOfTests(slot: Slot): boolean {
    if (ts.isVariableDeclaration(slot) || ts.isBindingElement(slot)) return true;
    const isInTypeArgument =
      ts.isTypeElement(slot) &&
      ts.isTypeLiteralNode(slot.parent) &&
      !ts.isTypeAliasDeclaration(slot.parent.parent) &&
      !!(slot.parent.parent as ts.NodeWithTypeArguments).typeArguments?.includes(slot.parent);
    return (
      !isInTypeArgument &&
      (this.#testFiles.has(slot.getSourceFile()) ||
        this.#slots
          .outOf(slot)
          .some(
            ({ at }) =>
              this.#testFiles.has(at.getSourceFile()) &&
              (isParameterProperty(slot) || (!ts.isParameter(slot) && !ts.isClassElement(slot))),
          ))
    );
  }

  /** A double is not followed into the tested code, nor into an object, which may be handed on as a whole. */
  #followed(slot: Slot | undefined): Slot | undefined {
    if (!slot) return undefined;
    if (this.#followsAll) return this.#isOfTests(slot) ? slot : undefined;
    if (
      !this.#testFiles.has(slot.getSourceFile()) ||
      ts.isObjectLiteralElement(slot) ||
      ts.isTypeElement(slot)
    )
      return undefined;
    if (!ts.isPropertyDeclaration(slot) && !isParameterProperty(slot)) return slot;
    const holdsMocks =
      this.#slots.into(slot).some(({ value }) => value && this.creationAt(value)) ||
      this.typesOf(slot.getSourceFile()).some(({ node }) => contains(slot, node));
    return holdsMocks ? slot : undefined;
  }
}
