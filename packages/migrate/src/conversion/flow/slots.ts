import { ts } from 'ts-morph';
import { remembered } from '../collections.ts';
import {
  callOf,
  findInside,
  isAccess,
  isAssignedTo,
  isAssignment,
  isFunction,
  returnedBy,
  unwrap,
  withWrappers,
} from '../syntax.ts';
import { isLiteralProperty, isModuleExports, type Project } from './project.ts';

/** A place that holds a value: a variable, a parameter, a property, or a function for its result. */
export type Slot = ts.Node;

/** A way into or out of a slot. With neither `value` nor `slot`, it cannot be followed. */
export interface Flow {
  readonly at: ts.Node;
  readonly value?: ts.Expression;
  /** The other end of a destructuring. */
  readonly slot?: Slot | undefined;
}

interface Flows {
  readonly into: Flow[];
  readonly outOf: Flow[];
}

/** Follows values through the project's slots. */
export class Slots {
  readonly #project: Project;
  readonly #flows = new Map<Slot, Flows>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The slot whose value an expression gives. */
  readBy(expression: ts.Expression): Slot | undefined {
    const node = unwrap(expression);
    if (ts.isCallExpression(node)) {
      const callee = this.#functionNamedBy(node.expression);
      return callee && givesWhatItReturns(callee) ? callee : undefined;
    }
    return this.#asSlot(this.#declarationNamedBy(node));
  }

