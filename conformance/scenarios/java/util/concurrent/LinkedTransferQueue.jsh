// scenario: elements leave from the head
var queue = new LinkedTransferQueue<String>();
queue.offer("b"); // => true
queue.add("a"); // => true
queue.peek(); // => "b"
queue.element(); // => "b"
queue.poll(); // => "b"
queue.remove(); // => "a"
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new LinkedTransferQueue<String>();
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new LinkedTransferQueue<>(List.of("a"));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList("b", null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // => false
queue; // => ["a", "b"]

// scenario: elements are found by equals
var queue = new LinkedTransferQueue<>(List.of("a", "b", "a"));
queue.contains("b"); // => true
queue.containsAll(List.of("a", "c")); // => false
queue.remove("a"); // => true
queue.remove("c"); // => false
queue.size(); // => 2
queue.toString(); // => "[b, a]"

// scenario: addAll takes any collection but the queue itself
var queue = new LinkedTransferQueue<>(List.of("a"));
queue.addAll(List.of("b", "c")); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a", "b", "c"]

// scenario: bulk removals tell whether they changed anything
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c", "d"));
queue.removeIf(x -> x.equals("b")); // => true
queue.removeAll(List.of("b")); // => false
queue.retainAll(List.of("a", "d")); // => true
queue; // => ["a", "d"]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c"));
queue.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["c"]

// scenario: toArray fills an array that is large enough
var queue = new LinkedTransferQueue<>(List.of("a", "b"));
queue.toArray(); // => ["a", "b"]
queue.toArray(new Object[] {1, 2, 3, 4}); // => ["a", "b", null, 4]
queue.toArray(String[]::new); // => ["a", "b"]

// scenario: an iterator goes on while the queue changes
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c"));
var it = queue.iterator();
queue.poll(); // => "a"
queue.remove("b"); // => true
queue.add("d"); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, c, d]">

