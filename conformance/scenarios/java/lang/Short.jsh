// scenario: a short has 16 bits
Short.MIN_VALUE; // => -32768
Short.MAX_VALUE; // => 32767
Short.SIZE; // => 16
Short.BYTES; // => 2
Short.toUnsignedInt((short) -1); // => 65535
Short.toUnsignedLong((short) -2); // => 65534
Short.reverseBytes((short) 0x1f2); // => -3583
Short.hashCode((short) -3); // => -3
Short.toString((short) -3); // => "-3"

// scenario: compare gives the distance
Short.compare((short) 1, (short) 9); // => -8
Short.compareUnsigned((short) -1, (short) 9); // => 65526

// scenario: a text must spell a number in range
Short.parseShort("-32768"); // => -32768
Short.parseShort("32768"); // throws NumberFormatException: "Value out of range. Value:\"32768\" Radix:10"
Short.parseShort("7fff", 16); // => 32767
Short.decode("0x8000"); // throws NumberFormatException: "Value 32768 out of range from input 0x8000"
Short.valueOf("12"); // => 12
Short.valueOf("12", 8); // => 10
Short.valueOf((short) 12); // => 12
