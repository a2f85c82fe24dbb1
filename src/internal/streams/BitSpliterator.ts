// The source of `BitSet.stream()`. It takes its range at first use, in whole words of 64 bits, and then reads the bits
// as they are when it comes to them.
import type { BitSet } from '../../java/util/BitSet.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { DISTINCT, ORDERED, SIZED, SORTED } from '../characteristics.js';
import { SpliteratorBase } from '../spliterators.js';

export class BitSpliterator extends SpliteratorBase<number> {
  readonly #bits: BitSet;
  #next = 0;
  /** Negative until the first use. */
  #end = -1;
  #estimate = 0;

  constructor(bits: BitSet) {
    super(ORDERED | DISTINCT | SORTED | SIZED);
    this.#bits = bits;
  }

  estimateSize(): number {
    if (this.#end < 0) {
      this.#end = Math.ceil(this.#bits.length() / 64) * 64;
      this.#estimate = this.#bits.cardinality();
      this.#next = this.#bits.nextSetBit(0);
    }
    return this.#estimate;
  }

  #has(index: number): boolean {
    return index >= 0 && index < this.#end;
  }

  tryAdvance(action: Consumer<number>): boolean {
    const accept = toFunction(action, 'accept');
    this.estimateSize();
    const index = this.#next;
    if (!this.#has(index)) return false;
    this.#next = this.#bits.nextSetBit(index + 1);
    accept(index);
    return true;
  }

  override forEachRemaining(action: Consumer<number>): void {
    const accept = toFunction(action, 'accept');
    this.estimateSize();
    const first = this.#next;
    this.#next = -1;
    if (!this.#has(first)) return;
    accept(first);
    // Observed: after the first bit, it reads up to the next multiple of 64 at a time.
    for (let from = this.#bits.nextSetBit(first + 1); this.#has(from);) {
      const end = (from | 63) + 1;
      const found: number[] = [];
      for (let index = from; index < end; index++) if (this.#bits.get(index)) found.push(index);
      for (const index of found) accept(index);
      from = this.#bits.nextSetBit(end);
    }
  }

  trySplit(): Spliterator<number> | null {
    return null;
  }
}
