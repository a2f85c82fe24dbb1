// scenario: subList refuses a range outside the list
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.subList(3, 3); // => []
list.subList(-1, 1); // throws IndexOutOfBoundsException
list.subList(2, 1); // throws IndexOutOfBoundsException
list.subList(0, 4); // throws IndexOutOfBoundsException

// scenario: a sub list reads its range only
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.size(); // => 2
sub.isEmpty(); // => false
sub.get(0); // => "b"
sub.get(2); // throws IndexOutOfBoundsException: "Index: 2, Size: 2"
sub.get(-1); // throws IndexOutOfBoundsException: "Index: -1, Size: 2"
sub.contains("a"); // => false
sub.containsAll(List.of("c", "b")); // => true
sub.toString(); // => "[b, c]"

// scenario: a sub list counts indexes from its own start
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
var sub = list.subList(1, 3);
sub.indexOf("a"); // => 1
sub.lastIndexOf("b"); // => 0
sub.indexOf(null); // => -1
sub.equals(List.of("b", "a")); // => true
sub.hashCode(); // => 4096

// scenario: a sub list writes through
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.set(0, "B"); // => "b"
sub.add("x"); // => true
sub.add(0, null);
sub.remove(2); // => "c"
sub.remove("x"); // => true
sub.remove("a"); // => false
sub; // => [null, "B"]
list; // => ["a", null, "B", "d"]

// scenario: a sub list refuses to write outside its range
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.set(2, "z"); // throws IndexOutOfBoundsException: "Index: 2, Size: 2"
sub.add(3, "z"); // throws IndexOutOfBoundsException: "Index: 3, Size: 2"
sub.remove(2); // throws IndexOutOfBoundsException: "Index: 2, Size: 2"
sub.addAll(3, List.of("z")); // throws IndexOutOfBoundsException: "Index: 3, Size: 2"
sub.addAll(null); // throws NullPointerException
list; // => ["a", "b", "c", "d"]

// scenario: a sub list can be added to itself
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.addAll(sub); // => true
sub.addAll(1, List.of("x")); // => true
sub; // => ["b", "x", "c", "b", "c"]
list; // => ["a", "b", "x", "c", "b", "c", "d"]

// scenario: bulk removals stay within a sub list
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
var sub = list.subList(1, 3);
sub.removeAll(List.of("a")); // => true
sub.retainAll(sub); // => false
list; // => ["a", "b", "b"]
sub.removeIf(x -> true); // => true
list; // => ["a", "b"]

// scenario: clearing a sub list removes its range
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
list.subList(1, 3).clear();
list; // => ["a", "d"]

// scenario: sort and replaceAll stay within a sub list
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.sort(Comparator.reverseOrder());
sub.replaceAll(String::toUpperCase);
list; // => ["a", "C", "B", "d"]

// scenario: a callback that throws halfway leaves a sub list usable
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.replaceAll(x -> { if (x.equals("c")) throw new IllegalStateException("halfway"); return "z"; }); // throws IllegalStateException: "halfway"
sub.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("halfway"); return true; }); // throws IllegalStateException: "halfway"
sub; // => ["b", "c"]
list; // => ["a", "b", "c", "d"]

// scenario: a sub list's removeIf refuses a test that writes
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.removeIf(x -> list.add("z")); // throws ConcurrentModificationException
sub.size(); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "d", "z", "z"]

// scenario: a sub list gives its range as an array
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.toArray(); // => ["b", "c"]
sub.toArray(new String[] {"1", "2", "3", "4"}); // => ["b", "c", null, "4"]
sub.toArray(String[]::new); // => ["b", "c"]

// scenario: a sub list's forEach, spliterator and stream cover its range
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
var log = new Log();
sub.forEach(log::add);
sub.spliterator().forEachRemaining(log::add);
log; // => <"[b, c, b, c]">
sub.spliterator().characteristics(); // => 17488
sub.stream().toList(); // => ["b", "c"]
sub.parallelStream().count(); // => 2

