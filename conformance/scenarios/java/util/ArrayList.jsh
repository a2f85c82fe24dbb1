// scenario: it starts empty, whatever the capacity
new ArrayList<String>(); // => []
new ArrayList<String>(5); // => []
new ArrayList<String>(-1); // throws IllegalArgumentException: "Illegal Capacity: -1"
new ArrayList<String>((Collection<String>) null); // throws NullPointerException

// scenario: queries go by equals
var list = new ArrayList<>(List.of("a", "b", "c"));
list.size(); // => 3
list.isEmpty(); // => false
list.contains("b"); // => true
list.contains(null); // => false
list.containsAll(List.of("a", "z")); // => false
list.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var list = new ArrayList<>(List.of("a", "b", "c"));
list.add("d"); // => true
list.addAll(List.of("e", "f")); // => true
list.addAll(List.of()); // => false
list; // => ["a", "b", "c", "d", "e", "f"]
list.clear();
list; // => []

// scenario: removing an absent element changes nothing
var list = new ArrayList<>(List.of("a", "b", "c"));
list.remove("z"); // => false
list; // => ["a", "b", "c"]
list.remove("b"); // => true
list; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var list = new ArrayList<>(List.of("a", "b", "c"));
list.removeAll(List.of("z")); // => false
list.removeAll(List.of("a")); // => true
list.retainAll(List.of("b", "c")); // => false
list.removeIf(s -> s.equals("c")); // => true
list; // => ["b"]

// scenario: a filter that throws stops removeIf
var list = new ArrayList<>(List.of("a", "b", "c"));
list.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
list; // => ["a", "b", "c"]

