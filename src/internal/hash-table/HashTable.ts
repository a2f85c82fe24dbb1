// The hash table under every hashed map and set. Iteration runs through the bins in order and down each chain, so the
// JDK's order follows from three things, all found by comparing with it: when the table grows, where a new node joins
// its chain, and how a chain is divided. Subclasses supply those rules; storage, search and crowded bins are here.
//
// Invariants: the number of bins is a power of two and never shrinks; a node is in the bin that the low bits of its
// hash name; `crowded` has an index for some bins, whose head is then that index's `first`. Keys and values are
// canonical. User code (`equals`, `compareTo`) runs before a structure changes, never halfway through.
//
// A string's hash is computed on each call. A native Map as an index avoids that, but keeping two tables costs more
// than it saves, even for keys of 36 characters, and takes three times the memory of a Map.
import { areEqual } from '../equality.js';
import { hashOf } from '../hash.js';
import { CrowdedBin } from './CrowdedBin.js';
import type { HashNode } from './HashNode.js';

/** The heads of the chains. */
export type Bins<K, V> = (HashNode<K, V> | undefined)[];

/** The number of bins when no capacity is given. */
export const DEFAULT_BINS = 16;
/** A longer array would be slow in V8. The JDK grows on to 2^30 bins, so the order differs above 25 million entries. */
export const MAX_BINS = 2 ** 25;
/** The length of chain at which a bin counts as crowded. */
export const CROWD = 8;
/** A table with fewer bins answers a crowd by growing, and not with a tree. */
export const MIN_BINS_FOR_TREES = 64;
/** The part of a divided tree stays a tree if it has more nodes than this. */
const LONGEST_SPLIT_CHAIN = 6;

/** The smallest number of bins that is not below `wanted`. */
export function binsFor(wanted: number): number {
  return wanted <= 1 ? 1 : wanted >= MAX_BINS ? MAX_BINS : 1 << (32 - Math.clz32(wanted - 1));
}

/** How many nodes a chain has before `stop`, or in all. */
export function lengthOf<K, V>(first: HashNode<K, V> | undefined, stop?: HashNode<K, V>): number {
  let length = 0;
  for (let node = first; node !== stop; node = node!.next) length++;
  return length;
}

/** Nodes in bins. */
export abstract class HashTable<K, V> {
  /** One empty bin until the table is allocated, so that a read needs no special case. */
  bins: Bins<K, V> = new Array(1);
  allocated = false;
  size = 0;
  protected crowded: Map<number, CrowdedBin<K, V>> | undefined;

  /** The hash under which `key` is stored. The high half is folded in, since a bin is chosen by the low bits. */
  hashFor(key: unknown): number {
    const hash = hashOf(key);
    return hash ^ (hash >>> 16);
  }

  matches(wanted: unknown, stored: unknown): boolean {
    return areEqual(wanted, stored);
  }

  /** The node of a canonical key. */
  get(key: unknown): HashNode<K, V> | undefined {
    return this.allocated ? this.find(this.hashFor(key), key) : undefined;
  }

  find(hash: number, key: unknown): HashNode<K, V> | undefined {
    const index = this.indexFor(hash);
    const crowd = this.crowded?.get(index);
    if (crowd !== undefined) return crowd.find(hash, key)?.node;
    let node = this.bins[index];
    while (node !== undefined && !(node.hash === hash && (node.key === key || this.matches(key, node.key))))
      node = node.next;
    return node;
  }

  /** Whether a canonical value matches one that is stored. */
  hasValue(value: unknown): boolean {
    for (const first of this.bins)
      for (let node = first; node !== undefined; node = node.next) if (this.matches(value, node.value)) return true;
    return false;
  }

  clear(): void {
    if (this.size > 0) this.bins.fill(undefined);
    this.crowded = undefined;
    this.size = 0;
  }

  protected indexFor(hash: number): number {
    return hash & (this.bins.length - 1);
  }

  protected allocate(binCount: number): void {
    this.bins = new Array(binCount);
    this.allocated = true;
  }

  /** Puts a node at the end of a plain chain. Returns how many stand before it. */
  protected append(index: number, node: HashNode<K, V>): number {
    let last = this.bins[index];
    if (last === undefined) {
      this.bins[index] = node;
      return 0;
    }
    let length = 1;
    for (; last.next !== undefined; last = last.next) length++;
    last.next = node;
    return length;
  }

