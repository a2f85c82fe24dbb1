import type { PrimitiveStream, StreamBuilder, PrimitiveStatics } from '../../../internal/streams/interfaces.js';
import { streamStatics } from '../../../internal/streams/sources.js';
import type { DoubleBinaryOperator } from '../function/DoubleBinaryOperator.js';
import type { DoubleSupplier } from '../function/DoubleSupplier.js';
import type { DoubleToIntFunction } from '../function/DoubleToIntFunction.js';
import type { DoubleToLongFunction } from '../function/DoubleToLongFunction.js';
import type { DoubleUnaryOperator } from '../function/DoubleUnaryOperator.js';
import type { DoubleSummaryStatistics } from '../DoubleSummaryStatistics.js';
import type { OptionalDouble } from '../OptionalDouble.js';
import type { PrimitiveIterator } from '../PrimitiveIterator.js';
import type { IntStream } from './IntStream.js';
import type { LongStream } from './LongStream.js';

interface Types {
  element: number;
  argument: number;
  stream: DoubleStream;
  optional: OptionalDouble;
  statistics: DoubleSummaryStatistics;
  supplier: DoubleSupplier;
  unary: DoubleUnaryOperator;
  binary: DoubleBinaryOperator;
}

/** A lazy stream of `double` values, which can be used once. It tells -0 from 0, and sorts NaN last. A parallel stream runs in sequence. */
export interface DoubleStream extends PrimitiveStream<Types> {
  /** Replaces each element with an `int`. */
  mapToInt(mapper: DoubleToIntFunction): IntStream;
  /** Replaces each element with a `long`. */
  mapToLong(mapper: DoubleToLongFunction): LongStream;
  /** Java's iterator. It runs the stream only as far as each call needs. */
  iterator(): PrimitiveIterator.OfDouble;
}

export declare namespace DoubleStream {
  /** Gathers elements for a stream. */
  type Builder = StreamBuilder<number, DoubleStream>;
}

/** Makes streams of `double` values. It also supports `instanceof`. */
export const DoubleStream = streamStatics<PrimitiveStatics<Types>>('Double');
