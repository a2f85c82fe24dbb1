import type { BiConsumer } from '../function/BiConsumer.js';
import type { BinaryOperator } from '../function/BinaryOperator.js';
import type { Function } from '../function/Function.js';
import type { Supplier } from '../function/Supplier.js';
import type { Set } from '../Set.js';

/** A recipe that gathers elements of type `T` in a container of type `A`, and makes a result of type `R` from that. */
export interface Collector<T, A, R> {
  /** Makes an empty container. */
  supplier(): Supplier<A>;
  /** Adds an element to a container. */
  accumulator(): BiConsumer<A, T>;
  /** Merges two containers. No stream calls it, since none runs in parallel. */
  combiner(): BinaryOperator<A>;
  /** Makes the result from a container. A stream skips it if `IDENTITY_FINISH` is among the characteristics. */
  finisher(): Function<A, R>;
  /** What the collector says of itself. */
  characteristics(): Set<unknown>;
}
