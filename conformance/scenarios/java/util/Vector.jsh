// scenario: the capacity doubles, or rises by the increment
new Vector<String>().capacity(); // => 10
var doubling = new Vector<String>(2);
var stepping = new Vector<String>(2, 5);
doubling.setSize(3);
stepping.setSize(3);
doubling.capacity(); // => 4
stepping.capacity(); // => 7
new Vector<String>(-1); // throws IllegalArgumentException: "Illegal Capacity: -1"

// scenario: queries go by equals
var vector = new Vector<>(List.of("a", "b", "c"));
vector.size(); // => 3
vector.isEmpty(); // => false
vector.contains("b"); // => true
vector.contains(null); // => false
vector.containsAll(List.of("a", "z")); // => false
vector.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var vector = new Vector<>(List.of("a", "b", "c"));
vector.add("d"); // => true
vector.addAll(List.of("e", "f")); // => true
vector.addAll(List.of()); // => false
vector; // => ["a", "b", "c", "d", "e", "f"]
vector.clear();
vector; // => []

// scenario: removing an absent element changes nothing
var vector = new Vector<>(List.of("a", "b", "c"));
vector.remove("z"); // => false
vector; // => ["a", "b", "c"]
vector.remove("b"); // => true
vector; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var vector = new Vector<>(List.of("a", "b", "c"));
vector.removeAll(List.of("z")); // => false
vector.removeAll(List.of("a")); // => true
vector.retainAll(List.of("b", "c")); // => false
vector.removeIf(s -> s.equals("c")); // => true
vector; // => ["b"]

// scenario: a filter that throws stops removeIf
var vector = new Vector<>(List.of("a", "b", "c"));
vector.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
vector; // => ["a", "b", "c"]

