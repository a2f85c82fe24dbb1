import { inTurn } from '../../../internal/functions/composition.js';

/** Does something with an `int`. A function, or an object with `accept`. */
export type IntConsumer = ((value: number) => void) | { accept(value: number): void };

/** Java's default methods, with the receiver first. */
export const IntConsumer = {
  /** Calls `action`, then `after`, unless `action` throws. */
  andThen: inTurn as (action: IntConsumer, after: IntConsumer) => (value: number) => void,
};
