// scenario: only the word true is true
Boolean.parseBoolean("TRUE"); // => true
Boolean.parseBoolean("yes"); // => false
Boolean.parseBoolean(null); // => false
Boolean.valueOf("false"); // => false
Boolean.valueOf(true); // => true
Boolean.TRUE; // => true
Boolean.FALSE; // => false
Boolean.toString(false); // => "false"

// scenario: booleans are ordered, hashed and combined
Boolean.compare(false, true); // => -1
Boolean.hashCode(true); // => 1231
Boolean.hashCode(false); // => 1237
Boolean.logicalAnd(true, false); // => false
Boolean.logicalOr(true, false); // => true
Boolean.logicalXor(true, true); // => false
