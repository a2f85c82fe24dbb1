// scenario: an iterator keeps the snapshot it started with
var list = new CopyOnWriteArrayList<>(List.of("a"));
var it = list.iterator();
list.add("b");
it.next();
it.hasNext();
it.remove();

// scenario: a release wakes the waiter
var permits = new Semaphore(0);
t1: permits.acquire();
permits.release();
