// Walking a ConcurrentTable. A walk is planned over the bins that the table had at its start. When the table has grown
// since, one planned bin stands for several, which are visited in turn. So each key has exactly one turn.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { Enumeration } from '../../java/util/Enumeration.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { CONCURRENT, NONNULL } from '../characteristics.js';
import { SpliteratorBase } from '../spliterators.js';
import { ANY_VALUE, type ConcurrentTable } from './ConcurrentTable.js';
import type { Cursor, HashNode, Show } from './HashNode.js';

/** Walks the planned bins `index..end`. */
export class ConcurrentCursor<K, V> implements Cursor<K, V> {
  readonly #table: ConcurrentTable<K, V>;
  #plannedBins: number;
  #index = 0;
  #end: number;
  /** The upper halves of divided bins that are still to be visited, each with the number of bins that it was one of. */
  readonly #postponed: [index: number, bins: number][] = [];
  #node: HashNode<K, V> | undefined;

  constructor(table: ConcurrentTable<K, V>) {
    this.#table = table;
    table.traversed = true;
    this.#plannedBins = this.#end = table.allocated ? table.bins.length : 0;
  }

  advance(): HashNode<K, V> | undefined {
    let node = this.#node?.next;
    while (node === undefined) {
      if (this.#postponed.length > 0) node = this.#enter(...this.#postponed.pop()!);
      else if (this.#index < this.#end) node = this.#enter(this.#index++, this.#plannedBins);
      else break;
    }
    this.#node = node;
    return node;
  }

  #enter(index: number, binCount: number): HashNode<K, V> | undefined {
    const { bins } = this.#table;
    for (let count = binCount; count < bins.length; count *= 2) this.#postponed.push([index + count, count * 2]);
    return bins[index];
  }

  /** Hands the later half of the bins that are left to a new cursor, if there are enough. */
  split(): ConcurrentCursor<K, V> | null {
    // Observed: a bin that has grown counts as left until its last part is entered.
    const from = this.#postponed.length > 0 ? this.#index - 1 : this.#index;
    const middle = (from + this.#end) >>> 1;
    if (middle <= from) return null;
    const back = new ConcurrentCursor(this.#table);
    back.#plannedBins = this.#plannedBins;
    back.#index = middle;
    back.#end = this.#end;
    this.#end = middle;
    return back;
  }
}

/** Visits each node. */
export function visitAll<K, V>(table: ConcurrentTable<K, V>, visit: (node: HashNode<K, V>) => void): void {
  const cursor = new ConcurrentCursor(table);
  for (let node = cursor.advance(); node !== undefined; node = cursor.advance()) visit(node);
}

/** Java's iterator, and its Enumeration too. It looks one node ahead, and gives that one even if it has been removed. */
export class ConcurrentIterator<K, V, E> extends Iterator<E> {
  readonly #table: ConcurrentTable<K, V>;
  readonly #cursor: ConcurrentCursor<K, V>;
  readonly #show: Show<K, V, E>;
  #upcoming: HashNode<K, V> | undefined;
  #returned: HashNode<K, V> | undefined;

  constructor(table: ConcurrentTable<K, V>, show: Show<K, V, E>) {
    super();
    this.#table = table;
    this.#show = show;
    this.#cursor = new ConcurrentCursor(table);
    this.#upcoming = this.#cursor.advance();
  }

  hasNext(): boolean {
    return this.#upcoming !== undefined;
  }

  next(): E {
    if (this.#upcoming === undefined) throw new NoSuchElementException();
    this.#returned = this.#upcoming;
    this.#upcoming = this.#cursor.advance();
    return this.#show(this.#returned);
  }

  override remove(): void {
    const node = this.#returned;
    if (!node) throw new IllegalStateException();
    this.#returned = undefined;
    this.#table.replace(node.key, ANY_VALUE, null);
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }

  asIterator(): Iterator<E> {
    return Enumeration.prototype.asIterator.call(this);
  }
}

/** Splits a table by its bins. Its estimate is the size at the time when it was made. */
export class ConcurrentSpliterator<K, V, E> extends SpliteratorBase<E> {
  readonly #cursor: ConcurrentCursor<K, V>;
  readonly #show: Show<K, V, E>;
  #estimate: number;

  constructor(cursor: ConcurrentCursor<K, V>, show: Show<K, V, E>, estimate: number, characteristics: number) {
    super(characteristics | CONCURRENT | NONNULL);
    this.#cursor = cursor;
    this.#show = show;
    this.#estimate = estimate;
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    const node = this.#cursor.advance();
    if (node !== undefined) accept(this.#show(node));
    return node !== undefined;
  }

  trySplit(): Spliterator<E> | null {
    const back = this.#cursor.split();
    return back && new ConcurrentSpliterator(back, this.#show, (this.#estimate >>>= 1), this.characteristics());
  }

  estimateSize(): number {
    return this.#estimate;
  }
}
