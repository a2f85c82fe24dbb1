import type { LongLike } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { toElement } from '../../internal/streams/kinds.js';
import { OptionalBase } from '../../internal/streams/OptionalBase.js';
import { streamOfAtMostOne } from '../../internal/streams/Pipeline.js';
import type { LongSupplier } from './function/LongSupplier.js';
import type { LongStream } from './stream/LongStream.js';

let empty: OptionalLong | undefined;

/** One `long`, or none. It never changes. */
export class OptionalLong extends OptionalBase<bigint> {
  static {
    declareClass(this, 'java.util.OptionalLong');
  }

  /** The value, or `other` if there is none. */
  declare orElse: { call(other: LongLike): bigint }['call'];
  /** The value, or what `supplier` gives if there is none. */
  declare orElseGet: { call(supplier: LongSupplier): bigint }['call'];

  /** The OptionalLong with no value. */
  static empty(): OptionalLong {
    return (empty ??= new OptionalLong('Long', null));
  }

  /** An OptionalLong that holds `value`. */
  static of(value: LongLike): OptionalLong {
    return new OptionalLong('Long', toElement('Long', value) as bigint);
  }

  /**
   * The value.
   * @throws NoSuchElementException if there is none.
   */
  getAsLong(): bigint {
    return this.orElseThrow();
  }

  /** A stream of the value, or an empty one. */
  stream(): LongStream {
    return streamOfAtMostOne('Long', [...this]);
  }
}
