// scenario: identityHashCode ignores hashCode
var key = new Key("a", 7);
System.identityHashCode(key) == System.identityHashCode(key);
System.identityHashCode(key) == 7;
System.identityHashCode(null) == 0;

// scenario: arraycopy copies a range, also onto itself
String[] from = {"a", "b", "c", "d"};
var target = new String[3];
System.arraycopy(from, 1, target, 0, 2);
target;
System.arraycopy(from, 0, from, 1, 3);
from;

// scenario: arraycopy refuses a range that does not fit
String[] from = {"a", "b"};
var target = new String[1];
System.arraycopy(from, -1, target, 0, 1);
System.arraycopy(from, 0, target, -1, 1);
System.arraycopy(from, 0, target, 0, -1);
System.arraycopy(from, 2, target, 0, 1);
System.arraycopy(from, 0, target, 0, 2);
System.arraycopy(null, 0, target, 0, 0);
target;

// scenario: a bad range in an array of ints is refused too
System.arraycopy(new int[1], 0, new int[1], 0, 2); // throws X | differs: an array has no element type here, so the message says "object array"

// scenario: the clocks do not go back
System.nanoTime() - System.nanoTime() <= 0;
System.currentTimeMillis() > 1700000000000L;
