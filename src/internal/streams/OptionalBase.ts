// What the four Optional classes share. They import the pipeline, which imports them, so this file must not.
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Supplier } from '../../java/util/function/Supplier.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { nonNull, toFunction } from '../arguments.js';
import { exposeContents } from '../at-home.js';
import { areEqual } from '../equality.js';
import { hashOf } from '../hash.js';
import { doubleText, textOf } from '../text.js';
import { toCallback, toElement, type Kind } from './kinds.js';

/** One value, or none. */
export abstract class OptionalBase<T> {
  readonly #kind: Kind;
  readonly #value: T | null;

  /** Use the static factories instead. */
  protected constructor(kind: Kind, value: T | null) {
    this.#kind = kind;
    this.#value = value;
    exposeContents(this);
  }

  /** Whether there is a value. */
  isPresent(): boolean {
    return this.#value !== null;
  }

  /** Whether there is no value. */
  isEmpty(): boolean {
    return this.#value === null;
  }

  /** Gives the value to `action`, if there is one. */
  ifPresent(action: Consumer<T>): void {
    if (this.#value !== null) toFunction(action, 'accept')(this.#value);
  }

  /** Gives the value to `action`, or runs `otherwise` if there is none. */
  ifPresentOrElse(action: Consumer<T>, otherwise: Runnable): void {
    if (this.#value === null) toCallback(otherwise, 'run')();
    else this.ifPresent(action);
  }

  /** @internal */
  orElse(other: unknown): unknown {
    return this.#value ?? toElement(this.#kind, other);
  }

  /** @internal */
  orElseGet(supplier: unknown): unknown {
    return this.#value ?? this.orElse(toCallback(supplier, this.#kind ? `getAs${this.#kind}` : 'get')());
  }

  /**
   * The value. If there is none, it throws what `exception` supplies.
   * @throws NoSuchElementException if there is no value and no `exception`.
   */
  orElseThrow(exception?: Supplier<unknown>): T {
    if (this.#value !== null) return this.#value;
    throw exception === undefined
      ? new NoSuchElementException('No value present')
      : nonNull(toCallback(exception, 'get')());
  }

  /** Whether `other` is of the same class, and is empty too or has an equal value. */
  equals(other: unknown): boolean {
    return (
      other instanceof OptionalBase &&
      other.#kind === this.#kind &&
      (this.#kind ? Object.is : areEqual)(this.#value, other.#value)
    );
  }

  /** The hash of the value, or 0. */
  hashCode(): number {
    return hashOf(this.#value);
  }

  /** As Java prints it: `Optional[a]`, `OptionalInt.empty`. */
  toString(): string {
    const value = this.#value;
    return `Optional${this.#kind}${value === null ? '.empty' : `[${this.#kind === 'Double' ? doubleText(value as number) : textOf(value)}]`}`;
  }

  /** Yields the value, if there is one. */
  [Symbol.iterator](): IterableIterator<T> {
    return (this.#value === null ? [] : [this.#value]).values();
  }
}
