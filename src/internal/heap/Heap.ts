// A binary min-heap in an array: the children of slot i are 2i + 1 and 2i + 2. Iteration and printing show the array, so
// ties are broken as the JDK is seen to break them: an element stops at its equal, and the left of two equal children
// rises.
import { compareNatural, isComparable } from '../order.js';

export class Heap<E> {
  /** The elements, in heap order. The array is never replaced. */
  readonly elements: E[];
  /** Rises with each change, for fail-fast traversal. */
  modCount = 0;
  readonly #compare: (left: E, right: E) => number;

  /** Takes over `elements`. Call {@link restore} unless they are in heap order already. */
  constructor(compare: (left: E, right: E) => number, elements: E[] = []) {
    this.#compare = compare;
    this.elements = elements;
  }

  /** Puts `element` into the free slot `start` or above it. Returns where it went. */
  #rise(start: number, element: E): number {
    const elements = this.elements;
    const compare = this.#compare;
    // The place is found before anything moves, so a comparison that throws loses nothing.
    let place = start;
    while (place > 0 && compare(element, elements[(place - 1) >> 1]) < 0) place = (place - 1) >> 1;
    for (let slot = start; slot > place; slot = (slot - 1) >> 1) elements[slot] = elements[(slot - 1) >> 1];
    elements[place] = element;
    return place;
  }

  /** Puts `element` into the free slot `start` or below it, among the first `size` slots. Returns where it went. */
  #sink(start: number, element: E, size: number): number {
    const elements = this.elements;
    const compare = this.#compare;
    let place = start;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && compare(elements[child], elements[child + 1]) > 0) child++;
      if (compare(element, elements[child]) <= 0) break;
      place = child;
    }
    let carried = element;
    for (let slot = place; slot > start; slot = (slot - 1) >> 1) {
      const displaced = elements[slot];
      elements[slot] = carried;
      carried = displaced;
    }
    elements[start] = carried;
    return place;
  }

  add(element: E): void {
    this.modCount++;
    this.#rise(this.elements.length, element);
  }

  /** Removes the element at `index`. The last one fills the gap, and is returned if it came to stand before `index`. */
  removeAt(index: number): E | undefined {
    const elements = this.elements;
    const last = elements.length - 1;
    this.modCount++;
    const filler = elements[last];
    const rose = index < last && this.#sink(index, filler, last) === index && this.#rise(index, filler) < index;
    elements.pop();
    return rose ? filler : undefined;
  }

  /** Brings the elements into heap order, in linear time. */
  restore(): void {
    const size = this.elements.length;
    for (let index = (size >> 1) - 1; index >= 0; index--) {
      const element = this.elements[index];
      // Observed: an element that has no natural order is refused before its children are compared.
      if (this.#compare === compareNatural && element !== null && !isComparable(element)) compareNatural(element, null);
      this.#sink(index, element, size);
    }
  }

  /** Visits the slots that are in use now. Observed: one that the callback has emptied meanwhile is visited with null. */
  forEach(accept: (element: E) => void): void {
    for (const slot of [...this.elements.keys()]) accept(this.elements[slot] ?? (null as E));
  }

  /** The slots whose elements `test` does not accept. */
  slotsWithout(test: (element: E) => boolean): number[] {
    const verdicts: boolean[] = [];
    this.forEach((element) => verdicts.push(test(element)));
    return [...verdicts.keys()].filter((slot) => !verdicts[slot]);
  }

  /** Makes `elements`, in any order, the contents. */
  replaceWith(elements: readonly E[]): void {
    this.modCount++;
    this.elements.length = 0;
    for (const element of elements) this.elements.push(element);
    this.restore();
  }
}
