import { declareClass } from '../../internal/classes.js';
import { doubleBits, longHash } from '../../internal/hash.js';
import { toElement } from '../../internal/streams/kinds.js';
import { OptionalBase } from '../../internal/streams/OptionalBase.js';
import { streamOfAtMostOne } from '../../internal/streams/Pipeline.js';
import type { DoubleSupplier } from './function/DoubleSupplier.js';
import type { DoubleStream } from './stream/DoubleStream.js';

let empty: OptionalDouble | undefined;

/** One `double`, or none. It never changes. */
export class OptionalDouble extends OptionalBase<number> {
  static {
    declareClass(this, 'java.util.OptionalDouble');
  }

  /** The value, or `other` if there is none. */
  declare orElse: { call(other: number): number }['call'];
  /** The value, or what `supplier` gives if there is none. */
  declare orElseGet: { call(supplier: DoubleSupplier): number }['call'];

  /** The OptionalDouble with no value. */
  static empty(): OptionalDouble {
    return (empty ??= new OptionalDouble('Double', null));
  }

  /** An OptionalDouble that holds `value`. */
  static of(value: number): OptionalDouble {
    return new OptionalDouble('Double', toElement('Double', value) as number);
  }

  /**
   * The value.
   * @throws NoSuchElementException if there is none.
   */
  getAsDouble(): number {
    return this.orElseThrow();
  }

  /** A stream of the value, or an empty one. */
  stream(): DoubleStream {
    return streamOfAtMostOne('Double', [...this]);
  }

  /** The hash of the value as a `Double`, or 0. */
  override hashCode(): number {
    return longHash(doubleBits(this.orElse(0)));
  }
}
