import { inTurn } from '../../../internal/functions/composition.js';

/** Does something with a `double`. A function, or an object with `accept`. */
export type DoubleConsumer = ((value: number) => void) | { accept(value: number): void };

/** Java's default methods, with the receiver first. */
export const DoubleConsumer = {
  /** Calls `action`, then `after`, unless `action` throws. */
  andThen: inTurn as (action: DoubleConsumer, after: DoubleConsumer) => (value: number) => void,
};
