import { nonNull, toFunction, toInt, wrongArgument } from '../../../internal/arguments.js';
import { declareClass, hasMethod } from '../../../internal/classes.js';
import { DeferredSpliterator } from '../../../internal/streams/DeferredSpliterator.js';
import type { Kind } from '../../../internal/streams/kinds.js';
import { streamOf } from '../../../internal/streams/Pipeline.js';
import type { Supplier } from '../function/Supplier.js';
import type { Spliterator } from '../Spliterator.js';
import type { DoubleStream } from './DoubleStream.js';
import type { IntStream } from './IntStream.js';
import type { LongStream } from './LongStream.js';
import type { Stream } from './Stream.js';

function streamFrom<S>(kind: Kind, [source, ...rest]: unknown[]): S {
  const parallel = Boolean(rest.at(-1));
  if (rest.length > 1) {
    const get = toFunction(source as Supplier<Spliterator<unknown>>, 'get');
    return streamOf(new DeferredSpliterator(get, toInt(rest[0])), parallel, kind);
  }
  if (!hasMethod(nonNull(source), 'tryAdvance')) throw wrongArgument('a Spliterator', source);
  return streamOf(source as Spliterator<unknown>, parallel, kind);
}

/** Makes streams from spliterators. One that is marked as parallel still runs in sequence. */
export class StreamSupport {
  static {
    declareClass(this, 'java.util.stream.StreamSupport');
  }

  private constructor() {}

  /** A stream of the elements of `source`. */
  static stream<T>(source: Spliterator<T>, parallel: boolean): Stream<T>;
  /** A stream that asks for its source only when it runs. That must have the given characteristics. */
  static stream<T>(source: Supplier<Spliterator<T>>, characteristics: number, parallel: boolean): Stream<T>;
  static stream<T>(...args: unknown[]): Stream<T> {
    return streamFrom('', args);
  }

  /** A stream of the `int` values of `source`. */
  static intStream(source: Spliterator<number>, parallel: boolean): IntStream;
  /** A stream that asks for its source only when it runs. That must have the given characteristics. */
  static intStream(source: Supplier<Spliterator<number>>, characteristics: number, parallel: boolean): IntStream;
  static intStream(...args: unknown[]): IntStream {
    return streamFrom('Int', args);
  }

  /** A stream of the `long` values of `source`. */
  static longStream(source: Spliterator<bigint>, parallel: boolean): LongStream;
  /** A stream that asks for its source only when it runs. That must have the given characteristics. */
  static longStream(source: Supplier<Spliterator<bigint>>, characteristics: number, parallel: boolean): LongStream;
  static longStream(...args: unknown[]): LongStream {
    return streamFrom('Long', args);
  }

  /** A stream of the `double` values of `source`. */
  static doubleStream(source: Spliterator<number>, parallel: boolean): DoubleStream;
  /** A stream that asks for its source only when it runs. That must have the given characteristics. */
  static doubleStream(source: Supplier<Spliterator<number>>, characteristics: number, parallel: boolean): DoubleStream;
  static doubleStream(...args: unknown[]): DoubleStream {
    return streamFrom('Double', args);
  }
}
