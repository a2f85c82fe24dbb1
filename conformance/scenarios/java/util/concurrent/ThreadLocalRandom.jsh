// scenario: current gives one generator, whose seed cannot be set
var random = ThreadLocalRandom.current();
random == ThreadLocalRandom.current(); // => true
random.setSeed(1); // throws UnsupportedOperationException

// scenario: a range of one value gives that value
var random = ThreadLocalRandom.current();
random.nextInt(1); // => 0
random.nextInt(-5, -4); // => -5
random.nextLong(1); // => 0
random.nextLong(Long.MAX_VALUE - 1, Long.MAX_VALUE); // => 9223372036854775806
random.nextGaussian(2.5, 0); // => 2.5

// scenario: an empty range of whole numbers is refused
var random = ThreadLocalRandom.current();
random.nextInt(0); // throws IllegalArgumentException: "bound must be positive"
random.nextInt(3, 3); // throws IllegalArgumentException: "bound must be greater than origin"
random.nextLong(-1); // throws IllegalArgumentException: "bound must be positive"
random.nextLong(4, 3); // throws IllegalArgumentException: "bound must be greater than origin"

// scenario: an empty or endless range of fractions is refused
var random = ThreadLocalRandom.current();
random.nextDouble(0); // throws IllegalArgumentException: "bound must be finite and positive"
random.nextDouble(Double.POSITIVE_INFINITY); // throws IllegalArgumentException: "bound must be finite and positive"
random.nextDouble(1, Double.NaN); // throws IllegalArgumentException: "bound must be greater than origin"
random.nextFloat(0f); // throws IllegalArgumentException: "bound must be finite and positive"
random.nextFloat(2f, 1f); // throws IllegalArgumentException: "bound must be greater than origin"
random.nextGaussian(0, -1); // throws IllegalArgumentException: "standard deviation must be non-negative"

// scenario: a stream has the size and the range that were asked for
var random = ThreadLocalRandom.current();
random.ints(3).count(); // => 3
random.ints(3, 7, 8).toArray(); // => [7, 7, 7]
random.longs(3).count(); // => 3
random.longs(2, 7, 8).toArray(); // => [7, 7]
random.doubles(3).allMatch(x -> x >= 0 && x < 1); // => true
random.doubles(3, 5, 6).allMatch(x -> x >= 5 && x < 6); // => true

// scenario: a stream without a size goes on as long as it is read
var random = ThreadLocalRandom.current();
random.ints().limit(3).toArray().length; // => 3
random.ints(7, 8).limit(2).toArray(); // => [7, 7]
random.longs().limit(3).toArray().length; // => 3
random.longs(7, 8).limit(2).toArray(); // => [7, 7]
random.doubles().limit(3).allMatch(x -> x >= 0 && x < 1); // => true
random.doubles(5, 6).limit(3).allMatch(x -> x >= 5 && x < 6); // => true

// scenario: a stream refuses a negative size and an empty range
var random = ThreadLocalRandom.current();
random.ints(-1); // throws IllegalArgumentException: "size must be non-negative"
random.longs(3, 3); // throws IllegalArgumentException: "bound must be greater than origin"
random.doubles(1, 2, 1); // throws IllegalArgumentException: "bound must be greater than origin"
