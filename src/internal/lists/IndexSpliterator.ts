// The fail-fast spliterator of whatever is read by index. It takes its range at first use, and splits in halves.
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { List } from '../../java/util/List.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { ORDERED, SIZED, SUBSIZED } from '../characteristics.js';
import { isA } from '../classes.js';
import { canonical } from '../equality.js';
import { IteratorSpliterator, SpliteratorBase } from '../spliterators.js';
import { modCountOf } from './fail-fast.js';

/** What an IndexSpliterator reads. */
export interface IndexSource<E> {
  size(): number;
  /** The element at an index that was valid when the traversal began. */
  at(index: number): E;
  /** Begins a traversal up to `end`, and returns what it uses in place of `at`. */
  bulk?(end: number): (index: number) => E;
  /** A number that changes when the structure does. */
  version(): number;
  /** For a view, the version at which its size was right. */
  knownVersion?(): number;
  /** Whether `tryAdvance` looks for a change before it calls the action, rather than after. */
  readonly checksFirst?: boolean;
}

export class IndexSpliterator<E> extends SpliteratorBase<E> {
  readonly #source: IndexSource<E>;
  #from = 0;
  #to = -1;
  #expected = 0;

  constructor(source: IndexSource<E>, characteristics = ORDERED) {
    super(characteristics | SIZED | SUBSIZED);
    this.#source = source;
  }

  #end(): number {
    if (this.#to < 0) {
      this.#to = this.#source.size();
      this.#expected = this.#source.knownVersion?.() ?? this.#source.version();
    }
    return this.#to;
  }

  #check(): void {
    if (this.#source.version() !== this.#expected) throw new ConcurrentModificationException();
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.#from >= this.#end()) return false;
    const element = this.#source.at(this.#from++);
    if (this.#source.checksFirst) this.#check();
    accept(element);
    if (!this.#source.checksFirst) this.#check();
    return true;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const [source, from, wasBound, to] = [this.#source, this.#from, this.#to >= 0, this.#end()];
    this.#from = to;
    // Observed: on a list that reads its array in bulk, this call does not fix the range for later ones.
    if (source.bulk && !wasBound) this.#to = -1;
    const at = source.bulk?.(to) ?? source.at;
    for (let index = from; index < to; index++) accept(at(index));
    this.#check();
  }

  trySplit(): Spliterator<E> | null {
    const middle = (this.#from + this.#end()) >>> 1;
    if (middle <= this.#from) return null;
    const front = new IndexSpliterator(this.#source, this.characteristics());
    front.#from = this.#from;
    front.#to = this.#from = middle;
    front.#expected = this.#expected;
    return front;
  }

  estimateSize(): number {
    return this.#end() - this.#from;
  }
}

/** The default spliterator of a list: by index if it is RandomAccess, else over its iterator. */
export function listSpliterator<E>(list: List<E>): Spliterator<E> {
  if (!isA(list as unknown, 'RandomAccess')) return new IteratorSpliterator(list, ORDERED);
  return new IndexSpliterator({
    size: () => list.size(),
    version: () => modCountOf(list),
    at(index) {
      try {
        return canonical(list.get(index));
      } catch (error) {
        throw error instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : error;
      }
    },
  });
}
