// The values live with their threads, in a WeakMap each, so one goes when either its thread or its variable does.
import { toFunction } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import { currentStrand, requireThreads } from '../../internal/threads/context.js';
import type { Strand } from '../../internal/threads/Strand.js';
import type { Supplier } from '../util/function/Supplier.js';

/**
 * A variable with a value of its own in each thread. All code outside any Thread is `main`, and shares one value: give a
 * request handler its own with `Thread.spawn`. In a browser its methods throw UnsupportedOperationException.
 */
export class ThreadLocal<T> {
  static {
    declareClass(this, 'java.lang.ThreadLocal');
  }

  #supplier: (() => T) | null = null;

  /** A variable that takes each thread's first value from `supplier`. */
  static withInitial<S>(supplier: Supplier<S>): ThreadLocal<S> {
    const local = new ThreadLocal<S>();
    local.#supplier = toFunction(supplier, 'get');
    return local;
  }

  /** The value for a thread that reads before it has set one. It is null unless overridden. */
  protected initialValue(): T {
    const supplier = this.#supplier;
    return supplier ? supplier() : (null as T);
  }

  /** @internal Where `strand` keeps this kind of variable. */
  protected valuesOf(strand: Strand): WeakMap<object, unknown> {
    return (strand.locals ??= new WeakMap());
  }

  #values(): WeakMap<object, unknown> {
    requireThreads('ThreadLocal');
    return this.valuesOf(currentStrand());
  }

  /** The running thread's value. If it has none, {@link initialValue} gives it one. */
  get(): T {
    const values = this.#values();
    if (!values.has(this)) values.set(this, canonical(this.initialValue()));
    return values.get(this) as T;
  }

  /** Sets the running thread's value. Null is a value too. */
  set(value: T): void {
    this.#values().set(this, canonical(value));
  }

  /** Forgets the running thread's value, so that the next {@link get} starts afresh. */
  remove(): void {
    this.#values().delete(this);
  }
}