  /** Takes a node out of its bin. With `reshape`, a crowded bin may become a plain one. */
  protected unlink(node: HashNode<K, V>, reshape: boolean): void {
    const index = this.indexFor(node.hash);
    const crowd = this.crowded?.get(index);
    if (crowd) {
      const givesUp = reshape && crowd.isSparse;
      crowd.remove(node);
      this.bins[index] = crowd.first;
      if (givesUp || !crowd.first) this.#dropTree(index);
      else if (reshape) this.settle(index, crowd);
    } else if (this.bins[index] === node) this.bins[index] = node.next;
    else {
      let earlier = this.bins[index]!;
      while (earlier.next !== node) earlier = earlier.next!;
      earlier.next = node.next;
    }
    this.size--;
  }

  /** Gives a plain bin a tree. */
  protected buildTree(index: number): void {
    const crowd = new CrowdedBin(this.forRelinking(this.bins[index])!, this);
    (this.crowded ??= new Map()).set(index, crowd);
    this.settle(index, crowd);
  }

  #dropTree(index: number): void {
    this.crowded!.delete(index);
    if (this.crowded!.size === 0) this.crowded = undefined;
    this.bins[index] = this.forRelinking(this.bins[index]);
  }

  /** Doubles the number of bins. */
  protected double(): void {
    const { bins: old, crowded } = this;
    const half = old.length;
    const bins: Bins<K, V> = new Array(half * 2);
    this.bins = bins;
    this.crowded = undefined;
    for (let index = 0; index < half; index++) {
      const first = old[index];
      if (first === undefined) continue;
      if (first.next === undefined) bins[index + (first.hash & half)] = first;
      else if (!crowded?.has(index)) this.divideChain(first, index, half);
    }
    if (crowded) this.#divideCrowds(crowded, half);
  }

  #divideCrowds(crowded: Map<number, CrowdedBin<K, V>>, half: number): void {
    const needTrees: number[] = [];
    for (const [index, crowd] of crowded) {
      const first = crowd.first!;
      if (!first.next) continue;
      let together = true;
      for (let node = first; node.next; node = node.next) if ((node.next.hash ^ first.hash) & half) together = false;
      if (together && lengthOf(first) > LONGEST_SPLIT_CHAIN) {
        this.bins[this.indexFor(first.hash)] = first;
        (this.crowded ??= new Map()).set(this.indexFor(first.hash), crowd);
      } else {
        this.divideInOrder(this.forRelinking(first)!, index, half);
        needTrees.push(...[index, index + half].filter((part) => lengthOf(this.bins[part]) > LONGEST_SPLIT_CHAIN));
      }
    }
    // Last, since `compareTo` may throw: by now every node is in its bin.
    for (const index of needTrees) this.buildTree(index);
  }

  /** Deals a chain out to the bins `index` and `index + half`, keeping its order in each. */
  protected divideInOrder(first: HashNode<K, V>, index: number, half: number): void {
    let lastLow: HashNode<K, V> | undefined;
    let lastHigh: HashNode<K, V> | undefined;
    for (let node: HashNode<K, V> | undefined = first; node !== undefined; node = node.next) {
      const offset = node.hash & half;
      const last = offset === 0 ? lastLow : lastHigh;
      if (last === undefined) this.bins[index + offset] = node;
      else last.next = node;
      if (offset === 0) lastLow = node;
      else lastHigh = node;
    }
    if (lastLow !== undefined) lastLow.next = undefined;
    if (lastHigh !== undefined) lastHigh.next = undefined;
  }

  /** Deals a plain chain out to the bins `index` and `index + half`. */
  protected abstract divideChain(first: HashNode<K, V>, index: number, half: number): void;

  /** A chain with these mappings whose links may be changed at will: the chain itself, or a copy. */
  protected abstract forRelinking(first: HashNode<K, V> | undefined): HashNode<K, V> | undefined;

  /** Stores the head of a crowded bin that was built or changed. */
  protected abstract settle(index: number, crowd: CrowdedBin<K, V>): void;
}
