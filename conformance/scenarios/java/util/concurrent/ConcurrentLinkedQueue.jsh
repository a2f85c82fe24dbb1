// scenario: elements leave from the head
var queue = new ConcurrentLinkedQueue<String>();
queue.offer("b"); // => true
queue.add("a"); // => true
queue.peek(); // => "b"
queue.element(); // => "b"
queue.poll(); // => "b"
queue.remove(); // => "a"
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new ConcurrentLinkedQueue<String>();
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new ConcurrentLinkedQueue<>(List.of("a"));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList("b", null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // => false
queue; // => ["a"]

// scenario: elements are found by equals
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "a"));
queue.contains("b"); // => true
queue.containsAll(List.of("a", "c")); // => false
queue.remove("a"); // => true
queue.remove("c"); // => false
queue.size(); // => 2
queue.toString(); // => "[b, a]"

// scenario: addAll takes any collection but the queue itself
var queue = new ConcurrentLinkedQueue<>(List.of("a"));
queue.addAll(List.of("b", "c")); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a", "b", "c"]

// scenario: bulk removals tell whether they changed anything
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "c", "d"));
queue.removeIf(x -> x.equals("b")); // => true
queue.removeAll(List.of("b")); // => false
queue.retainAll(List.of("a", "d")); // => true
queue; // => ["a", "d"]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "c"));
queue.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["c"]

// scenario: toArray fills an array that is large enough
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b"));
queue.toArray(); // => ["a", "b"]
queue.toArray(new Object[] {1, 2, 3, 4}); // => ["a", "b", null, 4]
queue.toArray(String[]::new); // => ["a", "b"]

// scenario: an iterator goes on while the queue changes
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "c"));
var it = queue.iterator();
queue.poll(); // => "a"
queue.remove("b"); // => true
queue.add("d"); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, c, d]">

// scenario: an iterator removes what it returned last
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
queue; // => ["b"]

// scenario: forEach and streams leave the elements in the queue
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b"));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => ["a", "b"]
queue.parallelStream().count(); // => 2
queue; // => ["a", "b"]

// scenario: a spliterator splits off a part
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "c"));
var rest = queue.spliterator();
rest.characteristics(); // => 4368
rest.estimateSize(); // => 9223372036854775807
rest.trySplit().estimateSize(); // => 1
rest.estimateSize(); // => 9223372036854775807

// scenario: a queue equals only itself
var queue = new ConcurrentLinkedQueue<String>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => false
queue instanceof Deque; // => false

// scenario: a split counts the nodes that polling has spent
var queue = new ConcurrentLinkedQueue<>(List.of("a", "b", "c", "d"));
var spliterator = queue.spliterator();
queue.poll(); // => "a"
spliterator.trySplit() == null; // => false
spliterator.trySplit().estimateSize(); // => 1 | differs: the JDK counts nodes that it has not unlinked yet, so the batches of a split can have other sizes

// scenario: forEach misses what its last call adds
var queue = new ConcurrentLinkedQueue<>(List.of(1));
queue.forEach(x -> queue.add(x + 1));
queue; // => [1, 2]