// scenario: toArray fills an array that has room
var list = new ArrayList<>(List.of("a", "b", "c"));
list.toArray(); // => ["a", "b", "c"]
list.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
list.toArray(new String[0]); // => ["a", "b", "c"]
list.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var list = new ArrayList<>(List.of("a", "b", "c"));
list.toArray(n -> { list.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var list = new ArrayList<>(List.of("a", "b", "c"));
var log = new Log();
list.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
list.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
list.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var list = new ArrayList<>(List.of("a", "b", "c"));
var rest = list.spliterator();
list.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16464
rest.trySplit().estimateSize(); // => 2
rest.estimateSize(); // => 2

// scenario: an iterator removes each element once
var list = new ArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
list; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var list = new ArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
list.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var list = new ArrayList<>(List.of("a", "b", "c"));
list.forEach(s -> { if (s.equals("a")) list.add("d"); }); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "d"]

// scenario: get and set go by index
var list = new ArrayList<>(List.of("a", "b", "c"));
list.get(1); // => "b"
list.set(1, null); // => "b"
list.get(3); // throws IndexOutOfBoundsException: "Index 3 out of bounds for length 3"
list.get(-1); // throws IndexOutOfBoundsException: "Index -1 out of bounds for length 3"
list.set(3, "z"); // throws IndexOutOfBoundsException: "Index 3 out of bounds for length 3"
list; // => ["a", null, "c"]

// scenario: inserting shifts what follows
var list = new ArrayList<>(List.of("a", "b", "c"));
list.add(1, "x");
list.addAll(0, List.of("y", "z")); // => true
list.add(9, "q"); // throws IndexOutOfBoundsException: "Index: 9, Size: 6"
list.add(-1, "q"); // throws IndexOutOfBoundsException: "Index: -1, Size: 6"
list.addAll(9, List.of()); // throws IndexOutOfBoundsException: "Index: 9, Size: 6"
list; // => ["y", "z", "a", "x", "b", "c"]

// scenario: indexOf and lastIndexOf find null too
var list = new ArrayList<>(List.of("a", "b", "c"));
list.add(null); // => true
list.add("a"); // => true
list.indexOf("a"); // => 0
list.lastIndexOf("a"); // => 4
list.indexOf(null); // => 3
list.lastIndexOf("z"); // => -1

// scenario: it equals any list with the same elements
var list = new ArrayList<>(List.of("a", "b", "c"));
list.equals(List.of("a", "b", "c")); // => true
list.equals(Set.of("a", "b", "c")); // => false
list.hashCode(); // => 126145

// scenario: replaceAll and sort work in place
var list = new ArrayList<>(List.of("a", "b", "c"));
list.replaceAll(s -> s.toUpperCase());
list.sort(Comparator.reverseOrder());
list; // => ["C", "B", "A"]
list.sort(null);
list; // => ["A", "B", "C"]

// scenario: a list iterator edits in both directions
var list = new ArrayList<>(List.of("a", "b", "c"));
var it = list.listIterator(3);
it.previous(); // => "c"
it.set("z");
it.add("y");
it.set("x"); // throws IllegalStateException
it.nextIndex(); // => 3
list; // => ["a", "b", "y", "z"]
list.listIterator().hasPrevious(); // => false
list.listIterator(5); // throws IndexOutOfBoundsException: "Index: 5, Size: 4"

// scenario: a sub list writes through, and goes stale after an outside change
var list = new ArrayList<>(List.of("a", "b", "c"));
var part = list.subList(1, 3);
part.add("d"); // => true
part.subList(0, 1).clear();
list; // => ["a", "c", "d"]
list.add("e"); // => true
part.size(); // throws ConcurrentModificationException

// scenario: a sub list must lie within the list
var list = new ArrayList<>(List.of("a", "b", "c"));
list.subList(-1, 1); // throws IndexOutOfBoundsException: "fromIndex = -1"
list.subList(0, 4); // throws IndexOutOfBoundsException: "toIndex = 4"
list.subList(2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
list.subList(1, 2).get(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"

// scenario: both ends can be read and changed
// since: 21
var list = new ArrayList<>(List.of("a", "b", "c"));
list.addFirst("y");
list.addLast("z");
list.getFirst(); // => "y"
list.getLast(); // => "z"
list.removeFirst(); // => "y"
list.removeLast(); // => "z"
list.clear();
list.getFirst(); // throws NoSuchElementException
list.removeLast(); // throws NoSuchElementException

// scenario: the reversed view is live
// since: 21
var list = new ArrayList<>(List.of("a", "b", "c"));
var back = list.reversed();
back.add("z"); // => true
back.set(0, "y"); // => "c"
back.addAll(1, List.of("p", "q")); // => true
back.subList(0, 2); // => ["y", "p"]
back.sort(null);
list; // => ["z", "y", "q", "p", "b", "a"]
back.reversed() == list; // => true

// scenario: an empty reversed view does not look at the action
// since: 21
var list = new ArrayList<>(List.of("a", "b", "c"));
list.clear();
list.reversed().forEach(null);

// scenario: a clone is independent
var list = new ArrayList<>(List.of("a", "b", "c"));
var copy = (ArrayList<String>) list.clone();
list.clear();
copy; // => ["a", "b", "c"]

// scenario: remove takes an int as an index and an Integer as a value
var list = new ArrayList<>(List.of(5, 2, 0));
list.remove(0); // => 5
list; // => [2, 0]
list.remove(Integer.valueOf(0)); // => true
list.remove(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"
list; // => [2]

// scenario: sorting one sub list leaves its sibling valid
// since: 25
var list = new ArrayList<>(List.of(2, 1, 4, 3));
var front = list.subList(0, 2);
var back = list.subList(2, 4);
front.sort(null);
back.sort(null);
list; // => [1, 2, 3, 4]

// scenario: numbers sort by value
var list = new ArrayList<>(List.of(10.0, 9.0, 2.5));
list.sort(null);
list; // => [2.5, 9.0, 10.0]

// scenario: ensureCapacity invalidates iterators only if the capacity rises
var list = new ArrayList<String>();
list.add("a"); // => true
var it = list.iterator();
list.ensureCapacity(10);
it.next(); // => "a"
list.ensureCapacity(11);
it.next(); // throws ConcurrentModificationException

// scenario: trimToSize invalidates iterators
var list = new ArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
list.trimToSize();
it.next(); // throws ConcurrentModificationException

// scenario: removing the last but one element ends a loop without complaint
var list = new ArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
it.next(); // => "a"
it.next(); // => "b"
list.remove("b"); // => true
it.hasNext(); // => false

// scenario: a replacement is lost if the operator makes the list grow
var list = new ArrayList<>(List.of("a", "b", "c"));
list.replaceAll(s -> { list.add("d"); return "z"; }); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "d"]

// scenario: forEachRemaining does not bind a spliterator
var list = new ArrayList<>(List.of(1));
var spliterator = list.spliterator();
spliterator.forEachRemaining(x -> {});
list.add(2); // => true
spliterator.estimateSize(); // => 1

// scenario: a sort that fails halfway
var list = new ArrayList<>(Arrays.asList("b", "c", "a", null));
Runnable sort = () -> list.sort(null);
Optional.of(sort).map(task -> { try { task.run(); } catch (NullPointerException expected) {} return list.get(0); }); // => Optional["a"] | differs: a sort that throws moves nothing, where the JDK leaves the order that it had got to

// scenario: a stale sub list searches before it notices
var list = new ArrayList<>(List.of(1, 2, 3));
var stale = list.subList(0, 3);
list.remove(0); // => 1
list.trimToSize();
stale.indexOf(2); // throws ConcurrentModificationException
stale.indexOf(9); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"

// scenario: removeIf keeps what its filter has set in an earlier place
var list = new ArrayList<>(List.of("a", "b", "c"));
list.removeIf(x -> { if (x.equals("c")) list.set(0, "d"); return x.equals("b"); }); // => true
list.toString(); // => "[d, c]"

// scenario: a reversed view's natural sort refuses what has no order before it finds a null
// since: 21
new ArrayList<Object>(Arrays.asList(null, new Key("a", 1))).reversed().sort(null); // throws ClassCastException
new ArrayList<Object>(Arrays.asList(new Key("a", 1), null)).reversed().sort(null); // throws ClassCastException
