// scenario: it starts empty, and may hold null
var list = new LinkedList<String>();
list.offer(null); // => true
list.size(); // => 1
list.remove(); // => null

// scenario: queries go by equals
var list = new LinkedList<>(List.of("a", "b", "c"));
list.size(); // => 3
list.isEmpty(); // => false
list.contains("b"); // => true
list.contains(null); // => false
list.containsAll(List.of("a", "z")); // => false
list.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var list = new LinkedList<>(List.of("a", "b", "c"));
list.add("d"); // => true
list.addAll(List.of("e", "f")); // => true
list.addAll(List.of()); // => false
list; // => ["a", "b", "c", "d", "e", "f"]
list.clear();
list; // => []

// scenario: removing an absent element changes nothing
var list = new LinkedList<>(List.of("a", "b", "c"));
list.remove("z"); // => false
list; // => ["a", "b", "c"]
list.remove("b"); // => true
list; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var list = new LinkedList<>(List.of("a", "b", "c"));
list.removeAll(List.of("z")); // => false
list.removeAll(List.of("a")); // => true
list.retainAll(List.of("b", "c")); // => false
list.removeIf(s -> s.equals("c")); // => true
list; // => ["b"]

// scenario: a filter that throws stops removeIf
var list = new LinkedList<>(List.of("a", "b", "c"));
list.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
list; // => ["c"]

