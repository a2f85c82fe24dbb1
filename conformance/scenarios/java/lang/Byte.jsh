// scenario: a byte has 8 bits
Byte.MIN_VALUE; // => -128
Byte.MAX_VALUE; // => 127
Byte.SIZE; // => 8
Byte.BYTES; // => 1
Byte.toUnsignedInt((byte) -1); // => 255
Byte.toUnsignedLong((byte) -2); // => 254
Byte.hashCode((byte) -3); // => -3
Byte.toString((byte) -3); // => "-3"

// scenario: compare gives the distance
Byte.compare((byte) 1, (byte) 9); // => -8
Byte.compareUnsigned((byte) -1, (byte) 9); // => 246

// scenario: a text must spell a number in range
Byte.parseByte("-128"); // => -128
Byte.parseByte("ff", 16); // throws NumberFormatException: "Value out of range. Value:\"ff\" Radix:16"
Byte.decode("#7f"); // => 127
Byte.decode("128"); // throws NumberFormatException: "Value 128 out of range from input 128"
Byte.valueOf("12"); // => 12
Byte.valueOf("12", 8); // => 10
Byte.valueOf((byte) 12); // => 12
