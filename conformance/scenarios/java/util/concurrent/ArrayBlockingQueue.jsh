// scenario: elements leave from the head
var queue = new ArrayBlockingQueue<String>(5);
queue.offer("b"); // => true
queue.add("a"); // => true
queue.peek(); // => "b"
queue.element(); // => "b"
queue.poll(); // => "b"
queue.remove(); // => "a"
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new ArrayBlockingQueue<String>(5);
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new ArrayBlockingQueue<>(5, false, List.of("a"));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList("b", null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // => false
queue; // => ["a", "b"]

// scenario: elements are found by equals
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "a"));
queue.contains("b"); // => true
queue.containsAll(List.of("a", "c")); // => false
queue.remove("a"); // => true
queue.remove("c"); // => false
queue.size(); // => 2
queue.toString(); // => "[b, a]"

// scenario: addAll takes any collection but the queue itself
var queue = new ArrayBlockingQueue<>(5, false, List.of("a"));
queue.addAll(List.of("b", "c")); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a", "b", "c"]

// scenario: bulk removals tell whether they changed anything
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c", "d"));
queue.removeIf(x -> x.equals("b")); // => true
queue.removeAll(List.of("b")); // => false
queue.retainAll(List.of("a", "d")); // => true
queue; // => ["a", "d"]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c"));
queue.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["a", "b", "c"]

// scenario: toArray fills an array that is large enough
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b"));
queue.toArray(); // => ["a", "b"]
queue.toArray(new Object[] {1, 2, 3, 4}); // => ["a", "b", null, 4]
queue.toArray(String[]::new); // => ["a", "b"]

// scenario: an iterator goes on while the queue changes
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c"));
var it = queue.iterator();
queue.poll(); // => "a"
queue.remove("b"); // => true
queue.add("d"); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, c, d]">

// scenario: an iterator removes what it returned last
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
queue; // => ["b"]

// scenario: forEach and streams leave the elements in the queue
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b"));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => ["a", "b"]
queue.parallelStream().count(); // => 2
queue; // => ["a", "b"]

// scenario: a spliterator splits off a part
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c"));
var rest = queue.spliterator();
rest.characteristics(); // => 4368
rest.estimateSize(); // => 3
rest.trySplit().estimateSize(); // => 3
rest.estimateSize(); // => 0

// scenario: a queue equals only itself
var queue = new ArrayBlockingQueue<String>(5);
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => true
queue instanceof Deque; // => false

// scenario: take and a timed poll do not wait for an element that is there
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c"));
queue.take(); // => "a"
queue.poll(1, TimeUnit.HOURS); // => "b"
queue; // => ["c"]

