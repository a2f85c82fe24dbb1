// The list behind `List.of`, `List.copyOf` and `Stream.toList`. Nothing can change it, so a sub list or a reversed view
// is a copy. The JDK has a class for each of these, which word their index errors differently: `Form` says which.
//
// Stream imports this file, so it counts toward every collection's bundle, and may not use Stream at load.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { nonNull, toFunction, toInt } from '../arguments.js';
import { checkIndex, checkRange } from '../bounds.js';
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED } from '../characteristics.js';
import { implement } from '../classes.js';
import { indexIn, lastIndexIn } from '../equality.js';
import { unsupported } from '../iteration.js';
import { ListBase } from '../ListBase.js';
import { ArraySpliterator } from '../spliterators.js';
import { streamOf } from '../streams/Pipeline.js';
import { checkPosition, checkSubList } from './ranges.js';

type Form = 'whole' | 'part' | 'reversed';

/** What sets one unmodifiable list apart from another. */
interface Traits {
  /** Whether it may hold null, and be asked for it. */
  readonly nulls?: boolean;
  readonly form?: Form;
}

function iteratorOver<E>(elements: readonly E[], start: number): ListIterator<E> {
  let cursor = start;
  return {
    hasNext: () => cursor < elements.length,
    hasPrevious: () => cursor > 0,
    nextIndex: () => cursor,
    previousIndex: () => cursor - 1,
    next() {
      if (cursor === elements.length) throw new NoSuchElementException();
      return elements[cursor++];
    },
    previous() {
      if (cursor === 0) throw new NoSuchElementException();
      return elements[--cursor];
    },
    forEachRemaining(action: Consumer<E>) {
      const accept = toFunction(action, 'accept');
      while (cursor < elements.length) accept(elements[cursor++]);
    },
    remove: unsupported,
    set: unsupported,
    add: unsupported,
  };
}

/** A list that refuses every write, also one that would change nothing. */
export class ImmutableList<E> extends ListBase<E> implements List<E> {
  static {
    implement(this, 'RandomAccess', 'Serializable');
    const writers = 'clear removeAll removeElement removeFirst removeIf removeLast replaceAll retainAll sort';
    for (const name of writers.split(' ')) {
      Object.defineProperty(this.prototype, name, { value: unsupported, writable: true, configurable: true });
    }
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

  iterator(): ListIterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    const size = this.size();
    const start = this.#form === 'reversed' ? checkPosition(index, size) : this.#checkUpTo(index, size);
    return iteratorOver(this.#elements, start);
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
}
