// The store behind every sorted map and set: a doubly linked list of nodes in key order, indexed by a B+ tree.
//
// A search reads only the pages' dense arrays of keys, which is what makes it fast. A node keeps its identity for as
// long as its key stays, so iterators and entries simply hold nodes. Invariants:
// - `page.keys[i]` is the least key under `page.children[i]`. No page keeps a removed key, which its owner may
//   therefore change or drop.
// - All nodes are at the same depth, and only the root can be empty.
// - Only a search calls the comparator, and it comes before any change. One that throws leaves the tree as it was.
// - A removed node keeps its `next`, so that a weakly consistent iterator that stands on it finds its way back.
import type { Comparator } from '../../java/util/Comparator.js';
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import { toFunction } from '../arguments.js';
import { compareNatural } from '../order.js';

const PAGE_CAPACITY = 64;
/** A page with fewer children than this joins a neighbour. */
const PAGE_MINIMUM = PAGE_CAPACITY / 4;
/** The square root of the capacity. */
const STRIDE = 8;

/** One mapping. */
export class Node<K, V> {
  readonly key: K;
  value: V;
  previous: Node<K, V> | null;
  next: Node<K, V> | null;
  /** `null` once the node is removed. */
  parent: Page<K, V> | null = null;
  /** For ShapedTree. */
  slot: object | undefined;

  constructor(key: K, value: V, previous: Node<K, V> | null, next: Node<K, V> | null) {
    this.key = key;
    this.value = value;
    this.previous = previous;
    this.next = next;
  }
}

type Child<K, V> = Page<K, V> | Node<K, V>;

class Page<K, V> {
  readonly keys: K[];
  readonly children: Child<K, V>[];
  parent: Page<K, V> | null = null;

  constructor(keys: K[], children: Child<K, V>[]) {
    this.keys = keys;
    this.children = children;
    for (const child of children) child.parent = this;
  }
}

/**
 * The index of the last number that is at most `key`, or -1. A stored NaN counts as the greatest, as it should. Two
 * short scans beat a binary search here: they mispredict fewer branches, and their cache misses overlap.
 */
function floorOfNumber(keys: readonly number[], key: number): number {
  let index = -1;
  while (index + STRIDE < keys.length && keys[index + STRIDE] <= key) index += STRIDE;
  while (index + 1 < keys.length && keys[index + 1] <= key) index++;
  return index;
}

/** The index of the last string that is at most `key`, or -1. */
function floorOfString(keys: readonly string[], key: string): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] <= key) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Nodes in the order of a comparator. Keys and values arrive canonical. */
export class Tree<K, V> {
  /** The comparator as it was given; `null` for the natural order. */
  readonly comparator: Comparator<K> | null;
  readonly compare: (left: K, right: K) => number;
  first: Node<K, V> | null = null;
  last: Node<K, V> | null = null;
  size = 0;
  /** Changes whenever a key comes or goes. */
  version = 0;
  /** Whether the last call of {@link floor} found the key itself. */
  exact = false;
  /** Whether a range whose count fails, on a bound that cannot be compared, says 0 from then on, as TreeMap's do. */
  readonly keepsFailedCounts: boolean = false;
  #root = new Page<K, V>([], []);
  #height = 1;
  /** Whether there are keys, in natural order, and all are numbers; or all strings. Then `<=` orders them. */
  #allNumbers = false;
  #allStrings = false;

  constructor(comparator: Comparator<K> | null) {
    this.comparator = comparator;
    this.compare = comparator === null ? compareNatural : toFunction(comparator, 'compare');
  }

  /** Throws if a key has come or gone since {@link version} was `expected`. */
  expectVersion(expected: number): void {
    if (this.version !== expected) throw new ConcurrentModificationException();
  }

  /** The node of `key`, or `null`. */
  find(key: K): Node<K, V> | null {
    const node = this.floor(key);
    return this.exact ? node : null;
  }

