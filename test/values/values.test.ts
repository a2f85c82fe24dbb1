// Values that JavaScript has and Java lacks, or does not tell apart as Java does.
import {
  Boolean as JavaBoolean,
  Byte,
  Character,
  ClassCastException,
  Comparator,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  Double,
  HashMap,
  HashSet,
  IllegalArgumentException,
  Integer,
  Long,
  NullPointerException,
  Objects,
  Short,
} from '../../src/index.js';

const object = {};
const padding = Array.from({ length: 20 }, (_, index) => `padding ${index}`);

test.each([
  [NaN, NaN, true],
  [0, -0, true],
  [undefined, null, true],
  [Integer.valueOf(3), 3, true],
  [Integer.valueOf(3), Integer.valueOf(3), true],
  [1n, 1n, true],
  [object, object, true],
  [1n, 1, false],
  ['1', 1, false],
  [0, null, false],
  [0, false, false],
  [{}, {}, false],
  [[1], [1], false],
])('whether %p equals %p is %p everywhere', (left, right, expected) => {
  expect(Objects.equals(left, right)).toBe(expected);
  for (const Type of [CopyOnWriteArrayList, CopyOnWriteArraySet, HashSet]) {
    expect(new Type([left]).contains(right)).toBe(expected);
    expect(new Type([...padding, left]).contains(right)).toBe(expected);
  }
  if (expected) expect(Objects.hashCode(left)).toBe(Objects.hashCode(right));
});

test('a number hashes as the narrowest of Integer, Long and Double that holds it', () => {
  expect(Objects.hashCode(-7)).toBe(Integer.hashCode(-7));
  expect(Objects.hashCode(2 ** 40 + 1)).toBe(Long.hashCode(2n ** 40n + 1n));
  expect(Objects.hashCode(-7n)).toBe(Long.hashCode(-7));
  expect(Objects.hashCode(2 ** 60)).toBe(Double.hashCode(2 ** 60));
});

test('an object without hashCode keeps its hash, even if it is frozen', () => {
  const frozen = Object.freeze({});
  expect(Objects.hashCode(frozen)).toBe(Objects.hashCode(frozen));
  expect(Objects.hashCode(frozen)).not.toBe(Objects.hashCode({}));
});

test('the natural order goes by value or UTF-16 unit, and refuses mixed types', () => {
  const compare = Comparator.naturalOrder();
  expect([NaN, 10, 9, 2.5].sort(compare)).toEqual([2.5, 9, 10, NaN]);
  expect(['\uffff', 'a', '😀', 'B'].sort(compare)).toEqual(['B', 'a', '😀', '\uffff']);
  expect(() => compare(1, 1n)).toThrow(ClassCastException);
  expect(() => compare({}, {})).toThrow(ClassCastException);
  expect(() => compare(1, undefined)).toThrow(NullPointerException);
});

test('a whole number prints as an int, and an object without toString by class and hash', () => {
  class Point {
    hashCode = () => 255;
  }
  expect(String(new CopyOnWriteArrayList([2, -0, 1e-5, 2n, undefined, new Point()]))).toBe(
    '[2, 0, 1.0E-5, 2, null, Point@ff]',
  );
});

test('deepEquals takes typed arrays, and undefined as null', () => {
  expect(Objects.deepEquals([Int32Array.of(1), undefined], [Int32Array.of(1), null])).toBe(true);
  expect(Objects.deepEquals(Int32Array.of(1), Int32Array.of(2))).toBe(false);
});

test('Long.sum, min and max keep numbers as numbers, and never round', () => {
  const counts = new HashMap();
  for (const word of ['a', 'a']) counts.merge(word, 1, Long.sum);
  expect([counts.get('a'), Long.sum(1n, 1), Long.max(1, 2), Long.min(1, 2n)]).toEqual([2, 2n, 2, 1n]);
  expect(() => Long.sum(2 ** 53, 1)).toThrow(IllegalArgumentException);
  expect(Long.sum(2n ** 53n, 1)).toBe(2n ** 53n + 1n);
});

test.each([
  [() => Integer.valueOf(1.5), 'an int, but got 1.5'],
  [() => Integer.parseInt(12), 'a string, but got 12'],
  [() => Long.compare(2n ** 63n, 0), 'a long, but got 9223372036854775808n'],
  [() => Short.valueOf(40000), 'a short, but got 40000'],
  [() => Byte.toUnsignedInt(200), 'a byte, but got 200'],
  [() => Double.isNaN('x'), 'a number, but got "x"'],
  [() => Character.isDigit('12'), 'a char, but got "12"'],
  [() => JavaBoolean.compare(1, true), 'a boolean, but got 1'],
])('what javac would refuse is refused with its value (%#)', (call, message) => {
  expect(call).toThrow(new IllegalArgumentException(`Expected ${message}`));
});
