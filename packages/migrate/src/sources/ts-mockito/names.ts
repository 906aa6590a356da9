import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import type { Engine } from '../../conversion/result.ts';

/** The function of ts-mockito or its fork that an expression names. */
export function mockitoName({ names }: Context, node: ts.Node): { name: string; engine: Engine } | undefined {
  const found = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? names.of(node) : undefined;
  const isMockito = found?.module === 'ts-mockito' || found?.module === '@typestrong/ts-mockito';
  return isMockito ? { name: found.path, engine: found.module as Engine } : undefined;
}

export function calledName(context: Context, node: ts.Node): string | undefined {
  return ts.isCallExpression(node) ? mockitoName(context, node.expression)?.name : undefined;
}
