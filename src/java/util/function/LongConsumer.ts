import { inTurn } from '../../../internal/functions/composition.js';

/** Does something with a `long`. A function, or an object with `accept`. */
export type LongConsumer = ((value: bigint) => void) | { accept(value: bigint): void };

/** Java's default methods, with the receiver first. */
export const LongConsumer = {
  /** Calls `action`, then `after`, unless `action` throws. */
  andThen: inTurn as (action: LongConsumer, after: LongConsumer) => (value: bigint) => void,
};
