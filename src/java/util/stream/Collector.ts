import { toFunction, varargs } from '../../../internal/arguments.js';
import { hasMethod, interfaceValue } from '../../../internal/classes.js';
import { Characteristics as Trait } from '../../../internal/streams/Characteristics.js';
import { Recipe, traitsOf } from '../../../internal/streams/Recipe.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BinaryOperator } from '../function/BinaryOperator.js';
import type { Function } from '../function/Function.js';
import type { Supplier } from '../function/Supplier.js';
import type { Set } from '../Set.js';

/** A BiConsumer that is typed as a method, so that `unknown` can stand for any container, as Java's `?` does. */
type Accumulator<A, T> = { call(container: A, element: T): void }['call'] | { accept(container: A, element: T): void };

/** A recipe that gathers elements of type `T` in a container of type `A`, and makes a result of type `R` from that. */
export interface Collector<T, A, R> {
  /** Makes an empty container. */
  supplier(): Supplier<A>;
  /** Adds an element to a container. */
  accumulator(): Accumulator<A, T>;
  /** Merges two containers. No stream calls it, since none runs in parallel. */
  combiner(): BinaryOperator<A>;
  /** Makes the result from a container. A stream skips it if `IDENTITY_FINISH` is among the characteristics. */
  finisher(): Function<A, R>;
  /** What the collector says of itself. */
  characteristics(): Set<Collector.Characteristics>;
}

export declare namespace Collector {
  /** What a collector may say of itself. */
  type Characteristics = Trait;
}

/** A collector whose container is its result. */
function of<T, R>(
  supplier: Supplier<R>,
  accumulator: BiConsumer<R, T>,
  combiner: BinaryOperator<R>,
  ...characteristics: Trait[] | [Trait[]]
): Collector<T, R, R>;
/** A collector whose result is what `finisher` makes of its container. */
function of<T, A, R>(
  supplier: Supplier<A>,
  accumulator: BiConsumer<A, T>,
  combiner: BinaryOperator<A>,
  finisher: Function<A, R>,
  ...characteristics: Trait[] | [Trait[]]
): Collector<T, A, R>;
function of<T, A, R>(
  supplier: Supplier<A>,
  accumulator: BiConsumer<A, T>,
  combiner: BinaryOperator<A>,
  ...rest: unknown[]
): Collector<T, A, R> {
  const finishes = rest.length > 0 && !(rest[0] instanceof Trait) && !Array.isArray(rest[0]);
  return new Recipe({
    start: toFunction(supplier, 'get'),
    add: toFunction(accumulator, 'accept'),
    merge: toFunction(combiner, 'apply'),
    finish: finishes ? toFunction(rest.shift() as Function<A, R>, 'apply') : undefined,
    traits: traitsOf(varargs(rest as Trait[])),
  });
}

/** Makes collectors. It also supports `instanceof`, which holds for any object with an `accumulator` method. */
export const Collector = {
  ...interfaceValue<Collector<unknown, unknown, unknown>>('Collector', (value) => hasMethod(value, 'accumulator')),
  of,
  /** What a collector may say of itself. */
  Characteristics: Trait,
};
