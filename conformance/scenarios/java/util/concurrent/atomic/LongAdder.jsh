// scenario: the sum counts every addition
var adder = new LongAdder();
adder.add(10);
adder.increment();
adder.increment();
adder.decrement();
adder.sum(); // => 11
adder.toString(); // => "11"

// scenario: resetting goes back to zero
var adder = new LongAdder();
adder.add(3);
adder.sumThenReset(); // => 3
adder.sum(); // => 0
adder.add(4);
adder.reset();
adder.sum(); // => 0

// scenario: the sum wraps
var adder = new LongAdder();
adder.add(Long.MAX_VALUE);
adder.increment();
adder.sum(); // => -9223372036854775808

// scenario: conversions narrow and round as casts do
var adder = new LongAdder();
adder.add(9007199791611905L);
adder.intValue(); // => 536870913
adder.longValue(); // => 9007199791611905
adder.floatValue(); // => 9.007200328482816E15
adder.doubleValue(); // => 9.007199791611904E15
adder.shortValue(); // => 1
adder.byteValue(); // => 1