// scenario: toArray fills an array that has room
var vector = new Vector<>(List.of("a", "b", "c"));
vector.toArray(); // => ["a", "b", "c"]
vector.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
vector.toArray(new String[0]); // => ["a", "b", "c"]
vector.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var vector = new Vector<>(List.of("a", "b", "c"));
vector.toArray(n -> { vector.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var vector = new Vector<>(List.of("a", "b", "c"));
var log = new Log();
vector.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
vector.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
vector.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var vector = new Vector<>(List.of("a", "b", "c"));
var rest = vector.spliterator();
vector.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16464
rest.trySplit().estimateSize(); // => 2
rest.estimateSize(); // => 2

// scenario: an iterator removes each element once
var vector = new Vector<>(List.of("a", "b", "c"));
var it = vector.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
vector; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var vector = new Vector<>(List.of("a", "b", "c"));
var it = vector.iterator();
vector.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var vector = new Vector<>(List.of("a", "b", "c"));
vector.forEach(s -> { if (s.equals("a")) vector.add("d"); }); // throws ConcurrentModificationException
vector; // => ["a", "b", "c", "d"]

// scenario: get and set go by index
var vector = new Vector<>(List.of("a", "b", "c"));
vector.get(1); // => "b"
vector.set(1, null); // => "b"
vector.get(3); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 3"
vector.get(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
vector.set(3, "z"); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 3"
vector; // => ["a", null, "c"]

// scenario: inserting shifts what follows
var vector = new Vector<>(List.of("a", "b", "c"));
vector.add(1, "x");
vector.addAll(0, List.of("y", "z")); // => true
vector.add(9, "q"); // throws ArrayIndexOutOfBoundsException: "9 > 6"
vector.add(-1, "q"); // throws ArrayIndexOutOfBoundsException: "arraycopy: source index -1 out of bounds for object array[12]"
vector.addAll(9, List.of()); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 9"
vector; // => ["y", "z", "a", "x", "b", "c"]

// scenario: indexOf and lastIndexOf find null too
var vector = new Vector<>(List.of("a", "b", "c"));
vector.add(null); // => true
vector.add("a"); // => true
vector.indexOf("a"); // => 0
vector.lastIndexOf("a"); // => 4
vector.indexOf(null); // => 3
vector.lastIndexOf("z"); // => -1

// scenario: it equals any list with the same elements
var vector = new Vector<>(List.of("a", "b", "c"));
vector.equals(List.of("a", "b", "c")); // => true
vector.equals(Set.of("a", "b", "c")); // => false
vector.hashCode(); // => 126145

// scenario: replaceAll and sort work in place
var vector = new Vector<>(List.of("a", "b", "c"));
vector.replaceAll(s -> s.toUpperCase());
vector.sort(Comparator.reverseOrder());
vector; // => ["C", "B", "A"]
vector.sort(null);
vector; // => ["A", "B", "C"]

// scenario: a list iterator edits in both directions
var vector = new Vector<>(List.of("a", "b", "c"));
var it = vector.listIterator(3);
it.previous(); // => "c"
it.set("z");
it.add("y");
it.set("x"); // throws IllegalStateException
it.nextIndex(); // => 3
vector; // => ["a", "b", "y", "z"]
vector.listIterator().hasPrevious(); // => false
vector.listIterator(5); // throws IndexOutOfBoundsException: "Index: 5"

// scenario: a sub list writes through, and goes stale after an outside change
var vector = new Vector<>(List.of("a", "b", "c"));
var part = vector.subList(1, 3);
part.add("d"); // => true
part.subList(0, 1).clear();
vector; // => ["a", "c", "d"]
vector.add("e"); // => true
part.size(); // throws ConcurrentModificationException

// scenario: a sub list must lie within the list
var vector = new Vector<>(List.of("a", "b", "c"));
vector.subList(-1, 1); // throws IndexOutOfBoundsException: "fromIndex = -1"
vector.subList(0, 4); // throws IndexOutOfBoundsException: "toIndex = 4"
vector.subList(2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
vector.subList(1, 2).get(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"

// scenario: both ends can be read and changed
// since: 21
var vector = new Vector<>(List.of("a", "b", "c"));
vector.addFirst("y");
vector.addLast("z");
vector.getFirst(); // => "y"
vector.getLast(); // => "z"
vector.removeFirst(); // => "y"
vector.removeLast(); // => "z"
vector.clear();
vector.getFirst(); // throws NoSuchElementException
vector.removeLast(); // throws NoSuchElementException

// scenario: the reversed view is live
// since: 21
var vector = new Vector<>(List.of("a", "b", "c"));
var back = vector.reversed();
back.add("z"); // => true
back.set(0, "y"); // => "c"
back.addAll(1, List.of("p", "q")); // => true
back.subList(0, 2); // => ["y", "p"]
back.sort(null);
vector; // => ["z", "y", "q", "p", "b", "a"]
back.reversed() == vector; // => true

// scenario: an empty reversed view does not look at the action
// since: 21
var vector = new Vector<>(List.of("a", "b", "c"));
vector.clear();
vector.reversed().forEach(null);

// scenario: a clone is independent
var vector = new Vector<>(List.of("a", "b", "c"));
var copy = (Vector<String>) vector.clone();
vector.clear();
copy; // => ["a", "b", "c"]

// scenario: remove takes an int as an index and an Integer as a value
var vector = new Vector<>(List.of(5, 2, 0));
vector.remove(0); // => 5
vector; // => [2, 0]
vector.remove(Integer.valueOf(0)); // => true
vector.remove(1); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 1"
vector; // => [2]

// scenario: the older readers word a bad index their own way
var vector = new Vector<>(List.of("a", "b", "c"));
vector.elementAt(1); // => "b"
vector.firstElement(); // => "a"
vector.lastElement(); // => "c"
vector.elementAt(3); // throws ArrayIndexOutOfBoundsException: "3 >= 3"
vector.elementAt(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
vector.removeAllElements();
vector.firstElement(); // throws NoSuchElementException

// scenario: the older writers take the element first
var vector = new Vector<>(List.of("a", "b", "c"));
vector.addElement("d");
vector.insertElementAt("x", 0);
vector.setElementAt("y", 1);
vector.removeElementAt(2);
vector.removeElement("c"); // => true
vector.insertElementAt("q", 9); // throws ArrayIndexOutOfBoundsException: "9 > 3"
vector.removeElementAt(-1); // throws ArrayIndexOutOfBoundsException: "Array index out of range: -1"
vector; // => ["x", "y", "d"]

// scenario: a search can start at an index
var vector = new Vector<>(List.of("a", "b", "c"));
vector.add("a"); // => true
vector.indexOf("a", 1); // => 3
vector.indexOf("a", 9); // => -1
vector.indexOf("a", -1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 6"
vector.lastIndexOf("a", 2); // => 0
vector.lastIndexOf("a", 4); // throws IndexOutOfBoundsException: "4 >= 4"

// scenario: setSize cuts, or pads with null
var vector = new Vector<>(List.of("a", "b", "c"));
vector.setSize(5);
vector; // => ["a", "b", "c", null, null]
vector.setSize(1);
vector; // => ["a"]

// scenario: the capacity can be raised and trimmed
var vector = new Vector<>(List.of("a", "b", "c"));
vector.ensureCapacity(11);
vector.capacity(); // => 11
vector.trimToSize();
vector.capacity(); // => 3

// scenario: copyInto needs room
var vector = new Vector<>(List.of("a", "b", "c"));
var array = new String[4];
vector.copyInto(array);
array; // => ["a", "b", "c", null]
vector.copyInto(new String[2]); // throws ArrayIndexOutOfBoundsException: "arraycopy: last destination index 3 out of bounds for object array[2]"

// scenario: an enumeration carries on after a change
var vector = new Vector<>(List.of("a", "b", "c"));
var each = vector.elements();
each.nextElement(); // => "a"
vector.remove(0); // => "a"
each.nextElement(); // => "c"
each.hasMoreElements(); // => false
each.nextElement(); // throws NoSuchElementException: "Vector Enumeration"

// scenario: a spliterator keeps the array that the vector has outgrown
var vector = new Vector<>(List.of("a", "b", "c"));
var rest = vector.spliterator();
rest.estimateSize(); // => 3
vector.add(0, "z");
var log = new Log();
rest.forEachRemaining(s -> log.add(s)); // throws ConcurrentModificationException
log; // => <"[a, b, c]">

// scenario: an enumeration can be read as an iterator
Enumeration<String> elements = new Vector<>(List.of("a")).elements();
elements.asIterator().next(); // => "a"

// scenario: replaceAll with an operator that empties the vector
var vector = new Vector<>(List.of("a"));
var cursor = vector.spliterator();
cursor.estimateSize(); // => 1
vector.replaceAll(s -> { vector.clear(); return "z"; }); // throws ConcurrentModificationException
cursor.tryAdvance(s -> { throw new IllegalStateException("met " + s); }); // throws IllegalStateException: "met z" | differs: where the operator of replaceAll has shortened the list, the port drops the result; the JDK leaves it beyond the end
