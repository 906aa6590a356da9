import { ts } from 'ts-morph';
import type { OtherMock } from '../conversion/result.ts';
import { flatText, lineOf, walk } from '../conversion/syntax.ts';

/** The packages that the command does not convert, each with the ends of its calls that make a mock. */
const MAKERS: Readonly<Record<string, RegExp>> = {
  '@golevelup/ts-jest': /^createMock$/,
  '@golevelup/ts-vitest': /^createMock$/,
  '@golevelup/ts-sinon': /^createMock$/,
  '@golevelup/nestjs-testing': /^createMock$/,
  '@fluffy-spoon/substitute': /\bfor$/,
  'aws-sdk-client-mock': /^mockClient$/,
  'jest-auto-spies': /^(createSpyFromClass|createFunctionSpy|provideAutoSpy)$/,
  'jasmine-auto-spies': /^(createSpyFromClass|createFunctionSpy|provideAutoSpy)$/,
  'moq.ts': /^Mock$/,
  'ng-mocks': /^Mock(Service|Provider)$/,
  'strong-mock': /^mock$/,
  testdouble: /\b(func|function|object|instance|constructor|imitate|replace)$/,
  'ts-sinon': /\bstub(Interface|Object|Constructor)$/,
  typemoq: /\bMock\.of(Type|Instance)$/,
};
const OF_JASMINE = /^(jasmine\.createSpy(Obj)?|spyOn(Property|AllFunctions)?)$/;
const AUTOMOCKS = /^(vi\.mockObject|jest\.createMockFromModule)$/;
const OF_NODE = /(^|\.)mock\.(fn|method|getter|setter|property)$/;

/** The places of a file that make a mock with a library that the command does not read. */
export function otherMocksIn(file: string, text: string): OtherMock[] {
  const signs = [...Object.keys(MAKERS), 'node:test', 'createSpy', 'mockObject', 'createMockFromModule'];
  if (!signs.some(sign => text.includes(sign)) && !/(?<![.\w])spyOn/.test(text)) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const declared = new Map<string, Declared>();
  const calls: (ts.CallExpression | ts.NewExpression)[] = [];
  walk(source, node => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) calls.push(node);
    else if (ts.isIdentifier(node) && isDeclaredBy(node)) declared.set(node.text, declarationOf(node));
  });

  function libraryOf(callee: string): string | undefined {
    const [root = '', ...members] = callee.split('.');
    const found = declared.get(root);
    if (!found && OF_JASMINE.test(callee)) return 'Jasmine';
    if (AUTOMOCKS.test(callee)) return callee;
    if (OF_NODE.test(callee) && text.includes('node:test')) return 'node:test';
    const name = members.length > 0 ? callee : (found?.exported ?? root);
    const makers = found?.from === undefined ? undefined : MAKERS[found.from];
    return makers?.test(name) || makers?.test(members.join('.')) ? found!.from : undefined;
  }

  return calls.flatMap(call => {
    const madeBy = libraryOf(flatText(call.expression));
    return madeBy === undefined ? [] : { file, line: lineOf(call), madeBy };
  });
}

interface Declared {
  /** The package, if it is imported or required. */
  readonly from: string | undefined;
  readonly exported: string;
}

function isDeclaredBy(name: ts.Identifier): boolean {
  const { parent } = name;
  const declares =
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isNamespaceImport(parent) ||
    ts.isBindingElement(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isFunctionDeclaration(parent);
  return declares && parent.name === name;
}

function declarationOf(name: ts.Identifier): Declared {
  const { propertyName = name } = name.parent as Partial<ts.ImportSpecifier>;
  const owner = ts.findAncestor(
    name,
    node => ts.isImportDeclaration(node) || ts.isVariableDeclaration(node) || ts.isStatement(node),
  );
  const from = owner && /(?:\bfrom|=\s*require\()\s*['"]([^'"]+)['"][);\s]*$/.exec(owner.getText())?.[1];
  return { from, exported: propertyName.getText() };
}
