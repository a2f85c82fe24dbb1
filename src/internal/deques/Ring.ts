// The circular buffer of ArrayDeque. The elements lie from `head` up to `tail`, and at least one slot is always empty.
//
// An ArrayDeque counts no changes: a traversal notices one only when it meets an empty slot or a moved end. To notice the
// same ones as the JDK, the buffer grows by the same steps and closes a gap from the same side.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';

export class Ring<E> {
  #slots: (E | undefined)[];
  head = 0;
  tail = 0;

  /** A buffer that holds `capacity` elements before it grows. */
  constructor(capacity: number) {
    this.#slots = new Array<E | undefined>(Math.max(capacity, 0) + 1);
  }

  after(slot: number): number {
    return slot + 1 < this.#slots.length ? slot + 1 : 0;
  }

  before(slot: number): number {
    return (slot > 0 ? slot : this.#slots.length) - 1;
  }

  /** The slot that lies `steps` after `slot`. */
  ahead(slot: number, steps: number): number {
    return (slot + steps) % this.#slots.length;
  }

  /** How many steps forward lead from one slot to another. */
  distance(from: number, to: number): number {
    return to >= from ? to - from : to - from + this.#slots.length;
  }

  size(): number {
    return this.distance(this.head, this.tail);
  }

  /** What `slot` holds, or null. */
  at(slot: number): E | null {
    return this.#slots[slot] ?? null;
  }

  /** The element in a slot that a traversal expects to be filled. */
  expectAt(slot: number): E {
    const element = this.#slots[slot];
    if (element === undefined) throw new ConcurrentModificationException();
    return element;
  }

  #grow(needed: number, wraps: boolean): void {
    const length = this.#slots.length;
    const added = Math.max(needed, length < 64 ? length + 2 : length >> 1);
    // A traversal under way keeps the old array.
    const slots = this.#slots.slice();
    slots.length += added;
    this.#slots = slots;
    if (!wraps) return;
    for (let slot = length - 1; slot >= this.head; slot--) slots[slot + added] = this.#take(slot) ?? undefined;
    this.head += added;
  }

  /** Makes room for `count` more elements. */
  reserve(count: number): void {
    const needed = this.size() + count + 1 - this.#slots.length;
    if (needed > 0) this.#grow(needed, this.tail < this.head);
  }

  addFirst(element: E): void {
    this.head = this.before(this.head);
    this.#slots[this.head] = element;
    if (this.head === this.tail) this.#grow(1, true);
  }

  addLast(element: E): void {
    this.#slots[this.tail] = element;
    this.tail = this.after(this.tail);
    if (this.head === this.tail) this.#grow(1, this.at(this.head) !== null);
  }

  #take(slot: number): E | null {
    const element = this.at(slot);
    this.#slots[slot] = undefined;
    return element;
  }

  pollFirst(): E | null {
    const element = this.#take(this.head);
    if (element !== null) this.head = this.after(this.head);
    return element;
  }

  pollLast(): E | null {
    const element = this.#take(this.before(this.tail));
    if (element !== null) this.tail = this.before(this.tail);
    return element;
  }

  /** Removes the element in `slot`, by moving the shorter side. Returns which side that was. */
  delete(slot: number): 'front' | 'back' {
    const slots = this.#slots;
    if (this.distance(this.head, slot) < this.distance(slot, this.tail) - 1) {
      for (let gap = slot; gap !== this.head; gap = this.before(gap)) slots[gap] = slots[this.before(gap)];
      this.#take(this.head);
      this.head = this.after(this.head);
      return 'front';
    }
    const wasBeyond = slot === this.tail;
    this.tail = this.before(this.tail);
    // Observed: an iterator whose element has left the deque gets this from the JDK.
    if (wasBeyond && slot <= this.tail) throw new ArrayIndexOutOfBoundsException('arraycopy: length -1 is negative');
    for (let gap = slot; gap !== this.tail; gap = this.after(gap)) slots[gap] = slots[this.after(gap)];
    this.#take(this.tail);
    return 'back';
  }

  /** Visits the slots `from..to`, as they lie now, even if `visit` makes the buffer grow. An empty one gives null. */
  walk(from: number, to: number, visit: (element: E, slot: number) => void): void {
    const slots = this.#slots;
    const end = from <= to ? to : slots.length;
    for (let slot = from; slot < end; slot++) visit(slots[slot] ?? (null as E), slot);
    if (from > to) for (let slot = 0; slot < to; slot++) visit(slots[slot] ?? (null as E), slot);
  }

  /** A reader of the slots that, like {@link walk}, outlasts growth. */
  reader(): (slot: number) => E {
    const slots = this.#slots;
    return (slot) => slots[slot] ?? (null as E);
  }

  /** Throws if a traversal that began with the tail at `end` finds it elsewhere. */
  checkTail(end: number): void {
    if (this.tail !== end) throw new ConcurrentModificationException();
  }

  toArray(): E[] {
    const elements: E[] = [];
    this.walk(this.head, this.tail, (element) => elements.push(element));
    return elements;
  }

  /** Tests every element, and only then removes those that passed. Returns whether there were any. */
  removeWhere(test: (element: E) => boolean): boolean {
    const end = this.tail;
    let first = -1;
    this.walk(this.head, end, (element, slot) => {
      if (first < 0 && test(element)) first = slot;
    });
    if (first >= 0) this.#removeFrom(first, test);
    else this.checkTail(end);
    return first >= 0;
  }

  /** Removes the element in `first`, and each later one that passes `test`. */
  #removeFrom(first: number, test: (element: E) => boolean): void {
    const end = this.tail;
    const kept: number[] = [];
    this.walk(first + 1, end, (element, slot) => {
      if (!test(element)) kept.push(slot);
    });
    this.checkTail(end);
    this.tail = first;
    for (const slot of kept) {
      this.#slots[this.tail] = this.#slots[slot];
      this.tail = this.after(this.tail);
    }
    this.#empty(this.tail, end);
  }

  #empty(from: number, to: number): void {
    this.walk(from, to, (_, slot) => this.#take(slot));
  }

  /** A buffer with the same elements in the same slots. */
  copy(): Ring<E> {
    const copy = new Ring<E>(0);
    copy.#slots = this.#slots.slice();
    [copy.head, copy.tail] = [this.head, this.tail];
    return copy;
  }

  clear(): void {
    this.#empty(this.head, this.tail);
    this.head = this.tail = 0;
  }
}
