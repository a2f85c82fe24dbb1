// scenario: an iterator keeps the snapshot it started with
var list = new CopyOnWriteArrayList<>(List.of("a"));
var it = list.iterator();
list.add("b"); // => true
it.next(); // => "a"
it.hasNext(); // => false
it.remove(); // throws UnsupportedOperationException

// scenario: a release wakes the waiter
var permits = new Semaphore(0);
t1: permits.acquire(); // blocks
permits.release(); // t1 resumes
