// scenario: it starts at zero
var number = new AtomicLong();
number.get(); // => 0

// scenario: set replaces the value, and getAndSet gives the old one
var number = new AtomicLong(5L);
number.set(7L);
number.get(); // => 7
number.getAndSet(9L); // => 7
number.get(); // => 9
number.toString(); // => "9"

// scenario: compareAndSet writes only over the expected value
var number = new AtomicLong(5L);
number.compareAndSet(7L, 9L); // => false
number.get(); // => 5
number.compareAndSet(5L, 7L); // => true
number.get(); // => 7

// scenario: compareAndExchange gives the value that it found
var number = new AtomicLong(5L);
number.compareAndExchange(7L, 9L); // => 5
number.compareAndExchange(5L, 7L); // => 5
number.compareAndExchangeAcquire(7L, 9L); // => 7
number.compareAndExchangeRelease(9L, 7L); // => 9
number.get(); // => 7

// scenario: a weak compareAndSet refuses an unexpected value
var number = new AtomicLong(5L);
number.weakCompareAndSet(7L, 9L); // => false
number.weakCompareAndSetPlain(7L, 9L); // => false
number.weakCompareAndSetVolatile(7L, 9L); // => false
number.weakCompareAndSetAcquire(7L, 9L); // => false
number.weakCompareAndSetRelease(7L, 9L); // => false
number.get(); // => 5

// scenario: a thread reads its own write in every memory order
var number = new AtomicLong(5L);
number.setPlain(7L);
number.getPlain(); // => 7
number.setOpaque(9L);
number.getOpaque(); // => 9
number.setRelease(7L);
number.getAcquire(); // => 7
number.lazySet(9L);
number.get(); // => 9

// scenario: incrementing and decrementing give the old or the new value
var number = new AtomicLong(5L);
number.getAndIncrement(); // => 5
number.incrementAndGet(); // => 7
number.getAndDecrement(); // => 7
number.decrementAndGet(); // => 5

// scenario: adding gives the old or the new value
var number = new AtomicLong(5L);
number.getAndAdd(10L); // => 5
number.addAndGet(-20L); // => -5

// scenario: arithmetic wraps at both ends
var number = new AtomicLong(5L);
number.set(Long.MAX_VALUE);
number.incrementAndGet(); // => -9223372036854775808
number.decrementAndGet(); // => 9223372036854775807
number.addAndGet(Long.MAX_VALUE); // => -2
number.updateAndGet(x -> x * Long.MAX_VALUE); // => 2

// scenario: an operator makes the new value from the old
var number = new AtomicLong(5L);
number.getAndUpdate(x -> x + 3); // => 5
number.updateAndGet(x -> x * 2); // => 16

// scenario: accumulating passes the value first and the operand second
var number = new AtomicLong(5L);
number.getAndAccumulate(2L, (x, y) -> x - y); // => 5
number.accumulateAndGet(10L, (x, y) -> x - y); // => -7

// scenario: an operator that throws or is null changes nothing
var number = new AtomicLong(5L);
number.updateAndGet(x -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
number.getAndUpdate(null); // throws NullPointerException
number.get(); // => 5

// scenario: an operator that changes the value is called again
var log = new Log();
var number = new AtomicLong(5L);
number.updateAndGet(x -> { log.add(x); number.compareAndSet(5L, 6L); return x * 2; }); // => 12
log; // => <"[5, 6]">

// scenario: conversions narrow and round as casts do
var number = new AtomicLong(9007199791611905L);
number.intValue(); // => 536870913
number.longValue(); // => 9007199791611905
number.floatValue(); // => 9.007200328482816E15
number.doubleValue(); // => 9.007199791611904E15
number.shortValue(); // => 1
number.byteValue(); // => 1

// scenario: two with one value are not equal
var number = new AtomicLong(1);
number.equals(new AtomicLong(1)); // => false
number.equals(number); // => true
