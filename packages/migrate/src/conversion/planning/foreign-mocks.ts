import { ts } from 'ts-morph';
import type { Context } from '../context.ts';
import type { Creation, Reading } from '../model.ts';
import { contains, flatText, isAccess, memberName, unwrap, type Access } from '../syntax.ts';
import type { Origins } from './origins.ts';

const AUTOMOCKS = /^(vi|vitest|jest)\.(mockObject|createMockFromModule|requireMock)$/;

/** Recognises mocks that the tests did not make: those of mocked modules and of other packages. */
export class ForeignMocks {
  readonly #context: Context;
  readonly #reading: Reading;
  readonly #origins: Origins;

  constructor(context: Context, reading: Reading, origins: Origins) {
    this.#context = context;
    this.#reading = reading;
    this.#origins = origins;
  }

  isFromPackage(end: ts.Node): boolean {
    // As in `new (vi.mockObject(Mailer))()`.
    const call = ts.isNewExpression(end) ? unwrap(end.expression) : end;
    const callee = ts.isCallExpression(call) ? this.#context.names.of(call.expression) : undefined;
    return callee !== undefined && (callee.module !== '' || AUTOMOCKS.test(callee.path));
  }

  mayBeAt(end: ts.Node, candidates: readonly Creation[]): boolean {
    if (candidates.length === 0 || !ts.isExpression(end)) return false;
    const owner = isAccess(end) ? this.#origins.core(end.expression) : undefined;
    const isPatchedHere = ({ of, patched }: Creation): boolean =>
      !!owner &&
      !!patched &&
      patched.name === memberName(end as Access) &&
      flatText(this.#origins.core(of!)) === flatText(owner) &&
      this.#context.slots.readBy(this.#origins.root(of!)) ===
        this.#context.slots.readBy(this.#origins.root(owner));
    if (candidates.some(isPatchedHere)) return false;
    return [end, ...(owner ? this.#origins.of(owner).ends : [])].some(
      each => this.isFromPackage(each) || this.isFromMockedModule(each),
    );
  }

  isFromMockedModule(end: ts.Node): boolean {
    const root = ts.isExpression(end) ? this.#origins.root(end) : undefined;
    const declaration = root && this.#context.checker.getSymbolAtLocation(root)?.declarations?.[0];
    const statement =
      declaration && ts.findAncestor(declaration, each => ts.isSourceFile(each.parent ?? each));
    if (
      !statement ||
      !(ts.isImportDeclaration(statement) || /^\w+ [^=]+= require\(/.test(statement.getText()))
    )
      return false;
    const specifier = /['"]([^'"]+)['"][^'"]*$/.exec(statement.getText())?.[1] ?? '';
    if (this.#context.project.manualMocks.has(specifier)) return true;
    return this.#reading.moduleMocks.some(
      call =>
        contains(end.getSourceFile(), call) &&
        !!call.arguments[0]
          ?.getText()
          .match(/['"]([^'"]+)/)
          ?.slice(1)
          .includes(specifier),
    );
  }
}
