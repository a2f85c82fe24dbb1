// scenario: chars and code points have their limits
(int) Character.MIN_VALUE; // => 0
(int) Character.MAX_VALUE; // => 65535
Character.MIN_RADIX; // => 2
Character.MAX_RADIX; // => 36
Character.MIN_CODE_POINT; // => 0
Character.MAX_CODE_POINT; // => 1114111
Character.MIN_SUPPLEMENTARY_CODE_POINT; // => 65536
Character.SIZE; // => 16
Character.BYTES; // => 2

// scenario: a char is compared and hashed by its unit
Character.compare('a', 'd'); // => -3
Character.hashCode('a'); // => 97
Character.valueOf('a'); // => 'a'
Character.toString('a'); // => "a"

// scenario: letters and digits of every script count
Character.isDigit('\u0664'); // => true
Character.isDigit(-1); // => false
Character.isLetter('\u00e9'); // => true
Character.isLetter(0x10400); // => true
Character.isLetterOrDigit('_'); // => false
Character.isLetterOrDigit(0x31); // => true
Character.isAlphabetic(0x2160); // => true

// scenario: a space that forbids a line break is not white space
Character.isWhitespace('\u00a0'); // => false
Character.isWhitespace('\t'); // => true
Character.isWhitespace(0x1c); // => true
Character.isSpaceChar('\u00a0'); // => true
Character.isSpaceChar(9); // => false
Character.isISOControl('\t'); // => true
Character.isISOControl(0xa0); // => false

// scenario: case is mapped one character to one
Character.toUpperCase('a'); // => 'A'
Character.toUpperCase('\u00df'); // => '\u00df'
Character.toUpperCase(0x1f80); // => 8072
Character.toLowerCase('\u0130'); // => 'i'
Character.toLowerCase(0x10400); // => 66600
Character.isUpperCase('A'); // => true
Character.isUpperCase(0x31); // => false
Character.isLowerCase('A'); // => false
Character.isLowerCase(0xaa); // => true

// scenario: digits depend on the radix
Character.digit('f', 16); // => 15
Character.digit('f', 10); // => -1
Character.digit(0x1d7d9, 10); // => 1
Character.digit('1', 37); // => -1
Character.forDigit(11, 16); // => 'b'
(int) Character.forDigit(11, 10); // => 0

// scenario: a large code point takes a pair of chars
Character.charCount(0x1f600); // => 2
var pair = Character.toChars(0x1f600);
Character.isHighSurrogate(pair[0]); // => true
Character.isLowSurrogate(pair[0]); // => false
Character.isSurrogate(pair[1]); // => true
Character.toCodePoint(pair[0], pair[1]); // => 128512
Character.isValidCodePoint(0x110000); // => false
Character.toString(0x1f600); // => "\ud83d\ude00"
Character.toString(-1); // throws IllegalArgumentException: "Not a valid Unicode code point: 0xFFFFFFFF"
