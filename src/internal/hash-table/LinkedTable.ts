// A table whose nodes also form a list, which gives the iteration order. A node that leaves the list forgets its
// neighbours, so that it holds nothing alive and a traversal on it ends.
import { FailFastTable } from './FailFastTable.js';
import { HashNode, type Cursor } from './HashNode.js';

/** An end of the list. */
export type End = 'first' | 'last';

class LinkedNode<K, V> extends HashNode<K, V> {
  earlier: LinkedNode<K, V> | undefined;
  later: LinkedNode<K, V> | undefined;
}

class ListCursor<K, V> implements Cursor<K, V> {
  #start: LinkedNode<K, V> | undefined;
  #node: LinkedNode<K, V> | undefined;
  readonly #reversed: boolean;

  constructor(start: LinkedNode<K, V> | undefined, reversed: boolean) {
    this.#start = start;
    this.#reversed = reversed;
  }

  advance(): HashNode<K, V> | undefined {
    this.#node = this.#start ?? (this.#reversed ? this.#node?.earlier : this.#node?.later);
    this.#start = undefined;
    return this.#node;
  }
}

/** LinkedHashMap's table. */
export class LinkedTable<K, V> extends FailFastTable<K, V> {
  first: LinkedNode<K, V> | undefined;
  last: LinkedNode<K, V> | undefined;
  /** Whether a node that is read or overwritten moves to the end. */
  accessOrder = false;
  /** While it is set, each node that is added or touched goes to this end. */
  forcedEnd: End | undefined;
  /** Asked after each insertion whether the first node should go. */
  shouldEvict: ((eldest: HashNode<K, V>) => boolean) | undefined;

  override touch(node: HashNode<K, V>): void {
    const end = this.forcedEnd ?? (this.accessOrder ? 'last' : undefined);
    if (end === undefined || (end === 'last' ? this.last : this.first) === node) return;
    this.#leave(node as LinkedNode<K, V>);
    this.linked(node);
    this.changes++;
  }

  override remove(node: HashNode<K, V>, reshape?: boolean): void {
    super.remove(node, reshape);
    this.#leave(node as LinkedNode<K, V>);
  }

  override clear(): void {
    super.clear();
    this.first = this.last = undefined;
  }

  override cursor(reversed: boolean): Cursor<K, V> {
    return new ListCursor(reversed ? this.last : this.first, reversed);
  }

  protected override newNode(hash: number, key: K, value: V): HashNode<K, V> {
    return new LinkedNode(hash, key, value, undefined);
  }

  protected override linked(added: HashNode<K, V>): void {
    const node = added as LinkedNode<K, V>;
    const earlier = this.forcedEnd === 'first' ? undefined : this.last;
    this.#join(node, this.forcedEnd === 'first' ? this.first : undefined);
    this.#join(earlier, node);
  }

  protected override afterInsertion(): void {
    const eldest = this.first!;
    if (!this.shouldEvict?.(eldest)) return;
    // The hook may have removed it already.
    const node = this.get(eldest.key);
    if (node) this.remove(node);
  }

  #leave(node: LinkedNode<K, V>): void {
    this.#join(node.earlier, node.later);
    node.earlier = node.later = undefined;
  }

  #join(earlier: LinkedNode<K, V> | undefined, later: LinkedNode<K, V> | undefined): void {
    if (earlier) earlier.later = later;
    else this.first = later;
    if (later) later.earlier = earlier;
    else this.last = earlier;
  }
}
