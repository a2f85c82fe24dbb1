// scenario: the updater and the field see each other's writes
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.set(fields, 3);
fields.total; // => 3
fields.total = 4;
updater.get(fields); // => 4
updater.lazySet(fields, 5);
updater.getAndSet(fields, 6); // => 5
updater.get(new Fields()); // => 0

// scenario: compareAndSet writes only over the expected value
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.compareAndSet(fields, 1, 2); // => false
updater.compareAndSet(fields, 0, 2); // => true
updater.weakCompareAndSet(fields, 0, 3); // => false
updater.get(fields); // => 2

// scenario: incrementing and decrementing give the old or the new value
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.getAndIncrement(fields); // => 0
updater.incrementAndGet(fields); // => 2
updater.getAndDecrement(fields); // => 2
updater.decrementAndGet(fields); // => 0

// scenario: adding gives the old or the new value
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.getAndAdd(fields, 10L); // => 0
updater.addAndGet(fields, -20L); // => -10

// scenario: arithmetic wraps at both ends
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.set(fields, Long.MAX_VALUE);
updater.incrementAndGet(fields); // => -9223372036854775808
updater.decrementAndGet(fields); // => 9223372036854775807
updater.addAndGet(fields, Long.MAX_VALUE); // => -2
updater.updateAndGet(fields, x -> x * Long.MAX_VALUE); // => 2

// scenario: an operator makes the new value from the old
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.getAndUpdate(fields, x -> x + 3); // => 0
updater.updateAndGet(fields, x -> x * 2); // => 6

// scenario: accumulating passes the value first and the operand second
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.getAndAccumulate(fields, 2L, (x, y) -> x - y); // => 0
updater.accumulateAndGet(fields, 10L, (x, y) -> x - y); // => -12

// scenario: an operator that throws or is null changes nothing
var updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
var fields = new Fields();
updater.updateAndGet(fields, x -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
updater.getAndUpdate(fields, null); // throws NullPointerException
updater.get(fields); // => 0

// scenario: null and an object of another class are refused
AtomicLongFieldUpdater updater = AtomicLongFieldUpdater.newUpdater(Fields.class, "total");
updater.get(null); // throws ClassCastException
updater.set(new Log(), 1); // throws ClassCastException

// scenario: a field that does not exist is refused
AtomicLongFieldUpdater.newUpdater(Fields.class, "absent") != null; // throws RuntimeException: "java.lang.NoSuchFieldException: absent" | differs: A JavaScript class does not list its fields, so a wrong name is refused at the first use.
