// scenario: keys stand in their natural order
var map = new ConcurrentSkipListMap<Double, String>();
map.put(10.0, "a"); // => null
map.put(9.0, "b"); // => null
map.put(2.5, "c"); // => null
map.put(9.0, "d"); // => "b"
map.values(); // => ["c", "d", "a"]
map.comparator(); // => null

// scenario: a comparator decides which keys are the same
var map = new ConcurrentSkipListMap<String, Integer>((x, y) -> x.length() - y.length());
map.put("a", 1); // => null
map.put("b", 2); // => 1
map.containsKey("z"); // => true
map.toString(); // => "{a=2}"

// scenario: a copy of a sorted map keeps its order
var source = new ConcurrentSkipListMap<Integer, String>(Comparator.reverseOrder());
source.putAll(Map.of(1, "a", 2, "b"));
new ConcurrentSkipListMap<>(source); // => {2="b", 1="a"}
new ConcurrentSkipListMap<>((Map<Integer, String>) source); // => {1="a", 2="b"} | differs: the declared type is gone at run time, so a sorted source always passes its order on

// scenario: a null in place of the source is not a comparator
new ConcurrentSkipListMap<String, String>((Comparator<String>) null); // => {}
new ConcurrentSkipListMap<String, String>((Map<String, String>) null); // throws NullPointerException | differs: the declared type is gone at run time, so null always means the natural order

// scenario: lookups tell a missing key from a present one
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.get(20); // => "b"
map.get(25); // => null
map.getOrDefault(25, "z"); // => "z"
map.containsValue("c"); // => true
map.size(); // => 3

// scenario: a key of another type is refused
var map = new ConcurrentSkipListMap<Object, String>(Map.of(1, "a"));
map.put("1", "b"); // throws ClassCastException
map.get(new Key("k", 1)); // throws ClassCastException
map.get(null); // throws NullPointerException
map; // => {1="a"}

// scenario: the nearest keys are found on either side
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.lowerKey(20); // => 10
map.floorKey(20); // => 20
map.ceilingKey(21); // => 30
map.higherKey(30); // => null

// scenario: the nearest entries are copies that only read
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.lowerEntry(10); // => null
map.floorEntry(25); // => 20="b"
map.ceilingEntry(20); // => 20="b"
map.higherEntry(20).setValue("z"); // throws UnsupportedOperationException

// scenario: the ends are read and polled
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.firstKey(); // => 10
map.lastKey(); // => 30
map.pollFirstEntry(); // => 10="a"
map.pollLastEntry(); // => 30="c"
map.firstEntry(); // => 20="b"
map.lastEntry(); // => 20="b"

// scenario: an empty map has no first key, and a null first entry
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.clear();
map.isEmpty(); // => true
map.firstKey(); // throws NoSuchElementException
map.firstEntry(); // => null
map.pollLastEntry(); // => null

// scenario: conditional writes look at the value that is there
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.putIfAbsent(10, "z"); // => "a"
map.replace(15, "z"); // => null
map.replace(20, "b", "y"); // => true
map.remove(30, "z"); // => false
map.remove(30); // => "c"
map; // => {10="a", 20="y"}

// scenario: compute and its kin remove an entry when they get null
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.computeIfAbsent(5, k -> "n" + k); // => "n5"
map.computeIfPresent(10, (k, v) -> null); // => null
map.compute(20, (k, v) -> v + k); // => "b20"
map.merge(30, "z", (x, y) -> null); // => null
map; // => {5="n5", 20="b20"}

// scenario: forEach and replaceAll go in the order of the keys
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var log = new Log();
map.replaceAll((k, v) -> v + k);
map.forEach((k, v) -> log.add(v));
log; // => <"[a10, b20, c30]">

// scenario: a range includes its low end, and excludes its high end
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.subMap(10, 30); // => {10="a", 20="b"}
map.headMap(20); // => {10="a"}
map.tailMap(20); // => {20="b", 30="c"}
map.subMap(30, 10); // throws IllegalArgumentException: "inconsistent range"

// scenario: each end of a range can be chosen
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.subMap(10, false, 30, true); // => {20="b", 30="c"}
map.headMap(20, true); // => {10="a", 20="b"}
map.tailMap(20, false); // => {30="c"}

// scenario: a range is live, and refuses keys outside it
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var range = map.subMap(15, 30);
map.put(25, "d"); // => null
range.size(); // => 2
range.put(30, "z"); // throws IllegalArgumentException: "key out of range"
range.remove(10); // => null
range.tailMap(5); // throws IllegalArgumentException: "key out of range"
range.clear();
map; // => {10="a", 30="c"}

