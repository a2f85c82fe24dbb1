// Members of older editions of the two classes. The JDK lacks them, so no scenario can reach them.
import {
  ArrayIndexOutOfBoundsException,
  ConcurrentModificationException,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../src/index.js';

const abc = () => new CopyOnWriteArrayList(['a', 'b', 'c']);
const named = (name) => ({ name, equals: (other) => other?.name === name });

describe('copyIn', () => {
  test('replaces the contents with a copy of the range', () => {
    const [list, source] = [abc(), ['w', 'x', undefined, 'z']];
    list.copyIn(source, 1, 2);
    source[1] = 'changed';
    expect([...list]).toStrictEqual(['x', null]);
  });

  test('leaves earlier iterators their snapshot, and makes sub lists stale', () => {
    const list = abc();
    const [iterator, sub] = [list.iterator(), list.subList(0, 1)];
    list.copyIn(['z'], 0, 1);
    expect(iterator.next()).toBe('a');
    expect(() => sub.size()).toThrow(ConcurrentModificationException);
  });

  test.each([
    [-1, 1],
    [0, -1],
    [1, 2],
    [3, 0],
  ])('refuses first %i and count %i, and changes nothing', (first, count) => {
    const list = abc();
    expect(() => list.copyIn(['x', 'y'], first, count)).toThrow(ArrayIndexOutOfBoundsException);
    expect(list).toEqual(abc());
  });
});

describe('removeRange', () => {
  test('excludes the end, and leaves an iterator its snapshot', () => {
    const list = abc();
    const iterator = list.iterator();
    list.removeRange(0, 2);
    list.removeRange(1, 1);
    expect([...list, iterator.next()]).toEqual(['c', 'a']);
  });

  test.each([
    [-1, 1],
    [2, 1],
    [0, 4],
  ])('refuses %i to %i, and changes nothing', (from, to) => {
    const list = abc();
    expect(() => list.removeRange(from, to)).toThrow(IndexOutOfBoundsException);
    expect(list).toEqual(abc());
  });
});

describe('for subclasses', () => {
  test.each([
    ['array()', (list) => list.array()],
    ['array_', (list) => list.array_],
  ])('%s is a snapshot, which not even an append reaches', (_, take) => {
    for (const write of [(list) => list.add('d'), (list) => list.set(0, 'z'), (list) => list.removeAt(2)]) {
      const list = abc();
      const array = take(list);
      write(list);
      expect(array).toEqual(['a', 'b', 'c']);
      expect(take(list)).toEqual(list.toArray());
    }
  });

  test('assigning array_ replaces the contents', () => {
    const list = abc();
    list.array_ = ['x'];
    expect([...list]).toEqual(['x']);
  });

  test('rangeCheck takes the indexes below the length', () => {
    expect(() => abc().rangeCheck(4, 5)).not.toThrow();
    expect(() => abc().rangeCheck(5, 5)).toThrow(new IndexOutOfBoundsException('Index: 5, Size: 5'));
    expect(() => abc().rangeCheck(-1, 5)).toThrow(IndexOutOfBoundsException);
  });

  test('the static searches use equals, and stop at the length', () => {
    const array = [named('a'), null, named('a'), named('a'), named('b')];
    expect(CopyOnWriteArrayList.indexOf(named('a'), array, 3)).toBe(0);
    expect(CopyOnWriteArrayList.lastIndexOf(named('a'), array, 3)).toBe(2);
    expect(CopyOnWriteArrayList.indexOf(null, array, 3)).toBe(1);
    expect(CopyOnWriteArrayList.indexOf(named('b'), array, 4)).toBe(-1);
  });
});

describe('the set', () => {
  test('takes the first elements of an array, without duplicates', () => {
    expect([...new CopyOnWriteArraySet(['a', 'a', 'b', 'c'], 3)]).toEqual(['a', 'b']);
    expect(() => new CopyOnWriteArraySet(['a'], 2)).toThrow(ArrayIndexOutOfBoundsException);
  });

  test('copy replaces the contents, also of a set that is large enough for an index', () => {
    const set = new CopyOnWriteArraySet([...Array(50).keys()]);
    const iterator = set.iterator();
    expect(set.contains(7)).toBe(true);
    set.copy(['x', 'y', 'x']);
    expect([[...set], set.contains(7), iterator.next()]).toEqual([['x', 'y'], false, 0]);
  });

  test('copy shares nothing with its source, and keeps the contents if given itself or null', () => {
    const [set, source] = [new CopyOnWriteArraySet(), new CopyOnWriteArraySet(['a'])];
    set.copy(source);
    source.add('b');
    set.copy(set);
    expect(() => set.copy(null)).toThrow(NullPointerException);
    expect([...set]).toEqual(['a']);
  });
});
