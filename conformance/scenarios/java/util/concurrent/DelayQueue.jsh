// scenario: elements leave from the head
var queue = new DelayQueue<DelayedKey>();
queue.offer(new DelayedKey("b", -24)); // => true
queue.add(new DelayedKey("a", -25)); // => true
queue.peek(); // => <"a">
queue.element(); // => <"a">
queue.poll(); // => <"a">
queue.remove(); // => <"b">
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new DelayQueue<DelayedKey>();
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25)));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList(new DelayedKey("b", -24), null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // => false
queue; // => [<"a">, <"b">]

// scenario: elements are found by equals
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("a", -25)));
queue.contains(new DelayedKey("b", -24)); // => true
queue.containsAll(List.of(new DelayedKey("a", -25), new DelayedKey("c", -23))); // => false
queue.remove(new DelayedKey("a", -25)); // => true
queue.remove(new DelayedKey("c", -23)); // => false
queue.size(); // => 2
queue.toString(); // => "[a, b]"

// scenario: addAll takes any collection but the queue itself
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25)));
queue.addAll(List.of(new DelayedKey("b", -24), new DelayedKey("c", -23))); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => [<"a">, <"b">, <"c">]

// scenario: bulk removals tell whether they changed anything
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23), new DelayedKey("d", -22)));
queue.removeIf(x -> x.equals(new DelayedKey("b", -24))); // => true
queue.removeAll(List.of(new DelayedKey("b", -24))); // => false
queue.retainAll(List.of(new DelayedKey("a", -25), new DelayedKey("d", -22))); // => true
queue; // => [<"a">, <"d">]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23)));
queue.removeIf(x -> { if (x.equals(new DelayedKey("c", -23))) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => [<"c">]

// scenario: toArray fills an array that is large enough
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24)));
queue.toArray(); // => [<"a">, <"b">]
queue.toArray(new Object[] {1, 2, 3, 4}); // => [<"a">, <"b">, null, 4]
queue.toArray(DelayedKey[]::new); // => [<"a">, <"b">]

// scenario: an iterator goes on while the queue changes
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23)));
var it = queue.iterator();
queue.poll(); // => <"a">
queue.remove(new DelayedKey("b", -24)); // => true
queue.add(new DelayedKey("d", -22)); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, b, c]">

// scenario: an iterator removes what it returned last
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24)));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => <"a">
it.remove();
it.remove(); // throws IllegalStateException
queue; // => [<"b">]

// scenario: forEach and streams leave the elements in the queue
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24)));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => [<"a">, <"b">]
queue.parallelStream().count(); // => 2
queue; // => [<"a">, <"b">]

// scenario: a spliterator splits off a part
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23)));
var rest = queue.spliterator();
rest.characteristics(); // => 16448
rest.estimateSize(); // => 3
rest.trySplit().estimateSize(); // => 3
rest.estimateSize(); // => 0

// scenario: a queue equals only itself
var queue = new DelayQueue<DelayedKey>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => true
queue instanceof Deque; // => false

// scenario: take and a timed poll do not wait for an element that is there
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23)));
queue.take(); // => <"a">
queue.poll(1, TimeUnit.HOURS); // => <"b">
queue; // => [<"c">]

// scenario: take waits for an element
var queue = new DelayQueue<DelayedKey>();
t1: queue.take(); // blocks
queue.offer(new DelayedKey("a", -25)); // => true; t1 resumes => <"a">
queue; // => []

// scenario: a timed poll gets an element that comes in time
var queue = new DelayQueue<DelayedKey>();
t1: queue.poll(1, TimeUnit.HOURS); // blocks
queue.put(new DelayedKey("a", -25)); // t1 resumes => <"a">
queue; // => []

// scenario: a timed poll gives up, and takes nothing later
var queue = new DelayQueue<DelayedKey>();
queue.poll(5, TimeUnit.MILLISECONDS); // => null
queue.poll(-1, TimeUnit.SECONDS); // => null
queue.offer(new DelayedKey("a", -25)); // => true
queue; // => [<"a">]

// scenario: an interrupt ends the wait of take and of a timed poll
var queue = new DelayQueue<DelayedKey>();
t1: queue.take(); // blocks
t2: queue.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer(new DelayedKey("a", -25)); // => true
queue; // => [<"a">]

