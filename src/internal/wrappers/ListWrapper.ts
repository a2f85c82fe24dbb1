// The wrapper for lists.
import type { Comparator } from '../../java/util/Comparator.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { implement, isA } from '../classes.js';
import type { CollectionLike } from '../collection-arguments.js';
import { unsupported } from '../iteration.js';
import { ReadOnlyIterator } from './CollectionWrapper.js';
import { SequencedWrapper } from './sequenced.js';

class ReadOnlyListIterator<E> extends ReadOnlyIterator<E, ListIterator<E>> implements ListIterator<E> {
  hasPrevious(): boolean {
    return this.source.hasPrevious();
  }

  previous(): E {
    return this.source.previous();
  }

  nextIndex(): number {
    return this.source.nextIndex();
  }

  previousIndex(): number {
    return this.source.previousIndex();
  }

  set(): void {
    unsupported();
  }

  add(): void {
    unsupported();
  }
}

// The overloads of `add`, `addAll` and `remove` are those of List, which is the type that users see.
export class ListWrapper<E> extends SequencedWrapper<E, List<E>> {
  static {
    implement(this, 'List');
  }

  protected override wrap(view: List<E>): this {
    return new (listWrapperFor(view))(view, this.access) as this;
  }

  get(index: number): E {
    return this.source.get(index);
  }

  indexOf(element: unknown): number {
    return this.source.indexOf(element);
  }

  lastIndexOf(element: unknown): number {
    return this.source.lastIndexOf(element);
  }

  listIterator(...index: [number?]): ListIterator<E> {
    const iterator = this.source.listIterator(...index);
    return this.access === 'write' ? iterator : new ReadOnlyListIterator(iterator);
  }

  subList(from: number, to: number): this {
    return this.wrap(this.source.subList(from, to));
  }

  set(index: number, element: E): E {
    return this.writable.set(index, element);
  }

  override add(...args: unknown[]): boolean {
    return this.writable.add(...(args as [E]));
  }

  override addAll(...args: unknown[]): boolean {
    return this.writable.addAll(...(args as [CollectionLike<E>]));
  }

  override remove(indexOrElement: unknown): boolean {
    return this.writable.remove(indexOrElement);
  }

  removeAt(index: number): E {
    return this.writable.removeAt(index);
  }

  replaceAll(operator: UnaryOperator<E>): void {
    this.writable.replaceAll(operator);
  }

  sort(comparator: Comparator<E> | null): void {
    this.writable.sort(comparator);
  }
}

class RandomAccessListWrapper<E> extends ListWrapper<E> {
  static {
    implement(this, 'RandomAccess');
  }
}

/** The wrapper for `list`, which is RandomAccess if `list` is. */
export function listWrapperFor(list: unknown): typeof ListWrapper {
  return isA(list, 'RandomAccess') ? RandomAccessListWrapper : ListWrapper;
}