// scenario: a descending view mirrors each search
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var down = map.descendingMap();
down.ceilingKey(25); // => 20
down.headMap(20, true); // => {30="c", 20="b"}
down.pollFirstEntry(); // => 30="c"
down.comparator().compare(1, 2); // => 1
down.descendingMap(); // => {10="a", 20="b"}

// scenario: the key sets are navigable, and remove from the map
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.navigableKeySet().floor(25); // => 20
map.descendingKeySet().pollFirst(); // => 30
map.keySet().remove(10); // => true
map.keySet().add(40); // throws UnsupportedOperationException
map; // => {20="b"}

// scenario: values and entries remove from the map
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.values().remove("a"); // => true
map.entrySet().remove(Map.entry(20, "z")); // => false
map.entrySet().removeIf(e -> e.getKey() == 30); // => true
map; // => {20="b"}

// scenario: an iterator removes the key that it gave last
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var it = map.descendingKeySet().iterator();
it.remove(); // throws IllegalStateException
it.next(); // => 30
it.remove();
it.next(); // => 20
map; // => {10="a", 20="b"}

// scenario: a clone has the same entries, and then goes its own way
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var copy = (Map<Integer, String>) map.clone();
map.equals(copy); // => true
map.hashCode(); // => 350
map.remove(10); // => "a"
copy; // => {10="a", 20="b", 30="c"}

// scenario: the order decides the ends, so nothing can be put there
// since: 21
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.putFirst(1, "z"); // throws UnsupportedOperationException
map.putLast(99, "z"); // throws UnsupportedOperationException
map.reversed(); // => {30="c", 20="b", 10="a"}

// scenario: the sequenced views read and remove at both ends
// since: 21
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.sequencedKeySet().getLast(); // => 30
map.sequencedValues().reversed(); // => ["c", "b", "a"]
map.sequencedEntrySet().removeFirst(); // => 10="a"
map; // => {20="b", 30="c"}

// scenario: a null key or value is refused
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.put(null, "z"); // throws NullPointerException
map.put(10, null); // throws NullPointerException
map.containsValue(null); // throws NullPointerException
map.remove(10, null); // => false

// scenario: an iterator carries on through changes, one step ahead
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var it = map.keySet().iterator();
it.next(); // => 10
map.remove(20); // => "b"
map.put(25, "d"); // => null
it.next(); // => 20
it.next(); // => 30
it.next(); // throws NoSuchElementException

// scenario: the entries of a traversal only read
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
map.entrySet().iterator().next().setValue("z"); // throws UnsupportedOperationException

// scenario: a callback that changes its own entry is called again
var map = new ConcurrentSkipListMap<>(Map.of(10, "a", 20, "b", 30, "c"));
var log = new Log();
map.compute(10, (k, v) -> { log.add(v); map.put(10, "z"); return v + "!"; }); // => "z!"
log; // => <"[a, z]">

// scenario: the clone of an emptied map
var map = new ConcurrentSkipListMap<>(Map.of(1, "a"));
map.remove(1); // => "a"
var copy = map.clone();
map.put(2, "b") == null && copy.containsKey(2); // => true | differs: the JDK's clone of an emptied map stays tied to the original

// scenario: a callback that puts an equal value is asked again for a replacement, but not for a removal
var log = new Log();
var map = new ConcurrentSkipListMap<Integer, Object>();
map.put(1, new ComparableKey("a", 1)); // => null
map.compute(1, (k, v) -> { log.add("compute"); if (log.size() < 2) map.put(1, new ComparableKey("a", 1)); return null; }); // => null
map.put(1, new ComparableKey("a", 1)); // => null
map.computeIfPresent(1, (k, v) -> { log.add("present"); if (log.size() < 3) map.put(1, new ComparableKey("a", 1)); return null; }); // => null
map.put(1, new ComparableKey("a", 1)); // => null
map.merge(1, "b", (v, given) -> { log.add("merge"); if (log.size() < 4) map.put(1, new ComparableKey("a", 1)); return null; }); // => null
map.put(1, new ComparableKey("a", 1)); // => null
map.compute(1, (k, v) -> { log.add("replace"); if (log.size() < 5) map.put(1, new ComparableKey("a", 1)); return "b"; }); // => "b"
log; // => <"[compute, present, merge, replace, replace]">

// scenario: a view whose bound cannot be compared fails each time that it is counted
var map = new ConcurrentSkipListMap<Object, Object>();
var tail = map.tailMap(new ComparableKey("a", 1));
map.put("a", 1); // => null
tail.size(); // throws ClassCastException
tail.size(); // throws ClassCastException
