// The fail-fast iterator of any list that is read by index. It makes its edits through the list's public methods.
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { canonical } from '../equality.js';
import { IllegalStateException } from '../throwables.js';
import { checkUnchanged, modCountOf } from './fail-fast.js';

/** What an IndexIterator needs of its list. */
export type Indexed<E> = Pick<List<E>, 'size' | 'get' | 'set' | 'add' | 'removeAt'>;

export class IndexIterator<E> extends Iterator<E> implements ListIterator<E> {
  readonly #list: Indexed<E>;
  protected cursor: number;
  /** The index of the element that was returned last, or -1 if it may not be edited. */
  protected current = -1;
  protected expected: number;

  constructor(list: Indexed<E>, start: number) {
    super();
    this.#list = list;
    this.cursor = start;
    this.expected = modCountOf(list);
  }

  protected check(): void {
    checkUnchanged(this.#list, this.expected);
  }

  /** The element at `index`, which may be outside the list. */
  protected read(index: number): E {
    try {
      return canonical(this.#list.get(index));
    } catch (error) {
      if (!(error instanceof IndexOutOfBoundsException)) throw error;
      this.check();
      throw new NoSuchElementException(error);
    }
  }

  hasNext(): boolean {
    // Observed: past the end of a list that shrank this is true, so that `next` can report the change.
    return this.cursor !== this.#list.size();
  }

  next(): E {
    this.check();
    const element = this.read(this.cursor);
    this.current = this.cursor++;
    return element;
  }

  hasPrevious(): boolean {
    return this.cursor !== 0;
  }

  previous(): E {
    this.check();
    const element = this.read(this.cursor - 1);
    this.current = --this.cursor;
    return element;
  }

  nextIndex(): number {
    return this.cursor;
  }

  previousIndex(): number {
    return this.cursor - 1;
  }

  override remove(): void {
    this.#edit(this.#editable(), (index) => this.#list.removeAt(index));
    this.cursor = this.current;
    this.current = -1;
  }

  set(element: E): void {
    this.#edit(this.#editable(), (index) => this.#list.set(index, element));
  }

  add(element: E): void {
    this.#edit(this.cursor, (index) => this.#list.add(index, element));
    this.cursor++;
    this.current = -1;
  }

  #editable(): number {
    if (this.current < 0) throw new IllegalStateException();
    return this.current;
  }

  #edit(index: number, change: (index: number) => void): void {
    this.check();
    try {
      change(index);
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : error;
    }
    this.expected = modCountOf(this.#list);
  }
}
