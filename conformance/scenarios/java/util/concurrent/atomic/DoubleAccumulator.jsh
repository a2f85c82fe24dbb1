// scenario: the function gets the result first and the new value second
var total = new DoubleAccumulator((x, y) -> x - y, 10.5);
total.accumulate(0.25);
total.accumulate(0.25);
total.get(); // => 10.0
total.toString(); // => "10.0"

// scenario: resetting goes back to the identity
var total = new DoubleAccumulator((x, y) -> x - y, 10.5);
total.accumulate(0.25);
total.getThenReset(); // => 10.25
total.get(); // => 10.5
total.accumulate(0.25);
total.reset();
total.get(); // => 10.5

// scenario: conversions narrow and round as casts do
var total = new DoubleAccumulator(Math::max, -70000.9);
total.intValue(); // => -70000
total.longValue(); // => -70000
total.floatValue(); // => -70000.8984375
total.doubleValue(); // => -70000.9
total.shortValue(); // => -4464
total.byteValue(); // => -112

// scenario: a null function fails only once it is needed
var total = new DoubleAccumulator(null, 10.5);
total.accumulate(0.25); // throws NullPointerException
total.get(); // => 10.5

// scenario: the result overflows to infinity
var total = new DoubleAccumulator((x, y) -> x * y, Double.MAX_VALUE);
total.accumulate(2);
total.get(); // => Infinity
