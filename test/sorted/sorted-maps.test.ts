import { inspect } from 'node:util';
import {
  ClassCastException,
  ConcurrentModificationException,
  ConcurrentNavigableMap,
  ConcurrentSkipListMap,
  ConcurrentSkipListSet,
  IllegalArgumentException,
  NavigableSet,
  Random,
  SortedMap,
  TreeMap,
  TreeSet,
} from '../../src/index.js';

const orders = [
  ['whole numbers', null, (n) => n],
  ['fractions', null, (n) => n / 7 - 100],
  ['strings', null, (n) => String(n).padStart(6, '0')],
  ['bigints', null, (n) => BigInt(n)],
  ['a comparator', (a, b) => b.n - a.n, (n) => ({ n: -n })],
];

describe.each([TreeMap, ConcurrentSkipListMap])('%p', (Sorted) => {
  test.each(orders)(
    'agrees with a model while it grows to three levels and empties, keyed by %s',
    (_, order, keyOf) => {
      const span = 12_000;
      const keys = Array.from({ length: span }, (_, n) => keyOf(n));
      const model = new Array(span).fill(null);
      const map = new Sorted(order);
      const random = new Random(1);
      const wrong = [];
      const nearest = (from, step) => {
        let n = from;
        while (model[n] === null) n += step;
        return keys[n] ?? null;
      };
      for (const percentOfPuts of [90, 50, 3, 60]) {
        for (let step = 0; step < 2 * span; step++) {
          const n = random.nextInt(span);
          const value = random.nextInt(100) < percentOfPuts ? step : null;
          if ((value === null ? map.remove(keyOf(n)) : map.put(keys[n], value)) !== model[n]) wrong.push(n);
          model[n] = value;
          const probe = random.nextInt(span);
          if (map.floorKey(keys[probe]) !== nearest(probe, -1) || map.higherKey(keys[probe]) !== nearest(probe + 1, 1))
            wrong.push(probe);
        }
        const expected = keys.filter((_, n) => model[n] !== null);
        expect(wrong).toEqual([]);
        expect(map.size()).toBe(expected.length);
        expect(
          map
            .keySet()
            .toArray()
            .every((key, index) => key === expected[index]),
        ).toBe(true);
        expect(
          map
            .descendingKeySet()
            .toArray()
            .reverse()
            .every((key, index) => key === expected[index]),
        ).toBe(true);
      }
      for (const key of map.keySet().toArray())
        if (map.ceilingKey(keys[0]) !== key || map.pollFirstEntry().getKey() !== key) wrong.push(key);
      expect([wrong, map.size(), map.firstEntry()]).toEqual([[], 0, null]);
    },
  );

  test('never compares a key again once it is removed, so its owner may change it', () => {
    const keys = Array.from({ length: 5000 }, (_, n) => ({ n }));
    const map = new Sorted((a, b) => a.n.valueOf() - b.n.valueOf());
    for (const key of keys) map.put(key, key.n);
    for (const key of keys.filter(({ n }) => n % 3 !== 1)) {
      map.remove(key);
      key.n = null;
    }
    expect(keys.filter(({ n }) => n !== null).every((key) => map.get(key) === key.n)).toBe(true);
  });

  test('puts NaN last, takes -0 for 0 and refuses to mix types', () => {
    const map = new Sorted();
    for (const key of [NaN, 1, Infinity, 0, -0, NaN, -Infinity]) map.put(key, 'x');
    expect([...map.keySet()]).toEqual([-Infinity, 0, 1, Infinity, NaN]);
    expect(map.higherKey(Infinity)).toBeNaN();
    expect(() => map.put('1', 'x')).toThrow(ClassCastException);
    expect(() => map.get(1n)).toThrow(ClassCastException);
    expect(map.size()).toBe(5);
  });

  test('refuses a comparator that writes to the map, and stays whole', () => {
    let meddle = false;
    const map = new Sorted((a, b) => {
      if (meddle) map.pollLastEntry();
      return a - b;
    });
    for (const key of [1, 2, 3]) map.put(key, key);
    meddle = true;
    expect(() => map.put(4, 4)).toThrow(ConcurrentModificationException);
    expect(map.toString()).toBe('{1=1, 2=2}');
  });

  test('is at home in JavaScript', () => {
    const map = new Sorted(
      new Map([
        ['b', 2],
        ['a', 1],
      ]),
    );
    expect([...map]).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
    expect(JSON.stringify(map.descendingMap())).toBe('{"b":2,"a":1}');
    expect(inspect(map)).toBe(`${Sorted.name}(2) { 'a' => 1, 'b' => 2 }`);
    expect(map).toEqual(map.clone());
    expect(map).not.toEqual(new Sorted(map.headMap('b')));
    expect(map.headMap('b') instanceof SortedMap).toBe(true);
    expect(map.headMap('b') instanceof ConcurrentNavigableMap).toBe(Sorted === ConcurrentSkipListMap);
    expect(map.keySet() instanceof NavigableSet).toBe(true);
  });

  test('names an argument that Java would not have compiled', () => {
    expect(() => new Sorted(16)).toThrow('Expected a Map, but got 16');
    expect(() => new Sorted().headMap(1, 'yes')).toThrow(IllegalArgumentException);
    expect(() => new Sorted().subMap(1, true, 2)).toThrow('true or false');
  });

  test('lets a subclass see the puts of its views, and clones as that subclass', () => {
    class Logged extends Sorted {
      log = [];
      put(key, value) {
        this.log.push(key);
        return super.put(key, value);
      }
    }
    const map = new Logged();
    map.descendingMap().headMap(0).put(1, 'a');
    const copy = map.clone();
    map.clear();
    expect(copy).toBeInstanceOf(Logged);
    expect([copy.log, copy.toString()]).toEqual([[1], '{1=a}']);
  });
});

describe.each([TreeSet, ConcurrentSkipListSet])('%p', (Sorted) => {
  test('takes an array, a JavaScript Set or a comparator object', () => {
    expect([...new Sorted([10, 9, 2.5])]).toEqual([2.5, 9, 10]);
    expect([...new Sorted(new Set(['b', 'a']))]).toEqual(['a', 'b']);
    const order = { compare: (a, b) => b - a };
    const set = new Sorted(order);
    set.addAll([1, 2]);
    expect([...set]).toEqual([2, 1]);
    expect(set.comparator()).toBe(order);
  });

  test('holds 200,000 elements, and clears a range of them', () => {
    const set = new Sorted(Array.from({ length: 200_000 }, (_, n) => n));
    set.subSet(1, 199_999).clear();
    expect([...set]).toEqual([0, 199_999]);
  });
});

test.each(['iterator', 'descendingIterator'])(
  'a concurrent %s meets each element that stays exactly once',
  (method) => {
    const all = Array.from({ length: 9000 }, (_, n) => n);
    const set = new ConcurrentSkipListSet(all);
    const random = new Random(2);
    const seen = [];
    for (const iterator = set[method](); iterator.hasNext();) {
      const element = iterator.next();
      seen.push(element);
      for (let change = 0; change < 6; change++) {
        const near = element + random.nextInt(21) - 10;
        if (near % 3 !== 0) set[random.nextBoolean() ? 'add' : 'remove'](near);
      }
    }
    if (method !== 'iterator') seen.reverse();
    expect(seen.every((element, index) => index === 0 || seen[index - 1] < element)).toBe(true);
    expect(seen.filter((element) => element % 3 === 0)).toEqual(all.filter((element) => element % 3 === 0));
  },
);
