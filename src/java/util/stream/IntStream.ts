import { toInt } from '../../../internal/arguments.js';
import type { PrimitiveStream, StreamBuilder, WholeStatics } from '../../../internal/streams/interfaces.js';
import { streamOf } from '../../../internal/streams/Pipeline.js';
import { RangeSpliterator } from '../../../internal/streams/RangeSpliterator.js';
import { streamStatics } from '../../../internal/streams/sources.js';
import type { IntBinaryOperator } from '../function/IntBinaryOperator.js';
import type { IntSupplier } from '../function/IntSupplier.js';
import type { IntToDoubleFunction } from '../function/IntToDoubleFunction.js';
import type { IntToLongFunction } from '../function/IntToLongFunction.js';
import type { IntUnaryOperator } from '../function/IntUnaryOperator.js';
import type { IntSummaryStatistics } from '../IntSummaryStatistics.js';
import type { OptionalInt } from '../OptionalInt.js';
import type { PrimitiveIterator } from '../PrimitiveIterator.js';
import type { DoubleStream } from './DoubleStream.js';
import type { LongStream } from './LongStream.js';

interface Types {
  element: number;
  argument: number;
  stream: IntStream;
  optional: OptionalInt;
  statistics: IntSummaryStatistics;
  supplier: IntSupplier;
  unary: IntUnaryOperator;
  binary: IntBinaryOperator;
}

/** A lazy stream of `int` values, which can be used once. A parallel stream runs in sequence. */
export interface IntStream extends PrimitiveStream<Types> {
  /** Replaces each element with a `long`. */
  mapToLong(mapper: IntToLongFunction): LongStream;
  /** Replaces each element with a `double`. */
  mapToDouble(mapper: IntToDoubleFunction): DoubleStream;
  /** The same values, as bigints. */
  asLongStream(): LongStream;
  /** The nearest `double` to each element. */
  asDoubleStream(): DoubleStream;
  /** Java's iterator. It runs the stream only as far as each call needs. */
  iterator(): PrimitiveIterator.OfInt;
}

export declare namespace IntStream {
  /** Gathers elements for a stream. */
  type Builder = StreamBuilder<number, IntStream>;
}

/** Makes streams of `int` values. It also supports `instanceof`. */
export const IntStream = streamStatics<WholeStatics<Types>>('Int', {
  range: (from, to) => streamOf(new RangeSpliterator(toInt(from), toInt(to)), false, 'Int'),
  rangeClosed: (from, last) => streamOf(new RangeSpliterator(toInt(from), toInt(last) + 1), false, 'Int'),
});
