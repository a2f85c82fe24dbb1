// scenario: keys stand in their natural order
var map = new TreeMap<Double, String>();
map.put(10.0, "a"); // => null
map.put(9.0, "b"); // => null
map.put(2.5, "c"); // => null
map.put(9.0, "d"); // => "b"
map.values(); // => ["c", "d", "a"]
map.comparator(); // => null

// scenario: a comparator decides which keys are the same
var map = new TreeMap<String, Integer>((x, y) -> x.length() - y.length());
map.put("a", 1); // => null
map.put("b", 2); // => 1
map.containsKey("z"); // => true
map.toString(); // => "{a=2}"

// scenario: a copy of a sorted map keeps its order
var source = new TreeMap<Integer, String>(Comparator.reverseOrder());
source.putAll(Map.of(1, "a", 2, "b"));
new TreeMap<>(source); // => {2="b", 1="a"}
new TreeMap<>((Map<Integer, String>) source); // => {1="a", 2="b"} | differs: the declared type is gone at run time, so a sorted source always passes its order on

// scenario: a null in place of the source is not a comparator
new TreeMap<String, String>((Comparator<String>) null); // => {}
new TreeMap<String, String>((Map<String, String>) null); // throws NullPointerException | differs: the declared type is gone at run time, so null always means the natural order

// scenario: lookups tell a missing key from a present one
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.get(20); // => "b"
map.get(25); // => null
map.getOrDefault(25, "z"); // => "z"
map.containsValue("c"); // => true
map.size(); // => 3

// scenario: a key of another type is refused
var map = new TreeMap<Object, String>(Map.of(1, "a"));
map.put("1", "b"); // throws ClassCastException
map.get(new Key("k", 1)); // throws ClassCastException
map.get(null); // throws NullPointerException
map; // => {1="a"}

// scenario: the nearest keys are found on either side
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.lowerKey(20); // => 10
map.floorKey(20); // => 20
map.ceilingKey(21); // => 30
map.higherKey(30); // => null

// scenario: the nearest entries are copies that only read
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.lowerEntry(10); // => null
map.floorEntry(25); // => 20="b"
map.ceilingEntry(20); // => 20="b"
map.higherEntry(20).setValue("z"); // throws UnsupportedOperationException

// scenario: the ends are read and polled
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.firstKey(); // => 10
map.lastKey(); // => 30
map.pollFirstEntry(); // => 10="a"
map.pollLastEntry(); // => 30="c"
map.firstEntry(); // => 20="b"
map.lastEntry(); // => 20="b"

// scenario: an empty map has no first key, and a null first entry
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.clear();
map.isEmpty(); // => true
map.firstKey(); // throws NoSuchElementException
map.firstEntry(); // => null
map.pollLastEntry(); // => null

// scenario: conditional writes look at the value that is there
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.putIfAbsent(10, "z"); // => "a"
map.replace(15, "z"); // => null
map.replace(20, "b", "y"); // => true
map.remove(30, "z"); // => false
map.remove(30); // => "c"
map; // => {10="a", 20="y"}

// scenario: compute and its kin remove an entry when they get null
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.computeIfAbsent(5, k -> "n" + k); // => "n5"
map.computeIfPresent(10, (k, v) -> null); // => null
map.compute(20, (k, v) -> v + k); // => "b20"
map.merge(30, "z", (x, y) -> null); // => null
map; // => {5="n5", 20="b20"}

// scenario: forEach and replaceAll go in the order of the keys
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var log = new Log();
map.replaceAll((k, v) -> v + k);
map.forEach((k, v) -> log.add(v));
log; // => <"[a10, b20, c30]">

// scenario: a range includes its low end, and excludes its high end
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.subMap(10, 30); // => {10="a", 20="b"}
map.headMap(20); // => {10="a"}
map.tailMap(20); // => {20="b", 30="c"}
map.subMap(30, 10); // throws IllegalArgumentException: "fromKey > toKey"

