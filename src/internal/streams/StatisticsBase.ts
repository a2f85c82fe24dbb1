// What the three summary statistics share. Whole numbers are summed as a bigint, which wraps when it is read. Doubles
// are summed with Kahan's compensation, beside a plain sum that stands in where infinities turn the other into NaN.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { nonNull, toLong, type LongLike } from '../arguments.js';
import { larger, smaller, toElement, type PrimitiveKind } from './kinds.js';

/** Java's `%f`. Like Intl, and unlike `toFixed`, it rounds the shortest decimal form. */
function fixed(value: number): string {
  const digits = { minimumFractionDigits: 6, useGrouping: false };
  return value.toLocaleString('en', digits).replace('∞', 'Infinity');
}

/** The count, sum, minimum, maximum and mean of the values given so far. `T` is a value, and `Sum` their sum. */
export abstract class StatisticsBase<T extends number | bigint, Sum = T> {
  readonly #kind: PrimitiveKind;
  #count = 0n;
  #min: T;
  #max: T;
  #whole = 0n;
  #sum = 0;
  #excess = 0;
  #plainSum = 0;

  /** @internal */
  protected constructor(kind: PrimitiveKind, highest: T, lowest: T, state: unknown[]) {
    this.#kind = kind;
    this.#min = highest;
    this.#max = lowest;
    const count = state.length ? toLong(state[0]) : 0n;
    if (count < 0) throw new IllegalArgumentException('Negative count value');
    if (!count) return;
    const [min, max, sum] = [kind, kind, kind === 'Int' ? 'Long' : kind].map(
      (type, index) => toElement(type as PrimitiveKind, state[index + 1]) as T,
    );
    if (min > max) throw new IllegalArgumentException('Minimum greater than maximum');
    if ([min, max, sum].filter(Number.isNaN).length % 3) {
      throw new IllegalArgumentException('Some, not all, of the minimum, maximum, or sum is NaN');
    }
    this.#add(count, min, max, sum);
  }

  #add(count: bigint, min: T, max: T, sum: number | bigint): void {
    this.#count = BigInt.asIntN(64, this.#count + count);
    this.#min = smaller(this.#min, min);
    this.#max = larger(this.#max, max);
    if (this.#kind === 'Double') {
      this.#plainSum += sum as number;
      this.#compensate(sum as number);
    } else this.#whole += BigInt(sum);
  }

  #compensate(value: number): void {
    const corrected = value - this.#excess;
    const sum = this.#sum + corrected;
    this.#excess = sum - this.#sum - corrected;
    this.#sum = sum;
  }

  /** Records a value. */
  accept(value: T extends bigint ? LongLike : number): void {
    const element = toElement(this.#kind, value) as T;
    this.#add(1n, element, element, element);
  }

  /** Records all the values that `other` has recorded. */
  combine(other: this): void {
    const plainSum = this.#plainSum + nonNull(other).#plainSum;
    this.#add(other.#count, other.#min, other.#max, other.#whole || other.#sum);
    this.#compensate(-other.#excess);
    this.#plainSum = plainSum;
  }

  /** How many values there were. */
  getCount(): number {
    return Number(this.#count);
  }

  /** Their sum, or 0. A `long` sum wraps, and a `double` sum is compensated for rounding. */
  getSum(): Sum {
    if (this.#kind !== 'Double') return BigInt.asIntN(64, this.#whole) as Sum;
    const sum = this.#sum - this.#excess;
    return (sum !== sum && Math.abs(this.#plainSum) === Infinity ? this.#plainSum : sum) as Sum;
  }

  /** The least value. Before the first, the greatest that the type has. */
  getMin(): T {
    return this.#min;
  }

  /** The greatest value. Before the first, the least that the type has. */
  getMax(): T {
    return this.#max;
  }

  /** Their mean, or 0. */
  getAverage(): number {
    return this.#count > 0 ? Number(this.getSum()) / this.getCount() : 0;
  }

  /** All five figures, as Java prints them in an English locale. */
  toString(): string {
    const [sum, min, max] = [this.getSum() as number, this.#min as number, this.#max as number].map(
      this.#kind === 'Double' ? fixed : String,
    );
    return `${this.constructor.name}{count=${this.#count}, sum=${sum}, min=${min}, average=${fixed(this.getAverage())}, max=${max}}`;
  }
}
