// scenario: it starts as null
var reference = new AtomicReference<String>();
reference.get(); // => null
reference.toString(); // => "null"
reference.compareAndSet(null, "a"); // => true

// scenario: set replaces the value, and getAndSet gives the old one
var reference = new AtomicReference<>("a");
reference.set("b");
reference.get(); // => "b"
reference.getAndSet("c"); // => "b"
reference.get(); // => "c"
reference.toString(); // => "c"

// scenario: compareAndSet writes only over the expected value
var reference = new AtomicReference<>("a");
reference.compareAndSet("b", "c"); // => false
reference.get(); // => "a"
reference.compareAndSet("a", "b"); // => true
reference.get(); // => "b"

// scenario: compareAndExchange gives the value that it found
var reference = new AtomicReference<>("a");
reference.compareAndExchange("b", "c"); // => "a"
reference.compareAndExchange("a", "b"); // => "a"
reference.compareAndExchangeAcquire("b", "c"); // => "b"
reference.compareAndExchangeRelease("c", "b"); // => "c"
reference.get(); // => "b"

// scenario: a weak compareAndSet refuses an unexpected value
var reference = new AtomicReference<>("a");
reference.weakCompareAndSet("b", "c"); // => false
reference.weakCompareAndSetPlain("b", "c"); // => false
reference.weakCompareAndSetVolatile("b", "c"); // => false
reference.weakCompareAndSetAcquire("b", "c"); // => false
reference.weakCompareAndSetRelease("b", "c"); // => false
reference.get(); // => "a"

// scenario: a thread reads its own write in every memory order
var reference = new AtomicReference<>("a");
reference.setPlain("b");
reference.getPlain(); // => "b"
reference.setOpaque("c");
reference.getOpaque(); // => "c"
reference.setRelease("b");
reference.getAcquire(); // => "b"
reference.lazySet("c");
reference.get(); // => "c"

// scenario: an operator makes the new value from the old
var reference = new AtomicReference<>("a");
reference.getAndUpdate(x -> x + "b"); // => "a"
reference.updateAndGet(x -> x + "c"); // => "abc"
reference.updateAndGet(x -> null); // => null

// scenario: accumulating passes the value first and the operand second
var reference = new AtomicReference<>("a");
reference.getAndAccumulate("b", (x, y) -> x + y); // => "a"
reference.accumulateAndGet(null, (x, y) -> x + y); // => "abnull"

// scenario: objects are compared by identity
var key = new Key("a", 1);
var reference = new AtomicReference<>(key);
reference.compareAndSet(new Key("a", 1), null); // => false
reference.compareAndSet(key, null); // => true

// scenario: a large box is not the same object as an equal one
var reference = new AtomicReference<Integer>(1000);
reference.compareAndSet(1000, 1); // => false | differs: A JavaScript number has no identity, so equal numbers are the same reference.