  /** The slot that an expression's value goes into. */
  fedBy(expression: ts.Expression): Slot | undefined {
    const node = withWrappers(expression);
    const { parent } = node;
    if (isLiteralProperty(parent))
      return ts.isIdentifier(parent.name) ? this.#asSlot(this.#project.propertyOf(parent.name)) : undefined;
    if (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node) return this.#asSlot(parent);
    if (isAssignment(parent) && parent.right === node) return this.readBy(parent.left);
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      const owner = ts.findAncestor(parent, isFunction);
      return owner && givesWhatItReturns(owner) ? owner : undefined;
    }
    const args = ts.isCallOrNewExpression(parent) ? parent.arguments : undefined;
    if (!args?.includes(node) || args.some(ts.isSpreadElement)) return undefined;
    const call = parent as ts.CallExpression | ts.NewExpression;
    const isConstruction = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
    const callee = isConstruction ? this.#constructorOf(call) : this.#functionNamedBy(call.expression);
    return this.#asSlot(callee?.parameters[args.indexOf(node)]);
  }

  into(slot: Slot): readonly Flow[] {
    return this.#flowsOf(slot).into;
  }

  outOf(slot: Slot): readonly Flow[] {
    return this.#flowsOf(slot).outOf;
  }

  #flowsOf(slot: Slot): Flows {
    return remembered(this.#flows, slot, () => {
      if (isFunction(slot))
        return { into: returnedBy(slot).map(value => ({ at: value, value })), outOf: this.#callsOf(slot) };
      const flows: Flows = { into: this.#startingValues(slot), outOf: [] };
      for (const name of this.#project.referencesTo(slot)) this.#addReference(slot, name, flows);
      return flows;
    });
  }

  #startingValues(slot: Slot): Flow[] {
    const { initializer } = slot as ts.VariableDeclaration;
    const flows: Flow[] =
      initializer && !isLiteralProperty(slot) ? [{ at: initializer, value: initializer }] : [];
    if (ts.isBindingElement(slot)) {
      const name = slot.propertyName ?? slot.name;
      const isField = ts.isObjectBindingPattern(slot.parent) && !slot.dotDotDotToken && ts.isIdentifier(name);
      flows.push({ at: slot, slot: isField ? this.#asSlot(this.#project.propertyOf(name)) : undefined });
    } else if (ts.isParameter(slot)) {
      const index = slot.parent.parameters.indexOf(slot);
      for (const { at, value: call } of isFunction(slot.parent)
        ? this.#callsOf(slot.parent)
        : [{ at: slot }]) {
        const args = call && ((call as ts.NewExpression).arguments ?? []);
        if (!args || args.some(ts.isSpreadElement)) flows.push({ at });
        else if (args[index]) flows.push({ at: args[index], value: args[index] });
      }
    } else if (ts.isVariableDeclaration(slot) && !ts.isVariableStatement(slot.parent.parent))
      flows.push({ at: slot });
    return flows;
  }

  #addReference(slot: Slot, name: ts.Node, { into, outOf }: Flows): void {
    const { parent } = name;
    if (isMerelyPassedOn(name)) return;
    if (ts.isBindingElement(parent) && parent.initializer !== name) {
      if (this.#project.declarationOf(parent.name) !== slot)
        outOf.push({ at: name, slot: this.#asSlot(parent) });
    } else if (isLiteralProperty(parent) && isAssignedTo(parent.parent)) {
      const variable = this.readBy(ts.isPropertyAssignment(parent) ? parent.initializer : parent.name);
      const property = ts.isIdentifier(parent.name) ? this.#project.propertyOf(parent.name) : undefined;
      if (variable === slot) into.push({ at: name, slot: this.#asSlot(property) });
      else outOf.push({ at: name, slot: variable });
    } else if (
      isLiteralProperty(parent) &&
      parent.name === name &&
      this.#project.declarationOf(name) !== slot
    ) {
      into.push({ at: name, value: ts.isPropertyAssignment(parent) ? parent.initializer : parent.name });
    } else if (ts.isPropertyAssignment(parent) && parent.name === name) {
      into.push({ at: name, value: parent.initializer });
    } else {
      const node = expressionNamedBy(name);
      const outer = withWrappers(node).parent;
      if (isAssignedTo(node)) into.push({ at: node, value: (outer as ts.BinaryExpression).right });
      else if (isWrittenIndirectly(node)) into.push({ at: node });
      else
        outOf.push(
          ts.isTypeQueryNode(outer) || ts.isQualifiedName(outer) ? { at: node } : { at: node, value: node },
        );
    }
  }

  #callsOf(fn: ts.FunctionLikeDeclaration): Flow[] {
    if (ts.isConstructorDeclaration(fn)) return this.#constructionsOf(fn.parent);
    const isValue = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn);
    const named = isValue ? fn.parent : fn;
    if ((isValue && !ts.isVariableDeclaration(named)) || !(named as ts.NamedDeclaration).name)
      return [{ at: fn }];
    return this.#project
      .referencesTo(named)
      .filter(name => !isMerelyPassedOn(name) && !ts.isBindingElement(name.parent))
      .map(name => {
        const call = callOf(expressionNamedBy(name));
        return call ? { at: call, value: call } : { at: name };
      });
  }

  /** Each `new` and `super(…)` that runs a class's constructor. */
  #constructionsOf(owner: ts.ClassLikeDeclaration): Flow[] {
    if (!ts.isClassDeclaration(owner) || !owner.name || ts.getDecorators(owner)) return [{ at: owner }];
    return this.#project.referencesTo(owner).flatMap((name): Flow[] => {
      const node = expressionNamedBy(name);
      const { parent } = node;
      if (ts.isNewExpression(parent) && parent.expression === node) return [{ at: parent, value: parent }];
      const heir =
        ts.isHeritageClause(parent.parent) && parent.parent.token === ts.SyntaxKind.ExtendsKeyword
          ? parent.parent.parent
          : undefined;
      if (heir && ts.isClassLike(heir)) {
        const own = heir.members.find(ts.isConstructorDeclaration);
        const call =
          own && findInside(own, each => each.kind === ts.SyntaxKind.SuperKeyword && !!callOf(each))?.parent;
        return call ? [{ at: call, value: call as ts.CallExpression }] : this.#constructionsOf(heir);
      }
      const makesNone =
        isMerelyPassedOn(name) ||
        ts.isBindingElement(parent) ||
        isAccess(parent) ||
        ts.isPartOfTypeNode(node);
      return makesNone ? [] : [{ at: name }];
    });
  }

  #constructorOf(call: ts.CallExpression | ts.NewExpression): ts.ConstructorDeclaration | undefined {
    const [only, ...others] = this.#project.checker
      .getTypeAtLocation(call.expression)
      .getConstructSignatures();
    const declaration = others.length === 0 ? only?.declaration : undefined;
    return declaration && ts.isConstructorDeclaration(declaration) && declaration.body
      ? declaration
      : undefined;
  }

  #declarationNamedBy(node: ts.Expression): ts.Node | undefined {
    if (ts.isIdentifier(node)) return this.#project.declarationOf(node);
    if (ts.isPropertyAccessExpression(node)) return this.#project.declarationOf(node.name);
    const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    return key && ts.isStringLiteralLike(key) ? this.#project.declarationOf(key) : undefined;
  }

  #functionNamedBy(callee: ts.Expression): ts.FunctionLikeDeclaration | undefined {
    const declaration = this.#declarationNamedBy(unwrap(callee));
    if (!declaration || !this.#project.isOwn(declaration)) return undefined;
    const fn = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    return fn && isFunction(fn) && fn.body && !ts.isAccessor(fn) ? fn : undefined;
  }

  #asSlot(node: ts.Node | undefined): Slot | undefined {
    if (!node || !this.#project.isOwn(node)) return undefined;
    if (isLiteralProperty(node) || ts.isPropertySignature(node) || ts.isPropertyDeclaration(node))
      return node;
    if (ts.isParameter(node) && (node.dotDotDotToken || ts.getDecorators(node))) return undefined;
    // `declare const beep` only names a global.
    if (ts.isVariableDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
      return undefined;
    const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isParameter(node);
    return isVariable && ts.isIdentifier(node.name) ? node : undefined;
  }
}

function givesWhatItReturns(fn: ts.FunctionLikeDeclaration): boolean {
  return (
    !fn.asteriskToken && !ts.isAccessor(fn) && !(ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async)
  );
}

function expressionNamedBy(name: ts.Node): ts.Expression {
  return isAccess(name.parent) && name.parent.expression !== name ? name.parent : (name as ts.Expression);
}

/** An import or an export, whose users are found under their own names. */
function isMerelyPassedOn(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent) || ts.isExportAssignment(parent))
    return true;
  return ts.isShorthandPropertyAssignment(parent) && isModuleExports(parent.parent);
}

function isWrittenIndirectly(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return isAssignedTo(parent);
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
