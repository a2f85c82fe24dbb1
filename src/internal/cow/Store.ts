// The elements of a copy-on-write list or set, copied lazily.
//
// A snapshot is `array` with the length that it had. `#seen` counts the leading elements that some snapshot may still
// read: a write below it copies first, and any other write is made in place. So an append copies only once the bare
// array is out, whose readers have no length of their own.
//
// Where the JDK asks "is this still the same array?", the port compares versions. Every write that gives the JDK a new
// array ends the version, also one that changes no element. Callbacks run on a snapshot or a copy, before any change.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import { areEqual, canonical, hasEquals, indexIn, lastIndexIn } from '../equality.js';

/** `#seen` once the bare array is out: more than any length, and still a small integer. */
const BARE = 2 ** 30 - 1;
/** The version of contents that nobody has asked about. Numbers are given out on demand. */
const UNNAMED = 0;
/** Observed: the JDK's lists share one empty array, so a sub list taken from it works whenever its list is back on it. */
const SHARED_EMPTY = -1;
/** From this many elements on, a hash lookup pays for building its table. */
export const WORTH_HASHING = 16;

let versionsNamed = 0;

export class Store<E> {
  /** Canonical elements. Outside this class, read it only where no callback can run. */
  array: E[] = [];
  #seen = 0;
  #version = SHARED_EMPTY;

  /** Stands for the identity of the JDK's array. */
  version(): number {
    return (this.#version ||= ++versionsNamed);
  }

  /** Throws unless the store is still at `version`. */
  expect(version: number): void {
    if (this.#version !== version) throw new ConcurrentModificationException();
  }

  /** The array, which will not change below its present length. */
  snapshot(): readonly E[] {
    const array = this.array;
    if (this.#seen < array.length) this.#seen = array.length;
    return array;
  }

  /** The array, which will not change at all. */
  bare(): E[] {
    this.#seen = BARE;
    return this.array;
  }

  /**
   * JavaScript's iterator over the bare array. V8 stores fractions unboxed, and once one such array has come this way
   * no loop over any list is inlined, which makes them nine times slower. Storing a null for a moment boxes them.
   */
  values(): IterableIterator<E> {
    const array = this.bare();
    if (array.length > 0 && typeof array[0] === 'number') {
      const first = array[0];
      array[0] = null as E;
      array[0] = first;
    }
    return array.values();
  }

  /** Takes over an array that nobody else holds. */
  adopt(array: E[]): void {
    this.array = array;
    this.#seen = 0;
    this.#version = UNNAMED;
  }

  /** Takes the contents and the version of `other`. */
  share(other: Store<E>): void {
    this.array = other.bare();
    this.#seen = BARE;
    this.#version = other.version();
  }

  clear(): void {
    this.adopt([]);
    this.#version = SHARED_EMPTY;
  }

  /** Ends the version, and returns an array that may be changed from `index` on. */
  edit(index: number): E[] {
    if (index < this.#seen) this.adopt(this.array.slice());
    this.#version = UNNAMED;
    return this.array;
  }

  append(element: E): void {
    this.edit(this.array.length).push(element);
  }

  /** Returns whether there was anything to insert. */
  insert(index: number, elements: readonly E[]): boolean {
    if (elements.length === 0) return false;
    const array = this.edit(index);
    const tail = array.splice(index);
    for (const element of elements) array.push(element);
    for (const element of tail) array.push(element);
    return true;
  }

  removeRange(from: number, to: number): void {
    this.edit(from).splice(from, to - from);
  }

  /** The array to search for `wanted`, whose `equals` may write. */
  #searched(wanted: unknown): readonly E[] {
    return hasEquals(wanted) ? this.snapshot() : this.array;
  }

  indexOf(wanted: unknown, from = 0, to = this.array.length): number {
    return indexIn(wanted, this.#searched(wanted), from, to);
  }

  lastIndexOf(wanted: unknown, from: number, to: number): number {
    return lastIndexIn(wanted, this.#searched(wanted), from, to);
  }

  /** Whether `from..to` of one snapshot has each element that `others` gives. */
  containsAll(others: Iterable<unknown>, from = 0, to = this.array.length): boolean {
    const array = this.snapshot();
    for (const other of others) if (indexIn(other, array, from, to) < 0) return false;
    return true;
  }

  /**
   * Searches again, after an `equals` wrote during a search that had ruled out `before[0..checked]`. Observed: the JDK
   * does not ask twice about an element that is still in its place, nor whether a match that it had found is itself.
   */
  #searchAgain(wanted: unknown, before: readonly E[], checked: number, matched = false): number {
    const array = this.snapshot();
    const length = array.length;
    for (let index = 0; index < checked && index < length; index++) {
      if (array[index] !== before[index] && areEqual(wanted, array[index])) return index;
    }
    return matched && array[checked] === wanted ? checked : indexIn(wanted, array, checked, length);
  }

  addIfAbsent(element: E): boolean {
    const { array } = this;
    const { length } = array;
    const version = this.version();
    if (this.indexOf(element) >= 0) return false;
    if (version !== this.#version && this.#searchAgain(element, array, length) >= 0) return false;
    this.append(element);
    return true;
  }

  /** Returns how many it added. */
  addAllAbsent(elements: readonly E[]): number {
    const array = this.array.slice();
    const { length } = array;
    const present = elements.length >= WORTH_HASHING ? new Set(array) : undefined;
    for (const element of elements) {
      if (present && !hasEquals(element) ? present.has(element) : indexIn(element, array, 0, array.length) >= 0)
        continue;
      array.push(element);
      present?.add(element);
    }
    if (array.length > length) this.adopt(array);
    return array.length - length;
  }

  /** Removes the first element that `wanted` equals. Returns that element, or `undefined`. */
  remove(wanted: unknown): E | undefined {
    const { array } = this;
    const version = this.version();
    let index = this.indexOf(wanted);
    if (index >= 0 && version !== this.#version) index = this.#searchAgain(wanted, array, index, true);
    if (index < 0) return undefined;
    const removed = this.array[index];
    // Observed: of all removals, only this one leads back to the shared empty array.
    if (this.array.length === 1) this.clear();
    else this.removeRange(index, index + 1);
    return removed;
  }

  /** Observed: a `test` that writes is refused, even if it accepted nothing. */
  removeIf(test: (element: E) => boolean, from = 0, to = this.array.length): boolean {
    const version = this.version();
    const array = this.snapshot();
    const kept = array.filter((element, index) => index < from || index >= to || !test(element));
    this.expect(version);
    if (kept.length === array.length) return false;
    this.adopt(kept);
    return true;
  }

  /** Observed: here and in `sort`, the result overwrites whatever the callback wrote. */
  replaceAll(apply: (element: E) => E, from = 0, to = this.array.length): void {
    const array = this.array.slice();
    for (let index = from; index < to; index++) array[index] = canonical(apply(array[index]));
    this.adopt(array);
  }

  sort(compare: (left: E, right: E) => number, from = 0, to = this.array.length): void {
    const array = this.array.slice();
    let index = from;
    for (const element of array.slice(from, to).sort(compare)) array[index++] = element;
    this.adopt(array);
  }

  forEach(accept: (element: E) => void, from = 0, to = this.array.length): void {
    const array = this.snapshot();
    for (let index = from; index < to; index++) accept(array[index]);
  }
}
