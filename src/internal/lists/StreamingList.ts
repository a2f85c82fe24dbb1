// ListBase with streams, and with searching and writing through the iterator.
// AbstractList imports its views, so they extend this class instead of it.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { toFunction } from '../arguments.js';
import type { CollectionLike } from '../collection-arguments.js';
import { CollectionBase } from '../CollectionBase.js';
import { callEquals, canonical } from '../equality.js';
import { ListBase, toCompare } from '../ListBase.js';
import { streamOf } from '../streams/Pipeline.js';

/** What the arguments of `add` can be. */
export type AddArguments<E> = [element: E] | [index: number, element: E];
/** What the arguments of `addAll` can be. */
export type AddAllArguments<E> = [other: CollectionLike<E>] | [index: number, other: CollectionLike<E>];

/** What AbstractList shares with its views. */
export abstract class StreamingList<E> extends ListBase<E> {
  /** Where `element` first stands, or -1. */
  indexOf(element: unknown): number {
    const wanted = canonical(element);
    for (const iterator = this.listIterator(); iterator.hasNext();) {
      if (callEquals(wanted, canonical(iterator.next()))) return iterator.previousIndex();
    }
    return -1;
  }

  /** Where `element` last stands, or -1. */
  lastIndexOf(element: unknown): number {
    const wanted = canonical(element);
    for (const iterator = this.listIterator(this.size()); iterator.hasPrevious();) {
      if (callEquals(wanted, canonical(iterator.previous()))) return iterator.nextIndex();
    }
    return -1;
  }

  /** Whether `element` equals one of the elements. */
  contains(element: unknown): boolean {
    return CollectionBase.prototype.contains.call(this, element);
  }

  /** Java's `remove(Object)`, under a name that never means an index. */
  removeElement(element: unknown): boolean {
    return CollectionBase.prototype.remove.call(this, element);
  }

  /** Removes each element that `other` contains. Returns whether there was any. */
  removeAll(other: CollectionLike<unknown>): boolean {
    return CollectionBase.prototype.removeAll.call(this, other);
  }

  /** Removes each element that `other` does not contain. Returns whether there was any. */
  retainAll(other: CollectionLike<unknown>): boolean {
    return CollectionBase.prototype.retainAll.call(this, other);
  }

  /** Removes each element that `filter` accepts. Returns whether there was any. */
  removeIf(filter: Predicate<E>): boolean {
    return CollectionBase.prototype.removeIf.call(this, filter);
  }

  /** Removes every element. */
  clear(): void {
    CollectionBase.prototype.clear.call(this);
  }

  /** Overwrites each element with what `operator` makes of it. */
  replaceAll(operator: UnaryOperator<E>): void {
    const apply = toFunction(operator, 'apply');
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(canonical(apply(iterator.next())));
  }

  /** Sorts the list; `null` means the natural order. Equal elements keep their order. */
  sort(comparator: Comparator<E> | null): void {
    const sorted = this.toArray().sort(toCompare(comparator));
    const iterator = this.listIterator();
    for (const element of sorted) {
      iterator.next();
      iterator.set(element);
    }
  }

  /** A lazy stream of the elements. It meets changes to the list as the spliterator does. */
  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  /** A stream that is marked as parallel. It still runs in sequence. */
  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }
}
