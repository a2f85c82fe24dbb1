// The ways to walk a range. The two that users hold pick their next node one step ahead, as the JDK's are seen to.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Range } from './Range.js';
import type { Node, Tree } from './Tree.js';

/** What a traversal yields for a node. `value` is what the node held when the traversal picked it. */
export type Projection<K, V, T> = (node: Node<K, V>, value: V) => T;

/** Throws ConcurrentModificationException once anything else has added or removed a key. */
export class FailFastIterator<K, V, T> extends Iterator<T> {
  readonly #tree: Tree<K, V>;
  readonly #descending: boolean;
  readonly #project: Projection<K, V, T>;
  readonly #last: Node<K, V> | null;
  #next: Node<K, V> | null;
  #current: Node<K, V> | null = null;
  #version: number;

  constructor(range: Range<K, V>, project: Projection<K, V, T>) {
    super();
    this.#tree = range.tree;
    this.#descending = range.descending;
    this.#project = project;
    this.#next = range.first();
    this.#last = range.last();
    this.#version = range.tree.version;
  }

  hasNext(): boolean {
    return this.#next !== null;
  }

  next(): T {
    const node = this.#next;
    if (node === null) throw new NoSuchElementException();
    this.#tree.expectVersion(this.#version);
    if (node === this.#last) this.#next = null;
    else this.#next = this.#descending ? node.previous : node.next;
    this.#current = node;
    return this.#project(node, node.value);
  }

  override remove(): void {
    if (this.#current === null) throw new IllegalStateException();
    this.#tree.expectVersion(this.#version);
    this.#tree.remove(this.#current);
    this.#current = null;
    this.#version = this.#tree.version;
  }
}

/** Carries on through any change. It yields what it has picked even if that was removed or replaced since. */
export class WeakIterator<K, V, T> extends Iterator<T> {
  readonly #range: Range<K, V>;
  readonly #project: Projection<K, V, T>;
  #next: Node<K, V> | null;
  #nextValue: V | undefined;
  #current: Node<K, V> | null = null;

  constructor(range: Range<K, V>, project: Projection<K, V, T>) {
    super();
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

/** Picks each node only when it is asked for, and so sees every change ahead of it. */
export class LateIterator<K, V, T> extends Iterator<T> {
  readonly #range: Range<K, V>;
  readonly #project: Projection<K, V, T>;
  #current: Node<K, V> | null = null;
  #ended = false;

  constructor(range: Range<K, V>, project: Projection<K, V, T>) {
    super();
    this.#range = range;
    this.#project = project;
  }

  #peek(): Node<K, V> | null {
    return this.#current === null ? this.#range.first() : this.#range.following(this.#current);
  }

  hasNext(): boolean {
    this.#ended ||= this.#peek() === null;
    return !this.#ended;
  }

  next(): T {
    const node = this.#peek();
    if (node === null) throw new NoSuchElementException();
    this.#current = node;
    return this.#project(node, node.value);
  }
}
