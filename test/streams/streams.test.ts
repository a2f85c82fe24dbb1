import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import {
  AbstractCollection,
  BaseStream,
  Collector,
  Collectors,
  DoubleStream,
  IllegalArgumentException,
  IntStream,
  List,
  LongStream,
  Optional,
  OptionalInt,
  Spliterator,
  Spliterators,
  Stream,
  StreamSupport,
} from '../../src/index.js';

test('callbacks get only the arguments that Java gives', () => {
  expect(Stream.of('10', '10', '10').map(parseInt).toArray()).toEqual([10, 10, 10]);
});

test('a callback may be an object with the Java method', () => {
  const sum = Stream.of('a', 'bb', 'ccc')
    .filter({ test: (word) => word !== 'a' })
    .map({ apply: (word) => word + word })
    .mapToInt({ applyAsInt: (word) => word.length })
    .mapToLong({ applyAsLong: (length) => length })
    .reduce(0, { applyAsLong: (left, right) => left + right });
  expect(sum).toBe(10n);
  expect(
    DoubleStream.generate({ getAsDouble: () => 0.5 })
      .findFirst()
      .orElse(0),
  ).toBe(0.5);
});

test('undefined counts as null, wherever it comes from', () => {
  expect(Stream.of(undefined, 1).toArray()).toStrictEqual([null, 1]);
  expect(
    Stream.of(1)
      .map(() => undefined)
      .toArray(),
  ).toStrictEqual([null]);
  expect(
    Stream.generate(() => undefined)
      .limit(2)
      .toArray(),
  ).toStrictEqual([null, null]);
  expect(
    Stream.iterate(undefined, () => undefined)
      .limit(2)
      .toArray(),
  ).toStrictEqual([null, null]);
  expect(
    Stream.of(1)
      .mapMulti((_element, emit) => emit(undefined))
      .toArray(),
  ).toStrictEqual([null]);
  expect(Stream.empty().reduce(undefined, (left) => left)).toBeNull();
  expect(Optional.empty().orElse(undefined)).toBeNull();
  expect(Optional.empty().orElseGet(() => undefined)).toBeNull();
});

test.each([
  [
    'Expected an int, but got 0.5',
    () =>
      IntStream.of(1)
        .map((n) => n / 2)
        .sum(),
  ],
  [
    'Expected an int, but got 4294967296',
    () =>
      IntStream.of(65536)
        .map((n) => n * n)
        .sum(),
  ],
  ['Expected an int, but got 1.5', () => IntStream.range(0, 1.5)],
  ['Expected a long, but got 0.5', () => LongStream.of(0.5)],
  ['Expected a long, but got 2.5', () => Stream.of(1).limit(2.5)],
  [
    'Expected a number, but got "1"',
    () =>
      Stream.of('1')
        .mapToDouble((text) => text as never)
        .sum(),
  ],
  [
    'Expected a stream of type Stream, but got 1,2',
    () =>
      Stream.of(1)
        .flatMap(() => [1, 2] as never)
        .count(),
  ],
  ['Expected a stream of type IntStream', () => IntStream.concat(IntStream.of(1), DoubleStream.of(1) as never)],
])('what Java would not compile is refused: %s', (message, call) => {
  expect(call).toThrow(IllegalArgumentException);
  expect(call).toThrow(message);
});

test('for…of pulls from a stream lazily', () => {
  const seen = [];
  for (const n of Stream.iterate(1, (n) => n + 1).peek((n) => seen.push(n))) if (n === 3) break;
  expect(seen).toEqual([1, 2, 3]);
});

test('disposing of a stream closes it', () => {
  const handler = jest.fn();
  Stream.of(1).onClose(handler)[Symbol.dispose]();
  expect(handler).toHaveBeenCalledTimes(1);
});

test('instanceof tells the kinds of stream apart', () => {
  const kinds = (value) =>
    [BaseStream, Stream, IntStream, LongStream, DoubleStream].map((type) => value instanceof type);
  expect(kinds(IntStream.of(1))).toEqual([true, false, true, false, false]);
  expect(kinds(IntStream.of(1).boxed())).toEqual([true, true, false, false, false]);
  expect(kinds(null)).toEqual([false, false, false, false, false]);
});

test('deep equality sees the value of an Optional', () => {
  expect(Optional.of('a')).toEqual(Optional.of('a'));
  expect(Optional.of('a')).not.toEqual(Optional.of('b'));
  deepStrictEqual(OptionalInt.of(1), OptionalInt.of(1));
  notDeepStrictEqual(OptionalInt.of(1), OptionalInt.empty());
});

test("a porter's collection, spliterator and collector all work with streams", () => {
  class Pair extends AbstractCollection<string> {
    iterator() {
      return List.of('a', 'b').iterator();
    }
    size() {
      return 2;
    }
  }
  class Countdown extends Spliterators.AbstractSpliterator<number> {
    left = 3000;
    tryAdvance(action) {
      if (this.left === 0) return false;
      action(this.left--);
      return true;
    }
  }
  const concatenating = {
    supplier: () => ({ get: () => [] }),
    accumulator: () => ({ accept: (parts, part) => parts.push(part) }),
    combiner: () => (left, right) => left.concat(right),
    finisher: () => ({ apply: (parts) => parts.join('') }),
    characteristics: () => new Set([Collector.Characteristics.UNORDERED]) as never,
  };
  expect(new Pair().stream().collect(concatenating)).toBe('ab');
  expect(new Pair().stream().collect(Collectors.mapping((part) => part + part, concatenating))).toBe('aabb');

  const countdown = new Countdown(3000, Spliterator.SIZED);
  expect([countdown.trySplit()!.estimateSize(), countdown.estimateSize()]).toEqual([1024, 1976]);
  expect(StreamSupport.intStream(countdown, false).max().getAsInt()).toBe(1976);
});

test('300,000 elements pass a barrier, a buffer and a collector without overflowing the stack', () => {
  const size = 300_000;
  const descending = Stream.of(0).flatMap(() => IntStream.range(0, size).mapToObj((n) => -n));
  const sorted = [...descending.distinct().sorted()];
  expect([sorted.length, sorted[0]]).toEqual([size, 1 - size]);
  expect(Stream.of(sorted).collect(Collectors.toList()).size()).toBe(size);
});
