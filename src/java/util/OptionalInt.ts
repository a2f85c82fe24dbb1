import { declareClass } from '../../internal/classes.js';
import { toElement } from '../../internal/streams/kinds.js';
import { OptionalBase } from '../../internal/streams/OptionalBase.js';
import { streamOfAtMostOne } from '../../internal/streams/Pipeline.js';
import type { IntSupplier } from './function/IntSupplier.js';
import type { IntStream } from './stream/IntStream.js';

let empty: OptionalInt | undefined;

/** One `int`, or none. It never changes. */
export class OptionalInt extends OptionalBase<number> {
  static {
    declareClass(this, 'java.util.OptionalInt');
  }

  /** The value, or `other` if there is none. */
  declare orElse: { call(other: number): number }['call'];
  /** The value, or what `supplier` gives if there is none. */
  declare orElseGet: { call(supplier: IntSupplier): number }['call'];

  /** The OptionalInt with no value. */
  static empty(): OptionalInt {
    return (empty ??= new OptionalInt('Int', null));
  }

  /** An OptionalInt that holds `value`. */
  static of(value: number): OptionalInt {
    return new OptionalInt('Int', toElement('Int', value) as number);
  }

  /**
   * The value.
   * @throws NoSuchElementException if there is none.
   */
  getAsInt(): number {
    return this.orElseThrow();
  }

  /** A stream of the value, or an empty one. */
  stream(): IntStream {
    return streamOfAtMostOne('Int', [...this]);
  }
}
