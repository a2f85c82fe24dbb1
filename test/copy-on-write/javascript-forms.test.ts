import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  IllegalArgumentException,
  Integer,
  List,
  Long,
} from '../../src/index.js';

const kinds = [
  ['CopyOnWriteArrayList', (elements) => new CopyOnWriteArrayList(elements)],
  ['CopyOnWriteArraySet', (elements) => new CopyOnWriteArraySet(elements)],
  ['COWSubList', (elements) => new CopyOnWriteArrayList(['<', ...elements, '>']).subList(1, elements.length + 1)],
  ['Reversed', (elements) => new CopyOnWriteArrayList(elements.toReversed()).reversed()],
];

describe.each(kinds)('%s', (name, make) => {
  test('for-of reads a snapshot', () => {
    const collection = make(['a', 'b']);
    const seen = [];
    for (const element of collection) {
      seen.push(element);
      collection.add(element + element);
      collection.remove('b');
    }
    expect([seen, [...collection]]).toEqual([
      ['a', 'b'],
      ['a', 'aa', 'bb'],
    ]);
  });

  test('JSON and console.log show the contents', () => {
    expect(JSON.stringify(make(['a', null, 2n, List.of(1)]))).toBe('["a",null,"2",[1]]');
    expect(inspect(make(['a', 1]))).toBe(`${name} [ 'a', 1 ]`);
  });

  test('deep equality goes by the contents', () => {
    const grown = make([1]);
    grown.iterator();
    grown.add(2);
    expect(grown).toEqual(make([1, 2]));
    expect(grown).not.toEqual(make([1, 3]));
    deepStrictEqual(grown, make([1, 2]));
    notDeepStrictEqual(grown, make([1, 3]));
  });

  test('undefined is stored as null, and a box as its number', () => {
    const collection = make([undefined]);
    collection.add(Integer.valueOf(7));
    expect(collection.toArray()).toStrictEqual([null, 7]);
    expect(collection.contains(undefined)).toBe(true);
  });

  test('a Collection parameter takes an array or a Set, but equals does not', () => {
    const collection = make(['a']);
    collection.addAll(new Set(['b', 'c']));
    collection.removeAll(['a']);
    expect([...collection]).toEqual(['b', 'c']);
    expect(collection.equals(['b', 'c']) || collection.equals(new Set(['b', 'c']))).toBe(false);
    expect(() => collection.addAll('de')).toThrow('Expected a Collection, an array or a Set, but got "de"');
  });

  test("a callback gets Java's arguments only, and may be an object", () => {
    const calls = [];
    const note = (...args) => void calls.push(args);
    make(['a']).forEach(note);
    make(['b']).removeIf({ test: note });
    expect(calls).toEqual([['a'], ['b']]);
  });
});

describe.each(kinds.filter(([name]) => !name.endsWith('Set')))('indexes of %s', (_, make) => {
  test.each([
    [1.5, '1.5'],
    [NaN, 'NaN'],
    ['1', '"1"'],
    [2 ** 32, '4294967296'],
  ])('%p is refused, and nothing changes', (index, shown) => {
    const list = make(['a', 'b', 'c']);
    for (const call of [
      () => list.get(index),
      () => list.set(index, 'z'),
      () => list.add(index, 'z'),
      () => list.addAll(index, ['z']),
      () => list.removeAt(index),
      () => list.listIterator(index),
      () => list.subList(0, index),
    ]) {
      expect(call).toThrow(new IllegalArgumentException(`Expected an int, but got ${shown}`));
    }
    expect([...list]).toEqual(['a', 'b', 'c']);
  });

  test('a plain number is an index to remove, and a box is a value', () => {
    const list = make([5, 2, 0, 1, 7, 9]);
    expect([list.remove(0), list.remove(Integer.valueOf(0)), list.removeElement(7)]).toEqual([5, true, true]);
    expect([list.remove(Long.valueOf(1)), list.removeAt(0), [...list]]).toEqual([true, 2, [9]]);
  });
});

test('the clone of a subclass has its class and fields, and elements of its own', () => {
  class Listeners extends CopyOnWriteArrayList {
    constructor(topic) {
      super([topic.toUpperCase()]);
      this.topic = topic;
    }
  }
  const original = new Listeners('a');
  const copy = original.clone();
  copy.add('b');
  expect(copy).toBeInstanceOf(Listeners);
  expect([copy.topic, [...copy], [...original]]).toEqual(['a', ['A', 'b'], ['A']]);
  notDeepStrictEqual(copy, original);
});

test('console.log ends on a list that holds itself', () => {
  const list = new CopyOnWriteArrayList();
  list.add(list);
  expect(inspect(list)).toMatch(/^CopyOnWriteArrayList \[/);
});

test('bulk calls take more elements than a JavaScript call takes arguments', () => {
  const many = [...Array(200_000).keys()];
  const list = new CopyOnWriteArrayList(['end']);
  list.addAll(0, many);
  expect([list.addAllAbsent(many), list.size(), new CopyOnWriteArraySet(list).size()]).toEqual([0, 200_001, 200_001]);
});

test('a set never asks for a hash to find an element', () => {
  const key = (id) => ({ id, equals: (other) => other.id === id, hashCode: jest.fn() });
  const keys = [...Array(40).keys(), 7].map(key);
  const set = new CopyOnWriteArraySet(keys);
  expect([set.size(), set.remove(keys[40]), set.contains(keys[7])]).toEqual([40, true, false]);
  expect(keys.flatMap(({ hashCode }) => hashCode.mock.calls)).toEqual([]);
});
