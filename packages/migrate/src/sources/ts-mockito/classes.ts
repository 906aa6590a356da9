import { ts } from 'ts-morph';
import { reachable } from '../../conversion/collections.ts';
import { instanceTypeOf, isCallable, isPublic } from '../../conversion/flow/types.ts';
import type { Creation } from '../../conversion/model.ts';
import type { Survey } from '../../conversion/planning/survey.ts';
import { isJavaScript } from '../../conversion/syntax.ts';
import { textOf } from '../pieces.ts';

/** The names that stand after `instanceof` anywhere in the project. */
export function classesTestedFor({ context }: Survey): Set<string> {
  const pattern = /(?:\binstanceof\s+|\banyOfClass\(|[iI]nstanceOf\()(?:\w+\.)*(\w+)/g;
  return new Set(
    context.project.files.flatMap(({ text }) => [...text.matchAll(pattern)].map(([, name]) => name!)),
  );
}

/** ts-mockito's instance of a class is none, and has only the functions that it finds in the class's code. */
export function reviewClass(survey: Survey, mock: Creation, tested: ReadonlySet<string>): void {
  const { checker, project } = survey.context;
  const of = mock.of!;
  const type = instanceTypeOf(checker, of);
  const called = new Set(survey.eventsOf(mock).map(({ member }) => member));
  const list = (isListed: (member: ts.Symbol) => boolean): void => {
    const members = type
      .getProperties()
      .filter(each => isPublic(each) && project.accessesMember(each.name) && isListed(each));
    mock.options.properties = [...new Set([...mock.options.properties!, ...members.map(({ name }) => name)])];
  };
  list(
    member => !called.has(member.name) && isCallable(checker.getTypeOfSymbol(member)) && isNotFound(member),
  );
  const family = reachable([type], each => each.getBaseTypes() ?? []);
  if (![...family].some(({ symbol }) => tested.has(symbol?.name))) return;
  list(({ flags }) => (flags & ts.SymbolFlags.GetAccessor) !== 0);
  const isGeneric = ((type as ts.TypeReference).typeArguments?.length ?? 0) > 0;
  mock.type ??= isJavaScript(mock.node)
    ? undefined
    : isGeneric
      ? out => `InstanceType<typeof ${out.text(of)}>`
      : textOf(of);
  mock.of = undefined;
}

function isNotFound({ name, valueDeclaration: node }: ts.Symbol): boolean {
  if (!node || node.getSourceFile().isDeclarationFile || !ts.isClassElement(node)) return false;
  const hasCode = ts.isMethodDeclaration(node)
    ? node.body
    : !ts.isPropertyDeclaration(node) || node.initializer;
  const isOverloaded =
    ts.isMethodDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract);
  return (
    !hasCode &&
    !isOverloaded &&
    !node.parent.getText().includes(`.${name}(`) &&
    !node.parent.getText().includes(`.${name} =`)
  );
}
