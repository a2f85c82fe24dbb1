// Runs the nodes of program.ts on the port. Evaluation is a generator that yields each Promise that a call returns, so
// that code which never blocks stays synchronous, as a collection's callback must, and code which does is awaited.
import { isPromise } from 'node:util/types';
import * as library from '../../src/index.js';
import type { Node, NodeOf } from '../program.js';
import { shortName } from '../typing/types.js';
import { applyOperator } from './operators.js';
import { PortFault, type Port } from './port.js';
import { constant, convert, defaultOf, fromPort, textOf } from './values.js';

export type Evaluation<T = unknown> = Generator<Promise<unknown>, T, unknown>;

/** Runs an evaluation to its end. It returns a Promise only if the evaluation has to wait. `guard` wraps each stretch. */
export function drive<T>(evaluation: Evaluation<T>, guard = <R>(run: () => R): R => run()): T | Promise<T> {
  let state = guard(() => evaluation.next());
  if (state.done) return state.value;
  return (async () => {
    while (!state.done) {
      let resume: () => typeof state;
      try {
        // The Promise is awaited here and nowhere else, since a lock belongs to the code that awaits it.
        const value = await state.value;
        resume = () => evaluation.next(value);
      } catch (thrown) {
        resume = () => evaluation.throw(thrown);
      }
      state = guard(resume);
    }
    return state.value;
  })();
}

/** The variables of a scenario, or of one call of a lambda. */
export class Frame {
  readonly variables: Map<string, unknown>;
  readonly #parent: Frame | undefined;

  constructor(parent?: Frame, variables: [string, unknown][] = []) {
    this.#parent = parent;
    this.variables = new Map(variables);
  }

  holder(name: string): Map<string, unknown> {
    return this.variables.has(name) ? this.variables : this.#parent!.holder(name);
  }
}

/** What a statement gives when it has returned from its lambda. */
class Returned {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

function nonNull<T>(value: T): NonNullable<T> {
  if (value == null) throw new library.NullPointerException();
  return value;
}

export class Interpreter {
  readonly #port: Port;

  constructor(port: Port) {
    this.#port = port;
  }

  *evaluate(node: Node, frame: Frame): Evaluation {
    switch (node.op) {
      case 'constant':
        return constant(node.type, node.value);
      case 'class':
        return this.#port.find(node.type) ?? { name: shortName(node.type) };
      case 'read':
        return frame.holder(node.name).get(node.name);
      case 'declare':
      case 'assign': {
        const value = yield* this.evaluate(node.value, frame);
        (node.op === 'declare' ? frame.variables : frame.holder(node.name)).set(node.name, value);
        return value;
      }
      case 'let':
        return yield* this.evaluate(
          node.body,
          new Frame(frame, [[node.name, yield* this.evaluate(node.value, frame)]]),
        );
      case 'call':
        return yield* this.#call(node, frame);
      case 'field':
        return yield* this.#field(node, frame);
      case 'array':
        return yield* this.#all(node.elements, frame);
      case 'newArray': {
        const length = (yield* this.evaluate(node.length, frame)) as number;
        if (length < 0) throw new library.NegativeArraySizeException(String(length));
        return Array<unknown>(length).fill(defaultOf(node.component));
      }
      case 'element':
        return yield* this.#element(node, frame);
      case 'binary':
        return applyOperator(
          node.operator,
          node.type,
          yield* this.evaluate(node.left, frame),
          yield* this.evaluate(node.right, frame),
        );
      case 'if': {
        const branch = (yield* this.evaluate(node.test, frame)) ? node.then : node.otherwise;
        return branch && (yield* this.evaluate(branch, frame));
      }
      case 'lambda':
        return this.#lambda(node, frame);
      case 'block':
        for (const statement of node.statements) {
          const result = yield* this.evaluate(statement, frame);
          if (result instanceof Returned) return result;
        }
        return undefined;
      case 'return':
        return new Returned(node.value && (yield* this.evaluate(node.value, frame)));
      case 'synchronized': {
        const monitor = (yield* this.evaluate(node.monitor, frame)) as object;
        return yield library.synchronized(monitor, () => drive(this.evaluate(node.body, new Frame(frame))));
      }
      case 'try':
        return yield* this.#try(node, frame);
      default:
        return this.#apply(node, yield* this.evaluate(node.value, frame));
    }
  }

