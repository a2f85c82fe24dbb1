// scenario: a float has its limits
Float.MAX_VALUE; // => 3.4028234663852886E38
Float.MIN_VALUE; // => 1.401298464324817E-45
Float.MIN_NORMAL; // => 1.1754943508222875E-38
Float.POSITIVE_INFINITY; // => Infinity
Float.NEGATIVE_INFINITY; // => -Infinity
Float.NaN; // => NaN
Float.MAX_EXPONENT; // => 127
Float.MIN_EXPONENT; // => -126
Float.SIZE; // => 32
Float.BYTES; // => 4

// scenario: a float has 24 significant bits
// since: 21
Float.PRECISION; // => 24
Float.sum(16777216f, 1f); // => 1.6777216E7

// scenario: floats are compared and added as floats
Float.compare(-0f, 0f); // => -1
Float.sum(0.1f, 0.2f); // => 0.30000001192092896
Float.min(1f, 2f); // => 1.0
Float.max(1f, Float.NaN); // => NaN
Float.isNaN(Float.NaN); // => true
Float.isInfinite(Float.MAX_VALUE); // => false
Float.isFinite(1f); // => true

// scenario: the text is the shortest that reads back
Float.toString(0.1f); // => "0.1"
Float.toString(1f / 3); // => "0.33333334"
Float.toString(100f); // => "100.0"
Float.toString(-1e10f); // => "-1.0E10"
Float.toString(Float.MIN_VALUE); // => "1.4E-45"
Float.toString(Float.MAX_VALUE); // => "3.4028235E38"
Float.toHexString(0.1f); // => "0x1.99999ap-4"
Float.toHexString(Float.MIN_VALUE); // => "0x0.000002p-126"

// scenario: parseFloat rounds once
Float.parseFloat("1.00000017881393421514957253748434595763683319091796875001"); // => 1.0000001192092896
Float.parseFloat("1.000000178813934326171874"); // => 1.0000001192092896
Float.parseFloat("1e39"); // => Infinity
Float.parseFloat("1e-46"); // => 0.0
Float.parseFloat("x"); // throws NumberFormatException: "For input string: \"x\""
Float.valueOf("0.1f"); // => 0.10000000149011612
Float.valueOf(0.1f); // => 0.10000000149011612

// scenario: the hash is the bits
Float.hashCode(1f); // => 1065353216
Float.floatToIntBits(Float.NaN); // => 2143289344
Float.floatToRawIntBits(-0f); // => -2147483648
Float.intBitsToFloat(0x40490fdb); // => 3.1415927410125732
