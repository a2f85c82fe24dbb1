// scenario: an index outside the array is refused
var array = new AtomicIntegerArray(2);
array.get(2); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array.set(-1, 1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 2"
array.compareAndSet(2, 1, 1); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array.updateAndGet(2, x -> x); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
array; // => <"[0, 0]">

// scenario: a new array has a fixed length that is not negative
var array = new AtomicIntegerArray(3);
array.length(); // => 3
array.toString(); // => "[0, 0, 0]"
new AtomicIntegerArray(0).toString(); // => "[]"
new AtomicIntegerArray(-1); // throws NegativeArraySizeException: "-1"

// scenario: the source array is copied
var source = new int[] {1, 2};
var array = new AtomicIntegerArray(source);
source[0] = 9;
array.set(1, 8);
array; // => <"[1, 8]">
source; // => [9, 2]
new AtomicIntegerArray((int[]) null); // throws NullPointerException

// scenario: set replaces the value, and getAndSet gives the old one
var array = new AtomicIntegerArray(new int[] {1, 5});
array.set(1, 7);
array.get(1); // => 7
array.getAndSet(1, 9); // => 7
array.get(1); // => 9
array.toString(); // => "[1, 9]"

// scenario: compareAndSet writes only over the expected value
var array = new AtomicIntegerArray(new int[] {1, 5});
array.compareAndSet(1, 7, 9); // => false
array.get(1); // => 5
array.compareAndSet(1, 5, 7); // => true
array.get(1); // => 7

// scenario: compareAndExchange gives the value that it found
var array = new AtomicIntegerArray(new int[] {1, 5});
array.compareAndExchange(1, 7, 9); // => 5
array.compareAndExchange(1, 5, 7); // => 5
array.compareAndExchangeAcquire(1, 7, 9); // => 7
array.compareAndExchangeRelease(1, 9, 7); // => 9
array.get(1); // => 7

// scenario: a weak compareAndSet refuses an unexpected value
var array = new AtomicIntegerArray(new int[] {1, 5});
array.weakCompareAndSet(1, 7, 9); // => false
array.weakCompareAndSetPlain(1, 7, 9); // => false
array.weakCompareAndSetVolatile(1, 7, 9); // => false
array.weakCompareAndSetAcquire(1, 7, 9); // => false
array.weakCompareAndSetRelease(1, 7, 9); // => false
array.get(1); // => 5

// scenario: a thread reads its own write in every memory order
var array = new AtomicIntegerArray(new int[] {1, 5});
array.setPlain(1, 7);
array.getPlain(1); // => 7
array.setOpaque(1, 9);
array.getOpaque(1); // => 9
array.setRelease(1, 7);
array.getAcquire(1); // => 7
array.lazySet(1, 9);
array.get(1); // => 9

// scenario: incrementing and decrementing give the old or the new value
var array = new AtomicIntegerArray(new int[] {1, 5});
array.getAndIncrement(1); // => 5
array.incrementAndGet(1); // => 7
array.getAndDecrement(1); // => 7
array.decrementAndGet(1); // => 5

// scenario: adding gives the old or the new value
var array = new AtomicIntegerArray(new int[] {1, 5});
array.getAndAdd(1, 10); // => 5
array.addAndGet(1, -20); // => -5

// scenario: arithmetic wraps at both ends
var array = new AtomicIntegerArray(new int[] {1, 5});
array.set(1, Integer.MAX_VALUE);
array.incrementAndGet(1); // => -2147483648
array.decrementAndGet(1); // => 2147483647
array.addAndGet(1, Integer.MAX_VALUE); // => -2
array.updateAndGet(1, x -> x * Integer.MAX_VALUE); // => 2

// scenario: an operator makes the new value from the old
var array = new AtomicIntegerArray(new int[] {1, 5});
array.getAndUpdate(1, x -> x + 3); // => 5
array.updateAndGet(1, x -> x * 2); // => 16

// scenario: accumulating passes the value first and the operand second
var array = new AtomicIntegerArray(new int[] {1, 5});
array.getAndAccumulate(1, 2, (x, y) -> x - y); // => 5
array.accumulateAndGet(1, 10, (x, y) -> x - y); // => -7

// scenario: an operator that throws or is null changes nothing
var array = new AtomicIntegerArray(new int[] {1, 5});
array.updateAndGet(1, x -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
array.getAndUpdate(1, null); // throws NullPointerException
array.get(1); // => 5

// scenario: an operator that changes the value is called again
var log = new Log();
var array = new AtomicIntegerArray(new int[] {1, 5});
array.updateAndGet(1, x -> { log.add(x); array.compareAndSet(1, 5, 6); return x * 2; }); // => 12
log; // => <"[5, 6]">
