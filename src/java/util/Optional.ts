import { nonNull, toFunction } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import { OptionalBase } from '../../internal/streams/OptionalBase.js';
import { streamOfAtMostOne } from '../../internal/streams/Pipeline.js';
import type { Function } from './function/Function.js';
import type { Predicate } from './function/Predicate.js';
import type { Supplier } from './function/Supplier.js';
import type { Stream } from './stream/Stream.js';

let empty: Optional<never> | undefined;

/** One value that is not null, or none. It never changes. */
export class Optional<T> extends OptionalBase<T> {
  static {
    declareClass(this, 'java.util.Optional');
  }

  /** The value, or `other` if there is none. */
  declare orElse: { call<U = T>(other: U): T | U }['call'];
  /** The value, or what `supplier` gives if there is none. */
  declare orElseGet: { call<U = T>(supplier: Supplier<U>): T | U }['call'];

  /** The Optional with no value. */
  static empty<T>(): Optional<T> {
    return (empty ??= new Optional<never>('', null));
  }

  /**
   * An Optional that holds `value`.
   * @throws NullPointerException if that is null.
   */
  static of<T>(value: T): Optional<NonNullable<T>> {
    return new Optional('', canonical(nonNull(value)));
  }

  /** An Optional that holds `value`, or the empty one if that is null. */
  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return value == null ? Optional.empty() : Optional.of(value);
  }

  /**
   * The value.
   * @throws NoSuchElementException if there is none.
   */
  get(): T {
    return this.orElseThrow();
  }

  /** This Optional if `predicate` accepts its value, and else the empty one. */
  filter<S extends T>(predicate: (value: T) => value is S): Optional<S>;
  /** This Optional if `predicate` accepts its value, and else the empty one. */
  filter(predicate: Predicate<T>): Optional<T>;
  filter(predicate: Predicate<T>): Optional<T> {
    const test = toFunction(predicate, 'test');
    return this.flatMap((value) => (test(value) ? this : Optional.empty()));
  }

  /** What `mapper` makes of the value. It is empty if there is no value, or the result is null. */
  map<U>(mapper: Function<T, U | null | undefined>): Optional<U> {
    const apply = toFunction(mapper, 'apply');
    return this.flatMap((value) => Optional.ofNullable(apply(value)));
  }

  /**
   * The Optional that `mapper` makes of the value, or the empty one if there is no value.
   * @throws NullPointerException if `mapper` returns null.
   */
  flatMap<U>(mapper: Function<T, Optional<U>>): Optional<U> {
    const apply = toFunction(mapper, 'apply');
    return this.isPresent() ? nonNull(apply(this.get())) : Optional.empty();
  }

  /**
   * This Optional if it has a value, and else the one that `supplier` gives.
   * @throws NullPointerException if `supplier` returns null.
   */
  or(supplier: Supplier<Optional<T>>): Optional<T> {
    const get = toFunction(supplier, 'get');
    return this.isPresent() ? this : nonNull(get());
  }

  /** A stream of the value, or an empty one. */
  stream(): Stream<T> {
    return streamOfAtMostOne('', [...this]);
  }
}
