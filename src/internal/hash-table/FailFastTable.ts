// HashMap's rules for the table. All that bears on order was observed, and none of it is specified: `put` adds at the
// end of a chain and grows afterwards; `compute` and its kin grow beforehand and add at the front; growth keeps the
// order of a chain; a crowded bin leads with the root of its tree.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import type { BiConsumer } from '../../java/util/function/BiConsumer.js';
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { canonical } from '../equality.js';
import type { MapArgument } from '../map-arguments.js';
import type { CrowdedBin } from './CrowdedBin.js';
import { BinCursor, BinSpliterator } from './fail-fast-traversal.js';
import { HashNode, type Cursor, type Show } from './HashNode.js';
import { binsFor, CROWD, DEFAULT_BINS, HashTable, lengthOf, MAX_BINS, MIN_BINS_FOR_TREES } from './HashTable.js';

/** A table that counts its structural changes, so that a traversal can notice them. */
export class FailFastTable<K, V> extends HashTable<K, V> {
  changes = 0;
  loadFactor = 0.75;
  /** The number of bins to start with; 0 if nobody has said. */
  plannedBins = 0;
  /** The table grows when its size passes this. */
  #limit = 0;

  /** Throws unless the count of changes is still `expected`. */
  checkUnchanged(expected: number): void {
    if (this.changes !== expected) throw new ConcurrentModificationException();
  }

  /** Stores a mapping, unless `keepPresent` and the key has a value that is not null. Returns the value before. */
  put(key: K, value: V, keepPresent: boolean): V | null {
    const hash = this.hashFor(key);
    if (!this.allocated) this.#grow();
    const node = this.find(hash, key);
    if (node === undefined) {
      this.#insert(hash, key, value, false);
      if (this.size > this.#limit) this.#grow();
      this.afterInsertion();
      return null;
    }
    const previous = node.value;
    if (!keepPresent || previous === null) node.value = value;
    this.touch(node);
    return previous;
  }

  putAll(source: MapArgument<K, V>): void {
    const count = source.size();
    if (count === 0) return;
    if (this.allocated) while (count > this.#limit) this.#grow();
    else this.plannedBins = Math.max(this.plannedBins, binsFor(Math.ceil(count / this.loadFactor)));
    for (const [key, value] of source) this.put(key, value, false);
  }

  /** The first step of `compute` and its kin: it catches up on growth, then looks for the key. */
  prepare(hash: number, key: K): HashNode<K, V> | undefined {
    if (!this.allocated || this.size > this.#limit) this.#grow();
    return this.find(hash, key);
  }

  /** The last step of `compute` and its kin, given the node that was found. A `null` result removes it. */
  commit(hash: number, key: K, node: HashNode<K, V> | undefined, result: V | null): V | null {
    if (node === undefined) {
      if (result === null) return null;
      this.#insert(hash, key, result, true);
      this.afterInsertion();
    } else if (result === null) this.remove(node);
    else {
      node.value = result;
      this.touch(node);
    }
    return result;
  }

  /** Removes a node that is in the table. An iterator says not to `reshape`, which would reorder what it has not seen. */
  remove(node: HashNode<K, V>, reshape = true): void {
    this.unlink(node, reshape);
    this.changes++;
  }

  override clear(): void {
    super.clear();
    this.changes++;
  }

  /** Notes that a node was read or overwritten. */
  touch(_node: HashNode<K, V>): void {}

  /** A cursor in iteration order. Only a table with an order of its own can run it `reversed`. */
  cursor(_reversed: boolean): Cursor<K, V> {
    return new BinCursor(this, 0, Infinity);
  }

  /** Visits each node. As in the JDK, a change that the visits make is reported only at the end. */
  forEach(visit: (node: HashNode<K, V>) => void, reversed = false): void {
    const expected = this.changes;
    const cursor = this.cursor(reversed);
    if (cursor instanceof BinCursor) cursor.endOnGrowth();
    for (let node = cursor.advance(); node !== undefined; node = cursor.advance()) visit(node);
    this.checkUnchanged(expected);
  }

  forEachMapping(action: BiConsumer<K, V>, reversed = false): void {
    const accept = toFunction(action, 'accept');
    this.forEach((node) => accept(node.key, node.value), reversed);
  }

  replaceAll(replacer: BiFunction<K, V, V>, reversed = false): void {
    const apply = toFunction(replacer, 'apply');
    this.forEach((node) => (node.value = canonical(apply(node.key, node.value))), reversed);
  }

  spliterator<E>(show: Show<K, V, E>, characteristics: number): Spliterator<E> {
    return new BinSpliterator(this, show, characteristics);
  }

  protected newNode(hash: number, key: K, value: V): HashNode<K, V> {
    return new HashNode(hash, key, value, undefined);
  }

  /** Notes that a new node is in its bin. */
  protected linked(_node: HashNode<K, V>): void {}

  /** Runs when an insertion is complete. */
  protected afterInsertion(): void {}

  #insert(hash: number, key: K, value: V, atFront: boolean): void {
    const index = this.indexFor(hash);
    const crowd = this.crowded?.get(index);
    const node = this.newNode(hash, key, value);
    let length = 0;
    if (crowd) {
      crowd.add(node, 'behind parent');
      this.settle(index, crowd);
    } else if (atFront) {
      node.next = this.bins[index];
      this.bins[index] = node;
      length = lengthOf(node);
    } else length = this.append(index, node);
    this.size++;
    this.changes++;
    this.linked(node);
    if (length < CROWD) return;
    if (this.bins.length < MIN_BINS_FOR_TREES) this.#grow();
    else this.buildTree(index);
  }

  #grow(): void {
    const before = this.allocated ? this.bins.length : 0;
    const after = before > 0 ? Math.min(before * 2, MAX_BINS) : this.plannedBins || DEFAULT_BINS;
    // From 16 bins on the limit doubles, and so keeps the fraction that it has lost.
    const limit = before >= DEFAULT_BINS ? this.#limit * 2 : 0;
    // The clone of an empty map has no plan, and starts as a default map does whatever its load factor.
    const loadFactor = before > 0 || this.plannedBins > 0 ? this.loadFactor : 0.75;
    this.#limit = after === MAX_BINS ? Infinity : limit || Math.trunc(after * loadFactor);
    if (before === 0) this.allocate(after);
    else if (after > before) this.double();
  }

  protected divideChain(first: HashNode<K, V>, index: number, half: number): void {
    this.divideInOrder(first, index, half);
  }

  protected forRelinking(first: HashNode<K, V> | undefined): HashNode<K, V> | undefined {
    return first;
  }

  protected settle(index: number, crowd: CrowdedBin<K, V>): void {
    crowd.leadWithRoot();
    this.bins[index] = crowd.first;
  }
}
