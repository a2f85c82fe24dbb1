import type { LongLike } from '../../../internal/arguments.js';

/** Gives a `long` on demand. A function, or an object with `getAsLong`. */
export type LongSupplier = (() => LongLike) | { getAsLong(): LongLike };
