// The field updaters. As in Java they are abstract, and everything is built on five methods that a subclass supplies.
// `T` is the type that comes out, and `In` the type that is accepted.
import { ClassCastException } from '../../java/lang/ClassCastException.js';
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { nonNull, wrongArgument } from '../arguments.js';
import type { AnyClass } from '../classes.js';
import { isSame } from '../equality.js';
import { update, type Cell, type Kind, type NumberKind, type UpdatableKind } from './kinds.js';

/** Reading, writing and updating one field of any object of a class. */
export abstract class FieldUpdater<Target, T extends In, In, Unary, Binary> {
  readonly #kind: UpdatableKind<T>;

  protected constructor(kind: UpdatableKind<T>) {
    this.#kind = kind;
  }

  /** The field's value in `target`. */
  abstract get(target: Target): T;
  /** Replaces the field's value in `target`. */
  abstract set(target: Target, value: In): void;
  /** The same as {@link set}. */
  abstract lazySet(target: Target, value: In): void;
  /** Stores `value` if the field holds `expected`, and returns whether it did. Objects are compared by identity. */
  abstract compareAndSet(target: Target, expected: In, value: In): boolean;
  /** The same as {@link compareAndSet}. */
  abstract weakCompareAndSet(target: Target, expected: In, value: In): boolean;

  #cell(target: Target): Cell<T> {
    return {
      get: () => this.get(target),
      compareAndSet: (expected, value) => this.compareAndSet(target, expected, value),
    };
  }

  /** Replaces the field's value, and returns the old one. */
  getAndSet(target: Target, value: In): T {
    const next = this.#kind.take(value);
    return update(this.#cell(target), this.#kind, 'previous', () => next);
  }

  /** Replaces the field's value with `operator(value)`. Returns the old value. */
  getAndUpdate(target: Target, operator: Unary): T {
    return update(this.#cell(target), this.#kind, 'previous', operator);
  }

  /** Replaces the field's value with `operator(value)`. Returns the new value. */
  updateAndGet(target: Target, operator: Unary): T {
    return update(this.#cell(target), this.#kind, 'next', operator);
  }

  /** Replaces the field's value with `operator(value, operand)`. Returns the old value. */
  getAndAccumulate(target: Target, operand: In, operator: Binary): T {
    return update(this.#cell(target), this.#kind, 'previous', operator, this.#kind.take(operand));
  }

  /** Replaces the field's value with `operator(value, operand)`. Returns the new value. */
  accumulateAndGet(target: Target, operand: In, operator: Binary): T {
    return update(this.#cell(target), this.#kind, 'next', operator, this.#kind.take(operand));
  }
}

/** Arithmetic on an `int` or `long` field. */
export abstract class NumberFieldUpdater<Target, T extends In, In, Unary, Binary> extends FieldUpdater<
  Target,
  T,
  In,
  Unary,
  Binary
> {
  readonly #kind: NumberKind<T>;

  protected constructor(kind: NumberKind<T>) {
    super(kind);
    this.#kind = kind;
  }

  /** Adds `delta`, wrapping on overflow. Returns the old value. */
  getAndAdd(target: Target, delta: In): T {
    return this.getAndAccumulate(target, delta, this.#kind.add as Binary);
  }

  /** Adds `delta`, wrapping on overflow. Returns the new value. */
  addAndGet(target: Target, delta: In): T {
    return this.accumulateAndGet(target, delta, this.#kind.add as Binary);
  }

  /** Adds one, wrapping on overflow. Returns the old value. */
  getAndIncrement(target: Target): T {
    return this.getAndAdd(target, this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the old value. */
  getAndDecrement(target: Target): T {
    return this.getAndAdd(target, this.#kind.minusOne);
  }

  /** Adds one, wrapping on overflow. Returns the new value. */
  incrementAndGet(target: Target): T {
    return this.addAndGet(target, this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the new value. */
  decrementAndGet(target: Target): T {
    return this.addAndGet(target, this.#kind.minusOne);
  }
}

/** An instance of the abstract class `base` that works on the property `field`. `take` checks each new value. */
export function updaterOf<Updater>(
  base: AnyClass,
  type: AnyClass,
  field: string,
  kind: Kind<unknown>,
  take = kind.take,
): Updater {
  if (typeof nonNull(type) !== 'function') throw wrongArgument('a class', type);
  if (typeof nonNull(field) !== 'string') throw wrongArgument('the name of a field', field);

  // A JavaScript class does not list its fields, so a wrong name shows only once there is an object.
  function fieldsOf(target: unknown): Record<string, unknown> {
    if (!(target instanceof (type as ObjectConstructor))) throw new ClassCastException();
    if (field in target) return target as Record<string, unknown>;
    throw new IllegalArgumentException(
      `${type.name} has no property ${field}. It needs an initial value, and cannot be #private`,
    );
  }

  class PropertyUpdater extends (base as new () => object) {
    get(target: unknown): unknown {
      return kind.take(fieldsOf(target)[field]);
    }

    set(target: unknown, value: unknown): void {
      fieldsOf(target)[field] = take(value);
    }

    lazySet(target: unknown, value: unknown): void {
      this.set(target, value);
    }

    compareAndSet(target: unknown, expected: unknown, value: unknown): boolean {
      const matches = isSame(this.get(target), kind.take(expected));
      const next = take(value);
      if (matches) this.set(target, next);
      return matches;
    }

    weakCompareAndSet(target: unknown, expected: unknown, value: unknown): boolean {
      return this.compareAndSet(target, expected, value);
    }
  }
  return new PropertyUpdater() as Updater;
}
