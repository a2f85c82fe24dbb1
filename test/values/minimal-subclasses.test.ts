// Subclasses that supply only what Java demands.
import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  AbstractCollection,
  AbstractList,
  AbstractSet,
  Collection,
  Collections,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  HashMap,
  HashSet,
  List,
  Set as JavaSet,
  TreeSet,
  UnsupportedOperationException,
} from '../../src/index.js';

const countingBy = (Base, read) =>
  class Counting extends Base {
    #count;

    constructor(count) {
      super();
      this.#count = count;
    }

    size() {
      return this.#count;
    }

    static {
      Object.assign(this.prototype, read);
    }
  };

const iterating = {
  iterator() {
    let next = 0;
    return { hasNext: () => next < this.size(), next: () => next++ };
  },
};
const Bag = countingBy(AbstractCollection, iterating);
const Numbers = countingBy(AbstractSet, iterating);
const Range = countingBy(AbstractList, { get: (index) => index });

describe.each([
  ['AbstractCollection', Bag],
  ['AbstractSet', Numbers],
  ['AbstractList', Range],
])('a minimal %s', (_, Type) => {
  test('answers every question', () => {
    const three = new Type(3);
    expect(three instanceof Collection).toBe(true);
    expect([three.isEmpty(), three.contains(2), three.contains(3), three.containsAll([0, 1])]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect([three.toArray(), [...three.stream().toList()], String(three)]).toEqual([[0, 1, 2], [0, 1, 2], '[0, 1, 2]']);
  });

  test('is at home in JavaScript', () => {
    expect([[...new Type(2)], JSON.stringify(new Type(2)), inspect(new Type(2))]).toEqual([
      [0, 1],
      '[0,1]',
      'Counting [ 0, 1 ]',
    ]);
    expect(new Type(2)).toEqual(new Type(2));
    expect(new Type(2)).not.toEqual(new Type(3));
    notDeepStrictEqual(new Type(2), new Type(3));
  });

  test('refuses every write', () => {
    const three = new Type(3);
    for (const write of [
      () => three.add(3),
      () => three.removeElement(1),
      () => three.removeIf(() => true),
      () => three.retainAll([]),
      () => three.clear(),
    ]) {
      expect(write).toThrow(UnsupportedOperationException);
    }
  });

  test.each([CopyOnWriteArrayList, CopyOnWriteArraySet, HashSet, TreeSet])('serves as the argument of %p', (Target) => {
    const target = new Target(new Type(2));
    target.addAll(new Type(4));
    target.retainAll(new Type(3));
    expect(target.containsAll(new Type(3))).toBe(true);
    target.removeAll(new Type(2));
    expect([...target]).toEqual([2]);
  });

  test('serves the factories and Collections', () => {
    const three = new Type(3);
    expect([[...List.copyOf(three)], JavaSet.copyOf(three).size(), Collections.max(three)]).toEqual([[0, 1, 2], 3, 2]);
    expect([...Collections.unmodifiableCollection(three)]).toEqual([0, 1, 2]);
  });
});

test.each([
  ['set', new Numbers(2), [JavaSet.of(1, 0), new CopyOnWriteArraySet([1, 0]), new HashSet([0, 1])], List.of(0, 1)],
  ['list', new Range(2), [List.of(0, 1), new CopyOnWriteArrayList([0, 1])], JavaSet.of(0, 1)],
])('a minimal %s equals the built-in ones, both ways and as a key', (_, minimal, twins, stranger) => {
  const map = new HashMap();
  map.put(minimal, 'found');
  for (const twin of twins)
    expect([minimal.equals(twin), twin.equals(minimal), map.get(twin)]).toEqual([true, true, 'found']);
  expect([minimal.equals(stranger), stranger.equals(minimal)]).toEqual([false, false]);
});

test('a minimal list has views and searches', () => {
  const range = new Range(5);
  expect([[...range.subList(1, 4).reversed()], range.lastIndexOf(3), range.getLast()]).toEqual([[3, 2, 1], 3, 4]);
});
