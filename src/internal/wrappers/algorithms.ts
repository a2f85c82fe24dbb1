// The algorithms of Collections. They write with `set` where a list has fast access by index, so they also work on a
// copy-on-write list, whose iterators only read.
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import type { Collection } from '../../java/util/Collection.js';
import type { List } from '../../java/util/List.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { nonNull, toLong, wrongArgument, type LongLike } from '../arguments.js';
import { bisect } from '../bisect.js';
import { hasMethod, isA } from '../classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../collection-arguments.js';
import { callEquals, canonical } from '../equality.js';
import { intBetween } from '../random/bounded.js';
import { toJava } from './wrap.js';

type Compare<T> = (left: T, right: T) => number;

/** Positions that can be read and overwritten. */
export type Slots<T> = Pick<List<T>, 'get' | 'set'>;

/** Up to this size, going by index is cheap in any list. */
const SHORT_LIST = 32;

/** Runs `task` on the positions of `list`. A long linked list is worked on as an array, and written back in one pass. */
function withSlots<T, R>(list: List<T>, task: (slots: Slots<T>, size: number) => R): R {
  const size = toJava('List', list).size();
  if (size <= SHORT_LIST || isA(list as unknown, 'RandomAccess')) return task(list, size);
  const elements = list.toArray();
  let written = 0;
  const set = (index: number, element: T): T => {
    const previous = elements[index];
    elements[index] = element;
    written = Math.max(written, index + 1);
    return previous;
  };
  const result = task({ get: (index) => elements[index], set }, size);
  const iterator = list.listIterator();
  for (let index = 0; index < written; index++) {
    iterator.next();
    iterator.set(elements[index]);
  }
  return result;
}

export function swap<T>(slots: Slots<T>, first: number, second: number): void {
  slots.set(first, slots.set(second, slots.get(first)));
}

export function reverse<T>(list: List<T>): void {
  withSlots(list, (slots, size) => {
    for (let low = 0, high = size - 1; low < high; low++, high--) swap(slots, low, high);
  });
}

/** A Random, or Java's RandomGenerator as a function: one that gives a `long`. */
export type Generator = { nextInt(bound: number): number } | (() => LongLike);

function drawBelow(bound: number, random: Generator): number {
  if (hasMethod(random, 'nextInt')) return random.nextInt(bound) as number;
  if (typeof random !== 'function') throw wrongArgument('a Random', nonNull(random));
  return intBetween(() => Number(toLong(random()) >> 32n), 0, bound);
}

/** The order of the draws is Java's. Like Java, it looks at `random` only when there is something to draw. */
export function shuffle<T>(list: List<T>, random: Generator): void {
  withSlots(list, (slots, size) => {
    for (let last = size - 1; last > 0; last--) swap(slots, last, drawBelow(last + 1, random));
  });
}

export function rotate<T>(list: List<T>, distance: number): void {
  withSlots(list, (slots, size) => {
    if (size === 0 || distance % size === 0) return;
    const shift = (distance % size) + size;
    list.toArray().forEach((element, index) => slots.set((index + shift) % size, element));
  });
}

export function fill<T>(list: List<T>, element: T): void {
  withSlots(list, (slots, size) => {
    for (let index = 0; index < size; index++) slots.set(index, element);
  });
}

export function copy<T>(target: List<T>, source: CollectionLike<T>): void {
  const elements = elementsOf(source);
  withSlots(target, (slots, size) => {
    if (elements.length > size) throw new IndexOutOfBoundsException('Source does not fit in dest');
    elements.forEach((element, index) => slots.set(index, element));
  });
}

export function replaceAll<T>(list: List<T>, unwanted: T, replacement: T): boolean {
  return withSlots(list, (slots, size) => {
    let found = false;
    for (let index = 0; index < size; index++) {
      if (!callEquals(unwanted, slots.get(index))) continue;
      slots.set(index, replacement);
      found = true;
    }
    return found;
  });
}

export function binarySearch<T>(list: List<T>, key: T, compare: Compare<T>): number {
  return withSlots(list, (slots, size) => bisect(0, size, (index) => compare(slots.get(index), key)));
}

/** Where `part` stands in `whole`, first or last; else -1. */
export function findSubList(whole: List<unknown>, part: CollectionLike<unknown>, which: 'first' | 'last'): number {
  const wanted = elementsOf(part);
  return withSlots(whole, (slots, size) => {
    const lastStart = size - wanted.length;
    for (let tried = 0; tried <= lastStart; tried++) {
      const start = which === 'first' ? tried : lastStart - tried;
      if (wanted.every((element, offset) => callEquals(element, slots.get(start + offset)))) return start;
    }
    return -1;
  });
}

/** The first element that no later one beats. */
export function best<T>(source: CollectionLike<T>, beats: (challenger: T, holder: T) => boolean): T {
  let holder: T | undefined;
  for (const element of asCollection(source)) {
    if (holder === undefined || beats(element, holder)) holder = canonical(element);
  }
  if (holder === undefined) throw new NoSuchElementException();
  return holder;
}

export function frequency(source: CollectionLike<unknown>, wanted: unknown): number {
  let count = 0;
  for (const element of asCollection(source)) if (callEquals(wanted, element)) count++;
  return count;
}

export function disjoint(first: CollectionLike<unknown>, second: CollectionLike<unknown>): boolean {
  let [walked, asked] = [asCollection(first), asCollection(second)];
  // Which of the two is asked decides whose equality counts, and whether a null is refused.
  if (isA(first as unknown, 'Set')) {
    [walked, asked] = [asked, walked];
  } else if (!isA(second as unknown, 'Set')) {
    if (walked.size() === 0 || asked.size() === 0) return true;
    if (walked.size() > asked.size()) [walked, asked] = [asked, walked];
  }
  for (const element of walked) if (asked.contains(element)) return false;
  return true;
}

export function addEach<T>(target: Collection<T>, elements: readonly T[]): boolean {
  let changed = false;
  for (const element of elements) changed = toJava('Collection', target).add(canonical(element)) || changed;
  return changed;
}
