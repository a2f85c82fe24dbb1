// scenario: put gives the value that it replaces
var map = new ConcurrentHashMap<String, Integer>();
map.put("a", 1); // => null
map.put("a", 2); // => 1
map.size(); // => 1
map.toString(); // => "{a=2}"

// scenario: a value of zero is not taken for an absent one
var map = new ConcurrentHashMap<String, Integer>();
map.put("a", 0); // => null
map.get("a"); // => 0
map.get("b"); // => null
map.getOrDefault("a", 7); // => 0
map.getOrDefault("b", 7); // => 7

// scenario: keys and values are searched apart
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.containsKey("b"); // => true
map.containsKey(1); // => false
map.containsValue(1); // => true
map.containsValue("b"); // => false

// scenario: remove gives the old value, and ignores an absent key
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.remove("z"); // => null
map.remove("a"); // => 2
map; // => {"b"=1}

// scenario: remove with a value needs that value
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.remove("b", 2); // => false
map.remove("b", null); // => false
map.remove("b", 1); // => true
map; // => {}

// scenario: clear leaves it empty
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.isEmpty(); // => false
map.clear();
map.isEmpty(); // => true

// scenario: putAll overwrites, and the constructor copies
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.putAll(Map.of("a", 3));
var copy = new ConcurrentHashMap<>(map);
map.clear();
copy; // => {"a"=3, "b"=1}
map.putAll(null); // throws NullPointerException

// scenario: putIfAbsent keeps what is there
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.putIfAbsent("b", 2); // => 1
map.putIfAbsent("a", 3); // => null
map; // => {"a"=3, "b"=1}

// scenario: replace adds no key
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.replace("a", 2); // => null
map.replace("b", 2); // => 1
map.replace("b", 1, 3); // => false
map.replace("b", 2, 3); // => true
map; // => {"b"=3}

// scenario: computeIfAbsent calls its function only for an absent key
var log = new Log();
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.computeIfAbsent("b", k -> log.add(2)); // => 1
map.computeIfAbsent("a", k -> log.add(3)); // => 3
map.computeIfAbsent("c", k -> null); // => null
map; // => {"a"=3, "b"=1}
log; // => <"[3]">

// scenario: computeIfPresent removes on null
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.computeIfPresent("a", (k, v) -> 5); // => null
map.computeIfPresent("b", (k, v) -> v + 1); // => 2
map.computeIfPresent("b", (k, v) -> null); // => null
map; // => {}

// scenario: compute adds, changes and removes
var map = new ConcurrentHashMap<String, Integer>();
map.compute("a", (k, v) -> v == null ? 1 : 9); // => 1
map.compute("a", (k, v) -> v + 1); // => 2
map.compute("a", (k, v) -> null); // => null
map; // => {}

// scenario: merge combines the old value with the new
var map = new ConcurrentHashMap<String, Integer>();
map.merge("a", 5, (x, y) -> x - y); // => 5
map.merge("a", 2, (x, y) -> x - y); // => 3
map.merge("a", 2, (x, y) -> null); // => null
map.merge("a", null, (x, y) -> x); // throws NullPointerException
map; // => {}

