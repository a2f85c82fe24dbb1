// scenario: elements leave from the head
var queue = new LinkedBlockingDeque<String>();
queue.offer("b"); // => true
queue.add("a"); // => true
queue.peek(); // => "b"
queue.element(); // => "b"
queue.poll(); // => "b"
queue.remove(); // => "a"
queue.isEmpty(); // => true

// scenario: an empty queue answers null or throws
var queue = new LinkedBlockingDeque<String>();
queue.peek(); // => null
queue.poll(); // => null
queue.element(); // throws NoSuchElementException
queue.remove(); // throws NoSuchElementException

// scenario: null is refused
var queue = new LinkedBlockingDeque<>(List.of("a"));
queue.offer(null); // throws NullPointerException
queue.add(null); // throws NullPointerException
queue.addAll(Arrays.asList("b", null)); // throws NullPointerException
queue.contains(null); // => false
queue.remove(null); // => false
queue; // => ["a"]

// scenario: elements are found by equals
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "a"));
queue.contains("b"); // => true
queue.containsAll(List.of("a", "c")); // => false
queue.remove("a"); // => true
queue.remove("c"); // => false
queue.size(); // => 2
queue.toString(); // => "[b, a]"

// scenario: addAll takes any collection but the queue itself
var queue = new LinkedBlockingDeque<>(List.of("a"));
queue.addAll(List.of("b", "c")); // => true
queue.addAll(List.of()); // => false
queue.addAll(queue); // throws IllegalArgumentException
queue; // => ["a", "b", "c"]

// scenario: bulk removals tell whether they changed anything
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c", "d"));
queue.removeIf(x -> x.equals("b")); // => true
queue.removeAll(List.of("b")); // => false
queue.retainAll(List.of("a", "d")); // => true
queue; // => ["a", "d"]
queue.clear();
queue; // => []

// scenario: a filter that throws halfway
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
queue.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("stop"); return true; }); // throws IllegalStateException: "stop"
queue; // => ["a", "b", "c"]

// scenario: toArray fills an array that is large enough
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
queue.toArray(); // => ["a", "b"]
queue.toArray(new Object[] {1, 2, 3, 4}); // => ["a", "b", null, 4]
queue.toArray(String[]::new); // => ["a", "b"]

// scenario: an iterator goes on while the queue changes
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
var it = queue.iterator();
queue.poll(); // => "a"
queue.remove("b"); // => true
queue.add("d"); // => true
var log = new Log();
it.forEachRemaining(log::add);
log; // => <"[a, c, d]">

// scenario: an iterator removes what it returned last
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
var it = queue.iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "a"
it.remove();
it.remove(); // throws IllegalStateException
queue; // => ["b"]

// scenario: forEach and streams leave the elements in the queue
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
var log = new Log();
queue.forEach(log::add);
log; // => <"[a, b]">
queue.stream().toList(); // => ["a", "b"]
queue.parallelStream().count(); // => 2
queue; // => ["a", "b"]

// scenario: a spliterator splits off a part
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
var rest = queue.spliterator();
rest.characteristics(); // => 4368
rest.estimateSize(); // => 3
rest.trySplit().estimateSize(); // => 1
rest.estimateSize(); // => 2

// scenario: a queue equals only itself
var queue = new LinkedBlockingDeque<String>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => true
queue instanceof Deque; // => true

// scenario: take and a timed poll do not wait for an element that is there
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
queue.take(); // => "a"
queue.poll(1, TimeUnit.HOURS); // => "b"
queue; // => ["c"]

