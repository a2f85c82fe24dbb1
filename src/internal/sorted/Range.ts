// A stretch of a tree, seen in one direction. Every sorted map is a Range of its tree: the whole of it, or a view.
// "Low" and "high" are in the order of the tree; "first", "last", "before" and "after" in the order of the range.
import type { Node, Tree } from './Tree.js';

/** One end of a range. */
export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** The nodes of `tree` between two bounds, where `null` leaves an end open. */
export class Range<K, V> {
  readonly tree: Tree<K, V>;
  readonly low: Bound<K> | null;
  readonly high: Bound<K> | null;
  readonly descending: boolean;
  #size = 0;
  #countedVersion = -1;

  constructor(tree: Tree<K, V>, low: Bound<K> | null = null, high: Bound<K> | null = null, descending = false) {
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.descending = descending;
  }

  reversed(): Range<K, V> {
    return new Range(this.tree, this.low, this.high, !this.descending);
  }

  /** This range with new ends, given in its own order. `null` keeps an end. Nothing is checked. */
  between(from: Bound<K> | null, to: Bound<K> | null): Range<K, V> {
    const [low, high] = this.descending ? [to, from] : [from, to];
    return new Range(this.tree, low ?? this.low, high ?? this.high, this.descending);
  }

  isUnbounded(): boolean {
    return this.low === null && this.high === null;
  }

  /** Whether the low bound lies above the high one. */
  isInverted(): boolean {
    return this.low !== null && this.high !== null && this.tree.compare(this.low.key, this.high.key) > 0;
  }

  /** Whether `key` is below the range. With `closed`, the key of the bound is inside even if the bound excludes it. */
  isTooLow(key: K, closed = false): boolean {
    if (this.low === null) return false;
    const order = this.tree.compare(key, this.low.key);
    return order < 0 || (order === 0 && !closed && !this.low.inclusive);
  }

  /** The mirror of {@link isTooLow}. */
  isTooHigh(key: K, closed = false): boolean {
    if (this.high === null) return false;
    const order = this.tree.compare(key, this.high.key);
    return order > 0 || (order === 0 && !closed && !this.high.inclusive);
  }

  includes(key: K, closed = false): boolean {
    return !this.isTooLow(key, closed) && !this.isTooHigh(key, closed);
  }

  first(): Node<K, V> | null {
    return this.descending ? this.#highest() : this.#lowest();
  }

  last(): Node<K, V> | null {
    return this.descending ? this.#lowest() : this.#highest();
  }

  /** The nearest node before `key`, or at it if `inclusive`. */
  before(key: K, inclusive: boolean): Node<K, V> | null {
    return this.descending ? this.#above(key, inclusive) : this.#below(key, inclusive);
  }

  /** The nearest node after `key`, or at it if `inclusive`. */
  after(key: K, inclusive: boolean): Node<K, V> | null {
    return this.descending ? this.#below(key, inclusive) : this.#above(key, inclusive);
  }

  /** The first node after `node` that is still in the tree, as `node` itself need not be. */
  following(node: Node<K, V>): Node<K, V> | null {
    if (this.descending) {
      return this.#unlessTooLow(node.parent === null ? this.tree.below(node.key, false) : node.previous);
    }
    let { next } = node;
    while (next !== null && next.parent === null) next = next.next;
    return this.#unlessTooHigh(next);
  }

  /** A bounded range is counted, once for each version of the tree. */
  size(): number {
    const { tree } = this;
    if (this.isUnbounded()) return tree.size;
    if (this.#countedVersion !== tree.version) {
      const { version } = tree;
      if (tree.keepsFailedCounts) [this.#countedVersion, this.#size] = [version, 0];
      this.#size = this.#nodes().length;
      this.#countedVersion = version;
    }
    return this.#size;
  }

  /** Removes the nodes one by one. */
  removeAll(): void {
    for (const node of this.#nodes()) this.tree.remove(node);
  }

  #nodes(): Node<K, V>[] {
    const nodes = [];
    const highest = this.#highest();
    for (let node = this.#lowest(); node !== null; node = node === highest ? null : node.next) nodes.push(node);
    return nodes;
  }

  #lowest(): Node<K, V> | null {
    const { tree, low } = this;
    return this.#unlessTooHigh(low === null ? tree.first : tree.above(low.key, low.inclusive));
  }

  #highest(): Node<K, V> | null {
    const { tree, high } = this;
    return this.#unlessTooLow(high === null ? tree.last : tree.below(high.key, high.inclusive));
  }

  #above(key: K, inclusive: boolean): Node<K, V> | null {
    return this.isTooLow(key) ? this.#lowest() : this.#unlessTooHigh(this.tree.above(key, inclusive));
  }

  #below(key: K, inclusive: boolean): Node<K, V> | null {
    return this.isTooHigh(key) ? this.#highest() : this.#unlessTooLow(this.tree.below(key, inclusive));
  }

  #unlessTooHigh(node: Node<K, V> | null): Node<K, V> | null {
    return node === null || this.isTooHigh(node.key) ? null : node;
  }

  #unlessTooLow(node: Node<K, V> | null): Node<K, V> | null {
    return node === null || this.isTooLow(node.key) ? null : node;
  }
}
