import { inTurn } from '../../../internal/functions/composition.js';

/** Does something with two values. A function, or an object with `accept`. */
export type BiConsumer<T, U> = ((first: T, second: U) => void) | { accept(first: T, second: U): void };

/** Java's default methods, with the receiver first. */
export const BiConsumer = {
  /** Calls `action`, then `after`, unless `action` throws. */
  andThen: inTurn as <T, U>(action: BiConsumer<T, U>, after: BiConsumer<T, U>) => (first: T, second: U) => void,
};
