import { inTurn } from '../../../internal/functions/composition.js';

/** Does something with a value. A function, or an object with `accept`. */
export type Consumer<T> = ((value: T) => void) | { accept(value: T): void };

/** Java's default methods, with the receiver first. */
export const Consumer = {
  /** Calls `action`, then `after`, unless `action` throws. */
  andThen: inTurn as <T>(action: Consumer<T>, after: Consumer<T>) => (value: T) => void,
};
