// scenario: the sum is rounded at each addition
var adder = new DoubleAdder();
adder.toString(); // => "0.0"
adder.add(0.1);
adder.add(0.2);
adder.sum(); // => 0.30000000000000004

// scenario: resetting goes back to zero
var adder = new DoubleAdder();
adder.add(1.5);
adder.sumThenReset(); // => 1.5
adder.sum(); // => 0.0
adder.add(4);
adder.reset();
adder.sum(); // => 0.0

// scenario: conversions cut toward zero
var adder = new DoubleAdder();
adder.add(-70000.9);
adder.intValue(); // => -70000
adder.longValue(); // => -70000
adder.floatValue(); // => -70000.8984375
adder.doubleValue(); // => -70000.9
adder.shortValue(); // => -4464
adder.byteValue(); // => -112

// scenario: conversions hold a huge sum in range
var adder = new DoubleAdder();
adder.add(1e300);
adder.intValue(); // => 2147483647
adder.longValue(); // => 9223372036854775807
adder.floatValue(); // => Infinity
adder.doubleValue(); // => 1.0E300
adder.shortValue(); // => -1
adder.byteValue(); // => -1

// scenario: opposite infinities give NaN, which converts to zero
var adder = new DoubleAdder();
adder.add(Double.POSITIVE_INFINITY);
adder.add(Double.NEGATIVE_INFINITY);
adder.sum(); // => NaN
adder.intValue(); // => 0
adder.longValue(); // => 0
