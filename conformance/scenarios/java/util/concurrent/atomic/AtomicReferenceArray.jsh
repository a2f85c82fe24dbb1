// scenario: an index outside the array is refused
var array = new AtomicReferenceArray<String>(2);
array.get(2); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array.set(-1, "a"); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 2"
array.compareAndSet(2, "a", "a"); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array.updateAndGet(2, x -> x); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array; // => <"[null, null]">

// scenario: a new array has a fixed length that is not negative
var array = new AtomicReferenceArray<String>(3);
array.length(); // => 3
array.toString(); // => "[null, null, null]"
new AtomicReferenceArray<String>(0).toString(); // => "[]"
new AtomicReferenceArray<String>(-1); // throws NegativeArraySizeException: "-1"

// scenario: set replaces the value, and getAndSet gives the old one
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.set(1, "b");
array.get(1); // => "b"
array.getAndSet(1, "c"); // => "b"
array.get(1); // => "c"
array.toString(); // => "[z, c]"

// scenario: compareAndSet writes only over the expected value
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.compareAndSet(1, "b", "c"); // => false
array.get(1); // => "a"
array.compareAndSet(1, "a", "b"); // => true
array.get(1); // => "b"

// scenario: compareAndExchange gives the value that it found
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.compareAndExchange(1, "b", "c"); // => "a"
array.compareAndExchange(1, "a", "b"); // => "a"
array.compareAndExchangeAcquire(1, "b", "c"); // => "b"
array.compareAndExchangeRelease(1, "c", "b"); // => "c"
array.get(1); // => "b"

// scenario: a weak compareAndSet refuses an unexpected value
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.weakCompareAndSet(1, "b", "c"); // => false
array.weakCompareAndSetPlain(1, "b", "c"); // => false
array.weakCompareAndSetVolatile(1, "b", "c"); // => false
array.weakCompareAndSetAcquire(1, "b", "c"); // => false
array.weakCompareAndSetRelease(1, "b", "c"); // => false
array.get(1); // => "a"

// scenario: a thread reads its own write in every memory order
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.setPlain(1, "b");
array.getPlain(1); // => "b"
array.setOpaque(1, "c");
array.getOpaque(1); // => "c"
array.setRelease(1, "b");
array.getAcquire(1); // => "b"
array.lazySet(1, "c");
array.get(1); // => "c"

// scenario: an operator makes the new value from the old
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.getAndUpdate(1, x -> x + "b"); // => "a"
array.updateAndGet(1, x -> x + "c"); // => "abc"
array.updateAndGet(1, x -> null); // => null

// scenario: accumulating passes the value first and the operand second
var array = new AtomicReferenceArray<>(new String[] {"z", "a"});
array.getAndAccumulate(1, "b", (x, y) -> x + y); // => "a"
array.accumulateAndGet(1, null, (x, y) -> x + y); // => "abnull"

// scenario: objects are compared by identity
var key = new Key("a", 1);
var array = new AtomicReferenceArray<>(new Key[] {key});
array.compareAndSet(0, new Key("a", 1), null); // => false
array.compareAndSet(0, key, null); // => true
