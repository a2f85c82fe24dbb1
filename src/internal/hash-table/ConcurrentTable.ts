// ConcurrentHashMap's rules for the table. A traversal may stand on any node at any time, so no chain is ever
// rearranged: nodes are copied instead, and the old chain stays whole for whoever is on it.
//
// All that bears on order was observed, and none of it is specified: a node joins a plain chain at the end and a crowded
// one at the front; growth keeps the last stretch of a chain that goes to one bin, and reverses what stands before it;
// any write that walks eight nodes makes a crowd, even one that adds nothing.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { areEqual, canonical } from '../equality.js';
import type { CrowdedBin } from './CrowdedBin.js';
import { HashNode } from './HashNode.js';
import { binsFor, CROWD, DEFAULT_BINS, HashTable, lengthOf, MAX_BINS, MIN_BINS_FOR_TREES } from './HashTable.js';

/** Stands for an expected value where any will do. */
export const ANY_VALUE = Symbol('any value');

function recursiveUpdate(): never {
  throw new IllegalStateException('Recursive update');
}

/** A table that may change under a traversal. Neither keys nor values are null. */
export class ConcurrentTable<K, V> extends HashTable<K, V> {
  /** The number of bins to start with. */
  plannedBins = DEFAULT_BINS;
  /** Whether a traversal has ever started. Until one has, growth need not copy. */
  traversed = false;
  /** The empty bins for which a callback is making a value, innermost last. Until it returns they take no write. */
  readonly #reserved: number[] = [];

  override hashFor(key: unknown): number {
    return super.hashFor(key) & 0x7fffffff;
  }

  /** Stores a mapping, unless `keepPresent` and the key has one. Returns the value before. */
  put(key: K, value: V, keepPresent: boolean): V | null {
    const hash = this.hashFor(key);
    const node = this.#open(hash, key);
    if (node === undefined) {
      this.#insert(hash, key, value);
      return null;
    }
    const previous = node.value;
    if (!keepPresent) node.value = value;
    this.#relieve(hash, this.#stepsTo(hash, node));
    return previous;
  }

  /** If `key` has the expected value, overwrites it, or removes it for `null`. Returns the value before, or `null`. */
  replace(key: unknown, expected: unknown, value: V | null): V | null {
    const hash = this.hashFor(key);
    const node = this.allocated ? this.#open(hash, key) : undefined;
    if (node === undefined || (expected !== ANY_VALUE && !areEqual(expected, node.value))) return null;
    const previous = node.value;
    this.#write(node, value);
    return previous;
  }

  computeIfAbsent(key: K, create: (key: K) => V | null): V | null {
    const hash = this.hashFor(key);
    const node = this.#open(hash, key);
    if (node === undefined) return this.#create(hash, key, () => create(key));
    this.#relieve(hash, this.#stepsTo(hash, node));
    return node.value;
  }

  computeIfPresent(key: K, update: (key: K, value: V) => V | null): V | null {
    const node = this.#open(this.hashFor(key), key);
    return node === undefined ? null : this.#commit(node, update(key, node.value));
  }

  compute(key: K, update: (key: K, value: V | null) => V | null): V | null {
    const hash = this.hashFor(key);
    const node = this.#open(hash, key);
    if (node === undefined) return this.#create(hash, key, () => update(key, null));
    const steps = this.#stepsTo(hash, node);
    return this.#commit(node, update(key, node.value), steps);
  }

  merge(key: K, value: V, combine: (present: V, given: V) => V | null): V | null {
    const hash = this.hashFor(key);
    const node = this.#open(hash, key);
    if (node === undefined) {
      this.#insert(hash, key, value);
      return value;
    }
    const steps = this.#stepsTo(hash, node);
    return this.#commit(node, combine(node.value, value), steps);
  }

  /** Grows, generously, to hold `count` entries. */
  makeRoomFor(count: number): void {
    this.#growUntil(binsFor(count + Math.floor(count / 2) + 1));
  }

  /** Looks for a key in order to write to its bin. */
  #open(hash: number, key: unknown): HashNode<K, V> | undefined {
    if (!this.allocated) this.allocate(this.plannedBins);
    if (this.#reserved.length > 0 && this.#reserved.includes(this.indexFor(hash))) recursiveUpdate();
    return this.find(hash, key);
  }

