// scenario: the head is the least element
var queue = new PriorityQueue<Integer>();
queue.offer(10); // => true
queue.offer(9); // => true
queue.offer(0); // => true
queue.peek(); // => 0
queue.element(); // => 0
queue.poll(); // => 0
queue.remove(); // => 9
queue.comparator(); // => null

// scenario: an empty queue has no head
var queue = new PriorityQueue<String>(1);
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException
new PriorityQueue<String>(0); // throws IllegalArgumentException

// scenario: a comparator sets the order
var queue = new PriorityQueue<String>(Comparator.reverseOrder());
queue.addAll(List.of("a", "c", "b")); // => true
queue.poll(); // => "c"
new PriorityQueue<>(queue).poll(); // => "b"

// scenario: ties come out in the order that the heap gives them
var queue = new PriorityQueue<String>(4, (a, b) -> a.length() - b.length());
queue.addAll(List.of("a", "b", "c", "d")); // => true
queue.poll(); // => "a"
queue.poll(); // => "d"
queue.poll(); // => "c"

// scenario: a sorted set passes on its comparator
var set = new TreeSet<String>(Comparator.reverseOrder());
set.addAll(List.of("a", "b")); // => true
new PriorityQueue<>(set).poll(); // => "b"

// scenario: it prints in the order of the heap
var queue = new PriorityQueue<>(List.of(5, 4, 3, 2, 1, 0));
queue; // => [0, 1, 3, 2, 4, 5]
queue.remove(1); // => true
queue; // => [0, 2, 3, 5, 4]

// scenario: it refuses null, and what has no order
var queue = new PriorityQueue<Object>();
queue.add(null); // throws NullPointerException
queue.add(new Key("a", 1)); // throws ClassCastException
queue.add("a"); // => true
queue.add(1); // throws ClassCastException
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a"]
new PriorityQueue<Object>(Arrays.asList(new Key("d", 2), new Key("c", 17), null)); // throws ClassCastException

// scenario: an iterator still gives an element that a removal lifts past it
var queue = new PriorityQueue<>(List.of(0, 10, 1, 11, 12, 2, 3));
var it = queue.iterator();
IntStream.range(0, 4).forEach(i -> it.next());
it.remove();
it.next(); // => 12
it.next(); // => 2
it.next(); // => 3
it.remove();
queue; // => [0, 2, 1, 10, 12]

// scenario: a lone null is a comparator
new PriorityQueue<String>((Comparator<String>) null); // => []
new PriorityQueue<String>((Collection<String>) null); // throws NullPointerException | differs: null has no static type, so a lone null counts as the comparator

// scenario: it equals only itself
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.equals(new PriorityQueue<>(queue)); // => false
queue.equals(queue); // => true

// scenario: queries go by equals
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.size(); // => 3
queue.isEmpty(); // => false
queue.contains("b"); // => true
queue.contains(null); // => false
queue.containsAll(List.of("a", "z")); // => false
queue.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.add("d"); // => true
queue.addAll(List.of("e", "f")); // => true
queue.addAll(List.of()); // => false
queue; // => ["a", "b", "c", "d", "e", "f"]
queue.clear();
queue; // => []

// scenario: removing an absent element changes nothing
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.remove("z"); // => false
queue; // => ["a", "b", "c"]
queue.remove("b"); // => true
queue; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.removeAll(List.of("z")); // => false
queue.removeAll(List.of("a")); // => true
queue.retainAll(List.of("b", "c")); // => false
queue.removeIf(s -> s.equals("c")); // => true
queue; // => ["b"]

// scenario: a filter that throws stops removeIf
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["a", "b", "c"]

// scenario: toArray fills an array that has room
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.toArray(); // => ["a", "b", "c"]
queue.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
queue.toArray(new String[0]); // => ["a", "b", "c"]
queue.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.toArray(n -> { queue.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
var log = new Log();
queue.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
queue.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
queue.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
var rest = queue.spliterator();
queue.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16704
rest.trySplit().estimateSize(); // => 2
rest.estimateSize(); // => 2

// scenario: an iterator removes each element once
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
queue; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
var it = queue.iterator();
queue.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var queue = new PriorityQueue<>(List.of("a", "b", "c"));
queue.forEach(s -> { if (s.equals("a")) queue.add("d"); }); // throws ConcurrentModificationException
queue; // => ["a", "b", "c", "d"]

// scenario: a refused element still invalidates iterators
var queue = new PriorityQueue<Object>();
var iterator = queue.iterator();
queue.add(new Key("a", 1)); // throws ClassCastException
iterator.remove(); // throws ConcurrentModificationException

// scenario: removeIf meets the slots that its callback has emptied
var log = new Log();
var queue = new PriorityQueue<>(List.of(1, 2, 3));
queue.removeIf(x -> { log.add(x); queue.clear(); return false; }); // throws ConcurrentModificationException
log; // => <"[1, null, null]">

// scenario: a forEach whose action makes the heap grow
var queue = new PriorityQueue<>(List.of(1, 2, 3));
var seen = new int[1];
Optional.of(queue).map(it -> { try { it.forEach(x -> { seen[0] = x; it.add(0); it.add(0); }); } catch (ConcurrentModificationException expected) {} return seen[0]; }); // => Optional[3] | differs: the JDK goes on in the array that it has outgrown; the port reads the heap as it is
