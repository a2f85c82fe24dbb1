import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  AbstractMap,
  ConcurrentHashMap,
  HashMap,
  HashSet,
  IdentityHashMap,
  IllegalArgumentException,
  LinkedHashMap,
  LinkedHashSet,
  Map as JavaMap,
  Random,
  Set as JavaSet,
} from '../../src/index.js';

const MAPS = [HashMap, LinkedHashMap, ConcurrentHashMap, IdentityHashMap].map((type) => [type.name, type]);
const BY_EQUALS = MAPS.slice(0, 3);

let comparisons = 0;

class Key {
  constructor(hash, id) {
    this.hash = hash;
    this.id = id;
  }
  hashCode() {
    return this.hash;
  }
  equals(other) {
    comparisons++;
    return other instanceof Key && other.id === this.id;
  }
}

class OrderedKey extends Key {
  compareTo(other) {
    comparisons++;
    return this.id - other.id;
  }
}

describe.each(MAPS)('%s in JavaScript', (name, Type) => {
  test('takes a JavaScript Map, and iterates as one does', () => {
    const source = new Map([
      ['a', 0],
      ['b', ''],
    ]);
    expect(new Map(new Type(source))).toEqual(source);
  });

  test('refuses a source that is no map, and a capacity that is no int', () => {
    expect(() => new Type({ a: 1 })).toThrow('Expected a Map');
    expect(() => new Type(1.5)).toThrow(IllegalArgumentException);
  });

  test('gives null for an absent key, and keeps falsy values', () => {
    const map = new Type(
      new Map([
        ['a', 0],
        ['b', false],
      ]),
    );
    expect([map.get('a'), map.getOrDefault('b', true), map.get('c')]).toEqual([0, false, null]);
    expect(map.computeIfAbsent('a', () => 9)).toBe(0);
    expect(map.compute('a', () => undefined)).toBeNull();
    expect(map.containsKey('a')).toBe(false);
  });

  test('tells 1, 1n and "1" apart, and finds NaN and -0', () => {
    const keys = [1, 1n, '1', NaN, 0, 2 ** 40, 0.5];
    const map = new Type(new Map(keys.map((key, index) => [key, index])));
    expect([...keys, -0].map((key) => map.get(key))).toEqual([0, 1, 2, 3, 4, 5, 6, 4]);
  });

  test('shows its contents to deep equality, JSON and console.log', () => {
    const of = (value) => new Type(new Map([['a', value]]));
    expect(of(1)).toEqual(of(1));
    expect(of(1)).not.toEqual(of(2));
    notDeepStrictEqual(of(1), of(2));
    expect(of(1).entrySet().toArray()).toEqual([JavaMap.entry('a', 1)]);
    expect(of(1).entrySet()).not.toEqual(of(2).entrySet());
    expect(JSON.stringify(of(1n))).toBe('{"a":"1"}');
    expect(inspect(of(1))).toBe(`${name}(1) { 'a' => 1 }`);
  });
});

test('JSON loses no key that an object could not hold', () => {
  expect(JSON.stringify(JavaMap.of(1, 'a', '1', 'b'))).toBe('[[1,"a"],["1","b"]]');
  expect(JSON.stringify(JavaMap.of(JavaSet.of(1), 'a'))).toBe('[[[1],"a"]]');
  expect(JSON.stringify(JavaMap.of('__proto__', 1))).toBe('{"__proto__":1}');
});

test('Map.of refuses a key without a value', () => {
  expect(() => JavaMap.of('a', 1, 'b')).toThrow('Expected keys and values in pairs');
});

describe.each(BY_EQUALS)('%s with colliding keys', (_, Type) => {
  test('needs a logarithmic number of comparisons for keys that have an order', () => {
    const map = new Type();
    comparisons = 0;
    for (let id = 0; id < 4096; id++) map.put(new OrderedKey(7, id), id);
    for (let id = 0; id < 4096; id++) map.remove(new OrderedKey(7, id));
    expect(map.isEmpty()).toBe(true);
    expect(comparisons / 8192).toBeLessThan(100);
  });

  test('agrees with a native Map on a mix of keys with and without an order', () => {
    const random = new Random(1);
    const keyFor = (id) => (id % 3 === 0 ? '\0'.repeat(id) : id % 3 === 1 ? new Key(0, id) : new OrderedKey(0, id));
    const map = new Type();
    const model = new Map();
    for (let step = 0; step < 4000; step++) {
      const id = random.nextInt(60);
      const expected = model.get(id) ?? null;
      const adds = random.nextBoolean();
      expect(adds ? map.put(keyFor(id), step) : map.remove(keyFor(id))).toBe(expected);
      if (adds) model.set(id, step);
      else model.delete(id);
    }
    expect(new Set(map.values())).toEqual(new Set(model.values()));
  });

  test('loses nothing when compareTo throws', () => {
    class Refusing extends Key {
      compareTo() {
        throw new Error('no order');
      }
    }
    const map = new Type(100);
    const keys = Array.from({ length: 9 }, (_, id) => new Refusing(1, id));
    expect(() => keys.forEach((key) => map.put(key, key.id))).toThrow('no order');
    expect(keys.map((key) => map.get(key))).toEqual(keys.map((key) => key.id));
    expect([...map]).toHaveLength(map.size());
  });
});