// scenario: take waits for an element
var queue = new LinkedBlockingDeque<String>();
t1: queue.take(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed poll gets an element that comes in time
var queue = new LinkedBlockingDeque<String>();
t1: queue.poll(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed poll gives up, and takes nothing later
var queue = new LinkedBlockingDeque<String>();
queue.poll(5, TimeUnit.MILLISECONDS); // => null
queue.poll(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupt ends the wait of take and of a timed poll
var queue = new LinkedBlockingDeque<String>();
t1: queue.take(); // blocks
t2: queue.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupted thread does not begin to wait in take or poll
var queue = new LinkedBlockingDeque<String>();
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: take by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.take(); // => "a"
Thread.interrupted(); // => true
queue; // => []

// scenario: a timed poll by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: blocking methods refuse null
var queue = new LinkedBlockingDeque<String>();
queue.put(null); // throws NullPointerException
queue.offer(null, 1, TimeUnit.SECONDS); // throws NullPointerException
queue.poll(1, null); // throws NullPointerException

// scenario: takers are served in order of arrival
var queue = new LinkedBlockingDeque<String>();
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put("a"); // t1 resumes => "a"
queue.put("b"); // t2 resumes => "b"

// scenario: drainTo moves elements from the head
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
var target = new ArrayList<String>();
queue.drainTo(target, -1); // => 0
queue.drainTo(target, 1); // => 1
queue.drainTo(target); // => 2
target; // => ["a", "b", "c"]
queue.remainingCapacity(); // => 2147483647

// scenario: drainTo needs another collection, which may refuse
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
queue.drainTo(queue); // throws IllegalArgumentException
queue.drainTo(null); // throws NullPointerException
queue.drainTo(List.of()); // throws UnsupportedOperationException
queue; // => ["a", "b"]

// scenario: put and a timed offer do not wait while there is room
var queue = new LinkedBlockingDeque<String>(2);
queue.put("a");
queue.offer("b", 1, TimeUnit.HOURS); // => true
queue; // => ["a", "b"]

// scenario: put waits for room
var queue = new LinkedBlockingDeque<String>(2);
queue.addAll(List.of("a", "c")); // => true
t1: queue.put("b"); // blocks
t1.getState(); // => WAITING
queue.take(); // => "a"; t1 resumes
queue; // => ["c", "b"]

// scenario: a timed offer succeeds if room comes in time
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.offer("b", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "a"; t1 resumes => true
queue; // => ["b"]

// scenario: a timed offer gives up, and adds nothing later
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
queue.offer("b", 5, TimeUnit.MILLISECONDS); // => false
queue.offer("c", 0, TimeUnit.SECONDS); // => false
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt ends the wait of put and of a timed offer
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.put("b"); // blocks
t2: queue.offer("c", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt stops a timed offer that need not wait, but not put
var queue = new LinkedBlockingDeque<String>(2);
Thread.currentThread().interrupt();
queue.put("a");
Thread.currentThread().interrupt();
queue.offer("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue.poll(); // => "a"

// scenario: an interrupted thread does not begin to wait in put
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
Thread.currentThread().interrupt();
queue.put("b"); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: the capacity must be positive
new LinkedBlockingDeque<String>(0); // throws IllegalArgumentException
new LinkedBlockingDeque<String>(-1); // throws IllegalArgumentException

// scenario: a full queue refuses
var queue = new LinkedBlockingDeque<String>(2);
queue.addAll(List.of("a", "b", "c")); // throws IllegalStateException: "Deque full"
queue.offer("d"); // => false
queue.add("d"); // throws IllegalStateException: "Deque full"
queue.remainingCapacity(); // => 0
queue; // => ["a", "b"]

// scenario: remove and clear let a putter in
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.put("b"); // blocks
queue.remove("a"); // => true; t1 resumes
t1: queue.put("d"); // blocks
queue.clear(); // t1 resumes
queue; // => ["d"]

// scenario: removeIf with a putter waiting
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.put("b"); // blocks
queue.removeIf(x -> true); // => true; t1 resumes

// scenario: an iterator's remove lets a putter in
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.put("b"); // blocks
var it = queue.iterator();
it.next(); // => "a"
it.remove(); // t1 resumes
queue; // => ["b"]

// scenario: drainTo lets putters in, and leaves their elements
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.put("b"); // blocks
t2: queue.put("c"); // blocks
queue.drainTo(new ArrayList<>()); // => 1; t1 resumes
queue; // => ["b"]
queue.poll(); // => "b"; t2 resumes
queue; // => ["c"]

// scenario: elements enter at both ends
var queue = new LinkedBlockingDeque<String>();
queue.addFirst("b");
queue.addLast("c");
queue.offerFirst("a"); // => true
queue.offerLast("d"); // => true
queue; // => ["a", "b", "c", "d"]

// scenario: both ends can be read
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
queue.peekFirst(); // => "a"
queue.peekLast(); // => "b"
queue.getFirst(); // => "a"
queue.getLast(); // => "b"

// scenario: elements leave at both ends
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c", "d"));
queue.pollFirst(); // => "a"
queue.pollLast(); // => "d"
queue.removeLast(); // => "c"
queue.removeFirst(); // => "b"

// scenario: an empty deque has no ends
var queue = new LinkedBlockingDeque<String>();
queue.peekLast(); // => null
queue.pollLast(); // => null
queue.getFirst(); // throws NoSuchElementException
queue.getLast(); // throws NoSuchElementException
queue.removeFirst(); // throws NoSuchElementException
queue.removeLast(); // throws NoSuchElementException

// scenario: as a stack it works at the front
var queue = new LinkedBlockingDeque<>(List.of("b"));
queue.push("a");
queue.pop(); // => "a"
queue.pop(); // => "b"
queue.pop(); // throws NoSuchElementException

// scenario: an occurrence is removed from either end
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "a", "b", "a"));
queue.removeFirstOccurrence("b"); // => true
queue.removeLastOccurrence("a"); // => true
queue.removeLastOccurrence("c"); // => false
queue.removeFirstOccurrence(null); // => false
queue; // => ["a", "a", "b"]

// scenario: a descending iterator starts at the end
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
var it = queue.descendingIterator();
it.next(); // => "c"
it.remove();
it.next(); // => "b"
queue; // => ["a", "b"]

// scenario: the reversed view writes through
// since: 21
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
var view = queue.reversed();
view.add("c"); // => true
view.poll(); // => "b"
view; // => ["a", "c"]
queue; // => ["c", "a"]

// scenario: takeFirst and a timed pollFirst do not wait for an element that is there
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
queue.takeFirst(); // => "a"
queue.pollFirst(1, TimeUnit.HOURS); // => "b"
queue; // => ["c"]

// scenario: takeFirst waits for an element
var queue = new LinkedBlockingDeque<String>();
t1: queue.takeFirst(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed pollFirst gets an element that comes in time
var queue = new LinkedBlockingDeque<String>();
t1: queue.pollFirst(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed pollFirst gives up, and takes nothing later
var queue = new LinkedBlockingDeque<String>();
queue.pollFirst(5, TimeUnit.MILLISECONDS); // => null
queue.pollFirst(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupt ends the wait of takeFirst and of a timed pollFirst
var queue = new LinkedBlockingDeque<String>();
t1: queue.takeFirst(); // blocks
t2: queue.pollFirst(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupted thread does not begin to wait in takeFirst or pollFirst
var queue = new LinkedBlockingDeque<String>();
Thread.currentThread().interrupt();
queue.takeFirst(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.pollFirst(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: takeFirst by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.takeFirst(); // => "a"
Thread.interrupted(); // => true
queue; // => []

// scenario: a timed pollFirst by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.pollFirst(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: putFirst and a timed offerFirst do not wait while there is room
var queue = new LinkedBlockingDeque<String>(2);
queue.putFirst("a");
queue.offerFirst("b", 1, TimeUnit.HOURS); // => true
queue; // => ["b", "a"]

// scenario: putFirst waits for room
var queue = new LinkedBlockingDeque<String>(2);
queue.addAll(List.of("a", "c")); // => true
t1: queue.putFirst("b"); // blocks
t1.getState(); // => WAITING
queue.take(); // => "a"; t1 resumes
queue; // => ["b", "c"]

// scenario: a timed offerFirst succeeds if room comes in time
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.offerFirst("b", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "a"; t1 resumes => true
queue; // => ["b"]

// scenario: a timed offerFirst gives up, and adds nothing later
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
queue.offerFirst("b", 5, TimeUnit.MILLISECONDS); // => false
queue.offerFirst("c", 0, TimeUnit.SECONDS); // => false
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt ends the wait of putFirst and of a timed offerFirst
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.putFirst("b"); // blocks
t2: queue.offerFirst("c", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt stops a timed offerFirst that need not wait, but not putFirst
var queue = new LinkedBlockingDeque<String>(2);
Thread.currentThread().interrupt();
queue.putFirst("a");
Thread.currentThread().interrupt();
queue.offerFirst("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue.poll(); // => "a"

// scenario: an interrupted thread does not begin to wait in putFirst
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
Thread.currentThread().interrupt();
queue.putFirst("b"); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: takeLast and a timed pollLast do not wait for an element that is there
var queue = new LinkedBlockingDeque<>(List.of("a", "b", "c"));
queue.takeLast(); // => "c"
queue.pollLast(1, TimeUnit.HOURS); // => "b"
queue; // => ["a"]

// scenario: takeLast waits for an element
var queue = new LinkedBlockingDeque<String>();
t1: queue.takeLast(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed pollLast gets an element that comes in time
var queue = new LinkedBlockingDeque<String>();
t1: queue.pollLast(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed pollLast gives up, and takes nothing later
var queue = new LinkedBlockingDeque<String>();
queue.pollLast(5, TimeUnit.MILLISECONDS); // => null
queue.pollLast(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupt ends the wait of takeLast and of a timed pollLast
var queue = new LinkedBlockingDeque<String>();
t1: queue.takeLast(); // blocks
t2: queue.pollLast(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => true
queue; // => ["a"]

// scenario: an interrupted thread does not begin to wait in takeLast or pollLast
var queue = new LinkedBlockingDeque<String>();
Thread.currentThread().interrupt();
queue.takeLast(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.pollLast(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: takeLast by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.takeLast(); // => "a"
Thread.interrupted(); // => true
queue; // => []

// scenario: a timed pollLast by an interrupted thread, with an element there
var queue = new LinkedBlockingDeque<>(List.of("a"));
Thread.currentThread().interrupt();
queue.pollLast(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: putLast and a timed offerLast do not wait while there is room
var queue = new LinkedBlockingDeque<String>(2);
queue.putLast("a");
queue.offerLast("b", 1, TimeUnit.HOURS); // => true
queue; // => ["a", "b"]

// scenario: putLast waits for room
var queue = new LinkedBlockingDeque<String>(2);
queue.addAll(List.of("a", "c")); // => true
t1: queue.putLast("b"); // blocks
t1.getState(); // => WAITING
queue.take(); // => "a"; t1 resumes
queue; // => ["c", "b"]

// scenario: a timed offerLast succeeds if room comes in time
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.offerLast("b", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "a"; t1 resumes => true
queue; // => ["b"]

// scenario: a timed offerLast gives up, and adds nothing later
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
queue.offerLast("b", 5, TimeUnit.MILLISECONDS); // => false
queue.offerLast("c", 0, TimeUnit.SECONDS); // => false
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt ends the wait of putLast and of a timed offerLast
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
t1: queue.putLast("b"); // blocks
t2: queue.offerLast("c", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.poll(); // => "a"
queue.poll(); // => null

// scenario: an interrupt stops a timed offerLast that need not wait, but not putLast
var queue = new LinkedBlockingDeque<String>(2);
Thread.currentThread().interrupt();
queue.putLast("a");
Thread.currentThread().interrupt();
queue.offerLast("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue.poll(); // => "a"

// scenario: an interrupted thread does not begin to wait in putLast
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
Thread.currentThread().interrupt();
queue.putLast("b"); // throws InterruptedException
Thread.interrupted(); // => false
queue; // => ["a"]

// scenario: a full deque refuses at the front too
var queue = new LinkedBlockingDeque<String>(1);
queue.addAll(List.of("a")); // => true
queue.offerFirst("b"); // => false
queue.addFirst("b"); // throws IllegalStateException: "Deque full"
queue.push("b"); // throws IllegalStateException: "Deque full"

// scenario: taking from the end lets a putter in
var queue = new LinkedBlockingDeque<String>(2);
queue.addAll(List.of("a", "b")); // => true
t1: queue.putFirst("c"); // blocks
queue.takeLast(); // => "b"; t1 resumes
t1: queue.putLast("d"); // blocks
queue.pollLast(); // => "a"; t1 resumes
queue; // => ["c", "d"]

// scenario: a taker at the end gets the last of what addAll brings
// since: 25
var deque = new LinkedBlockingDeque<String>();
t1: deque.takeLast(); // blocks
deque.addAll(List.of("a", "b", "c")); // => true; t1 resumes => "c"
deque; // => ["a", "b"]

// scenario: an iterator whose element has left sees what its own action adds
var log = new Log();
var queue = new LinkedBlockingDeque<>(List.of("a", "b"));
var iterator = queue.iterator();
queue.clear();
iterator.forEachRemaining(x -> { log.add(x); if (log.size() < 3) queue.offerLast("c"); });
log.toString(); // => "[a]"
