// scenario: strings come in the order of their hashes
var map = new HashMap<Object, Integer>();
map.put("one", 0); // => null
map.put("two", 1); // => null
map.put("three", 2); // => null
map.put("four", 3); // => null
map.put("five", 4); // => null
map; // => {"four"=3, "one"=0, "two"=1, "three"=2, "five"=4}

// scenario: each kind of key has its own hash
var map = new HashMap<Object, Integer>();
map.put(-1, 0); // => null
map.put(65536, 0); // => null
map.put(4294967298L, 0); // => null
map.put(0.1, 0); // => null
map.put(true, 0); // => null
map.put("a", 0); // => null
map.put(List.of(1, 2), 0); // => null
map.keySet(); // => [-1, 65536, "a", [1, 2], 4294967298, 0.1, true]

// scenario: growth reorders the keys
var map = new HashMap<Object, Integer>();
IntStream.range(0, 11).forEach(i -> map.put(i * 12, i));
map.keySet(); // => [0, 48, 96, 36, 84, 24, 72, 120, 12, 60, 108]
map.put(132, 0); // => null
map.keySet(); // => [0, 48, 96, 36, 84, 132, 24, 72, 120, 12, 60, 108]
map.put(144, 0); // => null
map.keySet(); // => [0, 96, 36, 132, 72, 12, 108, 48, 144, 84, 24, 120, 60]

// scenario: removal and clear do not shrink the table
var map = new HashMap<Object, Integer>();
IntStream.range(0, 40).forEach(i -> map.put(i * 5, i));
map.keySet().removeIf(k -> (Integer) k % 25 != 0); // => true
map.keySet(); // => [0, 75, 150, 25, 100, 175, 50, 125]
map.clear();
IntStream.range(0, 4).forEach(i -> map.put(i * 21, i));
map.keySet(); // => [0, 21, 42, 63]

// scenario: a key that is put back goes to the end of its bin
var map = new HashMap<Object, Integer>();
IntStream.range(0, 3).forEach(i -> map.put(i * 16, i));
map.remove(0); // => 0
map.put(0, 0); // => null
map.keySet(); // => [16, 32, 0]

// scenario: compute and merge have their own place in a bin
var map = new HashMap<Object, Integer>();
map.put(0, 0); // => null
map.computeIfAbsent(16, k -> 0); // => 0
map.merge(32, 0, (x, y) -> x); // => 0
map.compute(48, (k, v) -> 0); // => 0
map.putIfAbsent(64, 0); // => null
map.keySet(); // => [48, 32, 16, 0, 64]

// scenario: a copy is sized for its source
var source = new LinkedHashMap<Integer, Integer>();
IntStream.range(0, 12).forEach(i -> source.put(i * 12, i));
new HashMap<>(source).keySet(); // => [0, 48, 96, 36, 84, 132, 24, 72, 120, 12, 60, 108] | jdk 17: => [0, 96, 36, 132, 72, 12, 108, 48, 84, 24, 120, 60]
var map = new HashMap<Object, Integer>();
map.putAll(source);
map.keySet(); // => [0, 48, 96, 36, 84, 132, 24, 72, 120, 12, 60, 108] | jdk 17: => [0, 96, 36, 132, 72, 12, 108, 48, 84, 24, 120, 60]

// scenario: a crowded bin makes a small table grow
var map = new HashMap<Object, Integer>();
IntStream.range(0, 8).forEach(i -> map.put(i * 16, i));
map.keySet(); // => [0, 16, 32, 48, 64, 80, 96, 112]
map.put(128, 0); // => null
map.keySet(); // => [0, 32, 64, 96, 128, 16, 48, 80, 112]

// scenario: a crowded bin of a large table becomes a tree
var map = new HashMap<Object, Integer>(64);
IntStream.range(0, 8).forEach(i -> map.put(i * 1024, i));
map.keySet(); // => [0, 1024, 2048, 3072, 4096, 5120, 6144, 7168]
IntStream.range(8, 14).forEach(i -> map.put(i * 1024, i));
map.keySet(); // => [3072, 0, 1024, 2048, 4096, 5120, 6144, 7168, 8192, 9216, 10240, 11264, 12288, 13312]

