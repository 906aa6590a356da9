import { ts } from 'ts-morph';
import type { Slot } from '../flow/slots.ts';
import { isPublic, spell } from '../flow/types.ts';
import { Unconvertible, type Creation, type OldType } from '../model.ts';
import { expectedTypeOf } from '../planning/function-types.ts';
import type { Plan } from '../planning/plan.ts';
import { flatText, isJavaScript, rootOf, unwrap } from '../syntax.ts';
import type { Draft } from './draft.ts';
import { memberAccess } from './selectors.ts';

/** Makes the annotation of a slot that of a `Mock`. */
export function writeHandleType(out: Draft, plan: Plan, slot: Slot, mocks: readonly Creation[]): void {
  const { type } = slot as ts.VariableDeclaration;
  if (!type || type.kind === ts.SyntaxKind.AnyKeyword) return;
  const parts = ts.isUnionTypeNode(type)
    ? type.types.filter(part => !/^(null|undefined)$/.test(part.getText()))
    : [];
  const node = parts.length === 1 ? parts[0]! : type;
  const first = mocks[0]!;
  const { patched } = first;
  const isUntyped = mocks.some(mock => plan.loosened.of(mock).has('signature'));
  const owner = patched && !isUntyped ? typeOfPatched(plan, first, node) : undefined;
  const written = (): string => {
    if (patched?.isProperty) return `${out.name('Mock')}<${owner}>`;
    const method = patched && (owner ? typeOfMethod(out, plan, first, owner) : out.name('UntypedFunction'));
    if (method) return `${out.name('MethodSpy')}<${method}>`;
    return `${out.name(mocks.some(({ alias }) => alias) ? 'MethodMock' : 'Mock')}<${out.text(node)}>`;
  };
  out.replace(node, { plan, mocks, node }, written, 1);
}

/** Puts the mocked type in the place of the old library's. */
export function writePlainType(
  out: Draft,
  plan: Plan,
  { node, plain, level }: OldType,
  mocks: readonly Creation[],
): void {
  if (!plain && level === 'mock')
    throw new Unconvertible(node, 'This type does not say what is mocked.', 'Give it a type argument.');
  const ofMocks = (): string | undefined =>
    mocks[0]!.shape === 'function' ? functionTypeOf(out, plan, mocks[0]!, node) : undefined;
  const bindsTighter =
    ts.isArrayTypeNode(node.parent) ||
    ts.isIntersectionTypeNode(node.parent) ||
    ts.isUnionTypeNode(node.parent);
  out.replace(node, { plan, mocks, node }, () => {
    const text =
      (mocks.some(mock => level === 'function' && plan.loosened.of(mock).has('signature'))
        ? undefined
        : plain?.(out)) ??
      ofMocks() ??
      out.name('UntypedFunction');
    return bindsTighter && /=>|\|/.test(text.replaceAll(/<.*>/gs, '')) ? `(${text})` : text;
  });
}

/** The type argument of a `mockFunction`, if it needs one. */
export function functionTypeOf(out: Draft, plan: Plan, creation: Creation, at: ts.Node): string | undefined {
  const { origins } = plan.survey;
  if (isJavaScript(at)) return undefined;
  if (plan.loosened.of(creation).has('signature')) return out.name('UntypedFunction');
  const isHere = creation.node.getSourceFile() === out.file;
  if (creation.type && isHere) return creation.type(out);
  const slot = origins.slotFedBy(creation.node) as ts.VariableDeclaration | undefined;
  const annotation = slot?.getSourceFile() === out.file ? slot.type : undefined;
  const old = annotation && plan.survey.typesIn(annotation).find(({ node }) => node === annotation);
  if (old?.plain) return old.plain(out);
  if (annotation && !old && plan.handles.slots.has(slot!) && !ts.isUnionTypeNode(annotation))
    return annotation.getText();
  return expectedTypeOf(plan.survey, creation)
    ?.spellAt(at)
    ?.replaceAll(/'(\w*)'/g, (_, text: string) => out.quote(text));
}

function typeOfPatched({ survey }: Plan, { of, node }: Creation, at: ts.Node): string {
  const { checker } = survey.context;
  const target = unwrap(of!);
  const text = flatText(target);
  const root = rootOf(target);
  const visible =
    ts.isIdentifier(root) &&
    checker.resolveName(root.text, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  const isNameable =
    /^[\w$.]+$/.test(text) &&
    visible &&
    checker.getExportSymbolOfSymbol(visible) === checker.getSymbolAtLocation(root);
  const type = checker.getTypeAtLocation(target);
  const spelt = spell(checker, type, at);
  const isShort = spelt !== undefined && /^[\w$.]+$/.test(spelt);
  const name = isNameable && !isShort ? `typeof ${text}` : spelt;
  if (name === undefined)
    throw new Unconvertible(
      node,
      `The type of ${text} has no name where the spy is declared.`,
      'Import that type there.',
    );
  return name;
}

function typeOfMethod(out: Draft, { survey }: Plan, { of, patched }: Creation, owner: string): string {
  const { checker } = survey.context;
  const { name } = patched!;
  const symbol = checker.getTypeAtLocation(unwrap(of!)).getProperty(name);
  if (!symbol) return out.name('UntypedFunction');
  const isValue = /^typeof [\w$.]+$/.test(owner);
  const key = memberAccess(out, name, isValue && isPublic(symbol));
  const isTight = isValue ? key.startsWith('.') : /^[\w$.]+(<.*>)?$/s.test(owner);
  const method = (isTight ? owner : `(${owner})`) + key;
  const type = checker.getTypeOfSymbol(symbol);
  return type.getNonNullableType() === type ? method : `NonNullable<${method}>`;
}
