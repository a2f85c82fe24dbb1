// scenario: a long has 64 bits, and sums wrap
Long.MIN_VALUE; // => -9223372036854775808
Long.MAX_VALUE; // => 9223372036854775807
Long.SIZE; // => 64
Long.BYTES; // => 8
Long.sum(Long.MAX_VALUE, 1); // => -9223372036854775808
Long.sum(1, 2); // => 3
Long.min(Long.MIN_VALUE, 2); // => -9223372036854775808
Long.max(-1, 2); // => 2
Long.signum(Long.MIN_VALUE); // => -1

// scenario: longs are compared and hashed by every bit
Long.compare(Long.MAX_VALUE, Long.MAX_VALUE - 1); // => 1
Long.compareUnsigned(-1, 1); // => 1
Long.hashCode(-1); // => 0
Long.hashCode(0x123456789abcdefL); // => -2004318072

// scenario: a boxed long is removed by value
var list = new CopyOnWriteArrayList<>(List.of(5L, 2L, 0L));
list.remove(Long.valueOf(0)); // => true
list.remove(Long.valueOf("5")); // => true
list.add(Long.valueOf("ff", 16)); // => true
list; // => [2, 255]

// scenario: parseLong keeps every digit
Long.parseLong("9007199254740993"); // => 9007199254740993
Long.parseLong("-9223372036854775808"); // => -9223372036854775808
Long.parseLong("9223372036854775808"); // throws NumberFormatException: "For input string: \"9223372036854775808\""
Long.parseLong("1L"); // throws NumberFormatException: "For input string: \"1L\""
Long.parseLong("-ff", 16); // => -255
Long.parseLong("ab12", 2, 4, 10); // => 12
Long.decode("0x7fffffffffffffff"); // => 9223372036854775807

// scenario: a long can be read as unsigned
Long.parseUnsignedLong("18446744073709551615"); // => -1
Long.parseUnsignedLong("18446744073709551616"); // throws NumberFormatException: "String value 18446744073709551616 exceeds range of unsigned long."
Long.parseUnsignedLong("ff", 16); // => 255
Long.parseUnsignedLong("x10", 1, 3, 2); // => 2
Long.divideUnsigned(-1, 2); // => 9223372036854775807
Long.remainderUnsigned(-1, 10); // => 5
Long.remainderUnsigned(1, 0); // throws ArithmeticException: "/ by zero"

// scenario: texts in other bases show the bits
Long.toString(Long.MIN_VALUE); // => "-9223372036854775808"
Long.toString(-255, 16); // => "-ff"
Long.toHexString(-255); // => "ffffffffffffff01"
Long.toOctalString(-8); // => "1777777777777777777770"
Long.toBinaryString(1L << 33); // => "1000000000000000000000000000000000"
Long.toUnsignedString(-1); // => "18446744073709551615"
Long.toUnsignedString(-1, 36); // => "3w5e11264sgsf"

// scenario: bits are counted and found
Long.bitCount(-1); // => 64
Long.highestOneBit(-1); // => -9223372036854775808
Long.highestOneBit(100); // => 64
Long.highestOneBit(0); // => 0
Long.lowestOneBit(Long.MIN_VALUE); // => -9223372036854775808
Long.numberOfLeadingZeros(1); // => 63
Long.numberOfLeadingZeros(1L << 40); // => 23
Long.numberOfTrailingZeros(1L << 40); // => 40
Long.numberOfTrailingZeros(0); // => 64

// scenario: bits are rotated and reversed
Long.rotateLeft(Long.MIN_VALUE + 1, 1); // => 3
Long.rotateLeft(-5, 64); // => -5
Long.rotateRight(1, 1); // => -9223372036854775808
Long.reverse(3); // => -4611686018427387904
Long.reverseBytes(0x81020304050607f8L); // => -574483808854539647

// scenario: bits are gathered and spread by a mask
// since: 21
Long.compress(0xcafebabe00000000L, 0xff00fff000000000L); // => 830379
Long.expand(0xcabab, 0xff00fff000000000L); // => -3890904812971098112
