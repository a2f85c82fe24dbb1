// What the parts of the compiler share while they work on one step.
import type { Member, Node } from '../program.js';
import { Mistake, type Block, type Expression } from '../scenario/syntax.js';
import type { Classes } from './classes.js';
import type { Names } from './names.js';
import type { Relations } from './relations.js';
import { known, type Type } from './types.js';

/** An expression's program and its static type, which may still hold unknowns. */
export interface Typed {
  readonly node: Node;
  readonly type: Type;
}

/** The variables in reach. */
export class Scope {
  readonly #variables = new Map<string, Type>();
  readonly #parent: Scope | undefined;
  readonly #isLambda: boolean;

  constructor(parent?: Scope, isLambda = false) {
    this.#parent = parent;
    this.#isLambda = isLambda;
  }

  typeOf(name: string): Type | undefined {
    return this.#variables.get(name) ?? this.#parent?.typeOf(name);
  }

  /** Whether the variable belongs to the innermost lambda, or outside any lambda to the scenario. */
  isLocal(name: string): boolean {
    return this.#variables.has(name) || (!this.#isLambda && !!this.#parent?.isLocal(name));
  }

  names(): string[] {
    return [...this.#variables.keys(), ...(this.#parent?.names() ?? [])];
  }

  declare(name: string, type: Type, at: number): void {
    if (this.isLocal(name)) throw new Mistake(`${name} is already defined. A "// scenario:" line starts afresh`, at);
    this.#variables.set(name, type);
  }
}

interface Pending {
  /** The types that the lambda's parameters will have. */
  inputs(): readonly Type[];
  compile(): void;
}

/**
 * The inference of one expression that stands alone. The calls nested in its arguments share it, and lambdas wait in
 * it until the other arguments and the target type have said what their parameters are.
 */
export class Inference {
  readonly #relations: Relations;
  #pending: Pending[] = [];
  readonly #finishers: (() => void)[] = [];

  constructor(relations: Relations) {
    this.#relations = relations;
  }

  defer(lambda: Pending): void {
    this.#pending.push(lambda);
  }

  /** Runs `finish` once all types are as settled as they will be. */
  afterwards(finish: () => void): void {
    this.#finishers.push(finish);
  }

  /** Whether settling the type now would be more than a guess. */
  isDetermined(given: Type): boolean {
    const type = known(given);
    return type.kind !== 'unknown' || this.#relations.lowerBounds(type).length > 0;
  }

  compileLambdas(): void {
    while (this.#pending.length > 0) {
      const next =
        this.#pending.find((lambda) => lambda.inputs().every((type) => this.isDetermined(type))) ?? this.#pending[0];
      const others = this.#pending.filter((lambda) => lambda !== next);
      // The lambdas inside this one come before its siblings, which may depend on its result.
      this.#pending = [];
      next.compile();
      this.#pending = this.#pending.concat(others);
    }
  }

  /** Compiles what is left, and returns `type` with nothing unknown in it. */
  finish(type: Type): Type {
    this.compileLambdas();
    const resolved = this.#relations.resolve(type);
    for (const finish of this.#finishers.splice(0)) finish();
    return resolved;
  }
}

export interface Context {
  readonly classes: Classes;
  readonly names: Names;
  readonly relations: Relations;
  readonly scope: Scope;
  readonly inference: Inference;
  /** The checked exceptions that may be thrown here. */
  readonly handled: readonly string[];
  /** Inside a lambda, the type that it returns. */
  readonly returns?: Type;
  /** Collects the members that the step calls. */
  readonly calls: Member[];
  /** Expressions, calls, lambdas and statements contain each other. They reach each other through these. */
  readonly compile: {
    expression(expression: Expression, context: Context): Typed;
    assigned(expression: Expression, target: Type, context: Context): Node;
    block(block: Block, context: Context): Node;
  };
}

/** Compiles an expression that has no target type, to the end. */
export function standalone(expression: Expression, context: Context): Typed {
  const inference = new Inference(context.relations);
  const { node, type } = context.compile.expression(expression, { ...context, inference });
  return { node, type: inference.finish(type) };
}

/** Compiles an expression as a value of `target`, to the end. */
export function standaloneAs(expression: Expression, target: Type, context: Context): Node {
  const inference = new Inference(context.relations);
  const node = context.compile.assigned(expression, target, { ...context, inference });
  inference.finish(target);
  return node;
}

/** Throws unless an exception of the named class may be thrown here. */
export function checkHandled(exception: string, at: number, { classes, handled }: Context): void {
  if (
    ['java.lang.RuntimeException', 'java.lang.Error', ...handled].some((allowed) =>
      classes.isSubclass(exception, allowed),
    )
  )
    return;
  throw new Mistake(`this lambda may not throw ${exception}: catch it with try, as Java demands`, at);
}
