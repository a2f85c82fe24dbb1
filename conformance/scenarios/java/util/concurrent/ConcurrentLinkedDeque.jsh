// scenario: elements leave from the head
var queue = new ConcurrentLinkedDeque<String>();
queue.offer("b"); // => true
queue.add("a"); // => true
queue.peek(); // => "b"
queue.element(); // => "b"
queue.poll(); // => "b"
queue.remove(); // => "a"
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new ConcurrentLinkedDeque<String>();
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new ConcurrentLinkedDeque<>(List.of("a"));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList("b", null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // throws NullPointerException
queue; // => ["a"]

// scenario: elements are found by equals
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "a"));
queue.contains("b"); // => true
queue.containsAll(List.of("a", "c")); // => false
queue.remove("a"); // => true
queue.remove("c"); // => false
queue.size(); // => 2
queue.toString(); // => "[b, a]"

// scenario: addAll takes any collection but the queue itself
var queue = new ConcurrentLinkedDeque<>(List.of("a"));
queue.addAll(List.of("b", "c")); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a", "b", "c"]

// scenario: bulk removals tell whether they changed anything
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c", "d"));
queue.removeIf(x -> x.equals("b")); // => true
queue.removeAll(List.of("b")); // => false
queue.retainAll(List.of("a", "d")); // => true
queue; // => ["a", "d"]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c"));
queue.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["c"]

// scenario: toArray fills an array that is large enough
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b"));
queue.toArray(); // => ["a", "b"]
queue.toArray(new Object[] {1, 2, 3, 4}); // => ["a", "b", null, 4]
queue.toArray(String[]::new); // => ["a", "b"]

// scenario: an iterator goes on while the queue changes
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c"));
var it = queue.iterator();
queue.poll(); // => "a"
queue.remove("b"); // => true
queue.add("d"); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, c, d]">

// scenario: an iterator removes what it returned last
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
queue; // => ["b"]

// scenario: forEach and streams leave the elements in the queue
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b"));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => ["a", "b"]
queue.parallelStream().count(); // => 2
queue; // => ["a", "b"]

// scenario: a spliterator splits off a part
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c"));
var rest = queue.spliterator();
rest.characteristics(); // => 4368
rest.estimateSize(); // => 9223372036854775807
rest.trySplit().estimateSize(); // => 1
rest.estimateSize(); // => 9223372036854775807

// scenario: a queue equals only itself
var queue = new ConcurrentLinkedDeque<String>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => false
queue instanceof Deque; // => true

// scenario: elements enter at both ends
var queue = new ConcurrentLinkedDeque<String>();
queue.addFirst("b");
queue.addLast("c");
queue.offerFirst("a"); // => true
queue.offerLast("d"); // => true
queue; // => ["a", "b", "c", "d"]

// scenario: both ends can be read
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b"));
queue.peekFirst(); // => "a"
queue.peekLast(); // => "b"
queue.getFirst(); // => "a"
queue.getLast(); // => "b"

// scenario: elements leave at both ends
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c", "d"));
queue.pollFirst(); // => "a"
queue.pollLast(); // => "d"
queue.removeLast(); // => "c"
queue.removeFirst(); // => "b"

// scenario: an empty deque has no ends
var queue = new ConcurrentLinkedDeque<String>();
queue.peekLast(); // => null
queue.pollLast(); // => null
queue.getFirst(); // throws NoSuchElementException
queue.getLast(); // throws NoSuchElementException
queue.removeFirst(); // throws NoSuchElementException
queue.removeLast(); // throws NoSuchElementException

// scenario: as a stack it works at the front
var queue = new ConcurrentLinkedDeque<>(List.of("b"));
queue.push("a");
queue.pop(); // => "a"
queue.pop(); // => "b"
queue.pop(); // throws NoSuchElementException

// scenario: an occurrence is removed from either end
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "a", "b", "a"));
queue.removeFirstOccurrence("b"); // => true
queue.removeLastOccurrence("a"); // => true
queue.removeLastOccurrence("c"); // => false
queue.removeFirstOccurrence(null); // throws NullPointerException
queue; // => ["a", "a", "b"]

// scenario: a descending iterator starts at the end
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b", "c"));
var it = queue.descendingIterator();
it.next(); // => "c"
it.remove();
it.next(); // => "b"
queue; // => ["a", "b"]

// scenario: the reversed view writes through
// since: 21
var queue = new ConcurrentLinkedDeque<>(List.of("a", "b"));
var view = queue.reversed();
view.add("c"); // => true
view.poll(); // => "b"
view; // => ["a", "c"]
queue; // => ["c", "a"]

// scenario: an iterator outlives its element
var deque = new ConcurrentLinkedDeque<>(List.of("a", "b"));
deque.pollLast(); // => "b"
var iterator = deque.descendingIterator();
deque.clear();
deque.offerFirst("c"); // => true
iterator.next(); // => "a"
iterator.hasNext(); // => true | differs: whether an iterator that has lost its place sees later additions rests on when the JDK unlinks nodes

// scenario: removeIf meets what its filter adds behind an element that came in at the front
var log = new Log();
var deque = new ConcurrentLinkedDeque<String>();
deque.addFirst("a");
deque.removeIf(x -> { log.add(x); if (log.size() == 1) deque.add("b"); return false; }); // => false
log.toString(); // => "[a, b]"

// scenario: removeIf meets what its filter adds behind the one element that the deque was constructed with
var log = new Log();
var deque = new ConcurrentLinkedDeque<>(List.of("a"));
deque.removeIf(x -> { log.add(x); if (x.equals("a")) deque.add("b"); return x.equals("b"); }); // => true
log.toString(); // => "[a, b]"
deque; // => ["a"]
var two = new ConcurrentLinkedDeque<>(List.of("a", "b"));
two.removeIf(x -> { if (x.equals("b")) two.add("c"); return x.equals("c"); }); // => false
two; // => ["a", "b", "c"]
var filled = new ConcurrentLinkedDeque<String>();
filled.addAll(List.of("a")); // => true
filled.removeIf(x -> { if (x.equals("a")) filled.add("b"); return x.equals("b"); }); // => false
filled; // => ["a", "b"]
