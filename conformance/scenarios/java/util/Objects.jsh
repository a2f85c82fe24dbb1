// scenario: equals takes null, and asks the left side only
var log = new Log();
var left = new Key("a", 1).onEquals(() -> log.add("left"));
var right = new Key("a", 1).onEquals(() -> log.add("right"));
Objects.equals(left, right); // => true
Objects.equals(left, left); // => true
Objects.equals(null, right); // => false
Objects.equals(null, null); // => true
Objects.equals(1, 1L); // => false
log; // => <"[left]">

// scenario: deepEquals looks into arrays
Objects.deepEquals(new int[] {1, 2}, new int[] {1, 2}); // => true
Objects.deepEquals(new Object[] {new String[] {"a"}, null}, new Object[] {new String[] {"a"}, null}); // => true
Objects.deepEquals(new int[] {1}, new int[] {1, 2}); // => false
Objects.deepEquals(new String[] {"a"}, new String[] {"b"}); // => false
Objects.deepEquals("a", null); // => false
Objects.equals(new int[] {1}, new int[] {1}); // => false

// scenario: hashCode is Java's for each kind of value
Objects.hashCode(null); // => 0
Objects.hashCode("polygenelubricants"); // => -2147483648
Objects.hashCode(true); // => 1231
Objects.hashCode(-7); // => -7
Objects.hashCode(1L << 40); // => 256
Objects.hashCode(0.1); // => -1507852285
Objects.hashCode(new Key("a", 7)); // => 7

// scenario: hash combines values as a list does
Objects.hash(); // => 1
Objects.hash("a"); // => 128
Objects.hash("a", null, 3, "a long text that overflows"); // => -2073573405
Objects.hash(new Object[] {1, 2}); // => 994
Objects.hash((Object[]) null); // => 0 | differs: a lone null is taken as one value, as in Objects.hash(field), and not as a missing array

// scenario: toString gives a text for null
Objects.toString(null); // => "null"
Objects.toString(1.0E-5); // => "1.0E-5"
Objects.toString(null, "none"); // => "none"
Objects.toString("a", "none"); // => "a"
Objects.toString(null, null); // => null

// scenario: toIdentityString ignores the object's own text
// since: 21
Objects.toIdentityString(new CopyOnWriteArrayList<>(List.of("a"))).startsWith("java.util.concurrent.CopyOnWriteArrayList@"); // => true
Objects.toIdentityString(null); // throws NullPointerException

// scenario: compare skips the comparator for one and the same value
Objects.compare("a", "c", Comparator.<String>naturalOrder()); // => -2
Objects.compare(null, null, Comparator.<String>naturalOrder()); // => 0
Objects.compare("a", "a", null); // => 0
Objects.compare("a", "b", null); // throws NullPointerException

// scenario: only null is null
Objects.isNull(null); // => true
Objects.isNull(0); // => false
Objects.nonNull(""); // => true
Objects.nonNull(null); // => false

// scenario: requireNonNull throws with the message given
Objects.requireNonNull(0); // => 0
Objects.requireNonNull(null); // throws NullPointerException
Objects.requireNonNull(null, "name"); // throws NullPointerException: "name"
Objects.requireNonNull(null, () -> "supplied"); // throws NullPointerException: "supplied"
Objects.requireNonNull("a", () -> { throw new IllegalStateException("halfway"); }); // => "a"
Objects.requireNonNull(null, (Supplier<String>) null); // throws NullPointerException

// scenario: a fallback must not be null either
Objects.requireNonNullElse(0, 1); // => 0
Objects.requireNonNullElse(null, "b"); // => "b"
Objects.requireNonNullElse(null, null); // throws NullPointerException: "defaultObj"
Objects.requireNonNullElseGet("", null); // => ""
Objects.requireNonNullElseGet(null, () -> "b"); // => "b"
Objects.requireNonNullElseGet(null, () -> null); // throws NullPointerException: "supplier.get()"
Objects.requireNonNullElseGet(null, null); // throws NullPointerException: "supplier"

// scenario: index checks name the range
Objects.checkIndex(2, 3); // => 2
Objects.checkIndex(3, 3); // throws IndexOutOfBoundsException: "Index 3 out of bounds for length 3"
Objects.checkIndex(-1, 3); // throws IndexOutOfBoundsException: "Index -1 out of bounds for length 3"
Objects.checkFromToIndex(3, 3, 3); // => 3
Objects.checkFromToIndex(2, 1, 3); // throws IndexOutOfBoundsException: "Range [2, 1) out of bounds for length 3"
Objects.checkFromIndexSize(1, 2, 3); // => 1
Objects.checkFromIndexSize(1, Integer.MAX_VALUE, 3); // throws IndexOutOfBoundsException: "Range [1, 1 + 2147483647) out of bounds for length 3"
Objects.checkFromIndexSize(1, -1, 3); // throws IndexOutOfBoundsException: "Range [1, 1 + -1) out of bounds for length 3"

// scenario: index checks take longs
Objects.checkIndex(1L << 60, Long.MAX_VALUE); // => 1152921504606846976
Objects.checkIndex(Long.MAX_VALUE, Long.MAX_VALUE); // throws IndexOutOfBoundsException: "Index 9223372036854775807 out of bounds for length 9223372036854775807"
Objects.checkFromToIndex(1L, 1L << 40, 1L << 40); // => 1
Objects.checkFromToIndex(0L, 0L, -1L); // throws IndexOutOfBoundsException: "Range [0, 0) out of bounds for length -1"
Objects.checkFromIndexSize(1L, Long.MAX_VALUE, Long.MAX_VALUE); // throws IndexOutOfBoundsException: "Range [1, 1 + 9223372036854775807) out of bounds for length 9223372036854775807"
