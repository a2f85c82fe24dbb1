// scenario: set replaces the reference and the mark
var pair = new AtomicMarkableReference<>("a", false);
pair.set(null, true);
pair.getReference(); // => null
pair.isMarked(); // => true

// scenario: get puts the mark in the holder
var pair = new AtomicMarkableReference<>("a", true);
var holder = new boolean[1];
pair.get(holder); // => "a"
holder; // => [true]
pair.get(new boolean[0]); // throws ArrayIndexOutOfBoundsException: "Index 0 out of bounds for length 0"
pair.get(null); // throws NullPointerException

// scenario: compareAndSet needs both the reference and the mark to match
var pair = new AtomicMarkableReference<>("a", false);
pair.compareAndSet("a", "b", true, true); // => false
pair.weakCompareAndSet("z", "b", false, true); // => false
pair.compareAndSet("a", "b", false, true); // => true
pair.getReference(); // => "b"
pair.isMarked(); // => true

// scenario: attemptMark needs the very same reference
var key = new Key("a", 1);
var pair = new AtomicMarkableReference<>(key, false);
pair.attemptMark(new Key("a", 1), true); // => false
pair.attemptMark(key, true); // => true
pair.isMarked(); // => true
