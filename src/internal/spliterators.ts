// The general spliterators, over an array, one value and an iterator, and the default methods that all share.
import { IllegalStateException } from '../java/lang/IllegalStateException.js';
import type { Comparator } from '../java/util/Comparator.js';
import type { Consumer } from '../java/util/function/Consumer.js';
import type { Spliterator } from '../java/util/Spliterator.js';
import { toFunction, toInt } from './arguments.js';
import { CONCURRENT, SIZED, SORTED, SUBSIZED } from './characteristics.js';
import type { MinimalIterator } from './iteration.js';

/** `Long.MAX_VALUE` as a number: the estimate of a size that is not known. */
export const UNKNOWN_SIZE = 2 ** 63;

/** The default methods of Spliterator. */
export abstract class SpliteratorBase<T> implements Spliterator<T> {
  readonly #characteristics: number;

  constructor(characteristics: number) {
    this.#characteristics = characteristics;
  }

  abstract tryAdvance(action: Consumer<T>): boolean;
  abstract trySplit(): Spliterator<T> | null;
  abstract estimateSize(): number;

  forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    while (this.tryAdvance(accept));
  }

  characteristics(): number {
    return this.#characteristics;
  }

  hasCharacteristics(characteristics: number): boolean {
    return (~this.characteristics() & toInt(characteristics)) === 0;
  }

  getExactSizeIfKnown(): number {
    return this.hasCharacteristics(SIZED) ? this.estimateSize() : -1;
  }

  getComparator(): Comparator<T> | null {
    if (this.hasCharacteristics(SORTED)) return null;
    throw new IllegalStateException();
  }
}

/** Traverses `from..to` of an array, and splits it in halves. */
export class ArraySpliterator<T> extends SpliteratorBase<T> {
  readonly #array: readonly T[];
  #from: number;
  readonly #to: number;

  constructor(array: readonly T[], from: number, to: number, characteristics: number) {
    super(characteristics | SIZED | SUBSIZED);
    this.#array = array;
    this.#from = from;
    this.#to = to;
  }

  tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.#from >= this.#to) return false;
    accept(this.#array[this.#from++]);
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    const from = this.#from;
    // Observed: the JDK's is used up even if the action throws halfway.
    this.#from = this.#to;
    for (let index = from; index < this.#to; index++) accept(this.#array[index]);
  }

  trySplit(): Spliterator<T> | null {
    const from = this.#from;
    this.#from = (from + this.#to) >>> 1;
    return from < this.#from ? new ArraySpliterator(this.#array, from, this.#from, this.characteristics()) : null;
  }

  estimateSize(): number {
    return this.#to - this.#from;
  }
}

/** The source of a stream that was made of one value. Observed: the value stays until an action has returned. */
export class SingleSpliterator<T> extends ArraySpliterator<T> {
  readonly #element: T;

  constructor(element: T, characteristics: number) {
    super([element], 0, 1, characteristics);
    this.#element = element;
  }

  override tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.estimateSize() === 0) return false;
    accept(this.#element);
    super.tryAdvance(() => {});
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    this.tryAdvance(action);
  }
}

/** What an IteratorSpliterator reads. It asks for neither until it is first used. */
export interface IteratorSource<T> {
  iterator(): MinimalIterator<T>;
  size(): number;
}

/** Traverses an iterator, and splits off batches that grow by 1,024 elements, as the JDK's are seen to. */
export class IteratorSpliterator<T> extends SpliteratorBase<T> {
  readonly #source: IteratorSource<T>;
  #iterator: MinimalIterator<T> | undefined;
  #estimate = 0;
  #batchSize = 0;

  /** It reports SIZED unless the source is CONCURRENT or `sized` is false. */
  constructor(source: IteratorSource<T>, characteristics: number, sized = !(characteristics & CONCURRENT)) {
    super(sized ? characteristics | SIZED | SUBSIZED : characteristics);
    this.#source = source;
  }

  #bind(): MinimalIterator<T> {
    if (!this.#iterator) {
      this.#iterator = this.#source.iterator();
      this.#estimate = this.#source.size();
    }
    return this.#iterator;
  }

  tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    const iterator = this.#bind();
    if (!iterator.hasNext()) return false;
    accept(iterator.next());
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    const iterator = this.#bind();
    if (iterator.forEachRemaining) iterator.forEachRemaining(accept);
    else super.forEachRemaining(accept);
  }

  trySplit(): Spliterator<T> | null {
    const iterator = this.#bind();
    if (this.#estimate <= 1 || !iterator.hasNext()) return null;
    const limit = Math.min(this.#batchSize + 1024, this.#estimate);
    const batch: T[] = [];
    do batch.push(iterator.next());
    while (batch.length < limit && iterator.hasNext());
    this.#batchSize = batch.length;
    if (this.#estimate !== UNKNOWN_SIZE) this.#estimate -= batch.length;
    return new ArraySpliterator(batch, 0, batch.length, this.characteristics());
  }

  estimateSize(): number {
    this.#bind();
    return this.#estimate;
  }
}
