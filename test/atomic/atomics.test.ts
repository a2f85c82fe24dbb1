import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  AtomicBoolean,
  AtomicInteger,
  AtomicIntegerArray,
  AtomicIntegerFieldUpdater,
  AtomicLong,
  AtomicLongArray,
  AtomicLongFieldUpdater,
  AtomicMarkableReference,
  AtomicReference,
  AtomicReferenceArray,
  AtomicReferenceFieldUpdater,
  AtomicStampedReference,
  DoubleAccumulator,
  DoubleAdder,
  IllegalArgumentException,
  LongAccumulator,
  LongAdder,
} from '../../src/index.js';

function holding(adder, value) {
  adder.add(value);
  return adder;
}

test.each([
  ['AtomicInteger', (value) => new AtomicInteger(value)],
  ['AtomicLong', (value) => new AtomicLong(value)],
  ['AtomicReference', (value) => new AtomicReference(value)],
  ['AtomicIntegerArray', (value) => new AtomicIntegerArray([value])],
  ['AtomicLongArray', (value) => new AtomicLongArray([value])],
  ['AtomicReferenceArray', (value) => new AtomicReferenceArray([value])],
  ['AtomicMarkableReference', (value) => new AtomicMarkableReference(value, true)],
  ['AtomicStampedReference', (value) => new AtomicStampedReference('a', value)],
  ['LongAdder', (value) => holding(new LongAdder(), value)],
  ['DoubleAdder', (value) => holding(new DoubleAdder(), value)],
  ['LongAccumulator', (value) => new LongAccumulator((x) => x, value)],
  ['DoubleAccumulator', (value) => new DoubleAccumulator(Math.max, value)],
])('%s shows its value to deep equality and console.log', (_, make) => {
  expect(make(41)).toEqual(make(41));
  expect(make(41)).not.toEqual(make(42));
  notDeepStrictEqual(make(41), make(42));
  expect(inspect(make(41))).toContain('41');
});

test('JSON holds the values, a long as a string', () => {
  const all = [
    new AtomicBoolean(),
    new AtomicLong(2n ** 62n),
    new AtomicReference(new AtomicInteger(1)),
    new AtomicLongArray(1),
    new LongAdder(),
  ];
  expect(JSON.stringify(all)).toBe('[false,"4611686018427387904",1,["0"],"0"]');
});

test('a value of the wrong type is refused, and nothing changes', () => {
  const number = new AtomicInteger(3);
  for (const bad of [1.5, NaN, '1', 2 ** 31]) {
    expect(() => number.set(bad)).toThrow(IllegalArgumentException);
    expect(() => number.addAndGet(bad)).toThrow(IllegalArgumentException);
    expect(() => number.compareAndSet(3, bad)).toThrow(IllegalArgumentException);
  }
  expect(() => number.updateAndGet((x) => x / 2)).toThrow('1.5');
  expect(() => number.updateAndGet(async (x) => x)).toThrow(IllegalArgumentException);
  expect(number.get()).toBe(3);
  expect(() => new AtomicBoolean(1)).toThrow(IllegalArgumentException);
  expect(() => new AtomicLong(0.5)).toThrow(IllegalArgumentException);
  expect(() => new AtomicIntegerArray(2).get(0.5)).toThrow(IllegalArgumentException);
});

test("an operator's result wraps although JavaScript's arithmetic does not", () => {
  expect(new AtomicInteger(2 ** 31 - 1).updateAndGet((x) => x + 1)).toBe(-(2 ** 31));
  expect(new AtomicLong(2n ** 63n - 1n).updateAndGet((x) => x + 1n)).toBe(-(2n ** 63n));
});

test('a long is taken as a number or a bigint, and given as a bigint', () => {
  const number = new AtomicLong(1);
  expect(number.compareAndSet(1n, 2)).toBe(true);
  expect(number.accumulateAndGet(3, (x, y) => x * y)).toBe(6n);
});

test('undefined counts as null, and NaN is itself', () => {
  const reference = new AtomicReference();
  expect(reference.compareAndSet(undefined, NaN)).toBe(true);
  expect(reference.updateAndGet(() => undefined)).toBeNull();
});

test('an operator may be an object with the Java method', () => {
  expect(new AtomicInteger(1).updateAndGet({ applyAsInt: (x) => x + 1 })).toBe(2);
  expect(new AtomicReference('a').accumulateAndGet('b', { apply: (x, y) => x + y })).toBe('ab');
});

test('an atomic array copies a typed array', () => {
  expect(String(new AtomicIntegerArray(Int32Array.of(1, 2)))).toBe('[1, 2]');
  expect(new AtomicLongArray(BigInt64Array.of(-1n)).get(0)).toBe(-1n);
});

test('a field updater names a property that its target lacks', () => {
  class Counter {}
  expect(() => AtomicIntegerFieldUpdater.newUpdater(Counter, 'hits').get(new Counter())).toThrow(
    'Counter has no property hits',
  );
});

test.each([
  [AtomicIntegerFieldUpdater, 2],
  [AtomicLongFieldUpdater, 2n],
  [AtomicReferenceFieldUpdater, 'b'],
])('a subclass of %p inherits the updates from get and compareAndSet', (Updater, next) => {
  class FirstElement extends Updater {
    get(array) {
      return array[0];
    }
    compareAndSet(array, expected, value) {
      if (array[0] !== expected) return false;
      array[0] = value;
      return true;
    }
  }
  const array = [1];
  expect(new FirstElement().getAndUpdate(array, () => next)).toBe(1);
  expect(array).toEqual([next]);
});
