// The two ways to walk a range. Both pick their next node one step ahead, as the JDK's are seen to.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { toFunction } from '../arguments.js';
import type { Range } from './Range.js';
import { slotOf, type Slot } from './ShapedTree.js';
import type { Node, Tree } from './Tree.js';

/** What a traversal yields for a node. `value` is what the node held when the traversal picked it. */
export type Projection<K, V, T> = (node: Node<K, V>, value: V) => T;

/** The projection of a key set. */
export function keyOf<K>(node: Node<K, unknown>): K {
  return node.key;
}

/** When `forEachRemaining` checks its action. Observed: many views do so only when they have an element for it. */
export type ActionCheck = 'at once' | 'on use';

abstract class RangeIterator<T> extends Iterator<T> {
  readonly #check: ActionCheck;

  constructor(check: ActionCheck) {
    super();
    this.#check = check;
  }

  override forEachRemaining(action: Consumer<T>): void {
    if (this.#check === 'at once') return super.forEachRemaining(action);
    while (this.hasNext()) {
      const element = this.next();
      toFunction(action, 'accept')(element);
    }
  }
}

/** Throws ConcurrentModificationException once anything else has added or removed a key. */
export class FailFastIterator<K, V, T> extends RangeIterator<T> {
  readonly #tree: Tree<K, V>;
  readonly #descending: boolean;
  readonly #project: Projection<K, V, T>;
  /** The first node beyond the range. */
  readonly #end: Node<K, V> | null;
  #next: Slot<K, V> | undefined;
  #current: Node<K, V> | null = null;
  #version: number;

  constructor(range: Range<K, V>, project: Projection<K, V, T>, check: ActionCheck = 'at once') {
    super(check);
    this.#tree = range.tree;
    this.#descending = range.descending;
    this.#project = project;
    this.#next = slotOf(range.first());
    const last = range.last();
    this.#end = last && this.#following(last);
    this.#version = range.tree.version;
  }

  #following(node: Node<K, V>): Node<K, V> | null {
    return this.#descending ? node.previous : node.next;
  }

  hasNext(): boolean {
    return this.#next !== undefined && !(this.#end !== null && Object.is(this.#next.node.key, this.#end.key));
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#tree.expectVersion(this.#version);
    const { node } = this.#next!;
    this.#next = slotOf(this.#following(node));
    this.#current = node;
    return this.#project(node, node.value);
  }

  override remove(): void {
    if (this.#current === null) throw new IllegalStateException();
    this.#tree.expectVersion(this.#version);
    // The removal may move the next node to another slot.
    const next = this.#following(this.#current);
    this.#tree.remove(this.#current);
    this.#next = slotOf(next);
    this.#current = null;
    this.#version = this.#tree.version;
  }
}

/** Carries on through any change. It yields what it has picked even if that was removed or replaced since. */
export class WeakIterator<K, V, T> extends RangeIterator<T> {
  readonly #range: Range<K, V>;
  readonly #project: Projection<K, V, T>;
  #next: Node<K, V> | null;
  #nextValue: V | undefined;
  #current: Node<K, V> | null = null;

  constructor(range: Range<K, V>, project: Projection<K, V, T>, check: ActionCheck = 'at once') {
    super(check);
    this.#range = range;
    this.#project = project;
    this.#next = range.first();
    this.#nextValue = this.#next?.value;
  }

  hasNext(): boolean {
    return this.#next !== null;
  }

  next(): T {
    const node = this.#next;
    if (node === null) throw new NoSuchElementException();
    const value = this.#nextValue as V;
    this.#next = this.#range.following(node);
    this.#nextValue = this.#next?.value;
    this.#current = node;
    return this.#project(node, value);
  }

  override remove(): void {
    if (this.#current === null) throw new IllegalStateException();
    const { tree } = this.#range;
    // It is the key that goes, also if it was removed and put back meanwhile.
    const node = this.#current.parent === null ? tree.find(this.#current.key) : this.#current;
    if (node !== null) tree.remove(node);
    this.#current = null;
  }
}
