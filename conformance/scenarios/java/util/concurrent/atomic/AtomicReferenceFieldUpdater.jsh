// scenario: the updater and the field see each other's writes
var updater = AtomicReferenceFieldUpdater.newUpdater(Fields.class, Key.class, "key");
var fields = new Fields();
updater.get(fields); // => null
updater.set(fields, new Key("a", 1));
fields.key; // => <"a">
updater.lazySet(fields, new Key("b", 1));
updater.getAndSet(fields, null); // => <"b">
fields.key; // => null

// scenario: objects are compared by identity
var updater = AtomicReferenceFieldUpdater.newUpdater(Fields.class, Key.class, "key");
var fields = new Fields();
updater.compareAndSet(fields, null, new Key("a", 1)); // => true
updater.compareAndSet(fields, new Key("a", 1), null); // => false
updater.weakCompareAndSet(fields, null, null); // => false
updater.compareAndSet(fields, fields.key, null); // => true

// scenario: an operator makes the new value from the old
var updater = AtomicReferenceFieldUpdater.newUpdater(Fields.class, Key.class, "key");
var fields = new Fields();
updater.getAndUpdate(fields, x -> new Key("a", 1)); // => null
updater.updateAndGet(fields, x -> new Key(x + "b", 1)); // => <"ab">

// scenario: accumulating passes the value first and the operand second
var updater = AtomicReferenceFieldUpdater.newUpdater(Fields.class, Key.class, "key");
var fields = new Fields();
updater.getAndAccumulate(fields, new Key("a", 1), (x, y) -> y); // => null
updater.accumulateAndGet(fields, new Key("b", 1), (x, y) -> new Key(x.name() + y.name(), 1)); // => <"ab">

// scenario: a target or a value of another class is refused
AtomicReferenceFieldUpdater updater = AtomicReferenceFieldUpdater.newUpdater(Fields.class, Key.class, "key");
var fields = new Fields();
updater.get(null); // throws ClassCastException
updater.get(new Log()); // throws ClassCastException
updater.set(fields, new Log()); // throws ClassCastException
updater.compareAndSet(fields, null, new Log()); // throws ClassCastException
updater.getAndSet(fields, new Log()); // throws ClassCastException
fields; // => <"0 0 null">