// scenario: toArray fills an array that has room
var list = new LinkedList<>(List.of("a", "b", "c"));
list.toArray(); // => ["a", "b", "c"]
list.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
list.toArray(new String[0]); // => ["a", "b", "c"]
list.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var list = new LinkedList<>(List.of("a", "b", "c"));
list.toArray(n -> { list.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var list = new LinkedList<>(List.of("a", "b", "c"));
var log = new Log();
list.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
list.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
list.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var list = new LinkedList<>(List.of("a", "b", "c"));
var rest = list.spliterator();
list.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16464
rest.trySplit().estimateSize(); // => 4
rest.estimateSize(); // => 0

// scenario: an iterator removes each element once
var list = new LinkedList<>(List.of("a", "b", "c"));
var it = list.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
list; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var list = new LinkedList<>(List.of("a", "b", "c"));
var it = list.iterator();
list.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var list = new LinkedList<>(List.of("a", "b", "c"));
list.forEach(s -> { if (s.equals("a")) list.add("d"); }); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "d"]

// scenario: get and set go by index
var list = new LinkedList<>(List.of("a", "b", "c"));
list.get(1); // => "b"
list.set(1, null); // => "b"
list.get(3); // throws IndexOutOfBoundsException: "Index: 3, Size: 3"
list.get(-1); // throws IndexOutOfBoundsException: "Index: -1, Size: 3"
list.set(3, "z"); // throws IndexOutOfBoundsException: "Index: 3, Size: 3"
list; // => ["a", null, "c"]

// scenario: inserting shifts what follows
var list = new LinkedList<>(List.of("a", "b", "c"));
list.add(1, "x");
list.addAll(0, List.of("y", "z")); // => true
list.add(9, "q"); // throws IndexOutOfBoundsException: "Index: 9, Size: 6"
list.add(-1, "q"); // throws IndexOutOfBoundsException: "Index: -1, Size: 6"
list.addAll(9, List.of()); // throws IndexOutOfBoundsException: "Index: 9, Size: 6"
list; // => ["y", "z", "a", "x", "b", "c"]

// scenario: indexOf and lastIndexOf find null too
var list = new LinkedList<>(List.of("a", "b", "c"));
list.add(null); // => true
list.add("a"); // => true
list.indexOf("a"); // => 0
list.lastIndexOf("a"); // => 4
list.indexOf(null); // => 3
list.lastIndexOf("z"); // => -1

// scenario: it equals any list with the same elements
var list = new LinkedList<>(List.of("a", "b", "c"));
list.equals(List.of("a", "b", "c")); // => true
list.equals(Set.of("a", "b", "c")); // => false
list.hashCode(); // => 126145

// scenario: replaceAll and sort work in place
var list = new LinkedList<>(List.of("a", "b", "c"));
list.replaceAll(s -> s.toUpperCase());
list.sort(Comparator.reverseOrder());
list; // => ["C", "B", "A"]
list.sort(null);
list; // => ["A", "B", "C"]

// scenario: a list iterator edits in both directions
var list = new LinkedList<>(List.of("a", "b", "c"));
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
var list = new LinkedList<>(List.of("a", "b", "c"));
var part = list.subList(1, 3);
part.add("d"); // => true
part.subList(0, 1).clear();
list; // => ["a", "c", "d"]
list.add("e"); // => true
part.size(); // throws ConcurrentModificationException

// scenario: a sub list must lie within the list
var list = new LinkedList<>(List.of("a", "b", "c"));
list.subList(-1, 1); // throws IndexOutOfBoundsException: "fromIndex = -1"
list.subList(0, 4); // throws IndexOutOfBoundsException: "toIndex = 4"
list.subList(2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
list.subList(1, 2).get(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"

// scenario: both ends can be read and changed
// since: 21
var list = new LinkedList<>(List.of("a", "b", "c"));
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
var list = new LinkedList<>(List.of("a", "b", "c"));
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
var list = new LinkedList<>(List.of("a", "b", "c"));
list.clear();
list.reversed().forEach(null);

// scenario: a clone is independent
var list = new LinkedList<>(List.of("a", "b", "c"));
var copy = (LinkedList<String>) list.clone();
list.clear();
copy; // => ["a", "b", "c"]

// scenario: remove takes an int as an index and an Integer as a value
var list = new LinkedList<>(List.of(5, 2, 0));
list.remove(0); // => 5
list; // => [2, 0]
list.remove(Integer.valueOf(0)); // => true
list.remove(1); // throws IndexOutOfBoundsException: "Index: 1, Size: 1"
list; // => [2]

// scenario: as a queue it adds at the end and removes at the front
var list = new LinkedList<>(List.of("a", "b", "c"));
list.offer("d"); // => true
list.peek(); // => "a"
list.element(); // => "a"
list.remove(); // => "a"
list.poll(); // => "b"
list; // => ["c", "d"]

// scenario: as a stack it works at the front
var list = new LinkedList<>(List.of("a", "b", "c"));
list.push("z");
list; // => ["z", "a", "b", "c"]
list.pop(); // => "z"
list.pop(); // => "a"

// scenario: either end takes elements
var list = new LinkedList<>(List.of("a", "b", "c"));
list.addFirst("y");
list.addLast("z");
list.offerFirst("w"); // => true
list.offerLast("x"); // => true
list.peekFirst(); // => "w"
list.peekLast(); // => "x"
list.getFirst(); // => "w"
list.getLast(); // => "x"

// scenario: either end gives elements up
var list = new LinkedList<>(List.of("a", "b", "c"));
list.pollFirst(); // => "a"
list.removeLast(); // => "c"
list.pollLast(); // => "b"
list.pollLast(); // => null
list.peek(); // => null
list.removeFirst(); // throws NoSuchElementException
list.element(); // throws NoSuchElementException
list.pop(); // throws NoSuchElementException

// scenario: an occurrence is removed from either end
var list = new LinkedList<>(List.of("a", "b", "c"));
list.addAll(List.of("a", "b", "c")); // => true
list.removeFirstOccurrence("b"); // => true
list.removeLastOccurrence("a"); // => true
list.removeLastOccurrence(null); // => false
list; // => ["a", "c", "b", "c"]

// scenario: the descending iterator can remove
var list = new LinkedList<>(List.of("a", "b", "c"));
var it = list.descendingIterator();
it.next(); // => "c"
it.next(); // => "b"
it.remove();
it.next(); // => "a"
it.hasNext(); // => false
list; // => ["a", "c"]

// scenario: the reversed view swaps the ends
// since: 21
var list = new LinkedList<>(List.of("a", "b", "c"));
var back = list.reversed();
back.push("z");
back.offer("y"); // => true
list; // => ["y", "a", "b", "c", "z"]
back.poll(); // => "z"
back.peekLast(); // => "y"
back.remove("b"); // => true
back; // => ["c", "a", "y"]
back.reversed() == list; // => true

// scenario: a sub list of a stale sub list works
var list = new LinkedList<>(List.of("a", "b", "c", "d"));
var stale = list.subList(1, 3);
list.pop(); // => "a"
stale.subList(1, 2); // => ["d"]