// scenario: take waits for an element
var queue = new ArrayBlockingQueue<String>(5);
t1: queue.take(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed poll gets an element that comes in time
var queue = new ArrayBlockingQueue<String>(5);
t1: queue.poll(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed poll gives up, and takes nothing later
var queue = new ArrayBlockingQueue<String>(5);
queue.poll(5, TimeUnit.MILLISECONDS); // => null
queue.poll(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupt ends the wait of take and of a timed poll
var queue = new ArrayBlockingQueue<String>(5);
t1: queue.take(); // blocks
t2: queue.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupted thread does not begin to wait in take or poll
var queue = new ArrayBlockingQueue<String>(5);
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: take by an interrupted thread, with an element there
var queue = new ArrayBlockingQueue<>(5, false, List.of("a"));
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: a timed poll by an interrupted thread, with an element there
var queue = new ArrayBlockingQueue<>(5, false, List.of("a"));
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: blocking methods refuse null
var queue = new ArrayBlockingQueue<String>(5);
queue.put(null); // throws NullPointerException
queue.offer(null, 1, TimeUnit.SECONDS); // throws NullPointerException
queue.poll(1, null); // throws NullPointerException

// scenario: takers are served in order of arrival
var queue = new ArrayBlockingQueue<String>(5);
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put("a"); // t1 resumes => "a"
queue.put("b"); // t2 resumes => "b"

// scenario: drainTo moves elements from the head
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b", "c"));
var target = new ArrayList<String>();
queue.drainTo(target, -1); // => 0
queue.drainTo(target, 1); // => 1
queue.drainTo(target); // => 2
target; // => ["a", "b", "c"]
queue.remainingCapacity(); // => 5

// scenario: drainTo needs another collection, which may refuse
var queue = new ArrayBlockingQueue<>(5, false, List.of("a", "b"));
queue.drainTo(queue); // throws IllegalArgumentException
queue.drainTo(null); // throws NullPointerException
queue.drainTo(List.of()); // throws UnsupportedOperationException
queue; // => ["a", "b"]

// scenario: put and a timed offer do not wait while there is room
var queue = new ArrayBlockingQueue<String>(2);
queue.put("a");
queue.offer("b", 1, TimeUnit.HOURS); // => true
queue; // => ["a", "b"]

// scenario: put waits for room
var queue = new ArrayBlockingQueue<>(2, false, List.of("a", "c"));
t1: queue.put("b"); // blocks
t1.getState(); // => WAITING
queue.take(); // => "a"; t1 resumes
queue; // => ["c", "b"]

// scenario: a timed offer succeeds if room comes in time
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.offer("b", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "a"; t1 resumes => true
queue; // => ["b"]

// scenario: a timed offer gives up, and adds nothing later
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
queue.offer("b", 5, TimeUnit.MILLISECONDS); // => false
queue.offer("c", 0, TimeUnit.SECONDS); // => false
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt ends the wait of put and of a timed offer
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.put("b"); // blocks
t2: queue.offer("c", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupted thread adds nothing by put or a timed offer
var queue = new ArrayBlockingQueue<String>(2);
Thread.currentThread().interrupt();
queue.put("a"); // throws InterruptedException
Thread.currentThread().interrupt();
queue.offer("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue.poll(); // => null

// scenario: the capacity must be positive
new ArrayBlockingQueue<String>(0); // throws IllegalArgumentException
new ArrayBlockingQueue<String>(-1); // throws IllegalArgumentException

// scenario: a full queue refuses
var queue = new ArrayBlockingQueue<String>(2);
queue.addAll(List.of("a", "b", "c")); // throws IllegalStateException: "Queue full"
queue.offer("d"); // => false
queue.add("d"); // throws IllegalStateException: "Queue full"
queue.remainingCapacity(); // => 0
queue; // => ["a", "b"]

// scenario: remove and clear let a putter in
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.put("b"); // blocks
queue.remove("a"); // => true; t1 resumes
t1: queue.put("d"); // blocks
queue.clear(); // t1 resumes
queue; // => ["d"]

// scenario: removeIf with a putter waiting
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.put("b"); // blocks
queue.removeIf(x -> true); // => true | differs: the JDK forgets to wake a putter here, though there is room; the port lets it in

// scenario: an iterator's remove lets a putter in
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.put("b"); // blocks
var it = queue.iterator();
it.next(); // => "a"
it.remove(); // t1 resumes
queue; // => ["b"]

// scenario: drainTo lets putters in, and leaves their elements
var queue = new ArrayBlockingQueue<>(1, false, List.of("a"));
t1: queue.put("b"); // blocks
t2: queue.put("c"); // blocks
queue.drainTo(new ArrayList<>()); // => 1; t1 resumes
queue; // => ["b"]
queue.poll(); // => "b"; t2 resumes
queue; // => ["c"]

// scenario: the starting elements must fit
new ArrayBlockingQueue<>(1, true, List.of("a", "b")); // throws IllegalArgumentException
new ArrayBlockingQueue<>(2, true, List.of("a", "b")); // => ["a", "b"]
new ArrayBlockingQueue<String>(2, true, null); // throws NullPointerException

// scenario: a fair queue serves putters in order
var queue = new ArrayBlockingQueue<String>(1, true);
queue.put("a");
t1: queue.put("b"); // blocks
t2: queue.put("c"); // blocks
queue.take(); // => "a"; t1 resumes
queue.take(); // => "b"; t2 resumes
queue.take(); // => "c"

// scenario: an iterator that has read the last element misses later ones
var queue = new ArrayBlockingQueue<>(5, false, List.of("a"));
var it = queue.iterator();
queue.add("b"); // => true
it.next(); // => "a"
it.hasNext(); // => false

// scenario: forEachRemaining leaves nothing to remove
var iterator = new ArrayBlockingQueue<>(5, false, List.of("a", "b")).iterator();
iterator.forEachRemaining(x -> {});
iterator.remove(); // throws IllegalStateException

// scenario: a filter that clears its own queue
var queue = new ArrayBlockingQueue<>(5, false, List.of(1, 2));
queue.removeIf(x -> { if (x == 2) queue.clear(); return true; }); // => true
queue.size(); // => -2 | differs: a removeIf that writes to its own queue corrupts the JDK's; the port's stays whole

// scenario: an iterator that has ended removes what stands in the slot of its last element
var queue = new ArrayBlockingQueue<String>(1, false, List.of("a"));
var iterator = queue.iterator();
iterator.next(); // => "a"
iterator.hasNext(); // => false
queue.poll(); // => "a"
queue.add("a"); // => true
iterator.remove();
queue.size(); // => 0
var shifted = new ArrayBlockingQueue<String>(4, false, List.of("a", "b", "c"));
var rest = shifted.iterator();
IntStream.range(0, 3).forEach(i -> rest.next());
rest.hasNext(); // => false
shifted.remove("b"); // => true
rest.remove();
shifted.toString(); // => "[a, c]"