// scenario: a tree orders keys of one hash by compareTo
var map = new HashMap<Object, Integer>(64);
IntStream.range(0, 20).forEach(i -> map.put(new ComparableKey("k" + i * 7 % 31, 5), i));
map.keySet(); // => [<"k21">, <"k14">, <"k0">, <"k7">, <"k8">, <"k9">, <"k28">, <"k4">, <"k5">, <"k29">, <"k11">, <"k12">, <"k1">, <"k18">, <"k19">, <"k2">, <"k15">, <"k25">, <"k26">, <"k22">]
map.get(new ComparableKey("k14", 5)); // => 2

// scenario: removal from a tree turns it back into a chain
var map = new HashMap<Object, Integer>(64);
IntStream.range(0, 12).forEach(i -> map.put(i * 1024, i));
IntStream.range(0, 4).forEach(i -> map.remove(i * 3072));
map.keySet(); // => [7168, 1024, 2048, 4096, 5120, 8192, 10240, 11264]
IntStream.range(0, 9).forEach(i -> map.remove(i * 1024));
map.put(0, 0); // => null
map.keySet(); // => [10240, 11264, 0]

// scenario: an iterator removes from a tree and misses nothing
var map = new HashMap<Object, Integer>(64);
IntStream.range(0, 20).forEach(i -> map.put(new ComparableKey("k" + i * 7 % 31, 5), i));
map.values().removeIf(v -> v % 3 != 0); // => true
map; // => {<"k21">=3, <"k0">=0, <"k11">=6, <"k12">=15, <"k1">=9, <"k2">=18, <"k22">=12}

// scenario: growth divides a tree
var map = new HashMap<Object, Integer>(64);
IntStream.range(0, 20).forEach(i -> map.put(i * 64, i));
IntStream.range(0, 100).forEach(i -> map.put(i * 2 + 1, i));
map.keySet().removeIf(k -> (Integer) k % 2 == 1); // => true
map.keySet(); // => [0, 256, 512, 768, 1024, 64, 320, 576, 832, 1088, 384, 128, 640, 896, 1152, 448, 192, 704, 960, 1216]

// scenario: a spliterator divides the bins
var log = new Log();
var map = new HashMap<Object, Integer>();
IntStream.range(0, 6).forEach(i -> map.put(i * 3, i));
var rest = map.keySet().spliterator();
rest.trySplit().forEachRemaining(log::add);
rest.estimateSize(); // => 3
rest.tryAdvance(log::add); // => true
log; // => <"[0, 3, 6, 9]">

// scenario: a given capacity decides the order
var map = new HashMap<Integer, Integer>(2);
IntStream.range(0, 3).forEach(i -> map.put(i * 6 + 2, i));
map.keySet(); // => [8, 2, 14]
map = new HashMap<Integer, Integer>(100);
IntStream.range(0, 3).forEach(i -> map.put(i * 6 + 2, i));
map.keySet(); // => [2, 8, 14]

// scenario: the load factor decides the order
var map = new HashMap<Integer, Integer>(4, 4f);
IntStream.range(0, 10).forEach(i -> map.put(i * 3, i));
map.keySet(); // => [0, 12, 24, 9, 21, 6, 18, 3, 15, 27]
map = new HashMap<Integer, Integer>(4, 0.25f);
IntStream.range(0, 10).forEach(i -> map.put(i * 7, i));
map.keySet(); // => [0, 7, 14, 21, 28, 35, 42, 49, 56, 63]

// scenario: a bad capacity or load factor is refused
new HashMap<Integer, Integer>(-1); // throws IllegalArgumentException: "Illegal initial capacity: -1"
new HashMap<Integer, Integer>(1, 0f); // throws IllegalArgumentException: "Illegal load factor: 0.0"
new HashMap<Integer, Integer>(1, -0.5f); // throws IllegalArgumentException: "Illegal load factor: -0.5"
new HashMap<Integer, Integer>(1, 0f / 0f); // throws IllegalArgumentException: "Illegal load factor: NaN"
