// scenario: a queue equals only itself
var queue = new SynchronousQueue<String>();
queue.equals(queue); // => true
queue.equals(List.of()); // => false
queue.hashCode() == System.identityHashCode(queue); // => true
queue instanceof BlockingQueue; // => true
queue instanceof Deque; // => false

// scenario: take waits for an element
var queue = new SynchronousQueue<String>();
t1: queue.take(); // blocks
queue.offer("a"); // => true; t1 resumes => "a"
queue; // => []

// scenario: a timed poll gets an element that comes in time
var queue = new SynchronousQueue<String>();
t1: queue.poll(1, TimeUnit.HOURS); // blocks
queue.put("a"); // t1 resumes => "a"
queue; // => []

// scenario: a timed poll gives up, and takes nothing later
var queue = new SynchronousQueue<String>();
queue.poll(5, TimeUnit.MILLISECONDS); // => null
queue.poll(-1, TimeUnit.SECONDS); // => null
queue.offer("a"); // => false
queue; // => []

// scenario: an interrupt ends the wait of take and of a timed poll
var queue = new SynchronousQueue<String>();
t1: queue.take(); // blocks
t2: queue.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.offer("a"); // => false
queue; // => []

// scenario: an interrupted thread does not begin to wait in take or poll
var queue = new SynchronousQueue<String>();
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException
Thread.currentThread().interrupt();
queue.poll(1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: blocking methods refuse null
var queue = new SynchronousQueue<String>();
queue.put(null); // throws NullPointerException
queue.offer(null, 1, TimeUnit.SECONDS); // throws NullPointerException
queue.poll(1, null); // throws NullPointerException

// scenario: put waits for a taker
var queue = new SynchronousQueue<String>();
t1: queue.put("b"); // blocks
t1.getState(); // => WAITING
queue.take(); // => "b"; t1 resumes
queue; // => []

// scenario: a timed offer succeeds if a taker comes in time
var queue = new SynchronousQueue<String>();
t1: queue.offer("b", 1, TimeUnit.HOURS); // blocks
queue.poll(); // => "b"; t1 resumes => true
queue; // => []

// scenario: a timed offer gives up, and adds nothing later
var queue = new SynchronousQueue<String>();
queue.offer("b", 5, TimeUnit.MILLISECONDS); // => false
queue.offer("c", 0, TimeUnit.SECONDS); // => false
queue.poll(); // => null
queue.poll(); // => null

// scenario: an interrupt ends the wait of put and of a timed offer
var queue = new SynchronousQueue<String>();
t1: queue.put("b"); // blocks
t2: queue.offer("c", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt(); // t2 resumes throws InterruptedException
queue.poll(); // => null
queue.poll(); // => null

// scenario: an interrupted thread adds nothing by put or a timed offer
var queue = new SynchronousQueue<String>();
Thread.currentThread().interrupt();
queue.put("a"); // throws InterruptedException
Thread.currentThread().interrupt();
queue.offer("b", 1, TimeUnit.HOURS); // throws InterruptedException
Thread.interrupted(); // => false
queue.poll(); // => null

// scenario: with nobody waiting, nothing goes in or out
var queue = new SynchronousQueue<String>();
queue.offer("a"); // => false
queue.add("a"); // throws IllegalStateException: "Queue full"
queue.addAll(List.of("a")); // throws IllegalStateException: "Queue full"
queue.poll(); // => null
queue.remove(); // throws NoSuchElementException
queue.remainingCapacity(); // => 0

// scenario: a waiting putter's element is not in the queue
var queue = new SynchronousQueue<String>();
t1: queue.put("a"); // blocks
queue.size(); // => 0
queue.isEmpty(); // => true
queue.peek(); // => null
queue.element(); // throws NoSuchElementException
queue.contains("a"); // => false
queue.containsAll(List.of("a")); // => false
queue.toString(); // => "[]"

// scenario: a waiting putter's element cannot be removed
var queue = new SynchronousQueue<String>();
t1: queue.put("a"); // blocks
queue.remove("a"); // => false
queue.removeAll(List.of("a")); // => false
queue.retainAll(List.of()); // => false
queue.removeIf(x -> true); // => false
queue.clear();
queue.poll(); // => "a"; t1 resumes

// scenario: traversals find nothing
var queue = new SynchronousQueue<String>();
queue.iterator().hasNext(); // => false
queue.spliterator().characteristics(); // => 16448
queue.stream().count(); // => 0
queue.parallelStream().count(); // => 0
queue.forEach(x -> { throw new IllegalStateException(); });

// scenario: toArray marks the end at once
var queue = new SynchronousQueue<String>();
queue.toArray(); // => []
queue.toArray(new String[] {"x", "y"}); // => [null, "y"]
queue.toArray(String[]::new); // => []

// scenario: a fair queue serves the longest waiter first
var queue = new SynchronousQueue<String>(true);
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put("a"); // t1 resumes => "a"
queue.put("b"); // t2 resumes => "b"
t1: queue.put("c"); // blocks
t2: queue.put("d"); // blocks
queue.take(); // => "c"; t1 resumes

// scenario: an unfair queue serves the newest waiter first
var queue = new SynchronousQueue<String>(false);
t1: queue.take(); // blocks
t2: queue.take(); // blocks
queue.put("a"); // t2 resumes => "a"
queue.put("b"); // t1 resumes => "b"
t1: queue.put("c"); // blocks
t2: queue.put("d"); // blocks
queue.take(); // => "d"; t2 resumes

// scenario: drainTo takes from the waiting putters
var queue = new SynchronousQueue<String>(true);
t1: queue.put("a"); // blocks
t2: queue.put("b"); // blocks
var target = new ArrayList<String>();
queue.drainTo(target, 1); // => 1; t1 resumes
queue.drainTo(target); // => 1; t2 resumes
target; // => ["a", "b"]

// scenario: put by an interrupted thread, with the other side waiting
var queue = new SynchronousQueue<String>();
t1: queue.take(); // blocks
Thread.currentThread().interrupt();
queue.put("a"); // throws InterruptedException | jdk 17: t1 resumes => "a"
Thread.interrupted(); // => false | jdk 17: => true

// scenario: a timed offer by an interrupted thread, with the other side waiting
var queue = new SynchronousQueue<String>();
t1: queue.take(); // blocks
Thread.currentThread().interrupt();
queue.offer("a", 0, TimeUnit.SECONDS); // => true; t1 resumes => "a"
Thread.interrupted(); // => true

// scenario: take by an interrupted thread, with the other side waiting
var queue = new SynchronousQueue<String>();
t1: queue.put("a"); // blocks
Thread.currentThread().interrupt();
queue.take(); // throws InterruptedException | jdk 17: => "a"; t1 resumes
Thread.interrupted(); // => false | jdk 17: => true

// scenario: a timed poll by an interrupted thread, with the other side waiting
var queue = new SynchronousQueue<String>();
t1: queue.put("a"); // blocks
Thread.currentThread().interrupt();
queue.poll(0, TimeUnit.SECONDS); // => "a"; t1 resumes
Thread.interrupted(); // => true
