// scenario: identityHashCode ignores hashCode
var key = new Key("a", 7);
System.identityHashCode(key) == System.identityHashCode(key); // => true
System.identityHashCode(key) == 7; // => false
System.identityHashCode(null) == 0; // => true

// scenario: arraycopy copies a range, also onto itself
String[] from = {"a", "b", "c", "d"};
var target = new String[3];
System.arraycopy(from, 1, target, 0, 2);
target; // => ["b", "c", null]
System.arraycopy(from, 0, from, 1, 3);
from; // => ["a", "a", "b", "c"]

// scenario: arraycopy refuses a range that does not fit
String[] from = {"a", "b"};
var target = new String[1];
System.arraycopy(from, -1, target, 0, 1); // throws ArrayIndexOutOfBoundsException: "arraycopy: source index -1 out of bounds for object array[2]"
System.arraycopy(from, 0, target, -1, 1); // throws ArrayIndexOutOfBoundsException: "arraycopy: destination index -1 out of bounds for object array[1]"
System.arraycopy(from, 0, target, 0, -1); // throws ArrayIndexOutOfBoundsException: "arraycopy: length -1 is negative"
System.arraycopy(from, 2, target, 0, 1); // throws ArrayIndexOutOfBoundsException: "arraycopy: last source index 3 out of bounds for object array[2]"
System.arraycopy(from, 0, target, 0, 2); // throws ArrayIndexOutOfBoundsException: "arraycopy: last destination index 2 out of bounds for object array[1]"
System.arraycopy(null, 0, target, 0, 0); // throws NullPointerException
target; // => [null]

// scenario: a bad range in an array of ints is refused too
System.arraycopy(new int[1], 0, new int[1], 0, 2); // throws ArrayIndexOutOfBoundsException: "arraycopy: last source index 2 out of bounds for int[1]" | differs: an array has no element type here, so the message says "object array"

// scenario: the clocks do not go back
System.nanoTime() - System.nanoTime() <= 0; // => true
System.currentTimeMillis() > 1700000000000L; // => true