// scenario: a function that throws changes nothing
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.compute("b", (k, v) -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
map.computeIfAbsent("a", k -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
map; // => {"b"=1}

// scenario: forEach visits each mapping
var log = new Log();
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.forEach((k, v) -> log.add(k + v));
log; // => <"[a2, b1]">

// scenario: replaceAll rewrites each value
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.replaceAll((k, v) -> v * 10);
map; // => {"a"=20, "b"=10}

// scenario: maps with the same mappings are equal
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var copy = new ConcurrentHashMap<>(map);
map.equals(copy); // => true
map.hashCode() == copy.hashCode(); // => true
copy.put("a", 3); // => 2
map.equals(copy); // => false
map.equals(null); // => false

// scenario: the keys are a live view
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var keys = map.keySet();
keys.remove("a"); // => true
map.put("c", 3); // => null
keys; // => ["b", "c"]
keys.add("d"); // throws UnsupportedOperationException
keys.retainAll(List.of("c")); // => true
map; // => {"c"=3}

// scenario: the values are a live view
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var values = map.values();
values.remove(2); // => true
map.put("c", 3); // => null
values; // => [1, 3]
values.add(4); // throws UnsupportedOperationException
values.removeIf(v -> v == 1); // => true
map; // => {"c"=3}

// scenario: the entries are a live view
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var entries = map.entrySet();
entries.contains(Map.entry("a", 2)); // => true
entries.remove(Map.entry("a", 1)); // => false
entries.remove(Map.entry("a", 2)); // => true
entries.add(Map.entry("c", 3)); // => true
map; // => {"b"=1, "c"=3}

// scenario: an entry writes through
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
var entry = map.entrySet().iterator().next();
entry.setValue(5); // => 1
entry.toString(); // => "b=5"
map; // => {"b"=5}

// scenario: an iterator removes once after each next
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
var it = map.keySet().iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // throws NoSuchElementException
map; // => {}

// scenario: the spliterators of the views say what they are
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.keySet().spliterator().characteristics(); // => 4353
map.values().spliterator().characteristics(); // => 4352
map.entrySet().spliterator().characteristics(); // => 4353
map.keySet().spliterator().estimateSize(); // => 2

// scenario: a map that holds itself can be printed
var map = new ConcurrentHashMap<String, Object>();
map.put("me", map); // => null
map.toString(); // => "{me=(this Map)}"

// scenario: equal sets are one key
var map = new ConcurrentHashMap<Set<String>, Integer>();
map.put(new LinkedHashSet<>(List.of("x", "y")), 1); // => null
map.put(new LinkedHashSet<>(List.of("y", "x")), 2); // => 1
map; // => {["x", "y"]=2}

// scenario: removal through the iterator skips no colliding key
var map = new ConcurrentHashMap<String, Integer>();
map.put("Aa", 1); // => null
map.put("BB", 2); // => null
var it = map.keySet().iterator();
it.next(); // => "Aa"
it.remove();
it.next(); // => "BB"
it.remove();
it.hasNext(); // => false
map; // => {}

// scenario: the hash is the sum over the entries
var map = new ConcurrentHashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.hashCode(); // => 198
map.equals(Map.of("a", 2, "b", 1)); // => true

// scenario: null is neither a key nor a value
var map = new ConcurrentHashMap<String, Integer>();
map.put(null, 1); // throws NullPointerException
map.put("a", null); // throws NullPointerException
map.get(null); // throws NullPointerException
map.containsKey(null); // throws NullPointerException
map.containsValue(null); // throws NullPointerException
map.remove(null); // throws NullPointerException
map.replace("a", null, 1); // throws NullPointerException

// scenario: replaceAll and setValue refuse null
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.replaceAll((k, v) -> v == 2 ? null : 0); // throws NullPointerException
map.entrySet().iterator().next().setValue(null); // throws NullPointerException
map; // => {"a"=0, "b"=2, "c"=3}

// scenario: contains looks among the values
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.contains(1); // => true
map.contains("a"); // => false
map.mappingCount(); // => 3

// scenario: keys and elements enumerate
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
var keys = map.keys();
keys.nextElement(); // => "a"
keys.hasMoreElements(); // => true
map.elements().nextElement(); // => 1

// scenario: an iterator goes on through changes
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
var it = map.keySet().iterator();
it.next(); // => "a"
map.remove("c"); // => 3
map.put("d", 4); // => null
it.next(); // => "b"
it.next(); // => "d"
it.hasNext(); // => false

// scenario: an iterator goes on through growth
var log = new Log();
var map = new ConcurrentHashMap<Integer, Integer>();
IntStream.range(0, 6).forEach(i -> map.put(i * 7, i));
var it = map.keySet().iterator();
it.next(); // => 0
IntStream.range(0, 30).forEach(i -> map.put(i * 5, i));
it.forEachRemaining(log::add);
log; // => <"[35, 100, 20, 5, 21, 85, 70, 7, 135, 55, 40, 120, 105, 25, 10, 90, 75, 140, 28, 60, 45, 125, 14, 110, 30, 15, 95]">

// scenario: a function may not write to the bin that it is filling
var map = new ConcurrentHashMap<String, Integer>();
map.computeIfAbsent("Aa", k -> map.computeIfAbsent("BB", j -> 1)); // throws IllegalStateException: "Recursive update"
map.computeIfAbsent("a", k -> map.computeIfAbsent("b", j -> 1)); // => 1
map; // => {"a"=1, "b"=1}

// scenario: a compute whose function clears the map
var map = new ConcurrentHashMap<String, String>(Map.of("Aa", "x"));
Optional.of(map).map(it -> { it.compute("BB", (key, value) -> { it.clear(); return "y"; }); return it.get("BB"); }); // => Optional[] | differs: the JDK counts the entry but loses it; the port keeps it
