import { toLong, type LongLike } from '../../../internal/arguments.js';
import type { PrimitiveStream, StreamBuilder, WholeStatics } from '../../../internal/streams/interfaces.js';
import { streamOf } from '../../../internal/streams/Pipeline.js';
import { RangeSpliterator } from '../../../internal/streams/RangeSpliterator.js';
import { streamStatics } from '../../../internal/streams/sources.js';
import type { LongBinaryOperator } from '../function/LongBinaryOperator.js';
import type { LongSupplier } from '../function/LongSupplier.js';
import type { LongToDoubleFunction } from '../function/LongToDoubleFunction.js';
import type { LongToIntFunction } from '../function/LongToIntFunction.js';
import type { LongUnaryOperator } from '../function/LongUnaryOperator.js';
import type { LongSummaryStatistics } from '../LongSummaryStatistics.js';
import type { OptionalLong } from '../OptionalLong.js';
import type { PrimitiveIterator } from '../PrimitiveIterator.js';
import type { DoubleStream } from './DoubleStream.js';
import type { IntStream } from './IntStream.js';

interface Types {
  element: bigint;
  argument: LongLike;
  stream: LongStream;
  optional: OptionalLong;
  statistics: LongSummaryStatistics;
  supplier: LongSupplier;
  unary: LongUnaryOperator;
  binary: LongBinaryOperator;
}

/** A lazy stream of `long` values, as bigints, which can be used once. A parallel stream runs in sequence. */
export interface LongStream extends PrimitiveStream<Types> {
  /** Replaces each element with an `int`. */
  mapToInt(mapper: LongToIntFunction): IntStream;
  /** Replaces each element with a `double`. */
  mapToDouble(mapper: LongToDoubleFunction): DoubleStream;
  /** The nearest `double` to each element. */
  asDoubleStream(): DoubleStream;
  /** Java's iterator. It runs the stream only as far as each call needs. */
  iterator(): PrimitiveIterator.OfLong;
}

export declare namespace LongStream {
  /** Gathers elements for a stream. */
  type Builder = StreamBuilder<LongLike, LongStream>;
}

/** Makes streams of `long` values. It also supports `instanceof`. */
export const LongStream = streamStatics<WholeStatics<Types>>('Long', {
  range: (from, to) => streamOf(new RangeSpliterator(toLong(from), toLong(to)), false, 'Long'),
  rangeClosed: (from, last) => streamOf(new RangeSpliterator(toLong(from), toLong(last) + 1n), false, 'Long'),
});
