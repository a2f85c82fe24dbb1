// The port's classes, and the rules by which a Java call becomes a call on them. These are the porting guide's rules.
import { isNativeError, isPromise } from 'node:util/types';
import * as library from '../../src/index.js';
import type { Member } from '../program.js';
import type { Classes } from '../typing/classes.js';
import { FIXTURES } from '../typing/signatures.js';
import { shortName } from '../typing/types.js';
import * as fixtures from './fixtures/index.js';
import { callLanguage, isLanguageInstance } from './language.js';
import { toPort, type LongForm } from './values.js';

/** The step cannot be put to the port, as when it lacks a method. That is a difference. */
export class PortFault extends Error {}

type Holder = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;
type Constructor = new (...args: unknown[]) => unknown;

/** How a user's object is shown, which its Java class decides. */
export type Shape = 'collection' | 'map' | 'plain';

/** Methods of Object that became functions, since JavaScript's objects do not have them. */
const MONITOR_METHODS = new Set(['wait', 'notify', 'notifyAll']);

/** What the JavaScript engine throws where the JVM throws NullPointerException. The library must throw the real one. */
function isNullAccess(thrown: unknown): boolean {
  return (
    isNativeError(thrown) &&
    thrown.name === 'TypeError' &&
    /^Cannot (read|set) properties of null|is not iterable/.test(thrown.message)
  );
}

export class Port {
  readonly #exports: Holder;
  readonly #classes: Classes;
  readonly #largestUserLong: bigint;
  readonly #found = new Map<string, unknown>();
  readonly #shapes = new Map<unknown, Shape>();

  /** `exports` are the user's. They come before the library's. */
  constructor(classes: Classes, exports: object = {}, longs: LongForm = 'number') {
    this.#classes = classes;
    this.#exports = exports as Holder;
    this.#largestUserLong = longs === 'number' ? BigInt(Number.MAX_SAFE_INTEGER) : -1n;
  }

  /** The export that stands for a Java class, or `undefined`. */
  find(name: string): unknown {
    if (this.#found.has(name)) return this.#found.get(name);
    const path = shortName(name).split('.');
    const own = name.startsWith('java.') ? library : name.startsWith(`${FIXTURES}.`) ? fixtures : {};
    const follow = (root: unknown, steps: string[]): unknown =>
      steps.reduce((holder, step) => (holder as Holder | undefined)?.[step], root);
    const users = follow(this.#exports, path) ?? (own === library ? undefined : follow(this.#exports, path.slice(-1)));
    const found = users ?? follow(own, path);
    if (users) {
      const extend = (ancestor: string): boolean => this.#classes.isSubclass(name, ancestor);
      this.#shapes.set(
        users,
        extend('java.util.Collection') ? 'collection' : extend('java.util.Map') ? 'map' : 'plain',
      );
    }
    this.#found.set(name, found);
    return found;
  }

  require(name: string): Holder {
    const found = this.find(name);
    if (found === undefined) throw new PortFault(`lacks the class ${shortName(name)}`);
    return found as Holder;
  }

  shapeOf(value: object): Shape | undefined {
    return this.#shapes.get(value.constructor);
  }

  /** A value of a primitive type as the port of `owner` takes it. The library gets small longs in one form, large in the other. */
  outgoing(value: unknown, type: string, owner: string): unknown {
    return toPort(value, type, owner.startsWith('java.') ? 2n ** 31n : this.#largestUserLong);
  }

  /** `undefined` where the port keeps no trace of the type at run time. */
  isInstance(value: unknown, type: string): boolean | undefined {
    const builtIn = isLanguageInstance(value, type);
    if (builtIn !== undefined) return builtIn;
    const found = this.find(type) as Constructor | undefined;
    return found?.[Symbol.hasInstance] ? value instanceof found : undefined;
  }

  /** Calls a member. `target` is `undefined` for a constructor or a static method. */
  call(member: Member, target: unknown, given: unknown[], spread: boolean): unknown {
    try {
      return this.#dispatch(member, target, given, spread);
    } catch (thrown) {
      throw !member.owner.startsWith('java.') && isNullAccess(thrown) ? new library.NullPointerException() : thrown;
    }
  }

  #dispatch(member: Member, target: unknown, given: unknown[], spread: boolean): unknown {
    const builtIn = callLanguage(member, target, given);
    if (builtIn) return builtIn.value;
    let args = given.map((arg, index) => this.outgoing(arg, member.parameters[index], member.owner));
    // A lone array among variable arguments would be taken for all of them, so it stays inside its array.
    const rest = spread ? (args.at(-1) as unknown[]) : undefined;
    if (rest && !(rest.length === 1 && Array.isArray(rest[0]))) args = [...args.slice(0, -1), ...rest];

    if (member.name === '<init>') return new (this.require(member.owner) as unknown as Constructor)(...args);
    if (member.isStatic) return this.#invoke(member, this.require(member.owner), member.name, args);
    if (member.declaredBy === 'java.lang.Object' && MONITOR_METHODS.has(member.name))
      return this.#invoke(member, library, member.name, [target, ...args]);
    if (member.functional === 'abstract' && typeof target === 'function') return target(...args);
    if (member.functional === 'default' && !(member.name in Object(target)))
      return this.#invoke(member, this.require(member.declaredBy), member.name, [target, ...args]);
    const removesNumber =
      member.name === 'remove' && typeof args[0] === 'number' && String(member.parameters) === 'java.lang.Object';
    return this.#invoke(
      member,
      target,
      removesNumber && 'removeElement' in Object(target) ? 'removeElement' : member.name,
      args,
    );
  }

  #invoke({ owner, interruptible }: Member, holder: unknown, name: string, args: unknown[]): unknown {
    const method = (holder as Holder)[name];
    if (typeof method !== 'function') throw new PortFault(`lacks the method ${shortName(owner)}.${name}`);
    if (!interruptible || !owner.startsWith('java.')) return (method as Callable).apply(holder, args);
    let result: unknown;
    try {
      result = (method as Callable).apply(holder, args);
    } catch (error) {
      throw new PortFault(`throws ${String(error)} at once, but a method that can block must reject`);
    }
    if (isPromise(result)) return result;
    throw new PortFault('returns no Promise, but a method that can block must');
  }
}
