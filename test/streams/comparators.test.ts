import { Comparator, Consumer, Function, IllegalArgumentException, Predicate } from '../../src/index.js';

const byLength = Comparator.comparing((word: string) => word.length);

test("a comparator from the statics serves JavaScript's sort", () => {
  expect(['bb', 'c', 'aa'].sort(byLength.reversed().thenComparing(Comparator.naturalOrder()))).toEqual([
    'aa',
    'bb',
    'c',
  ]);
});

test('thenComparing tells a key from a comparator by its parameters or its method', () => {
  expect(byLength.thenComparing((word) => word)('a', 'c')).toBe(-2);
  expect(byLength.thenComparing({ apply: (word) => word })('a', 'c')).toBe(-2);
  expect(byLength.thenComparing((_left, _right) => 7)('a', 'c')).toBe(7);
  expect(byLength.thenComparing({ compare: () => 7 })('a', 'c')).toBe(7);
  expect(() => byLength.thenComparing((...words) => words.length)).toThrow(IllegalArgumentException);
});

test('the statics leave the function that they are given as it was', () => {
  const order = (left, right) => left - right;
  expect(Comparator.reversed(order).reversed().compare(1, 3)).toBe(-2);
  expect(Comparator.thenComparingInt(order, () => 0)(1, 3)).toBe(-2);
  expect(Object.keys(order)).toEqual([]);
});

test('a default method takes its operands in either form, and keeps their receiver', () => {
  const recorder = {
    seen: [] as string[],
    accept(value) {
      this.seen.push(value);
    },
  };
  Consumer.andThen(recorder, (value) => recorder.seen.push(`${value}!`))('a');
  expect(recorder.seen).toEqual(['a', 'a!']);
  expect(Predicate.and({ test: (n: number) => n > 0 }, (n) => n < 2)(1)).toBe(true);
  expect(Function.andThen({ apply: () => undefined }, (value) => [value])(1)).toStrictEqual([null]);
});