  /** How many nodes a search of a plain chain passes, `node` included; 0 in a crowded bin. */
  #stepsTo(hash: number, node: HashNode<K, V> | undefined): number {
    const index = this.indexFor(hash);
    return this.crowded?.has(index) ? 0 : lengthOf(this.bins[index], node?.next);
  }

  /** Stores what `make` gives for an absent key. */
  #create(hash: number, key: K, make: () => V | null): V | null {
    const index = this.indexFor(hash);
    const steps = this.#stepsTo(hash, undefined);
    const reserves = this.bins[index] === undefined;
    let last = steps > 0 ? this.bins[index] : undefined;
    while (last?.next) last = last.next;
    let value: V | null;
    if (reserves) this.#reserved.push(index);
    try {
      value = canonical(make());
    } finally {
      if (reserves) this.#reserved.pop();
    }
    if (value === null) this.#relieve(hash, steps);
    else if (last?.next) recursiveUpdate();
    // The callback may have changed the table in a way that the JDK does not notice either, so look again.
    else if (!reserves && this.find(hash, key)) this.put(key, value, false);
    else this.#insert(hash, key, value);
    return value;
  }

  /** Stores a callback's result for a key that was present. If the callback removed that key, it stays removed. */
  #commit(node: HashNode<K, V>, result: V | null, steps = 0): V | null {
    const value = canonical(result);
    const current = this.find(node.hash, node.key);
    if (current !== undefined) this.#write(current, value);
    this.#relieve(node.hash, steps);
    return value;
  }

  #write(node: HashNode<K, V>, value: V | null): void {
    if (value === null) this.unlink(node, true);
    else node.value = value;
  }

  #insert(hash: number, key: K, value: V): void {
    const index = this.indexFor(hash);
    const crowd = this.crowded?.get(index);
    const node = new HashNode(hash, key, value, undefined);
    let steps = 0;
    if (crowd === undefined) steps = this.append(index, node);
    else {
      crowd.add(node, 'front');
      this.settle(index, crowd);
    }
    this.size++;
    this.#relieve(hash, steps);
    this.#growUntil(this.size + 1);
  }

  /** Answers a search that took many steps, by growing a small table or by building a tree. */
  #relieve(hash: number, steps: number): void {
    if (steps < CROWD) return;
    const index = this.indexFor(hash);
    if (this.bins.length < MIN_BINS_FOR_TREES) this.makeRoomFor(this.bins.length * 2);
    else if (this.bins[index] && !this.crowded?.has(index)) this.buildTree(index);
  }

  /** Doubles the bins until three quarters of them make at least `wanted`. */
  #growUntil(wanted: number): void {
    for (let count = this.bins.length; count - (count >>> 2) < wanted && count < MAX_BINS; count *= 2) {
      if (this.#reserved.length > 0) recursiveUpdate();
      this.double();
    }
  }

  protected divideChain(first: HashNode<K, V>, index: number, half: number): void {
    const { bins } = this;
    let stretch = first;
    for (let node = first.next; node !== undefined; node = node.next)
      if ((node.hash ^ stretch.hash) & half) stretch = node;
    bins[index + (stretch.hash & half)] = stretch;
    for (let node = first; node !== stretch;) {
      const { hash, next } = node;
      const moved = this.traversed ? new HashNode(hash, node.key, node.value, undefined) : node;
      moved.next = bins[index + (hash & half)];
      bins[index + (hash & half)] = moved;
      node = next!;
    }
  }

  protected forRelinking(first: HashNode<K, V> | undefined): HashNode<K, V> | undefined {
    const head = first && new HashNode(first.hash, first.key, first.value, first.next);
    for (let copy = head; copy?.next; copy = copy.next) {
      const { hash, key, value, next } = copy.next;
      copy.next = new HashNode(hash, key, value, next);
    }
    return head;
  }

  protected settle(index: number, crowd: CrowdedBin<K, V>): void {
    this.bins[index] = crowd.first;
  }
}
