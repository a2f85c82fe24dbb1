// The circular buffer of ArrayDeque. The elements lie from `head` up to `tail`, and at least one slot is always empty.
//
// An ArrayDeque counts no changes: a traversal notices one only when it meets an empty slot or a moved end. To notice the
// same ones as the JDK, the buffer grows by the same steps and closes a gap from the same side.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';

export class Ring<E> {
  readonly #slots: (E | undefined)[];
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
    const slots = this.#slots;
    const length = slots.length;
    const added = Math.max(needed, length < 64 ? length + 2 : length >> 1);
    slots.length += added;
    if (!wraps) return;
    for (let slot = length - 1; slot >= this.head; slot--) slots[slot + added] = this.#take(slot)!;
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
    if (this.head === this.tail) this.#grow(1, true);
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
    this.tail = this.before(this.tail);
    for (let gap = slot; gap !== this.tail; gap = this.after(gap)) slots[gap] = slots[this.after(gap)];
    this.#take(this.tail);
    return 'back';
  }

  /** Visits the slots `from..to`, as they lie now, even if `visit` makes the buffer grow. */
  walk(from: number, to: number, visit: (slot: number) => void): void {
    const end = from <= to ? to : this.#slots.length;
    for (let slot = from; slot < end; slot++) visit(slot);
    if (from > to) for (let slot = 0; slot < to; slot++) visit(slot);
  }

  toArray(): E[] {
    const elements: E[] = [];
    this.walk(this.head, this.tail, (slot) => elements.push(this.at(slot)!));
    return elements;
  }

  /** Keeps only `kept`, which are some of the elements. The head stays where it is. */
  keep(kept: readonly E[]): void {
    this.walk(this.head, this.tail, (slot) => this.#take(slot));
    this.tail = this.head;
    for (const element of kept) this.addLast(element);
  }

  /** A buffer with the same elements in the same slots. */
  copy(): Ring<E> {
    const copy = new Ring<E>(this.#slots.length - 1);
    copy.head = copy.tail = this.head;
    copy.keep(this.toArray());
    return copy;
  }

  clear(): void {
    this.keep([]);
    this.head = this.tail = 0;
  }
}
