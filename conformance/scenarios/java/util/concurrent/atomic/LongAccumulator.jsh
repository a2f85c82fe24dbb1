// scenario: the function gets the result first and the new value second
var total = new LongAccumulator((x, y) -> x - y, 10);
total.accumulate(3);
total.accumulate(3);
total.get(); // => 4
total.toString(); // => "4"

// scenario: resetting goes back to the identity
var total = new LongAccumulator((x, y) -> x - y, 10);
total.accumulate(3);
total.getThenReset(); // => 7
total.get(); // => 10
total.accumulate(3);
total.reset();
total.get(); // => 10

// scenario: conversions narrow and round as casts do
var total = new LongAccumulator(Math::max, 9007199791611905L);
total.intValue(); // => 536870913
total.longValue(); // => 9007199791611905
total.floatValue(); // => 9.007200328482816E15
total.doubleValue(); // => 9.007199791611904E15
total.shortValue(); // => 1
total.byteValue(); // => 1

// scenario: a null function fails only once it is needed
var total = new LongAccumulator(null, 10);
total.accumulate(3); // throws NullPointerException
total.get(); // => 10

// scenario: the result wraps
var total = new LongAccumulator((x, y) -> x * y, Long.MAX_VALUE);
total.accumulate(2);
total.get(); // => -2
