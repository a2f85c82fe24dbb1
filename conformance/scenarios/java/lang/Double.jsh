// scenario: a double has its limits
Double.MAX_VALUE; // => 1.7976931348623157E308
Double.MIN_VALUE; // => 4.9E-324
Double.MIN_NORMAL; // => 2.2250738585072014E-308
Double.POSITIVE_INFINITY; // => Infinity
Double.NEGATIVE_INFINITY; // => -Infinity
Double.NaN; // => NaN
Double.MAX_EXPONENT; // => 1023
Double.MIN_EXPONENT; // => -1022
Double.SIZE; // => 64
Double.BYTES; // => 8

// scenario: a double has 53 significant bits
// since: 21
Double.PRECISION; // => 53

// scenario: compare puts -0 before 0, and NaN last
Double.compare(-0.0, 0.0); // => -1
Double.compare(Double.NaN, Double.POSITIVE_INFINITY); // => 1
Double.compare(Double.NaN, Double.NaN); // => 0
Double.min(0.0, -0.0); // => -0.0
Double.max(1, Double.NaN); // => NaN
Double.sum(0.1, 0.2); // => 0.30000000000000004

// scenario: special values are told apart
Double.isNaN(Double.NaN); // => true
Double.isInfinite(-1 / 0.0); // => true
Double.isInfinite(Double.NaN); // => false
Double.isFinite(Double.NaN); // => false

// scenario: the text always has a fraction
Double.toString(2); // => "2.0"
Double.toString(-0.0); // => "-0.0"
Double.toString(0.001); // => "0.001"
Double.toString(0.0001); // => "1.0E-4"
Double.toString(1e7); // => "1.0E7"
Double.toHexString(-3); // => "-0x1.8p1"
Double.toHexString(0.1); // => "0x1.999999999999ap-4"
Double.toHexString(Double.MIN_VALUE); // => "0x0.0000000000001p-1022"
Double.toHexString(0); // => "0x0.0p0"

// scenario: parseDouble reads Java's literals
Double.parseDouble(" 1.5e3d\n"); // => 1500.0
Double.parseDouble("-.5"); // => -0.5
Double.parseDouble("5."); // => 5.0
Double.parseDouble("0x1.8p1"); // => 3.0
Double.parseDouble("-Infinity"); // => -Infinity
Double.parseDouble("NaN"); // => NaN
Double.parseDouble("1e999"); // => Infinity
Double.valueOf("2.5"); // => 2.5
Double.valueOf(2.5); // => 2.5

// scenario: parseDouble refuses anything else
Double.parseDouble(" "); // throws NumberFormatException: "empty String"
Double.parseDouble("1,5"); // throws NumberFormatException: "For input string: \"1,5\""
Double.parseDouble("1.2.3"); // throws NumberFormatException: "multiple points"
Double.parseDouble("0x10"); // throws NumberFormatException: "For input string: \"0x10\""
Double.parseDouble("."); // throws NumberFormatException: "For input string: \".\""
Double.parseDouble("1e"); // throws NumberFormatException: "For input string: \"1e\""
Double.parseDouble(null); // throws NullPointerException

// scenario: the hash comes from the bits
Double.hashCode(1); // => 1072693248
Double.hashCode(-0.0); // => -2147483648
Double.doubleToLongBits(Double.NaN); // => 9221120237041090560
Double.doubleToRawLongBits(-2); // => -4611686018427387904
Double.longBitsToDouble(1); // => 4.9E-324
