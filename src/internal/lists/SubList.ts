// A live range of an AbstractList. However deeply views nest, each reads and writes the root directly. A structural
// write through one resizes it and the views that it was cut from; every other view of the root goes stale.
import { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toInt } from '../arguments.js';
import { checkIndex } from '../bounds.js';
import { implement } from '../classes.js';
import { asCollection } from '../collection-arguments.js';
import { checkUnchanged, modCountOf } from './fail-fast.js';
import { listSpliterator } from './IndexSpliterator.js';
import { checkPosition, checkSubList } from './ranges.js';
import { reversedList } from './ReversedList.js';
import { StreamingList, type AddAllArguments, type AddArguments } from './StreamingList.js';

/** Where a sub list lies. */
export interface Span<E, R> {
  readonly root: R;
  readonly parent?: SubList<E, List<E>>;
  readonly offset: number;
  readonly size: number;
}

/** The protected method of a root that a sub list calls. */
interface RangeRemover {
  removeRange(from: number, to: number): void;
}

/** The root's own iterator, held within the range. */
class RangeIterator<E> extends Iterator<E> implements ListIterator<E> {
  readonly #view: SubList<E>;
  readonly #source: ListIterator<E>;

  constructor(view: SubList<E>, source: ListIterator<E>) {
    super();
    this.#view = view;
    this.#source = source;
  }

  hasNext(): boolean {
    return this.nextIndex() < this.#view.knownSize;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.#source.next();
  }

  hasPrevious(): boolean {
    return this.previousIndex() >= 0;
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.#source.previous();
  }

  nextIndex(): number {
    return this.#source.nextIndex() - this.#view.offset;
  }

  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  override remove(): void {
    this.#source.remove();
    this.#view.resize(-1);
  }

  set(element: E): void {
    this.#source.set(element);
  }

  add(element: E): void {
    this.#source.add(element);
    this.#view.resize(1);
  }
}

export class SubList<E, R extends List<E> = List<E>> extends StreamingList<E> implements List<E> {
  static {
    implement(this, 'AbstractCollection', 'AbstractList');
  }

  readonly #root: R;
  readonly #parent: SubList<E> | undefined;
  readonly #offset: number;
  #size: number;
  #modCount: number;

  constructor({ root, parent, offset, size }: Span<E, R>) {
    super();
    this.#root = root;
    this.#parent = parent;
    this.#offset = offset;
    this.#size = size;
    this.#modCount = modCountOf(parent?.passesStalenessOn ? parent : root);
  }

  /** Whether a sub list of this one is stale if this is. Observed: only that of an ArrayList. */
  protected get passesStalenessOn(): boolean {
    return false;
  }

  get root(): R {
    return this.#root;
  }

  get offset(): number {
    return this.#offset;
  }

  /** The size, even of a stale view. */
  get knownSize(): number {
    return this.#size;
  }

  get modCount(): number {
    return this.#modCount;
  }

  /** Records a structural write that went through this view. */
  resize(change: number): void {
    const modCount = modCountOf(this.#root);
    for (let view = this as SubList<E> | undefined; view; view = view.#parent) {
      view.#size += change;
      view.#modCount = modCount;
    }
  }

  /** The root, unless this view is stale. */
  live(): R {
    checkUnchanged(this.#root, this.#modCount);
    return this.#root;
  }

  size(): number {
    this.live();
    return this.#size;
  }

  // Observed: a bad index is reported before staleness is.
  get(index: number): E {
    const place = this.#offset + checkIndex(index, this.#size);
    return this.live().get(place);
  }

  set(index: number, element: E): E {
    const place = this.#offset + checkIndex(index, this.#size);
    return this.live().set(place, element);
  }

  add(element: E): boolean;
  add(index: number, element: E): void;
  add(...args: AddArguments<E>): boolean | void {
    if (args.length !== 2) {
      this.add(this.size(), args[0]);
      return true;
    }
    const place = this.#offset + checkPosition(args[0], this.#size);
    this.live().add(place, args[1]);
    this.resize(1);
  }

  addAll(...args: AddAllArguments<E>): boolean {
    const [index, other] = args.length === 2 ? args : [this.#size, args[0]];
    const place = this.#offset + checkPosition(index, this.#size);
    const count = asCollection(other).size();
    if (count === 0) return false;
    this.live().addAll(place, other);
    this.resize(count);
    return true;
  }

  removeAt(index: number): E {
    const place = this.#offset + checkIndex(index, this.#size);
    const removed = this.live().removeAt(place);
    this.resize(-1);
    return removed;
  }

  override clear(): void {
    (this.live() as unknown as RangeRemover).removeRange(this.#offset, this.#offset + this.#size);
    this.resize(-this.#size);
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    return new RangeIterator(this, this.live().listIterator(this.#offset + checkPosition(index, this.#size)));
  }

  override spliterator(): Spliterator<E> {
    return listSpliterator(this);
  }

  subList(from: number, to: number): List<E> {
    const { offset, size } = spanOf(this.#root, from, to, this.#size);
    const View = this.constructor as new (span: Span<E, R>) => List<E>;
    return new View({ root: this.#root, parent: this, offset: this.#offset + offset, size });
  }

  reversed(): List<E> {
    return reversedList(this);
  }
}

export class RandomAccessSubList<E, R extends List<E> = List<E>> extends SubList<E, R> {
  static {
    implement(this, 'RandomAccess');
  }
}

/** Checks the arguments of `subList` on a list of `size` elements. */
export function spanOf<R>(root: R, from: number, to: number, size: number): Omit<Span<never, R>, 'parent'> {
  checkSubList(toInt(from), toInt(to), size);
  return { root, offset: toInt(from), size: to - from };
}
