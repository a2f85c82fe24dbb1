import { ArrayList, ConcurrentModificationException, Vector } from '../../src/index.js';

test.each([ArrayList, Vector])('a subclass of %p has removeRange, which counts as a change', (List) => {
  const list = new (class extends List {})(['a', 'b', 'c', 'd']);
  const [iterator, before] = [list.iterator(), list.modCount];
  list.removeRange(1, 3);
  expect([list.toArray(), list.modCount - before]).toEqual([['a', 'd'], 1]);
  expect(() => iterator.next()).toThrow(ConcurrentModificationException);
});

test('a subclass of Vector sees its fields', () => {
  const vector = new (class extends Vector {})(2, 5);
  vector.addAll(['a', 'b', 'c']);
  expect([vector.elementCount, vector.capacityIncrement, vector.elementData[2]]).toEqual([3, 5, 'c']);
});
