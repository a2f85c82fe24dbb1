// scenario: the last element pushed is the first popped
var stack = new Stack<String>();
stack.push("a"); // => "a"
stack.push("b"); // => "b"
stack; // => ["a", "b"]
stack.peek(); // => "b"
stack.pop(); // => "b"
stack.empty(); // => false

// scenario: an empty stack has no top
var stack = new Stack<String>();
stack.peek(); // throws EmptyStackException
stack.pop(); // throws EmptyStackException

// scenario: search counts from the top
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.search("c"); // => 1
stack.search("a"); // => 3
stack.search("z"); // => -1

// scenario: queries go by equals
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.size(); // => 3
stack.isEmpty(); // => false
stack.contains("b"); // => true
stack.contains(null); // => false
stack.containsAll(List.of("a", "z")); // => false
stack.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.add("d"); // => true
stack.addAll(List.of("e", "f")); // => true
stack.addAll(List.of()); // => false
stack; // => ["a", "b", "c", "d", "e", "f"]
stack.clear();
stack; // => []

// scenario: removing an absent element changes nothing
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.remove("z"); // => false
stack; // => ["a", "b", "c"]
stack.remove("b"); // => true
stack; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.removeAll(List.of("z")); // => false
stack.removeAll(List.of("a")); // => true
stack.retainAll(List.of("b", "c")); // => false
stack.removeIf(s -> s.equals("c")); // => true
stack; // => ["b"]

// scenario: a filter that throws stops removeIf
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
stack; // => ["a", "b", "c"]