// scenario: an interrupted thread does not begin to wait in take or poll
var queue = new DelayQueue<DelayedKey>();
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: take by an interrupted thread, with an element there
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25)));
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => [<"a">]

// scenario: a timed poll by an interrupted thread, with an element there
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25)));
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => [<"a">]

// scenario: blocking methods refuse null
var queue = new DelayQueue<DelayedKey>();
queue.put(null); // throws NullPointerException
queue.offer(null, 1, TimeUnit.SECONDS); // throws NullPointerException
queue.poll(1, null); // throws NullPointerException

// scenario: takers are served in order of arrival
var queue = new DelayQueue<DelayedKey>();
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put(new DelayedKey("a", -25)); // t1 resumes => <"a">
queue.put(new DelayedKey("b", -24)); // t2 resumes => <"b">

// scenario: drainTo moves elements from the head
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24), new DelayedKey("c", -23)));
var target = new ArrayList<DelayedKey>();
queue.drainTo(target, -1); // => 0
queue.drainTo(target, 1); // => 1
queue.drainTo(target); // => 2
target; // => [<"a">, <"b">, <"c">]
queue.remainingCapacity(); // => 2147483647

// scenario: drainTo needs another collection, which may refuse
var queue = new DelayQueue<>(List.of(new DelayedKey("a", -25), new DelayedKey("b", -24)));
queue.drainTo(queue); // throws IllegalArgumentException
queue.drainTo(null); // throws NullPointerException
queue.drainTo(List.of()); // throws UnsupportedOperationException
queue; // => [<"a">, <"b">]

// scenario: adding never waits, and ignores an interrupt
var queue = new DelayQueue<DelayedKey>();
Thread.currentThread().interrupt();
queue.put(new DelayedKey("a", -25));
queue.offer(new DelayedKey("b", -24), 1, TimeUnit.HOURS); // => true
Thread.interrupted(); // => true
queue; // => [<"a">, <"b">]

// scenario: an element that is not due is seen, but not given
var queue = new DelayQueue<DelayedKey>();
queue.add(new DelayedKey("a", 1)); // => true
queue.peek(); // => <"a">
queue.size(); // => 1
queue.poll(); // => null
queue.remove(); // throws NoSuchElementException
queue.poll(5, TimeUnit.MILLISECONDS); // => null

// scenario: take waits until the head is due
var queue = new DelayQueue<DelayedKey>();
queue.add(new DelayedKey("b", 2).dueIn(20)); // => true
queue.add(new DelayedKey("a", 1).dueIn(10)); // => true
var first = queue.take();
first; // => <"a">
first.getDelay(TimeUnit.NANOSECONDS) <= 0; // => true
queue.poll(1, TimeUnit.HOURS); // => <"b">

// scenario: a new head goes to a taker that waits for a later one
var queue = new DelayQueue<DelayedKey>();
queue.add(new DelayedKey("b", 1)); // => true
t1: queue.take(); // blocks
queue.add(new DelayedKey("a", 0)); // => true; t1 resumes => <"a">
queue; // => [<"b">]

// scenario: a taker goes on waiting when the head is removed
var queue = new DelayQueue<DelayedKey>();
queue.add(new DelayedKey("a", 1)); // => true
t1: queue.take(); // blocks
queue.clear();
queue.add(new DelayedKey("b", 0)); // => true; t1 resumes => <"b">

// scenario: drainTo leaves what is not due
var queue = new DelayQueue<>(List.of(new DelayedKey("b", 1), new DelayedKey("a", 0)));
queue.drainTo(new ArrayList<>()); // => 1
queue; // => [<"b">]

// scenario: Delayed tells its delay in any unit, and its order
Delayed key = new DelayedKey("a", 2);
key.getDelay(TimeUnit.MINUTES); // => 120
key.compareTo(new DelayedKey("b", 3)); // => -1

// scenario: two takers, and a head that changes before it is due
var queue = new DelayQueue<DelayedKey>();
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.offer(new DelayedKey("later", 2)); // => true
queue.offer(new DelayedKey("now", 0)); // => true; t2 resumes => <"now"> | differs: the port serves takers in the order in which they came; the JDK sends one to the back whenever the head changes
