// scenario: it starts at zero
var number = new AtomicInteger();
number.get(); // => 0

// scenario: set replaces the value, and getAndSet gives the old one
var number = new AtomicInteger(5);
number.set(7);
number.get(); // => 7
number.getAndSet(9); // => 7
number.get(); // => 9
number.toString(); // => "9"

// scenario: compareAndSet writes only over the expected value
var number = new AtomicInteger(5);
number.compareAndSet(7, 9); // => false
number.get(); // => 5
number.compareAndSet(5, 7); // => true
number.get(); // => 7

// scenario: compareAndExchange gives the value that it found
var number = new AtomicInteger(5);
number.compareAndExchange(7, 9); // => 5
number.compareAndExchange(5, 7); // => 5
number.compareAndExchangeAcquire(7, 9); // => 7
number.compareAndExchangeRelease(9, 7); // => 9
number.get(); // => 7

// scenario: a weak compareAndSet refuses an unexpected value
var number = new AtomicInteger(5);
number.weakCompareAndSet(7, 9); // => false
number.weakCompareAndSetPlain(7, 9); // => false
number.weakCompareAndSetVolatile(7, 9); // => false
number.weakCompareAndSetAcquire(7, 9); // => false
number.weakCompareAndSetRelease(7, 9); // => false
number.get(); // => 5

// scenario: a thread reads its own write in every memory order
var number = new AtomicInteger(5);
number.setPlain(7);
number.getPlain(); // => 7
number.setOpaque(9);
number.getOpaque(); // => 9
number.setRelease(7);
number.getAcquire(); // => 7
number.lazySet(9);
number.get(); // => 9

// scenario: incrementing and decrementing give the old or the new value
var number = new AtomicInteger(5);
number.getAndIncrement(); // => 5
number.incrementAndGet(); // => 7
number.getAndDecrement(); // => 7
number.decrementAndGet(); // => 5

// scenario: adding gives the old or the new value
var number = new AtomicInteger(5);
number.getAndAdd(10); // => 5
number.addAndGet(-20); // => -5

// scenario: arithmetic wraps at both ends
var number = new AtomicInteger(5);
number.set(Integer.MAX_VALUE);
number.incrementAndGet(); // => -2147483648
number.decrementAndGet(); // => 2147483647
number.addAndGet(Integer.MAX_VALUE); // => -2
number.updateAndGet(x -> x * Integer.MAX_VALUE); // => 2

// scenario: an operator makes the new value from the old
var number = new AtomicInteger(5);
number.getAndUpdate(x -> x + 3); // => 5
number.updateAndGet(x -> x * 2); // => 16

// scenario: accumulating passes the value first and the operand second
var number = new AtomicInteger(5);
number.getAndAccumulate(2, (x, y) -> x - y); // => 5
number.accumulateAndGet(10, (x, y) -> x - y); // => -7

// scenario: an operator that throws or is null changes nothing
var number = new AtomicInteger(5);
number.updateAndGet(x -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
number.getAndUpdate(null); // throws NullPointerException
number.get(); // => 5

// scenario: an operator that changes the value is called again
var log = new Log();
var number = new AtomicInteger(5);
number.updateAndGet(x -> { log.add(x); number.compareAndSet(5, 6); return x * 2; }); // => 12
log; // => <"[5, 6]">

// scenario: conversions narrow and round as casts do
var number = new AtomicInteger(16777417);
number.intValue(); // => 16777417
number.longValue(); // => 16777417
number.floatValue(); // => 1.6777416E7
number.doubleValue(); // => 1.6777417E7
number.shortValue(); // => 201
number.byteValue(); // => -55

// scenario: two with one value are not equal
var number = new AtomicInteger(1);
number.equals(new AtomicInteger(1)); // => false
number.equals(number); // => true