// scenario: an iterator removes what it returned last
var queue = new LinkedTransferQueue<>(List.of("a", "b"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
queue; // => ["b"]

// scenario: forEach and streams leave the elements in the queue
var queue = new LinkedTransferQueue<>(List.of("a", "b"));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => ["a", "b"]
queue.parallelStream().count(); // => 2
queue; // => ["a", "b"]

// scenario: a spliterator splits off a part
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c"));
var rest = queue.spliterator();
rest.characteristics(); // => 4368
rest.estimateSize(); // => 9223372036854775807
rest.trySplit().estimateSize(); // => 1
rest.estimateSize(); // => 9223372036854775807

// scenario: a queue equals only itself
var queue = new LinkedTransferQueue<String>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => true
queue instanceof Deque; // => false

// scenario: take and a timed poll do not wait for an element that is there
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c"));
queue.take(); // => "a"
queue.poll(1, TimeUnit.HOURS); // => "b"
queue; // => ["c"]

// scenario: take waits for an element
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed poll gets an element that comes in time
var queue = new LinkedTransferQueue<String>();
t1: queue.poll(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed poll gives up, and takes nothing later
var queue = new LinkedTransferQueue<String>();
queue.poll(5, TimeUnit.MILLISECONDS); // => null
queue.poll(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupt ends the wait of take and of a timed poll
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
t2: queue.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupted thread does not begin to wait in take or poll
var queue = new LinkedTransferQueue<String>();
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: take by an interrupted thread, with an element there
var queue = new LinkedTransferQueue<>(List.of("a"));
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException | jdk 17: => "a"
Thread.interrupted(); // => false | jdk 17: => true
queue; // => ["a"] | jdk 17: => []

// scenario: a timed poll by an interrupted thread, with an element there
var queue = new LinkedTransferQueue<>(List.of("a"));
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // => "a"
Thread.interrupted(); // => true
queue; // => []

// scenario: blocking methods refuse null
var queue = new LinkedTransferQueue<String>();
queue.put(null); // throws NullPointerException
queue.offer(null, 1, TimeUnit.SECONDS); // throws NullPointerException
queue.poll(1, null); // throws NullPointerException

// scenario: takers are served in order of arrival
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put("a"); // t1 resumes => "a"
queue.put("b"); // t2 resumes => "b"

// scenario: drainTo moves elements from the head
var queue = new LinkedTransferQueue<>(List.of("a", "b", "c"));
var target = new ArrayList<String>();
queue.drainTo(target, -1); // => 0
queue.drainTo(target, 1); // => 1
queue.drainTo(target); // => 2
target; // => ["a", "b", "c"]
queue.remainingCapacity(); // => 2147483647

// scenario: drainTo needs another collection, which may refuse
var queue = new LinkedTransferQueue<>(List.of("a", "b"));
queue.drainTo(queue); // throws IllegalArgumentException
queue.drainTo(null); // throws NullPointerException
queue.drainTo(List.of()); // throws UnsupportedOperationException
queue; // => ["b"]

// scenario: adding never waits, and ignores an interrupt
var queue = new LinkedTransferQueue<String>();
Thread.currentThread().interrupt();
queue.put("a");
queue.offer("b", 1, TimeUnit.HOURS); // => true
Thread.interrupted(); // => true
queue; // => ["a", "b"]

// scenario: transfer waits until its element is taken
var queue = new LinkedTransferQueue<>(List.of("a"));
t1: queue.transfer("b"); // blocks
queue; // => ["a", "b"]
queue.take(); // => "a"
queue.take(); // => "b"; t1 resumes

// scenario: a transfer to a waiting consumer does not wait
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
queue.transfer("a"); // t1 resumes => "a"
t1: queue.take(); // blocks
queue.tryTransfer("b", 1, TimeUnit.HOURS); // => true; t1 resumes => "b"

// scenario: tryTransfer needs a waiting consumer
var queue = new LinkedTransferQueue<String>();
queue.tryTransfer("a"); // => false
queue.hasWaitingConsumer(); // => false
t1: queue.take(); // blocks
queue.hasWaitingConsumer(); // => true
queue.getWaitingConsumerCount(); // => 1
queue.tryTransfer("b"); // => true; t1 resumes => "b"

// scenario: a timed tryTransfer succeeds if a consumer comes in time
var queue = new LinkedTransferQueue<String>();
t1: queue.tryTransfer("a", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "a"; t1 resumes => true

// scenario: a timed tryTransfer withdraws its element
var queue = new LinkedTransferQueue<>(List.of("a"));
queue.tryTransfer("b", 5, TimeUnit.MILLISECONDS); // => false
queue.tryTransfer("c", 0, TimeUnit.SECONDS); // => false
queue; // => ["a"]

// scenario: an interrupted transfer withdraws its element
var queue = new LinkedTransferQueue<String>();
t1: queue.transfer("a"); // blocks
t2: queue.tryTransfer("b", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
queue; // => ["b"]
t2.interrupt(); // t2 resumes throws InterruptedException
queue; // => []

// scenario: an interrupted thread does not begin to wait for a consumer
var queue = new LinkedTransferQueue<String>();
Thread.currentThread().interrupt();
queue.transfer("a"); // throws InterruptedException
Thread.currentThread().interrupt();
queue.tryTransfer("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => []

// scenario: removing the element ends its transfer
var queue = new LinkedTransferQueue<String>();
t1: queue.transfer("a"); // blocks
t2: queue.tryTransfer("b", 1, TimeUnit.HOURS); // blocks
queue.remove("b"); // => true; t2 resumes => true
queue.clear(); // t1 resumes

// scenario: transfer by an interrupted thread, with a consumer waiting
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
Thread.currentThread().interrupt();
queue.transfer("a"); // throws InterruptedException | jdk 17: t1 resumes => "a"
Thread.interrupted(); // => false | jdk 17: => true

// scenario: a timed tryTransfer by an interrupted thread, with a consumer waiting
var queue = new LinkedTransferQueue<String>();
t1: queue.take(); // blocks
Thread.currentThread().interrupt();
queue.tryTransfer("a", 1, TimeUnit.HOURS); // => true; t1 resumes => "a"
Thread.interrupted(); // => true

// scenario: forEach misses what its last call adds
var queue = new LinkedTransferQueue<>(List.of(1));
queue.forEach(x -> queue.add(x + 1));
queue; // => [1, 2]

// scenario: forEachRemaining that throws has not moved on
var iterator = new LinkedTransferQueue<>(List.of(1, 2)).iterator();
iterator.forEachRemaining(x -> { throw new IllegalStateException("boom"); }); // throws IllegalStateException: "boom"
iterator.remove(); // throws IllegalStateException
iterator.next(); // => 1
