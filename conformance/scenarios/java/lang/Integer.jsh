// scenario: an int has 32 bits, and sums wrap
Integer.MIN_VALUE; // => -2147483648
Integer.MAX_VALUE; // => 2147483647
Integer.SIZE; // => 32
Integer.BYTES; // => 4
Integer.sum(Integer.MAX_VALUE, 1); // => -2147483648
Integer.min(-1, 2); // => -1
Integer.max(-1, 2); // => 2
Integer.signum(-9); // => -1
Integer.hashCode(-9); // => -9

// scenario: compare does not overflow
Integer.compare(Integer.MIN_VALUE, 1); // => -1
Integer.compare(9, 2); // => 1
Integer.compare(2, 2); // => 0
Integer.compareUnsigned(-1, 1); // => 1

// scenario: a boxed number is removed by value
var list = new CopyOnWriteArrayList<>(List.of(5, 2, 0));
list.remove(Integer.valueOf(0)); // => true
list.add(Integer.valueOf("7")); // => true
list.add(Integer.valueOf("ff", 16)); // => true
list; // => [5, 2, 7, 255]
Integer.valueOf((String) null); // throws NumberFormatException: "Cannot parse null string"

// scenario: a null element cannot be unboxed
var list = new CopyOnWriteArrayList<>(new Integer[] {1, null});
list.sort(Integer::compare); // throws NullPointerException
list.replaceAll(Integer::signum); // throws NullPointerException

// scenario: parseInt takes the whole text or nothing
Integer.parseInt("+007"); // => 7
Integer.parseInt("-2147483648"); // => -2147483648
Integer.parseInt("2147483648"); // throws NumberFormatException: "For input string: \"2147483648\""
Integer.parseInt("12px"); // throws NumberFormatException: "For input string: \"12px\""
Integer.parseInt(" 1"); // throws NumberFormatException: "For input string: \" 1\""
Integer.parseInt(""); // throws NumberFormatException: "For input string: \"\""
Integer.parseInt("-"); // throws NumberFormatException: "For input string: \"-\""
Integer.parseInt(null); // throws NumberFormatException: "Cannot parse null string"
Integer.parseInt("\u0664\uff12"); // => 42

// scenario: parseInt takes a radix
Integer.parseInt("-Zz", 36); // => -1295
Integer.parseInt("12", 2); // throws NumberFormatException: "For input string: \"12\" under radix 2"
Integer.parseInt("1", 1); // throws NumberFormatException: "radix 1 less than Character.MIN_RADIX"
Integer.parseInt("1", 37); // throws NumberFormatException: "radix 37 greater than Character.MAX_RADIX"

// scenario: parseInt takes a range
// since: 25
Integer.parseInt("ab-12cd", 2, 5, 10); // => -12
Integer.parseInt("ab-12cd", 2, 6, 10); // throws NumberFormatException: "Error at index 3 in: \"-12c\""
Integer.parseInt("12", 1, 1, 10); // throws NumberFormatException: "For input string: \"\""
Integer.parseInt("12", 1, 3, 10); // throws IndexOutOfBoundsException: "Range [1, 3) out of bounds for length 2"
Integer.parseInt("a-", 1, 2, 10); // throws NumberFormatException: "Error at index 1 in: \"-\""
Integer.parseInt("a99999999999", 1, 12, 10); // throws NumberFormatException: "Error at index 9 in: \"99999999999\""
Integer.parseInt(null, 0, 0, 10); // throws NullPointerException

// scenario: an int can be read as unsigned
Integer.parseUnsignedInt("4294967295"); // => -1
Integer.parseUnsignedInt("4294967296"); // throws NumberFormatException: "String value 4294967296 exceeds range of unsigned int."
Integer.parseUnsignedInt("-1"); // throws NumberFormatException: "Illegal leading minus sign on unsigned string -1."
Integer.parseUnsignedInt("ffffffff", 16); // => -1
Integer.parseUnsignedInt("x80000000", 1, 9, 16); // => -2147483648
Integer.toUnsignedLong(-1); // => 4294967295
Integer.divideUnsigned(-1, 2); // => 2147483647
Integer.remainderUnsigned(-1, 10); // => 5
Integer.divideUnsigned(1, 0); // throws ArithmeticException: "/ by zero"

// scenario: decode reads literals
Integer.decode("0x1F"); // => 31
Integer.decode("-#80000000"); // => -2147483648
Integer.decode("010"); // => 8
Integer.decode("0"); // => 0
Integer.decode("09"); // throws NumberFormatException: "For input string: \"9\" under radix 8"
Integer.decode("0x-1"); // throws NumberFormatException: "Sign character in wrong position"
Integer.decode("0x"); // throws NumberFormatException: "For input string: \"\" under radix 16"
Integer.decode("-"); // throws NumberFormatException: "For input string: \"-\""
Integer.decode(""); // throws NumberFormatException: "Zero length string"

// scenario: texts in other bases show the bits
Integer.toString(-255); // => "-255"
Integer.toString(-255, 16); // => "-ff"
Integer.toString(255, 99); // => "255"
Integer.toHexString(-255); // => "ffffff01"
Integer.toOctalString(-8); // => "37777777770"
Integer.toBinaryString(5); // => "101"
Integer.toUnsignedString(-1); // => "4294967295"
Integer.toUnsignedString(-1, 36); // => "1z141z3"

// scenario: bits are counted and found
Integer.bitCount(-1); // => 32
Integer.highestOneBit(100); // => 64
Integer.highestOneBit(-1); // => -2147483648
Integer.highestOneBit(0); // => 0
Integer.lowestOneBit(12); // => 4
Integer.lowestOneBit(Integer.MIN_VALUE); // => -2147483648
Integer.numberOfLeadingZeros(1); // => 31
Integer.numberOfTrailingZeros(8); // => 3
Integer.numberOfTrailingZeros(0); // => 32

// scenario: bits are rotated and reversed
Integer.rotateLeft(0x80000001, 1); // => 3
Integer.rotateLeft(-5, 32); // => -5
Integer.rotateRight(1, 1); // => -2147483648
Integer.rotateRight(1, -1); // => 2
Integer.reverse(3); // => -1073741824
Integer.reverseBytes(0x010203f4); // => -201129471

// scenario: bits are gathered and spread by a mask
// since: 21
Integer.compress(0xcafebabe, 0xff00fff0); // => 830379
Integer.expand(0xcabab, 0xff00fff0); // => -905921872
Integer.compress(-1, -1); // => -1
