// scenario: set replaces the reference and the stamp
var pair = new AtomicStampedReference<>("a", 1);
pair.set(null, 2);
pair.getReference(); // => null
pair.getStamp(); // => 2

// scenario: get puts the stamp in the holder
var pair = new AtomicStampedReference<>("a", 2);
var holder = new int[1];
pair.get(holder); // => "a"
holder; // => [2]
pair.get(new int[0]); // throws ArrayIndexOutOfBoundsException: "Index 0 out of bounds for length 0"
pair.get(null); // throws NullPointerException

// scenario: compareAndSet needs both the reference and the stamp to match
var pair = new AtomicStampedReference<>("a", 1);
pair.compareAndSet("a", "b", 2, 2); // => false
pair.weakCompareAndSet("z", "b", 1, 2); // => false
pair.compareAndSet("a", "b", 1, 2); // => true
pair.getReference(); // => "b"
pair.getStamp(); // => 2

// scenario: attemptStamp needs the very same reference
var key = new Key("a", 1);
var pair = new AtomicStampedReference<>(key, 1);
pair.attemptStamp(new Key("a", 1), 2); // => false
pair.attemptStamp(key, 2); // => true
pair.getStamp(); // => 2