// scenario: toArray fills an array that has room
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.toArray(); // => ["a", "b", "c"]
stack.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
stack.toArray(new String[0]); // => ["a", "b", "c"]
stack.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.toArray(n -> { stack.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var log = new Log();
stack.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
stack.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
stack.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var rest = stack.spliterator();
stack.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16464
rest.trySplit().estimateSize(); // => 2
rest.estimateSize(); // => 2

// scenario: an iterator removes each element once
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var it = stack.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
stack; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var it = stack.iterator();
stack.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.forEach(s -> { if (s.equals("a")) stack.add("d"); }); // throws ConcurrentModificationException
stack; // => ["a", "b", "c", "d"]

// scenario: get and set go by index
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.get(1); // => "b"
stack.set(1, null); // => "b"
stack.get(3); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 3"
stack.get(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 10"
stack.set(3, "z"); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 3"
stack; // => ["a", null, "c"]

// scenario: inserting shifts what follows
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.add(1, "x");
stack.addAll(0, List.of("y", "z")); // => true
stack.add(9, "q"); // throws ArrayIndexOutOfBoundsException: "9 > 6"
stack.add(-1, "q"); // throws ArrayIndexOutOfBoundsException: "arraycopy: source index -1 out of bounds for object array[10]"
stack.addAll(9, List.of()); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 9"
stack; // => ["y", "z", "a", "x", "b", "c"]

// scenario: indexOf and lastIndexOf find null too
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.add(null); // => true
stack.add("a"); // => true
stack.indexOf("a"); // => 0
stack.lastIndexOf("a"); // => 4
stack.indexOf(null); // => 3
stack.lastIndexOf("z"); // => -1

// scenario: it equals any list with the same elements
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.equals(List.of("a", "b", "c")); // => true
stack.equals(Set.of("a", "b", "c")); // => false
stack.hashCode(); // => 126145

// scenario: replaceAll and sort work in place
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.replaceAll(s -> s.toUpperCase());
stack.sort(Comparator.reverseOrder());
stack; // => ["C", "B", "A"]
stack.sort(null);
stack; // => ["A", "B", "C"]

// scenario: a list iterator edits in both directions
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var it = stack.listIterator(3);
it.previous(); // => "c"
it.set("z");
it.add("y");
it.set("x"); // throws IllegalStateException
it.nextIndex(); // => 3
stack; // => ["a", "b", "y", "z"]
stack.listIterator().hasPrevious(); // => false
stack.listIterator(5); // throws IndexOutOfBoundsException: "Index: 5"

// scenario: a sub list writes through, and goes stale after an outside change
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var part = stack.subList(1, 3);
part.add("d"); // => true
part.subList(0, 1).clear();
stack; // => ["a", "c", "d"]
stack.add("e"); // => true
part.size(); // throws ConcurrentModificationException

// scenario: a sub list must lie within the list
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.subList(-1, 1); // throws IndexOutOfBoundsException: "fromIndex = -1"
stack.subList(0, 4); // throws IndexOutOfBoundsException: "toIndex = 4"
stack.subList(2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
stack.subList(1, 2).get(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"

// scenario: both ends can be read and changed
// since: 21
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.addFirst("y");
stack.addLast("z");
stack.getFirst(); // => "y"
stack.getLast(); // => "z"
stack.removeFirst(); // => "y"
stack.removeLast(); // => "z"
stack.clear();
stack.getFirst(); // throws NoSuchElementException
stack.removeLast(); // throws NoSuchElementException

// scenario: the reversed view is live
// since: 21
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var back = stack.reversed();
back.add("z"); // => true
back.set(0, "y"); // => "c"
back.addAll(1, List.of("p", "q")); // => true
back.subList(0, 2); // => ["y", "p"]
back.sort(null);
stack; // => ["z", "y", "q", "p", "b", "a"]
back.reversed() == stack; // => true

// scenario: an empty reversed view does not look at the action
// since: 21
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.clear();
stack.reversed().forEach(null);

// scenario: a clone is independent
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var copy = (Stack<String>) stack.clone();
stack.clear();
copy; // => ["a", "b", "c"]

// scenario: remove takes an int as an index and an Integer as a value
var stack = new Stack<Integer>();
stack.addAll(List.of(5, 2, 0)); // => true
stack.remove(0); // => 5
stack; // => [2, 0]
stack.remove(Integer.valueOf(0)); // => true
stack.remove(1); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 1"
stack; // => [2]

// scenario: the older readers word a bad index their own way
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.elementAt(1); // => "b"
stack.firstElement(); // => "a"
stack.lastElement(); // => "c"
stack.elementAt(3); // throws ArrayIndexOutOfBoundsException: "3 >= 3"
stack.elementAt(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 10"
stack.removeAllElements();
stack.firstElement(); // throws NoSuchElementException

// scenario: the older writers take the element first
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.addElement("d");
stack.insertElementAt("x", 0);
stack.setElementAt("y", 1);
stack.removeElementAt(2);
stack.removeElement("c"); // => true
stack.insertElementAt("q", 9); // throws ArrayIndexOutOfBoundsException: "9 > 3"
stack.removeElementAt(-1); // throws ArrayIndexOutOfBoundsException: "Array index out of range: -1"
stack; // => ["x", "y", "d"]

// scenario: a search can start at an index
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.add("a"); // => true
stack.indexOf("a", 1); // => 3
stack.indexOf("a", 9); // => -1
stack.indexOf("a", -1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 10"
stack.lastIndexOf("a", 2); // => 0
stack.lastIndexOf("a", 4); // throws IndexOutOfBoundsException: "4 >= 4"

// scenario: setSize cuts, or pads with null
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.setSize(5);
stack; // => ["a", "b", "c", null, null]
stack.setSize(1);
stack; // => ["a"]

// scenario: the capacity can be raised and trimmed
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
stack.ensureCapacity(11);
stack.capacity(); // => 20
stack.trimToSize();
stack.capacity(); // => 3

// scenario: copyInto needs room
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var array = new String[4];
stack.copyInto(array);
array; // => ["a", "b", "c", null]
stack.copyInto(new String[2]); // throws ArrayIndexOutOfBoundsException: "arraycopy: last destination index 3 out of bounds for object array[2]"

// scenario: an enumeration carries on after a change
var stack = new Stack<String>();
stack.addAll(List.of("a", "b", "c")); // => true
var each = stack.elements();
each.nextElement(); // => "a"
stack.remove(0); // => "a"
each.nextElement(); // => "c"
each.hasMoreElements(); // => false
each.nextElement(); // throws NoSuchElementException: "Vector Enumeration"
