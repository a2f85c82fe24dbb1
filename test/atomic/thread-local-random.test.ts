import { Random, ThreadLocalRandom } from '../../src/index.js';

const COUNT = 2000;
const random = ThreadLocalRandom.current();
const sample = (draw) => Array.from({ length: COUNT }, draw);

beforeEach(() => {
  const seeded = new Random(1);
  jest.spyOn(Math, 'random').mockImplementation(() => seeded.nextDouble());
});
afterEach(() => jest.restoreAllMocks());

/** Every value is in the range, and each quarter of it has about its share. */
function expectUniform(values, origin, bound) {
  expect(values).toHaveLength(COUNT);
  const quarters = values.map((value) => Math.floor(((Number(value) - origin) / (bound - origin)) * 4));
  expect([...new Set(quarters)].sort()).toEqual([0, 1, 2, 3]);
  for (const quarter of [0, 1, 2, 3])
    expect(quarters.filter((found) => found === quarter).length / COUNT).toBeCloseTo(0.25, 1);
}

const isInt = (value) => (value | 0) === value;
const isLong = (value) => typeof value === 'bigint';

describe.each([
  ['nextInt', 'ints', isInt, -(2 ** 31), 2 ** 31],
  ['nextLong', 'longs', isLong, -(2 ** 63), 2 ** 63],
  ['nextDouble', 'doubles', Number.isFinite, 0, 1],
  ['nextFloat', undefined, (value) => Math.fround(value) === value, 0, 1],
])('%s', (next, stream, isOfType, origin, bound) => {
  test('fills its range evenly', () => {
    expect(sample(() => random[next]()).every(isOfType)).toBe(true);
    expectUniform(
      sample(() => random[next]()),
      origin,
      bound,
    );
    expectUniform(
      sample(() => random[next](12)),
      0,
      12,
    );
    expectUniform(
      sample(() => random[next](-4, 8)),
      -4,
      8,
    );
  });

  if (stream)
    test(`${stream} does the same, with or without a size`, () => {
      expectUniform(random[stream]().limit(COUNT).toArray(), origin, bound);
      expectUniform(random[stream](COUNT).toArray(), origin, bound);
      expectUniform(random[stream](-4, 8).limit(COUNT).toArray(), -4, 8);
      expectUniform(random[stream](COUNT, -4, 8).toArray(), -4, 8);
    });
});

test('nextBoolean is true half of the time', () => {
  expect(sample(() => random.nextBoolean()).filter(Boolean).length / COUNT).toBeCloseTo(0.5, 1);
});

test('nextBytes fills an array with signed bytes', () => {
  const bytes = new Array(COUNT).fill(0);
  random.nextBytes(bytes);
  expectUniform(bytes, -128, 128);
});

test.each([
  [[], 0, 1],
  [[10, 3], 10, 3],
])('nextGaussian(%p) has its mean and deviation', (args, mean, deviation) => {
  const scores = sample(() => (random.nextGaussian(...args) - mean) / deviation);
  expect(Math.abs(scores.reduce((sum, score) => sum + score) / COUNT)).toBeLessThan(0.1);
  expect(scores.filter((score) => Math.abs(score) < 1).length / COUNT).toBeCloseTo(0.68, 1);
});

test('nextExponential has the exponential distribution', () => {
  expectUniform(
    sample(() => 1 - Math.exp(-random.nextExponential())),
    0,
    1,
  );
});

test('it is a Random that is not deprecated', () => {
  expect(random).toBeInstanceOf(Random);
  expect(random.isDeprecated()).toBe(false);
});