  /** The nodes that do something with one value. */
  #apply(
    node: NodeOf<'length' | 'nonNull' | 'convert' | 'cast' | 'instanceof' | 'text' | 'throw'>,
    value: unknown,
  ): unknown {
    switch (node.op) {
      case 'length':
        return (nonNull(value) as unknown[]).length;
      case 'nonNull':
        return nonNull(value);
      case 'convert':
        return convert(value, node.type);
      case 'text':
        return textOf(value, node.type);
      case 'throw':
        throw value;
      case 'cast':
        if (value !== null && this.#port.isInstance(value, node.type) === false) throw new library.ClassCastException();
        return value;
      case 'instanceof': {
        const holds = value !== null && this.#port.isInstance(value, node.type);
        if (holds === undefined) throw new PortFault(`lacks a value ${shortName(node.type)} for instanceof`);
        return holds;
      }
    }
  }

  *#all(nodes: Node[], frame: Frame): Evaluation<unknown[]> {
    const values: unknown[] = [];
    for (const node of nodes) values.push(yield* this.evaluate(node, frame));
    return values;
  }

  *#call({ member, target: targetNode, args: argumentNodes, spread, type }: NodeOf<'call'>, frame: Frame): Evaluation {
    const target = targetNode && (yield* this.evaluate(targetNode, frame));
    const args = yield* this.#all(argumentNodes, frame);
    let result = this.#port.call(member, targetNode && nonNull(target), args, spread);
    if (isPromise(result)) result = yield result;
    if (result === undefined && type !== 'void' && member.owner.startsWith('java.') && !member.functional) {
      throw new PortFault(`gives undefined from ${member.name}, where a result must be null`);
    }
    return fromPort(result, type);
  }

  *#field({ owner, name, target, value, type }: NodeOf<'field'>, frame: Frame): Evaluation {
    const holder = (target ? nonNull(yield* this.evaluate(target, frame)) : this.#port.require(owner)) as Record<
      string,
      unknown
    >;
    if (!(name in holder)) throw new PortFault(`lacks the field ${shortName(owner)}.${name}`);
    if (value) holder[name] = this.#port.outgoing(yield* this.evaluate(value, frame), type, owner);
    return fromPort(holder[name], type);
  }

  *#element(node: NodeOf<'element'>, frame: Frame): Evaluation {
    const [array, index, value] = (yield* this.#all(
      [node.array, node.index, ...(node.value ? [node.value] : [])],
      frame,
    )) as [unknown[], number, unknown];
    if (index < 0 || index >= nonNull(array).length) {
      throw new library.ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
    }
    if (node.value) array[index] = value;
    return fromPort(array[index], node.type);
  }

  #lambda({ parameters, body, returns, type }: NodeOf<'lambda'>, frame: Frame): (...args: unknown[]) => unknown {
    const run = function* (this: Interpreter, args: unknown[]): Evaluation {
      const variables = parameters.map(({ name, type }, index): [string, unknown] => [
        name,
        fromPort(args[index], type),
      ]);
      const result = yield* this.evaluate(body, new Frame(frame, variables));
      return result instanceof Returned ? this.#port.outgoing(result.value, returns, type) : undefined;
    };
    // A ported lambda declares its parameters, and `thenComparing` tells a key from a comparator by their number.
    const lambda = (...args: unknown[]): unknown => drive(run.call(this, args));
    return Object.defineProperty(lambda, 'length', { value: parameters.length });
  }

  *#try(node: NodeOf<'try'>, frame: Frame): Evaluation {
    try {
      return yield* this.evaluate(node.body, frame);
    } catch (thrown) {
      const handler = node.catches.find(({ types }) => types.some((type) => this.#port.isInstance(thrown, type)));
      if (!handler) throw thrown;
      return yield* this.evaluate(handler.body, new Frame(frame, [[handler.name, thrown]]));
    } finally {
      const result = node.finally && (yield* this.evaluate(node.finally, frame));
      // eslint-disable-next-line no-unsafe-finally -- a Java finally block that returns overrides the outcome, too
      if (result instanceof Returned) return result;
    }
  }
}
