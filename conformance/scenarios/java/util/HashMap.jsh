// scenario: put gives the value that it replaces
var map = new HashMap<String, Integer>();
map.put("a", 1); // => null
map.put("a", 2); // => 1
map.size(); // => 1
map.toString(); // => "{a=2}"

// scenario: a value of zero is not taken for an absent one
var map = new HashMap<String, Integer>();
map.put("a", 0); // => null
map.get("a"); // => 0
map.get("b"); // => null
map.getOrDefault("a", 7); // => 0
map.getOrDefault("b", 7); // => 7

// scenario: keys and values are searched apart
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.containsKey("b"); // => true
map.containsKey(1); // => false
map.containsValue(1); // => true
map.containsValue("b"); // => false

// scenario: remove gives the old value, and ignores an absent key
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.remove("z"); // => null
map.remove("a"); // => 2
map; // => {"b"=1}

// scenario: remove with a value needs that value
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.remove("b", 2); // => false
map.remove("b", null); // => false
map.remove("b", 1); // => true
map; // => {}

// scenario: clear leaves it empty
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.isEmpty(); // => false
map.clear();
map.isEmpty(); // => true

// scenario: putAll overwrites, and the constructor copies
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.putAll(Map.of("a", 3));
var copy = new HashMap<>(map);
map.clear();
copy; // => {"a"=3, "b"=1}
map.putAll(null); // throws NullPointerException

// scenario: putIfAbsent keeps what is there
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.putIfAbsent("b", 2); // => 1
map.putIfAbsent("a", 3); // => null
map; // => {"a"=3, "b"=1}

// scenario: replace adds no key
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.replace("a", 2); // => null
map.replace("b", 2); // => 1
map.replace("b", 1, 3); // => false
map.replace("b", 2, 3); // => true
map; // => {"b"=3}

// scenario: computeIfAbsent calls its function only for an absent key
var log = new Log();
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.computeIfAbsent("b", k -> log.add(2)); // => 1
map.computeIfAbsent("a", k -> log.add(3)); // => 3
map.computeIfAbsent("c", k -> null); // => null
map; // => {"a"=3, "b"=1}
log; // => <"[3]">

// scenario: computeIfPresent removes on null
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.computeIfPresent("a", (k, v) -> 5); // => null
map.computeIfPresent("b", (k, v) -> v + 1); // => 2
map.computeIfPresent("b", (k, v) -> null); // => null
map; // => {}

// scenario: compute adds, changes and removes
var map = new HashMap<String, Integer>();
map.compute("a", (k, v) -> v == null ? 1 : 9); // => 1
map.compute("a", (k, v) -> v + 1); // => 2
map.compute("a", (k, v) -> null); // => null
map; // => {}

// scenario: merge combines the old value with the new
var map = new HashMap<String, Integer>();
map.merge("a", 5, (x, y) -> x - y); // => 5
map.merge("a", 2, (x, y) -> x - y); // => 3
map.merge("a", 2, (x, y) -> null); // => null
map.merge("a", null, (x, y) -> x); // throws NullPointerException
map; // => {}

// scenario: a function that throws changes nothing
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.compute("b", (k, v) -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
map.computeIfAbsent("a", k -> { throw new IllegalStateException("no"); }); // throws IllegalStateException: "no"
map; // => {"b"=1}

// scenario: forEach visits each mapping
var log = new Log();
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.forEach((k, v) -> log.add(k + v));
log; // => <"[a2, b1]">

// scenario: replaceAll rewrites each value
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.replaceAll((k, v) -> v * 10);
map; // => {"a"=20, "b"=10}

// scenario: maps with the same mappings are equal
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var copy = new HashMap<>(map);
map.equals(copy); // => true
map.hashCode() == copy.hashCode(); // => true
copy.put("a", 3); // => 2
map.equals(copy); // => false
map.equals(null); // => false

// scenario: the keys are a live view
var map = new HashMap<String, Integer>();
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
var map = new HashMap<String, Integer>();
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
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var entries = map.entrySet();
entries.contains(Map.entry("a", 2)); // => true
entries.remove(Map.entry("a", 1)); // => false
entries.remove(Map.entry("a", 2)); // => true
entries.add(Map.entry("c", 3)); // throws UnsupportedOperationException
map; // => {"b"=1}

// scenario: an entry writes through
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
var entry = map.entrySet().iterator().next();
entry.setValue(5); // => 1
entry.toString(); // => "b=5"
map; // => {"b"=5}

// scenario: an iterator removes once after each next
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
var it = map.keySet().iterator();
it.remove(); // throws IllegalStateException
it.next(); // => "b"
it.remove();
it.remove(); // throws IllegalStateException
it.next(); // throws NoSuchElementException
map; // => {}

// scenario: the spliterators of the views say what they are
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.keySet().spliterator().characteristics(); // => 65
map.values().spliterator().characteristics(); // => 64
map.entrySet().spliterator().characteristics(); // => 65
map.keySet().spliterator().estimateSize(); // => 2

// scenario: a map that holds itself can be printed
var map = new HashMap<String, Object>();
map.put("me", map); // => null
map.toString(); // => "{me=(this Map)}"

// scenario: equal sets are one key
var map = new HashMap<Set<String>, Integer>();
map.put(new LinkedHashSet<>(List.of("x", "y")), 1); // => null
map.put(new LinkedHashSet<>(List.of("y", "x")), 2); // => 1
map; // => {["x", "y"]=2}

// scenario: removal through the iterator skips no colliding key
var map = new HashMap<String, Integer>();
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
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
map.hashCode(); // => 198
map.equals(Map.of("a", 2, "b", 1)); // => true

// scenario: null is a key and a value
var map = new HashMap<String, Integer>();
map.put(null, 1); // => null
map.put("a", null); // => null
map.get(null); // => 1
map.containsKey("a"); // => true
map.getOrDefault("a", 7); // => null
map.putIfAbsent("a", 2); // => null
map; // => {null=1, "a"=2}

// scenario: an iterator fails fast on a new key, but not on a new value
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
var it = map.values().iterator();
map.put("b", 2); // => 1
it.next(); // => 2
it = map.values().iterator();
map.put("a", 3); // => null
it.next(); // throws ConcurrentModificationException

// scenario: a function that adds a key is noticed
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.computeIfAbsent("a", k -> { map.put("c", 3); return 2; }); // throws ConcurrentModificationException
map; // => {"b"=1, "c"=3}

// scenario: a clone goes its own way
var map = new HashMap<String, Integer>();
map.put("b", 1); // => null
map.put("a", 2); // => null
var copy = (Map<String, Integer>) map.clone();
copy.remove("a"); // => 2
map; // => {"a"=2, "b"=1}
copy; // => {"b"=1}

// scenario: newHashMap makes room for a number of entries
// since: 19
HashMap<Integer, Integer> map = HashMap.newHashMap(13);
IntStream.range(0, 4).forEach(i -> map.put(i * 12, i));
map; // => {0=0, 36=3, 12=1, 24=2}
HashMap.newHashMap(-1); // throws IllegalArgumentException: "Negative number of mappings: -1"

// scenario: values may be collections
Map<String, List<Integer>> groups = new HashMap<String, List<Integer>>();
groups.computeIfAbsent("a", key -> new ArrayList<>()).add(16 >> 2); // => true
((Map<String, List<Integer>>) groups).get("a").get(0) < Integer.MAX_VALUE >>> 1; // => true
groups; // => {"a"=[4]}