describe('ConcurrentHashMap', () => {
  test('holds 65,536 strings with one hash code', () => {
    let words = [''];
    for (let round = 0; round < 16; round++) words = words.flatMap((word) => [`${word}Aa`, `${word}BB`]);
    const map = new ConcurrentHashMap();
    for (const word of words) map.put(word, word);
    expect(map.size()).toBe(65536);
    expect(map.get(words[40000])).toBe(words[40000]);
  });

  test('a traversal gives each staying key once, through growth and crowded bins', () => {
    const random = new Random(2);
    for (let round = 0; round < 150; round++) {
      const stride = [1, 16, 64, 1024][round % 4];
      const map = new ConcurrentHashMap();
      const staying = Array.from({ length: 30 }, (_, index) => 7 * index * stride);
      for (const key of staying) map.put(key, true);
      const seen = [];
      for (const [key, stays] of map) {
        if (stays) seen.push(key);
        for (let change = 0; change < 6; change++) {
          const other = (7 * random.nextInt(40) + 1) * stride;
          if (random.nextBoolean()) map.put(other, false);
          else map.remove(other);
        }
      }
      expect(seen.sort((left, right) => left - right)).toEqual(staying);
    }
  });

  test('the order does not depend on whether the map was traversed while it grew', () => {
    const random = new Random(3);
    const [watched, unwatched] = [new ConcurrentHashMap(), new ConcurrentHashMap()];
    watched.keySet().iterator();
    for (let count = 0; count < 3000; count++) {
      const key = random.nextInt();
      for (const map of [watched, unwatched]) map.put(key, count);
    }
    expect([...unwatched]).toEqual([...watched]);
  });

  test('stays whole when a callback makes it grow', () => {
    const map = new ConcurrentHashMap();
    map.put(0, 0);
    map.computeIfAbsent(16, () => {
      for (let key = 1; key < 16; key++) map.put(key, key);
      return 16;
    });
    for (let key = 0; key <= 16; key++) expect(map.get(key)).toBe(key);
    expect([...map]).toHaveLength(17);
  });
});

describe('subclasses', () => {
  class Cache extends LinkedHashMap {
    evicted = [];
    constructor(limit) {
      super(16, 0.75, true);
      this.limit = limit;
    }
    removeEldestEntry(eldest) {
      if (this.size() > this.limit) this.evicted.push(eldest.getKey());
      return this.size() > this.limit;
    }
  }

  test('removeEldestEntry evicts the entry that was used least recently', () => {
    const cache = new Cache(2);
    cache.put('a', 1);
    cache.put('b', 2);
    cache.get('a');
    cache.computeIfAbsent('c', () => 3);
    cache.putAll(JavaMap.of('d', 4));
    expect(cache.evicted).toEqual(['b', 'a']);
    expect(cache.toString()).toBe('{c=3, d=4}');
  });

  test('a clone keeps the class, the fields and the hook, and evicts nothing while it is filled', () => {
    const cache = new Cache(3);
    cache.putAll(JavaMap.of('a', 1, 'b', 2, 'c', 3));
    cache.limit = 1;
    const copy = cache.clone();
    expect(copy).toBeInstanceOf(Cache);
    copy.get('a');
    copy.put('d', 4);
    expect(copy.toString()).toBe('{c=3, a=1, d=4}');
    expect(cache.toString()).toBe('{a=1, b=2, c=3}');
  });

  test.each([HashSet, LinkedHashSet])('the clone of a subclass of %p is independent', (Type) => {
    class Tags extends Type {}
    const tags = new Tags(['b', 'a']);
    const copy = tags.clone();
    copy.add('c');
    expect(copy).toBeInstanceOf(Tags);
    expect([...copy]).toEqual([...tags, 'c']);
  });

  test('AbstractMap derives the rest from entrySet and put', () => {
    class Wrapper extends AbstractMap {
      inner = new LinkedHashMap();
      entrySet() {
        return this.inner.entrySet();
      }
      put(key, value) {
        return this.inner.put(key, value);
      }
    }
    const map = new Wrapper();
    map.putAll(JavaMap.of('a', 1, 'b', 2, 'c', 3));
    map.merge('a', 5, (left, right) => left + right);
    map.computeIfPresent('b', () => null);
    expect([map.remove('c', 4), map.replace('c', 3, 4)]).toEqual([false, true]);
    expect(map.equals(JavaMap.of('c', 4, 'a', 6))).toBe(true);
    expect(map instanceof JavaMap).toBe(true);
  });
});
