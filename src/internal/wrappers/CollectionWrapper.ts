// One family of wrappers serves both the unmodifiable and the synchronized views: each call goes on to the source, and
// each write first passes `writable`. No other thread runs during a call, so a synchronized view needs no lock.
import { AbstractCollection } from '../../java/util/AbstractCollection.js';
import type { Collection } from '../../java/util/Collection.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { implement, isA } from '../classes.js';
import type { CollectionLike } from '../collection-arguments.js';
import { unsupported, type MinimalIterator } from '../iteration.js';

/** What a wrapper lets through. */
export type Access = 'read' | 'write';

/** Another iterator, without its `remove`. */
export class ReadOnlyIterator<E, I extends MinimalIterator<E> = MinimalIterator<E>> extends Iterator<E> {
  readonly #source: I;

  constructor(source: I) {
    super();
    this.#source = source;
  }

  protected get source(): I {
    return this.#source;
  }

  hasNext(): boolean {
    return this.#source.hasNext();
  }

  next(): E {
    return this.#source.next();
  }

  override remove(): void {
    unsupported();
  }

  override forEachRemaining(action: Consumer<E>): void {
    if (this.#source.forEachRemaining) this.#source.forEachRemaining(action);
    else super.forEachRemaining(action);
  }
}

/** A live view of another collection. */
export class CollectionWrapper<E, S extends Collection<E> = Collection<E>> extends AbstractCollection<E> {
  static {
    implement(this, 'Serializable');
  }

  readonly #source: S;
  readonly #access: Access;

  constructor(source: S, access: Access) {
    super();
    this.#source = source;
    this.#access = access;
  }

  get access(): Access {
    return this.#access;
  }

  protected get source(): S {
    return this.#source;
  }

  /** The source, for a write. It throws if this view only reads, even where the write would change nothing. */
  protected get writable(): S {
    return this.#access === 'write' ? this.#source : unsupported();
  }

  protected guard(iterator: Iterator<E>): Iterator<E> {
    return this.#access === 'write' ? iterator : new ReadOnlyIterator(iterator);
  }

  iterator(): Iterator<E> {
    return this.guard(this.#source.iterator());
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.#source[Symbol.iterator]();
  }

  override spliterator(): Spliterator<E> {
    return this.#source.spliterator();
  }

  override forEach(action: Consumer<E>): void {
    this.#source.forEach(action);
  }

  size(): number {
    return this.#source.size();
  }

  override isEmpty(): boolean {
    return this.#source.isEmpty();
  }

  override contains(element: unknown): boolean {
    return this.#source.contains(element);
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    return this.#source.containsAll(other);
  }

  override toArray(...target: [((E | null)[] | IntFunction<(E | null)[]>)?]): E[] {
    return this.#source.toArray(...target);
  }

  override add(element: E): boolean {
    return this.writable.add(element);
  }

  override addAll(other: CollectionLike<E>): boolean {
    return this.writable.addAll(other);
  }

  override remove(element: unknown): boolean {
    return this.removeElement(element);
  }

  override removeElement(element: unknown): boolean {
    return this.writable.removeElement(element);
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    return this.writable.removeAll(other);
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    return this.writable.retainAll(other);
  }

  override removeIf(filter: Predicate<E>): boolean {
    return this.writable.removeIf(filter);
  }

  override clear(): void {
    this.writable.clear();
  }

  /** A view that is a mere Collection equals only itself, whatever its source is. */
  #hasValueEquality(): boolean {
    return isA(this as unknown, 'Set') || isA(this as unknown, 'List');
  }

  override equals(other: unknown): boolean {
    return other === this || (this.#hasValueEquality() && this.#source.equals(other));
  }

  override hashCode(): number {
    return this.#hasValueEquality() ? this.#source.hashCode() : super.hashCode();
  }

  override toString(): string {
    return this.#source.toString();
  }
}

/** A live view of another set. */
export class SetWrapper<E> extends CollectionWrapper<E> {
  static {
    implement(this, 'Set');
  }
}