// scenario: each end of a range can be chosen
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.subMap(10, false, 30, true); // => {20="b", 30="c"}
map.headMap(20, true); // => {10="a", 20="b"}
map.tailMap(20, false); // => {30="c"}

// scenario: a range is live, and refuses keys outside it
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var range = map.subMap(15, 30);
map.put(25, "d"); // => null
range.size(); // => 2
range.put(30, "z"); // throws IllegalArgumentException: "key out of range"
range.remove(10); // => null
range.tailMap(5); // throws IllegalArgumentException: "fromKey out of range"
range.clear();
map; // => {10="a", 30="c"}

// scenario: a descending view mirrors each search
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var down = map.descendingMap();
down.ceilingKey(25); // => 20
down.headMap(20, true); // => {30="c", 20="b"}
down.pollFirstEntry(); // => 30="c"
down.comparator().compare(1, 2); // => 1
down.descendingMap(); // => {10="a", 20="b"}

// scenario: the key sets are navigable, and remove from the map
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.navigableKeySet().floor(25); // => 20
map.descendingKeySet().pollFirst(); // => 30
map.keySet().remove(10); // => true
map.keySet().add(40); // throws UnsupportedOperationException
map; // => {20="b"}

// scenario: values and entries remove from the map
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.values().remove("a"); // => true
map.entrySet().remove(Map.entry(20, "z")); // => false
map.entrySet().removeIf(e -> e.getKey() == 30); // => true
map; // => {20="b"}

// scenario: an iterator removes the key that it gave last
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var it = map.descendingKeySet().iterator();
it.remove(); // throws IllegalStateException
it.next(); // => 30
it.remove();
it.next(); // => 20
map; // => {10="a", 20="b"}

// scenario: a clone has the same entries, and then goes its own way
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var copy = (Map<Integer, String>) map.clone();
map.equals(copy); // => true
map.hashCode(); // => 350
map.remove(10); // => "a"
copy; // => {10="a", 20="b", 30="c"}

// scenario: the order decides the ends, so nothing can be put there
// since: 21
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.putFirst(1, "z"); // throws UnsupportedOperationException
map.putLast(99, "z"); // throws UnsupportedOperationException
map.reversed(); // => {30="c", 20="b", 10="a"}

// scenario: the sequenced views read and remove at both ends
// since: 21
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.sequencedKeySet().getLast(); // => 30
map.sequencedValues().reversed(); // => ["c", "b", "a"]
map.sequencedEntrySet().removeFirst(); // => 10="a"
map; // => {20="b", 30="c"}

// scenario: a value may be null, and then counts as absent for putIfAbsent
var map = new TreeMap<String, Integer>();
map.put("a", null); // => null
map.containsKey("a"); // => true
map.putIfAbsent("a", 0); // => null
map.get("a"); // => 0

// scenario: even the first key must have an order
var map = new TreeMap<Object, Integer>();
map.put(new Key("a", 1), 1); // throws ClassCastException
map.put(null, 1); // throws NullPointerException
map.isEmpty(); // => true

// scenario: a comparator may allow a null key
var map = new TreeMap<String, Integer>(Comparator.nullsFirst(Comparator.<String>naturalOrder()));
map.put("a", 1); // => null
map.put(null, 2); // => null
map; // => {null=2, "a"=1}

// scenario: an iterator fails after a new key, but not after a new value
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var it = map.entrySet().iterator();
map.put(10, "z"); // => "a"
it.next().setValue("y"); // => "z"
map.put(40, "d"); // => null
it.next(); // throws ConcurrentModificationException
map; // => {10="y", 20="b", 30="c", 40="d"}

// scenario: a callback may not add a key
var map = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.computeIfAbsent(5, k -> map.put(6, "z")); // throws ConcurrentModificationException
map.forEach((k, v) -> map.put(7, "y")); // throws ConcurrentModificationException
map; // => {6="z", 7="y", 10="a", 20="b", 30="c"}

// scenario: a view of the keys refuses to remove when its bound cannot be compared
var map = new TreeMap<Object, Object>(Map.of("a", 1));
map.navigableKeySet().headSet(5).remove(7); // throws ClassCastException