  /** The last node whose key is at most `key`, or `null`. It sets {@link exact}. */
  floor(key: K): Node<K, V> | null {
    const isNumber = this.#allNumbers && typeof key === 'number' && key === key;
    if (!isNumber && !(this.#allStrings && typeof key === 'string')) return this.#floorByComparator(key);
    let child: Child<K, V> = this.#root;
    for (let level = this.#height; ; level--) {
      const { keys, children } = child as Page<K, V>;
      const index = isNumber ? floorOfNumber(keys as number[], key) : floorOfString(keys as string[], key as string);
      if (index < 0) {
        this.exact = false;
        return null;
      }
      child = children[index];
      if (level === 1) {
        this.exact = keys[index] === key;
        return child as Node<K, V>;
      }
    }
  }

  #floorByComparator(key: K): Node<K, V> | null {
    const { compare, version } = this;
    let child: Child<K, V> = this.#root;
    let exact = false;
    for (let level = this.#height; level > 0; level--) {
      const { keys, children } = child as Page<K, V>;
      // Below the root, the first key of a page was compared one level up.
      let low = level === this.#height ? 0 : 1;
      for (let high = keys.length; low < high && !exact;) {
        const middle = (low + high) >> 1;
        const order = compare(key, keys[middle]);
        // A comparator that writes to the map has moved the pages under this search.
        this.expectVersion(version);
        if (order < 0) high = middle;
        else low = middle + 1;
        exact = !(order < 0 || order > 0);
      }
      if (low === 0) {
        this.exact = false;
        return null;
      }
      child = children[low - 1];
    }
    this.exact = exact;
    return child as Node<K, V>;
  }

  /** The last node before `key`, or at it if `inclusive`. */
  below(key: K, inclusive: boolean): Node<K, V> | null {
    const node = this.floor(key);
    return this.exact && !inclusive ? node!.previous : node;
  }

  /** The first node after `key`, or at it if `inclusive`. */
  above(key: K, inclusive: boolean): Node<K, V> | null {
    const node = this.floor(key);
    if (node === null) return this.first;
    return this.exact && inclusive ? node : node.next;
  }

  /** Adds a mapping right after `previous`, or at the front. The caller knows that it belongs there. */
  insertAfter(previous: Node<K, V> | null, key: K, value: V): Node<K, V> {
    const next = previous === null ? this.first : previous.next;
    const node = new Node(key, value, previous, next);
    this.#link(previous, node);
    this.#link(node, next);
    const startsNatural = this.size === 0 && this.comparator === null;
    this.#allNumbers = (startsNatural || this.#allNumbers) && typeof key === 'number';
    this.#allStrings = (startsNatural || this.#allStrings) && typeof key === 'string';
    this.size++;
    this.version++;
    if (previous === null) this.#insertChild(next?.parent ?? this.#root, 0, key, node);
    else this.#insertBehind(previous, key, node);
    return node;
  }

  /** {@link insertAfter} for a user's key. The first is compared with itself, so one without an order never gets in. */
  admitAfter(previous: Node<K, V> | null, key: K, value: V): void {
    if (this.size === 0) {
      const { version } = this;
      this.compare(key, key);
      this.expectVersion(version);
    }
    this.insertAfter(previous, key, value);
  }

  /** Fills an empty tree with mappings that are in its order already. */
  load(mappings: Iterable<readonly [K, V]>): void {
    for (const [key, value] of mappings) this.insertAfter(this.last, key, value);
  }

  /** Takes out a node of this tree, unless a user's `equals` has done so since it was found. */
  remove(node: Node<K, V>): void {
    if (node.parent === null) return;
    if (this.size === 1) return this.clear();
    this.#link(node.previous, node.next);
    this.#removeChild(node);
    node.previous = null;
    this.size--;
    this.version++;
  }

  clear(): void {
    for (let node = this.first; node !== null;) {
      const { next } = node;
      node.parent = node.previous = node.next = null;
      node = next;
    }
    this.first = this.last = null;
    this.#root = new Page([], []);
    this.#height = 1;
    this.#allNumbers = this.#allStrings = false;
    this.size = 0;
    this.version++;
  }

  #link(before: Node<K, V> | null, after: Node<K, V> | null): void {
    if (before === null) this.first = after;
    else before.next = after;
    if (after === null) this.last = before;
    else after.previous = before;
  }

  #insertBehind(sibling: Child<K, V>, key: K, child: Child<K, V>): void {
    const page = sibling.parent!;
    const last = page.children.length - 1;
    this.#insertChild(page, (page.children[last] === sibling ? last : page.children.indexOf(sibling)) + 1, key, child);
  }

  #insertChild(page: Page<K, V>, index: number, key: K, child: Child<K, V>): void {
    const { keys, children } = page;
    // `splice` takes half as long again.
    keys.push(key);
    children.push(child);
    for (let slot = keys.length - 1; slot > index; slot--) {
      keys[slot] = keys[slot - 1];
      children[slot] = children[slot - 1];
    }
    keys[index] = key;
    children[index] = child;
    child.parent = page;
    if (index === 0) this.#publishLeastKey(page);
    if (page.keys.length > PAGE_CAPACITY) this.#split(page);
  }

  #split(page: Page<K, V>): void {
    if (page === this.#root) {
      this.#root = new Page([page.keys[0]], [page]);
      this.#height++;
    }
    const half = page.keys.length >> 1;
    const upper = new Page(page.keys.splice(half), page.children.splice(half));
    this.#insertBehind(page, upper.keys[0], upper);
  }

  #removeChild(child: Child<K, V>): void {
    const page = child.parent!;
    const index = page.children.indexOf(child);
    page.keys.splice(index, 1);
    page.children.splice(index, 1);
    child.parent = null;
    if (index === 0) this.#publishLeastKey(page);
    if (page !== this.#root) {
      if (page.keys.length < PAGE_MINIMUM) this.#joinNeighbour(page);
    } else if (this.#height > 1 && page.keys.length === 1) {
      this.#root = page.children[0] as Page<K, V>;
      this.#root.parent = null;
      this.#height--;
    }
  }

  #joinNeighbour(page: Page<K, V>): void {
    const siblings = page.parent!.children as Page<K, V>[];
    const upperIndex = Math.max(siblings.indexOf(page), 1);
    const lower = siblings[upperIndex - 1];
    const upper = siblings[upperIndex];
    upper.children.forEach((child, index) => {
      lower.keys.push(upper.keys[index]);
      lower.children.push(child);
      child.parent = lower;
    });
    this.#removeChild(upper);
    if (lower.keys.length > PAGE_CAPACITY) this.#split(lower);
  }

  /** Tells the pages above that the least key of `changed` is another. */
  #publishLeastKey(changed: Page<K, V>): void {
    for (let page = changed; page.parent !== null; page = page.parent) {
      const index = page.parent.children.indexOf(page);
      page.parent.keys[index] = page.keys[0];
      if (index > 0) return;
    }
  }
}
