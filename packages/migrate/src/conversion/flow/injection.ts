import { ts } from 'ts-morph';
import { flatText, isFunction, linksAfter, nameOf, returnedBy, unwrap, walk } from '../syntax.ts';
import { runsBefore } from './lifecycle.ts';

/** What a test module was told to give for a token. */
export type Provider =
  | { readonly kind: 'value'; readonly value: ts.Expression }
  /** It makes a real instance of the token's class. */
  | { readonly kind: 'class' }
  | { readonly kind: 'unknown' };

/** The providers behind `module.get(Mailer)`, as NestJS and Angular list them. None if it is no such call. */
export function providersBehind(node: ts.Node): Provider[] {
  const call = ts.isAwaitExpression(node) ? unwrap(node.expression) : node;
  if (
    !ts.isCallExpression(call) ||
    !call.arguments[0] ||
    !/\.(get|resolve|inject)$/.test(call.expression.getText())
  )
    return [];
  const token = flatText(call.arguments[0]);
  const [listed, overrides]: [Provider[], Provider[]] = [[], []];
  walk(call.getSourceFile(), each => {
    const { parent } = each;
    const isPlace =
      !!parent &&
      (ts.isPropertyAssignment(parent) || ts.isArrayLiteralExpression(parent) || ts.isCallExpression(parent));
    if (
      !isPlace ||
      !ts.isExpression(each) ||
      each.kind !== call.arguments[0]!.kind ||
      flatText(each) !== token ||
      runsBefore(each, call) === false
    )
      return;
    if (ts.isPropertyAssignment(parent) && nameOf(parent) === 'provide')
      listed.push(...providersIn(parent.parent));
    else if (
      ts.isArrayLiteralExpression(parent) &&
      /^(providers|controllers)$/.test(nameOf(parent.parent) ?? '')
    )
      listed.push({ kind: 'class' });
    else if (ts.isCallExpression(parent) && parent.expression.getText().endsWith('.overrideProvider'))
      overrides.push(...overriddenBy(parent));
  });
  return overrides.length > 0 ? [...overrides, ...listed.filter(({ kind }) => kind !== 'class')] : listed;
}

function providersIn({ properties }: ts.ObjectLiteralExpression): Provider[] {
  const field = properties.find(each => /^use(Value|Factory)$/.test(nameOf(each) ?? ''));
  const value = field && (ts.isPropertyAssignment(field) ? field.initializer : undefined);
  if (!value) return [{ kind: 'unknown' }];
  if (nameOf(field) === 'useValue') return [{ kind: 'value', value }];
  return isFunction(value)
    ? returnedBy(value).map(each => ({ kind: 'value', value: each }))
    : [{ kind: 'unknown' }];
}

function overriddenBy(call: ts.CallExpression): Provider[] {
  const [link] = linksAfter(call);
  const [value] = link?.name === 'useValue' ? (link.call?.arguments ?? []) : [];
  const options = call.arguments[1];
  if (options && ts.isObjectLiteralExpression(options)) return providersIn(options);
  return [value ? { kind: 'value', value } : { kind: 'unknown' }];
}
