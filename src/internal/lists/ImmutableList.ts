// The list behind `List.of`, `List.copyOf` and `Stream.toList`. Nothing can change it, so a sub list or a reversed view
// is a copy. The JDK has a class for each of these, which word their index errors differently: `Form` says which.
//
// Stream imports this file, so it counts toward every collection's bundle, and may not use Stream at load.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { nonNull, toInt } from '../arguments.js';
import { checkIndex, checkRange } from '../bounds.js';
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED } from '../characteristics.js';
import { implement } from '../classes.js';
import { ArrayIterator } from '../cow/iterators.js';
import { indexIn, lastIndexIn } from '../equality.js';
import { unsupported } from '../iteration.js';
import { ListBase } from '../ListBase.js';
import { ArraySpliterator, IteratorSpliterator } from '../spliterators.js';
import { streamOf } from '../streams/Pipeline.js';
import { checkPosition, checkSubList } from './ranges.js';

type Form = 'whole' | 'part' | 'reversed';

/** What sets one unmodifiable list apart from another. */
interface Traits {
  /** Whether it may hold null, and be asked for it. */
  readonly nulls?: boolean;
  readonly form?: Form;
}

/** Unlike a copy-on-write list's iterator, it stays where it is if an action throws. */
class ImmutableIterator<E> extends ArrayIterator<E> {
  override forEachRemaining(action: Consumer<E>): void {
    Iterator.prototype.forEachRemaining.call(this, action as Consumer<unknown>);
  }
}

/** A list that refuses every write, also one that would change nothing. */
export class ImmutableList<E> extends ListBase<E> implements List<E> {
  static {
    implement(this, 'RandomAccess', 'Serializable');
  }

  readonly #elements: readonly E[];
  readonly #nulls: boolean;
  readonly #form: Form;
  #reverse: ImmutableList<E> | undefined;

  /** Keeps `elements`, which must be canonical and never change. `Stream.toList` passes `{ nulls: true }`. */
  constructor(elements: readonly E[], { nulls = false, form = 'whole' }: Traits = {}) {
    super();
    if (!nulls) elements.forEach(nonNull);
    this.#elements = elements;
    this.#nulls = nulls;
    this.#form = form;
  }

  /** Whether `List.copyOf` may return `source` itself. */
  static isFinal<E>(source: unknown): source is List<E> {
    return source instanceof ImmutableList && source.#form === 'whole' && !source.#nulls;
  }

  // Observed: `List.of` has a class of its own for one or two elements.
  #isSmall(): boolean {
    return ImmutableList.isFinal(this as unknown) && this.size() > 0 && this.size() < 3;
  }

  #checkUpTo(index: number, last: number): number {
    const checked = toInt(index);
    if (checked < 0 || checked > last) throw new IndexOutOfBoundsException(`Index: ${checked} Size: ${this.size()}`);
    return checked;
  }

  size(): number {
    return this.#elements.length;
  }

  get(index: number): E {
    const size = this.size();
    const exception = this.#form === 'whole' ? ArrayIndexOutOfBoundsException : IndexOutOfBoundsException;
    return this.#elements[this.#isSmall() ? this.#checkUpTo(index, size - 1) : checkIndex(index, size, exception)];
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  indexOf(element: unknown): number {
    return indexIn(this.#nulls ? element : nonNull(element), this.#elements, 0, this.size());
  }

  lastIndexOf(element: unknown): number {
    return lastIndexIn(this.#nulls ? element : nonNull(element), this.#elements, 0, this.size());
  }

  override forEach(action: Consumer<E>): void {
    // Observed: an empty reversed view does not look at the action.
    if (this.#form !== 'reversed' || this.size()) super.forEach(action);
  }

  iterator(): ListIterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    const size = this.size();
    const start = this.#form === 'reversed' ? checkPosition(index, size) : this.#checkUpTo(index, size);
    return new ImmutableIterator(this.#elements, start);
  }

  subList(from: number, to: number): List<E> {
    const reversed = this.#form === 'reversed';
    (reversed ? checkRange : checkSubList)(toInt(from), toInt(to), this.size());
    const traits: Traits = { nulls: this.#nulls, form: reversed ? 'reversed' : 'part' };
    return new ImmutableList(this.#elements.slice(from, to), traits);
  }

  reversed(): List<E> {
    if (!this.#reverse) {
      const form = this.#form === 'reversed' ? 'part' : 'reversed';
      this.#reverse = new ImmutableList([...this.#elements].reverse(), { nulls: this.#nulls, form });
      this.#reverse.#reverse = this;
    }
    return this.#reverse;
  }

  override spliterator(): Spliterator<E> {
    if (this.#form === 'reversed') return new IteratorSpliterator(this, ORDERED);
    const single = this.#isSmall() && this.size() === 1;
    return new ArraySpliterator(
      this.#elements,
      0,
      this.size(),
      ORDERED | (single ? DISTINCT | IMMUTABLE | NONNULL : 0),
    );
  }

  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.#elements.values();
  }

  set(): never {
    return unsupported();
  }

  add(): never {
    return unsupported();
  }

  removeAt(): never {
    return unsupported();
  }

  addAll(): never {
    return unsupported();
  }

  removeElement(): never {
    return unsupported();
  }

  override removeFirst(): never {
    // Observed: a reversed view looks for the element before it refuses.
    if (this.#form === 'reversed') this.getFirst();
    return unsupported();
  }

  override removeLast(): never {
    return this.removeFirst();
  }

  removeIf(): never {
    return unsupported();
  }

  removeAll(): never {
    return unsupported();
  }

  retainAll(): never {
    return unsupported();
  }

  clear(): never {
    return unsupported();
  }

  replaceAll(): never {
    return unsupported();
  }

  sort(): never {
    return unsupported();
  }
}
