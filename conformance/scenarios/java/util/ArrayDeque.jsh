// scenario: it refuses null
var deque = new ArrayDeque<String>();
deque.add(null); // throws NullPointerException
deque.push(null); // throws NullPointerException
deque; // => []
new ArrayDeque<>(Arrays.asList("a", null)); // throws NullPointerException

// scenario: it grows while it wraps around
var deque = new ArrayDeque<Integer>(2);
deque.addFirst(2);
deque.addLast(3);
deque.addFirst(1);
deque.addLast(4);
deque; // => [1, 2, 3, 4]

// scenario: a clone is independent
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var copy = deque.clone();
deque.clear();
copy; // => ["a", "b", "c"]

// scenario: an iterator does not notice an addition that fits
var deque = new ArrayDeque<String>();
deque.add("a"); // => true
var it = deque.iterator();
deque.add("b"); // => true
it.next(); // => "a"
it.hasNext(); // => false

// scenario: removeIf does not notice a removal at the front
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.removeIf(s -> s.equals("b") && deque.poll() != null); // => true
deque; // => ["c"]

// scenario: it equals only itself
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.equals(new ArrayDeque<>(deque)); // => false
deque.equals(deque); // => true

// scenario: queries go by equals
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.size(); // => 3
deque.isEmpty(); // => false
deque.contains("b"); // => true
deque.contains(null); // => false
deque.containsAll(List.of("a", "z")); // => false
deque.toString(); // => "[a, b, c]"

// scenario: add and addAll put elements in, and clear takes all out
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.add("d"); // => true
deque.addAll(List.of("e", "f")); // => true
deque.addAll(List.of()); // => false
deque; // => ["a", "b", "c", "d", "e", "f"]
deque.clear();
deque; // => []

// scenario: removing an absent element changes nothing
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.remove("z"); // => false
deque; // => ["a", "b", "c"]
deque.remove("b"); // => true
deque; // => ["a", "c"]

// scenario: bulk removals report whether anything went
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.removeAll(List.of("z")); // => false
deque.removeAll(List.of("a")); // => true
deque.retainAll(List.of("b", "c")); // => false
deque.removeIf(s -> s.equals("c")); // => true
deque; // => ["b"]

// scenario: a filter that throws stops removeIf
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.removeIf(s -> { if (s.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
deque; // => ["a", "b", "c"]

// scenario: toArray fills an array that has room
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.toArray(); // => ["a", "b", "c"]
deque.toArray(new String[] {"v", "w", "x", "y", "z"}); // => ["a", "b", "c", null, "z"]
deque.toArray(new String[0]); // => ["a", "b", "c"]
deque.toArray(n -> new String[n]); // => ["a", "b", "c"]

// scenario: toArray asks for its array before it reads the elements
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.toArray(n -> { deque.add("d"); return new String[n]; }); // => ["a", "b", "c", "d"]

// scenario: forEach and streams visit every element
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var log = new Log();
deque.forEach(s -> log.add(s));
log; // => <"[a, b, c]">
deque.stream().map(s -> s + s).toList(); // => ["aa", "bb", "cc"]
deque.parallelStream().count(); // => 3

// scenario: a spliterator binds at its first use
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var rest = deque.spliterator();
deque.add("d"); // => true
rest.estimateSize(); // => 4
rest.characteristics(); // => 16720
rest.trySplit().estimateSize(); // => 2
rest.estimateSize(); // => 2

// scenario: an iterator removes each element once
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var it = deque.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
deque; // => ["b", "c"]

// scenario: an iterator notices that the elements are gone
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var it = deque.iterator();
deque.clear();
it.next(); // throws ConcurrentModificationException

// scenario: adding within forEach is reported
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.forEach(s -> { if (s.equals("a")) deque.add("d"); }); // throws ConcurrentModificationException
deque; // => ["a", "b", "c", "d"]

// scenario: as a queue it adds at the end and removes at the front
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.offer("d"); // => true
deque.peek(); // => "a"
deque.element(); // => "a"
deque.remove(); // => "a"
deque.poll(); // => "b"
deque; // => ["c", "d"]

// scenario: as a stack it works at the front
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.push("z");
deque; // => ["z", "a", "b", "c"]
deque.pop(); // => "z"
deque.pop(); // => "a"

// scenario: either end takes elements
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.addFirst("y");
deque.addLast("z");
deque.offerFirst("w"); // => true
deque.offerLast("x"); // => true
deque.peekFirst(); // => "w"
deque.peekLast(); // => "x"
deque.getFirst(); // => "w"
deque.getLast(); // => "x"

// scenario: either end gives elements up
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.pollFirst(); // => "a"
deque.removeLast(); // => "c"
deque.pollLast(); // => "b"
deque.pollLast(); // => null
deque.peek(); // => null
deque.removeFirst(); // throws NoSuchElementException
deque.element(); // throws NoSuchElementException
deque.pop(); // throws NoSuchElementException

// scenario: an occurrence is removed from either end
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
deque.addAll(List.of("a", "b", "c")); // => true
deque.removeFirstOccurrence("b"); // => true
deque.removeLastOccurrence("a"); // => true
deque.removeLastOccurrence(null); // => false
deque; // => ["a", "c", "b", "c"]

// scenario: the descending iterator can remove
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var it = deque.descendingIterator();
it.next(); // => "c"
it.next(); // => "b"
it.remove();
it.next(); // => "a"
it.hasNext(); // => false
deque; // => ["a", "c"]

// scenario: the reversed view swaps the ends
// since: 21
var deque = new ArrayDeque<>(List.of("a", "b", "c"));
var back = deque.reversed();
back.push("z");
back.offer("y"); // => true
deque; // => ["y", "a", "b", "c", "z"]
back.poll(); // => "z"
back.peekLast(); // => "y"
back.remove("b"); // => true
back; // => ["c", "a", "y"]
back.reversed() == deque; // => true

// scenario: an iterator cannot remove what has left
var deque = new ArrayDeque<>(List.of(3));
var iterator = deque.descendingIterator();
iterator.next(); // => 3
deque.removeFirstOccurrence(3); // => true
iterator.remove(); // throws ArrayIndexOutOfBoundsException: "arraycopy: length -1 is negative"