// scenario: a sub list's iterator stays within the range
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var it = list.subList(1, 3).listIterator(1);
it.nextIndex(); // => 1
it.next(); // => "c"
it.hasNext(); // => false
it.next(); // throws NoSuchElementException
it.previous(); // => "c"
it.previous(); // => "b"
it.hasPrevious(); // => false
it.previousIndex(); // => -1
it.previous(); // throws NoSuchElementException

// scenario: a sub list's iterator reads a snapshot, and cannot write
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
var it = sub.listIterator();
sub.listIterator(3); // throws IndexOutOfBoundsException: "Index: 3, Size: 2"
sub.clear();
it.next(); // => "b"
it.remove(); // throws UnsupportedOperationException
it.set("z"); // throws UnsupportedOperationException
it.add("z"); // throws UnsupportedOperationException
it.forEachRemaining(list::add);
list; // => ["a", "d", "c"]

// scenario: a write to the list makes a sub list stale
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
list.add("e"); // => true
sub.size(); // throws ConcurrentModificationException
sub.get(0); // throws ConcurrentModificationException
sub.add("z"); // throws ConcurrentModificationException
sub.iterator(); // throws ConcurrentModificationException
sub.toString(); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "d", "e"]

// scenario: set through one sub list makes another stale
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var left = list.subList(0, 2);
var right = list.subList(2, 4);
left.set(0, "z"); // => "a"
right.get(0); // throws ConcurrentModificationException
left.get(0); // => "z"

// scenario: setting the element that is already there leaves a sub list usable
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
list.set(0, list.get(0)); // => "a"
sub.size(); // => 2

// scenario: a write that finds nothing to do leaves a sub list usable
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
list.remove("z"); // => false
list.addIfAbsent("a"); // => false
list.addAll(List.of()); // => false
list.removeIf(x -> false); // => false
sub.size(); // => 2

// scenario: sorting a sorted list makes a sub list stale
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
list.sort(null);
sub.size(); // throws ConcurrentModificationException

// scenario: clearing an empty list leaves its sub list usable
var list = new CopyOnWriteArrayList<String>();
list.clear();
var sub = list.subList(0, 0);
list.clear();
sub.size(); // => 0 | jdk 17: throws ConcurrentModificationException

// scenario: a write through a nested sub list makes its parent stale
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.subList(0, 3); // throws IndexOutOfBoundsException
var inner = sub.subList(1, 2);
inner.add("x"); // => true
inner; // => ["c", "x"]
sub.size(); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "x", "d"]

// scenario: a sub list has its own ends
// since: 21
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.subList(1, 3);
sub.addFirst("first");
sub.addLast("last");
sub.getFirst(); // => "first"
sub.getLast(); // => "last"
list; // => ["a", "first", "b", "c", "last", "d"]
sub.removeFirst(); // => "first"
sub.removeLast(); // => "last"
list; // => ["a", "b", "c", "d"]

// scenario: an empty sub list has no ends
// since: 21
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var sub = list.subList(1, 1);
sub.getFirst(); // throws NoSuchElementException
sub.getLast(); // throws NoSuchElementException
sub.removeFirst(); // throws NoSuchElementException
sub.removeLast(); // throws NoSuchElementException

// scenario: a range whose length overflows
var list = new CopyOnWriteArrayList<>(List.of("a"));
list.subList(2, Integer.MIN_VALUE).size(); // => 2147483646 | differs: the JDK's check overflows and lets a broken view through; the port throws IndexOutOfBoundsException

// scenario: an empty stale range has no first element
// since: 21
var list = new CopyOnWriteArrayList<>(List.of("a"));
var range = list.subList(1, 1);
list.add("b"); // => true
range.getFirst(); // throws NoSuchElementException
range.removeLast(); // throws NoSuchElementException
