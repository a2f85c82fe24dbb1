// scenario: it starts as false, and only the first caller flips it
var flag = new AtomicBoolean();
flag.compareAndSet(false, true); // => true
flag.compareAndSet(false, true); // => false

// scenario: set replaces the value, and getAndSet gives the old one
var flag = new AtomicBoolean(true);
flag.set(false);
flag.get(); // => false
flag.getAndSet(true); // => false
flag.get(); // => true
flag.toString(); // => "true"

// scenario: compareAndSet writes only over the expected value
var flag = new AtomicBoolean(true);
flag.compareAndSet(false, true); // => false
flag.get(); // => true
flag.compareAndSet(true, false); // => true
flag.get(); // => false

// scenario: compareAndExchange gives the value that it found
var flag = new AtomicBoolean(true);
flag.compareAndExchange(false, true); // => true
flag.compareAndExchange(true, false); // => true
flag.compareAndExchangeAcquire(false, true); // => false
flag.compareAndExchangeRelease(true, false); // => true
flag.get(); // => false

// scenario: a weak compareAndSet refuses an unexpected value
var flag = new AtomicBoolean(true);
flag.weakCompareAndSet(false, true); // => false
flag.weakCompareAndSetPlain(false, true); // => false
flag.weakCompareAndSetVolatile(false, true); // => false
flag.weakCompareAndSetAcquire(false, true); // => false
flag.weakCompareAndSetRelease(false, true); // => false
flag.get(); // => true

// scenario: a thread reads its own write in every memory order
var flag = new AtomicBoolean(true);
flag.setPlain(false);
flag.getPlain(); // => false
flag.setOpaque(true);
flag.getOpaque(); // => true
flag.setRelease(false);
flag.getAcquire(); // => false
flag.lazySet(true);
flag.get(); // => true
