import { toInt, varargs } from '../../internal/arguments.js';
import type { CollectionLike } from '../../internal/collection-arguments.js';
import { canonical } from '../../internal/equality.js';
import { reverseOrder } from '../../internal/functions/comparators.js';
import { toCompare } from '../../internal/ListBase.js';
import * as algorithms from '../../internal/wrappers/algorithms.js';
import { EmptyEnumeration, enumerationOf } from '../../internal/wrappers/enumerations.js';
import { LifoQueue } from '../../internal/wrappers/LifoQueue.js';
import { requireEmpty, SequencedSetFromMap, SetFromMap } from '../../internal/wrappers/sets-from-maps.js';
import { emptyIterator, emptyListIterator } from '../../internal/wrappers/tiny-iterators.js';
import { CopiesList, EmptyList, SingletonList } from '../../internal/wrappers/tiny-lists.js';
import { EmptyMap, SingletonMap } from '../../internal/wrappers/tiny-maps.js';
import { EmptySet, SingletonSet } from '../../internal/wrappers/tiny-sets.js';
import { toJava, wrap } from '../../internal/wrappers/wrap.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { ArrayList } from './ArrayList.js';
import type { Collection } from './Collection.js';
import type { Comparator } from './Comparator.js';
import type { Deque } from './Deque.js';
import type { Enumeration } from './Enumeration.js';
import type { Iterator } from './Iterator.js';
import type { List } from './List.js';
import type { ListIterator } from './ListIterator.js';
import type { Map } from './Map.js';
import type { NavigableMap } from './NavigableMap.js';
import type { NavigableSet } from './NavigableSet.js';
import type { Queue } from './Queue.js';
import type { SequencedCollection } from './SequencedCollection.js';
import type { SequencedMap } from './SequencedMap.js';
import type { SequencedSet } from './SequencedSet.js';
import type { Set } from './Set.js';
import type { SortedMap } from './SortedMap.js';
import type { SortedSet } from './SortedSet.js';
import { Random } from './Random.js';
import { TreeMap } from './TreeMap.js';
import { TreeSet } from './TreeSet.js';

// Each is made on first use, and is the same object from then on.
let emptyList: List<never> | undefined;
let emptySet: Set<never> | undefined;
let emptyMap: Map<never, never> | undefined;
let emptyNavigableSet: NavigableSet<never> | undefined;
let emptyNavigableMap: NavigableMap<never, never> | undefined;
let emptyEnumeration: Enumeration<never> | undefined;
let unseeded: Random | undefined;

/**
 * Algorithms on collections, views of them, and the collections of no element and of one. What is changed in place or
 * shown live must be a Java collection; what is only read may also be a JavaScript array or Set.
 */
