import { ts } from 'ts-morph';
import { reachable } from '../../conversion/collections.ts';
import type { Context } from '../../conversion/context.ts';
import { isNullish, unwrap } from '../../conversion/syntax.ts';

/** Something of sinon's, or the same thing of one of its sandboxes. */
export interface SinonName {
  /** Such as `stub` or `assert.calledWith`. */
  readonly name: string;
  /** What tells the sandbox from others. The default one has none. */
  readonly sandbox?: ts.Node;
}

const OF_SANDBOXES =
  /^(stub|spy|fake|mock|createStubInstance|replace\w*|define|restore|reset\w*|verify\w*|useFake\w+|assert|match)$/;

export function sinonName(
  context: Context,
  expression: ts.Expression | ts.EntityName,
): SinonName | undefined {
  const found = context.names.of(expression);
  if (found?.module === 'sinon') return { name: found.path };
  if (found?.module === '' && /^[sS]inon\./.test(found.path))
    return { name: found.path.slice('sinon.'.length) };
  const node = ts.isQualifiedName(expression) ? undefined : unwrap(expression);
  if (!node || !ts.isPropertyAccessExpression(node)) return undefined;
  const { text } = node.name;
  const sandbox = OF_SANDBOXES.test(text) ? sandboxBehind(context, node.expression) : undefined;
  if (sandbox) return { name: text, sandbox };
  const owner = ts.isPropertyAccessExpression(node.expression)
    ? sinonName(context, node.expression)
    : undefined;
  return owner && { ...owner, name: `${owner.name}.${text}` };
}

/** The call that made the sandbox, or its declaration if that is not in sight. */
function sandboxBehind(context: Context, holder: ts.Expression): ts.Node | undefined {
  const { checker, slots } = context;
  const slot = slots.readBy(holder);
  const isMaker = (node: ts.Node): boolean =>
    ts.isCallExpression(node) &&
    /^(createSandbox|sandbox\.create)$/.test(
      context.names.of(node.expression)?.path.replace(/^sinon\./, '') ?? '',
    );
  const sources = reachable<ts.Node>(slot ? [slot] : [], each =>
    (ts.isExpression(each) ? [] : slots.into(each)).flatMap(({ value, slot: other }) =>
      value ? (slots.readBy(value) ?? unwrap(value)) : (other ?? []),
    ),
  );
  const made = [...sources].find(isMaker);
  if (made) return made;
  const type = checker.getTypeAtLocation(holder).getNonNullableType();
  return type.symbol?.name === 'SinonSandbox'
    ? (slot ?? (ts.isCallExpression(holder) ? holder.expression : holder))
    : undefined;
}

/** Whether a name that many objects have is sinon's here: `true`, `false`, or `undefined` where no type tells. */
export function isSinons({ checker }: Context, name: ts.MemberName): boolean | undefined {
  const declarations = checker.getSymbolAtLocation(name)?.declarations ?? [];
  return declarations.length === 0
    ? undefined
    : declarations.some(each =>
        /\/sinon\/[^/]*\.d\.[cm]?ts$|\/@types\/sinon\//.test(each.getSourceFile().fileName),
      );
}

/** A fake clock or server, whose `restore` and `reset` are not a stub's. */
export function isFakeFacility(context: Context, node: ts.Expression): boolean {
  const { checker, slots } = context;
  const isMade = (value: ts.Expression | undefined): boolean => {
    const made = value && unwrap(value);
    if (made && ts.isCallExpression(made))
      return /^useFake/.test(sinonName(context, made.expression)?.name ?? '');
    return (
      !!made &&
      ts.isPropertyAccessExpression(made) &&
      /^(clock|server)$/.test(made.name.text) &&
      !!sandboxBehind(context, made.expression)
    );
  };
  const { aliasSymbol, symbol } = checker.getTypeAtLocation(node).getNonNullableType() as Partial<ts.Type>;
  const slot = slots.readBy(node);
  const values = (slot ? slots.into(slot) : [])
    .map(({ value }) => value)
    .filter(value => !value || !isNullish(value));
  return (
    /^SinonFake(Timers|Server|XML)/.test((aliasSymbol ?? symbol)?.name ?? '') ||
    isMade(node) ||
    (values.length > 0 && values.every(isMade))
  );
}
