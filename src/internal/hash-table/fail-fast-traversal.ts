// Walking a FailFastTable: the cursor over its bins, and the iterator and the spliterator that watch for changes.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { SIZED } from '../characteristics.js';
import { SpliteratorBase } from '../spliterators.js';
import type { FailFastTable } from './FailFastTable.js';
import { HashNode, type Cursor, type Show } from './HashNode.js';
import type { Bins, HashTable } from './HashTable.js';

/** Walks the bins `index..end`. */
export class BinCursor<K, V> implements Cursor<K, V> {
  readonly #table: HashTable<K, V>;
  #onlyBins: Bins<K, V> | undefined;
  node: HashNode<K, V> | undefined;

  constructor(
    table: HashTable<K, V>,
    public index: number,
    readonly end: number,
  ) {
    this.#table = table;
  }

  /** Observed: when the JDK's table grows under an iterator, that carries on, but a `forEach` ends with its chain. */
  endOnGrowth(): void {
    this.#onlyBins = this.#table.bins;
  }

  advance(): HashNode<K, V> | undefined {
    let node = this.node?.next;
    const { bins } = this.#table;
    const end = (this.#onlyBins ?? bins) === bins ? Math.min(this.end, bins.length) : 0;
    while (node === undefined && this.index < end) node = bins[this.index++];
    this.node = node;
    return node;
  }
}

/** Java's iterator over a table. It looks one node ahead, so `hasNext` does not notice a change. */
export class FailFastIterator<K, V, E> extends Iterator<E> {
  readonly #table: FailFastTable<K, V>;
  readonly #cursor: Cursor<K, V>;
  readonly #show: Show<K, V, E>;
  #expected: number;
  #upcoming: HashNode<K, V> | undefined;
  #returned: HashNode<K, V> | undefined;

  constructor(table: FailFastTable<K, V>, show: Show<K, V, E>, reversed: boolean) {
    super();
    this.#table = table;
    this.#cursor = table.cursor(reversed);
    this.#show = show;
    this.#expected = table.changes;
    this.#upcoming = this.#cursor.advance();
  }

  hasNext(): boolean {
    return this.#upcoming !== undefined;
  }

  next(): E {
    this.#table.checkUnchanged(this.#expected);
    const node = this.#upcoming;
    if (node === undefined) throw new NoSuchElementException();
    this.#returned = node;
    this.#upcoming = this.#cursor.advance();
    return this.#show(node);
  }

  override remove(): void {
    if (!this.#returned) throw new IllegalStateException();
    this.#table.checkUnchanged(this.#expected);
    this.#table.remove(this.#returned, false);
    this.#returned = undefined;
    this.#expected = this.#table.changes;
  }
}

/** Splits a table by its bins. It binds to the table at its first use, and reports a change after the action has run. */
export class BinSpliterator<K, V, E> extends SpliteratorBase<E> {
  readonly #table: FailFastTable<K, V>;
  readonly #show: Show<K, V, E>;
  #cursor: BinCursor<K, V> | undefined;
  #expected = 0;
  #estimate = 0;

  constructor(table: FailFastTable<K, V>, show: Show<K, V, E>, characteristics: number) {
    super(characteristics);
    this.#table = table;
    this.#show = show;
  }

  #bind(): BinCursor<K, V> {
    if (!this.#cursor) {
      const table = this.#table;
      this.#cursor = new BinCursor(table, 0, table.allocated ? table.bins.length : 0);
      this.#expected = table.changes;
      this.#estimate = table.size;
    }
    return this.#cursor;
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    // Observed: a table that has no bins yet is not bound to here.
    if (!this.#table.allocated) return false;
    const cursor = this.#bind();
    const node = cursor.advance();
    if (node === undefined) return false;
    // It waits on a copy, so as to go on with the node that is next now, whatever happens to the chain.
    cursor.node = new HashNode(node.hash, node.key, node.value, node.next);
    accept(this.#show(node));
    this.#table.checkUnchanged(this.#expected);
    return true;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const wasBound = !!this.#cursor;
    const cursor = this.#bind();
    // Observed: binding here takes no estimate.
    if (!wasBound) this.#estimate = 0;
    if (cursor.index >= cursor.end && !cursor.node?.next) return;
    // It is used up even if the action throws halfway.
    this.#cursor = new BinCursor(this.#table, cursor.end, cursor.end);
    cursor.endOnGrowth();
    for (let node = cursor.advance(); node !== undefined; node = cursor.advance()) accept(this.#show(node));
    this.#table.checkUnchanged(this.#expected);
  }

  trySplit(): Spliterator<E> | null {
    const cursor = this.#bind();
    const middle = (cursor.index + cursor.end) >>> 1;
    if (cursor.index >= middle || cursor.node?.next) return null;
    const front = new BinSpliterator(this.#table, this.#show, super.characteristics());
    front.#cursor = new BinCursor(this.#table, cursor.index, middle);
    front.#expected = this.#expected;
    front.#estimate = this.#estimate >>>= 1;
    cursor.index = middle;
    return front;
  }

  estimateSize(): number {
    this.#bind();
    return this.#estimate;
  }

  override characteristics(): number {
    return super.characteristics() | (!this.#cursor || this.#estimate === this.#table.size ? SIZED : 0);
  }
}