export const Collections = {
  /** The list that `emptyList` returns. */
  get EMPTY_LIST(): List<never> {
    return (emptyList ??= new EmptyList());
  },

  /** The set that `emptySet` returns. */
  get EMPTY_SET(): Set<never> {
    return (emptySet ??= new EmptySet());
  },

  /** The map that `emptyMap` returns. */
  get EMPTY_MAP(): Map<never, never> {
    return (emptyMap ??= new EmptyMap(Collections.EMPTY_SET));
  },

  /** Sorts `list` in place, by default in the natural order. Equal elements keep their order. */
  sort<E>(list: List<E>, comparator: Comparator<E> | null = null): void {
    toJava('List', list).sort(comparator);
  },

  /** Finds `key` in a sorted list. If it is absent, the result is `-place - 1`, where `place` is where it would go. */
  binarySearch<E>(list: List<E>, key: E, comparator?: Comparator<E> | null): number {
    return algorithms.binarySearch(list, canonical(key), toCompare(comparator));
  },

  /** Turns `list` back to front, in place. */
  reverse<E>(list: List<E>): void {
    algorithms.reverse(list);
  },

  /** Puts `list` in a random order. With a seeded Random, that is the order which Java gives. */
  shuffle<E>(list: List<E>, ...random: [random?: algorithms.Generator]): void {
    algorithms.shuffle(list, random.length === 0 ? (unseeded ??= new Random()) : random[0]!);
  },

  /** Exchanges the elements at two indexes. */
  swap<E>(list: List<E>, first: number, second: number): void {
    algorithms.swap(toJava('List', list), toInt(first), toInt(second));
  },

  /** Overwrites each element with `element`. */
  fill<E>(list: List<E>, element: E): void {
    algorithms.fill(list, canonical(element));
  },

  /**
   * Overwrites the front of `target` with the elements of `source`.
   * @throws IndexOutOfBoundsException if `target` is the shorter one.
   */
  copy<E>(target: List<E>, source: List<E> | readonly E[]): void {
    algorithms.copy(target, source);
  },

  /**
   * The first of the least elements, by default in the natural order.
   * @throws NoSuchElementException if there is none.
   */
  min<E>(source: CollectionLike<E>, comparator?: Comparator<E> | null): E {
    const compare = toCompare(comparator);
    return algorithms.best(source, (challenger, holder) => compare(challenger, holder) < 0);
  },

  /**
   * The first of the greatest elements, by default in the natural order.
   * @throws NoSuchElementException if there is none.
   */
  max<E>(source: CollectionLike<E>, comparator?: Comparator<E> | null): E {
    const compare = toCompare(comparator);
    return algorithms.best(source, (challenger, holder) => compare(challenger, holder) > 0);
  },

  /** Moves each element `distance` places toward the end, wrapping around. A negative distance goes the other way. */
  rotate<E>(list: List<E>, distance: number): void {
    algorithms.rotate(list, toInt(distance));
  },

  /** Overwrites each element that equals `unwanted`. Returns whether there was any. */
  replaceAll<E>(list: List<E>, unwanted: E, replacement: E): boolean {
    return algorithms.replaceAll(list, canonical(unwanted), canonical(replacement));
  },

  /** The first index at which the elements of `part` stand in a row in `whole`, or -1. */
  indexOfSubList(whole: List<unknown>, part: List<unknown> | readonly unknown[]): number {
    return algorithms.findSubList(whole, part, 'first');
  },

  /** The last index at which the elements of `part` stand in a row in `whole`, or -1. */
  lastIndexOfSubList(whole: List<unknown>, part: List<unknown> | readonly unknown[]): number {
    return algorithms.findSubList(whole, part, 'last');
  },

  /** How many of the elements equal `element`. */
  frequency(source: CollectionLike<unknown>, element: unknown): number {
    return algorithms.frequency(source, canonical(element));
  },

  /** Whether the two share no element. */
  disjoint(first: CollectionLike<unknown>, second: CollectionLike<unknown>): boolean {
    return algorithms.disjoint(first, second);
  },

  /** Adds the elements one by one; a lone array stands for its elements. Returns whether that changed anything. */
  addAll<E>(target: Collection<E>, ...elements: NoInfer<E>[] | [elements: readonly NoInfer<E>[]]): boolean {
    return algorithms.addEach(target, varargs<E>(elements));
  },

  /** The opposite of `comparator`, by default of the natural order. */
  reverseOrder<T>(comparator?: Comparator<T> | null): Comparator.Chainable<T> {
    return reverseOrder(comparator);
  },

  /** A live view of a collection that throws UnsupportedOperationException on a write. It equals only itself. */
  unmodifiableCollection<E>(collection: Collection<E>): Collection<E> {
    return wrap('Collection', collection, 'read');
  },

  /** A live view of a sequenced collection that throws UnsupportedOperationException on a write. It equals only itself. */
  unmodifiableSequencedCollection<E>(collection: SequencedCollection<E>): SequencedCollection<E> {
    return wrap('SequencedCollection', collection, 'read');
  },

  /** A live view of a list that throws UnsupportedOperationException on a write. So do its iterators and sub lists. */
  unmodifiableList<E>(list: List<E>): List<E> {
    return wrap('List', list, 'read');
  },

  /** A live view of a set that throws UnsupportedOperationException on a write. */
  unmodifiableSet<E>(set: Set<E>): Set<E> {
    return wrap('Set', set, 'read');
  },

  /** A live view of a sequenced set that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableSequencedSet<E>(set: SequencedSet<E>): SequencedSet<E> {
    return wrap('SequencedSet', set, 'read');
  },

  /** A live view of a sorted set that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableSortedSet<E>(set: SortedSet<E>): SortedSet<E> {
    return wrap('SortedSet', set, 'read');
  },

  /** A live view of a navigable set that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableNavigableSet<E>(set: NavigableSet<E>): NavigableSet<E> {
    return wrap('NavigableSet', set, 'read');
  },

  /** A live view of a map that throws UnsupportedOperationException on a write. So do its views and entries. */
  unmodifiableMap<K, V>(map: Map<K, V>): Map<K, V> {
    return wrap('Map', map, 'read');
  },

  /** A live view of a sequenced map that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableSequencedMap<K, V>(map: SequencedMap<K, V>): SequencedMap<K, V> {
    return wrap('SequencedMap', map, 'read');
  },

  /** A live view of a sorted map that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return wrap('SortedMap', map, 'read');
  },

  /** A live view of a navigable map that throws UnsupportedOperationException on a write. So do its views. */
  unmodifiableNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return wrap('NavigableMap', map, 'read');
  },

  /** A live view of a collection that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedCollection<E>(collection: Collection<E>): Collection<E> {
    return wrap('Collection', collection, 'write');
  },

  /** A live view of a list that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedList<E>(list: List<E>): List<E> {
    return wrap('List', list, 'write');
  },

  /** A live view of a set that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedSet<E>(set: Set<E>): Set<E> {
    return wrap('Set', set, 'write');
  },

  /** A live view of a sorted set that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedSortedSet<E>(set: SortedSet<E>): SortedSet<E> {
    return wrap('SortedSet', set, 'write');
  },

  /** A live view of a navigable set that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedNavigableSet<E>(set: NavigableSet<E>): NavigableSet<E> {
    return wrap('NavigableSet', set, 'write');
  },

  /** A live view of a map that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedMap<K, V>(map: Map<K, V>): Map<K, V> {
    return wrap('Map', map, 'write');
  },

  /** A live view of a sorted map that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return wrap('SortedMap', map, 'write');
  },

  /** A live view of a navigable map that reads and writes. It takes no lock: no other thread runs during a call. */
  synchronizedNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return wrap('NavigableMap', map, 'write');
  },

  /** The list that is always empty. */
  emptyList<E>(): List<E> {
    return Collections.EMPTY_LIST;
  },

  /** The set that is always empty. */
  emptySet<E>(): Set<E> {
    return Collections.EMPTY_SET;
  },

  /** The set that `emptyNavigableSet` returns. */
  emptySortedSet<E>(): SortedSet<E> {
    return Collections.emptyNavigableSet();
  },

  /** The set in natural order that is always empty. */
  emptyNavigableSet<E>(): NavigableSet<E> {
    return (emptyNavigableSet ??= Collections.unmodifiableNavigableSet(new TreeSet<never>()));
  },

  /** The map that is always empty. */
  emptyMap<K, V>(): Map<K, V> {
    return Collections.EMPTY_MAP;
  },

  /** The map that `emptyNavigableMap` returns. */
  emptySortedMap<K, V>(): SortedMap<K, V> {
    return Collections.emptyNavigableMap();
  },

  /** The map in natural order that is always empty. */
  emptyNavigableMap<K, V>(): NavigableMap<K, V> {
    return (emptyNavigableMap ??= Collections.unmodifiableNavigableMap(new TreeMap<never, never>()));
  },

  /** An iterator over nothing. */
  emptyIterator<E>(): Iterator<E> {
    return emptyIterator();
  },

  /** A list iterator over nothing. */
  emptyListIterator<E>(): ListIterator<E> {
    return emptyListIterator();
  },

  /** An enumeration of nothing. */
  emptyEnumeration<E>(): Enumeration<E> {
    return (emptyEnumeration ??= new EmptyEnumeration());
  },

  /** A set that always holds just `element`, which may be null. */
  singleton<E>(element: E): Set<E> {
    return new SingletonSet(canonical(element));
  },

  /** A list that always holds just `element`, which may be null. */
  singletonList<E>(element: E): List<E> {
    return new SingletonList(canonical(element));
  },

  /** A map that always holds just this mapping. Either side may be null. */
  singletonMap<K, V>(key: K, value: V): Map<K, V> {
    return new SingletonMap(canonical(key), canonical(value));
  },

  /**
   * A list that always holds `element`, `count` times over, in constant space.
   * @throws IllegalArgumentException if `count` is negative.
   */
  nCopies<E>(count: number, element: E): List<E> {
    if (toInt(count) < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new CopiesList(toInt(count), canonical(element));
  },

  /** An enumeration that is driven by the iterator of `source`. */
  enumeration<E>(source: CollectionLike<E>): Enumeration<E> {
    return enumerationOf(source);
  },

  /** Drains an enumeration into a new list. */
  list<E>(source: Pick<Enumeration<E>, 'hasMoreElements' | 'nextElement'>): ArrayList<E> {
    const list = new ArrayList<E>();
    for (toJava('Enumeration', source); source.hasMoreElements();) list.add(source.nextElement());
    return list;
  },

  /**
   * A set that keeps its elements as the keys of `map`, and so has that map's order and equality.
   * @throws IllegalArgumentException unless `map` is empty.
   */
  newSetFromMap<E>(map: Map<E, boolean>): Set<E> {
    return new SetFromMap(requireEmpty(toJava('Map', map)));
  },

  /**
   * Like `newSetFromMap`, for a map with two ends.
   * @throws IllegalArgumentException unless `map` is empty.
   */
  newSequencedSetFromMap<E>(map: SequencedMap<E, boolean>): SequencedSet<E> {
    return new SequencedSetFromMap(requireEmpty(toJava('SequencedMap', map)));
  },

  /** A live view of `deque` as a stack: it adds at the front and takes from the front. */
  asLifoQueue<E>(deque: Deque<E>): Queue<E> {
    return new LifoQueue(toJava('Deque', deque), 'write');
  },
};
