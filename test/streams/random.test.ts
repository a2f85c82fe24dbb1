import { Random, UnsupportedOperationException } from '../../src/index.js';

test('every method draws through the next(bits) of a subclass', () => {
  class Zeros extends Random {
    protected override next() {
      return 0;
    }
  }
  const random = new Zeros();
  const draws = [random.nextInt(), random.nextInt(7), random.nextInt(3, 9), random.nextLong(), random.nextLong(5, 9)];
  expect(draws).toEqual([0, 0, 3, 0n, 5n]);
  expect([random.nextBoolean(), random.nextFloat(), random.nextDouble(2, 3)]).toEqual([false, 0, 2]);
  expect(random.ints(2, 4, 9).toArray()).toEqual([4, 4]);
});

test('generators without a seed differ', () => {
  expect(new Random().nextLong()).not.toBe(new Random().nextLong());
});

test('typed arrays get the same bytes as a plain one', () => {
  const [plain, signed, unsigned] = [new Array(5), new Int8Array(5), new Uint8Array(5)];
  for (const bytes of [plain, signed, unsigned]) new Random(1).nextBytes(bytes);
  expect([...signed]).toEqual(plain);
  expect([...unsigned]).toEqual(plain.map((byte) => byte & 0xff));
});

test('a fractional bound is refused, not rounded', () => {
  expect(() => new Random(1).nextInt(2.5)).toThrow('Expected an int, but got 2.5');
});

test('nextGaussian does not ignore a mean and a deviation', () => {
  expect(() => Reflect.apply(Random.prototype.nextGaussian, new Random(1), [5, 2])).toThrow(
    UnsupportedOperationException,
  );
});
