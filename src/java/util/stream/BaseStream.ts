/// <reference lib="esnext.disposable" preserve="true" />
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import { Pipeline } from '../../../internal/streams/Pipeline.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { Iterator } from '../Iterator.js';
import type { Spliterator } from '../Spliterator.js';

/**
 * What every stream has. `T` is an element, and `S` the stream's own type.
 *
 * A stream does nothing until an operation asks for a result. It takes one operation: a second throws
 * IllegalStateException. A null callback is a NullPointerException. A callback's Promise is never awaited.
 */
export interface BaseStream<T, S> {
  /** Java's iterator. It runs the stream only as far as each call needs. */
  iterator(): Iterator<T>;
  /** A spliterator that runs the stream only as far as each call needs. */
  spliterator(): Spliterator<T>;
  /** JavaScript's iterator, for `for…of`. Like {@link iterator}, it uses the stream up. */
  [Symbol.iterator](): IterableIterator<T>;
  /** Whether the pipeline is marked as parallel. */
  isParallel(): boolean;
  /** Marks the whole pipeline as parallel. It still runs in sequence, on the caller's thread. */
  parallel(): S;
  /** Marks the whole pipeline as sequential. */
  sequential(): S;
  /** Says that the order does not matter. The elements keep it all the same. */
  unordered(): S;
  /** Adds a handler for {@link close} to run. No other operation closes a stream. */
  onClose(handler: Runnable): S;
  /** Runs the pipeline's handlers, once, in order. The first failure is thrown at the end, with the rest suppressed. */
  close(): void;
  /** Closes the stream, for `using`. */
  [Symbol.dispose](): void;
}

/** Supports `instanceof`. */
export const BaseStream: InterfaceValue<BaseStream<unknown, unknown>> = interfaceValue(
  'BaseStream',
  (value) => value instanceof Pipeline,
);
