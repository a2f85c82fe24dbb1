// scenario: forEach visits the mappings, and skips what is transformed to null
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.forEach(Long.MAX_VALUE, (k, v) -> log.add(k + v));
map.forEach(Long.MAX_VALUE, (k, v) -> v == 2 ? null : "<" + k + v + ">", text -> log.add(text));
log; // => <"[a1, b2, c3, <a1>, <c3>]">

// scenario: search stops at the first result
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.search(Long.MAX_VALUE, (k, v) -> log.add(v) > 1 ? k + v : null); // => "b2"
log; // => <"[1, 2]">
map.search(Long.MAX_VALUE, (k, v) -> null); // => null
map.search(Long.MAX_VALUE, null); // throws NullPointerException

// scenario: reduce combines the mappings, and gives null for none
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduce(Long.MAX_VALUE, (k, v) -> v == 2 ? null : "" + k + v, (x, y) -> x + "," + y); // => "a1,c3"
map.clear();
map.reduce(Long.MAX_VALUE, (k, v) -> "", (x, y) -> x + y); // => null

// scenario: the mappings reduce to a number, starting from the basis
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceToInt(Long.MAX_VALUE, (k, v) -> v, Integer.MAX_VALUE, (x, y) -> x + y); // => -2147483643
map.reduceToLong(Long.MAX_VALUE, (k, v) -> v, Long.MAX_VALUE, (x, y) -> x + y); // => -9223372036854775803
map.reduceToDouble(Long.MAX_VALUE, (k, v) -> v, 0.5, (x, y) -> x + y); // => 6.5

// scenario: forEachKey visits the keys, and skips what is transformed to null
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.forEachKey(Long.MAX_VALUE, k -> log.add(k));
map.forEachKey(Long.MAX_VALUE, k -> k.charAt(0) - 96 == 2 ? null : "<" + k + ">", text -> log.add(text));
log; // => <"[a, b, c, <a>, <c>]">

// scenario: searchKeys stops at the first result
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.searchKeys(Long.MAX_VALUE, k -> log.add(k.charAt(0) - 96) > 1 ? k : null); // => "b"
log; // => <"[1, 2]">
map.searchKeys(Long.MAX_VALUE, k -> null); // => null
map.searchKeys(Long.MAX_VALUE, null); // throws NullPointerException

// scenario: reduceKeys combines the keys, and gives null for none
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceKeys(Long.MAX_VALUE, (x, y) -> x + y); // => "abc"
map.reduceKeys(Long.MAX_VALUE, k -> k.charAt(0) - 96 == 2 ? null : "" + k, (x, y) -> x + "," + y); // => "a,c"
map.clear();
map.reduceKeys(Long.MAX_VALUE, k -> "", (x, y) -> x + y); // => null

// scenario: the keys reduce to a number, starting from the basis
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceKeysToInt(Long.MAX_VALUE, k -> k.charAt(0) - 96, Integer.MAX_VALUE, (x, y) -> x + y); // => -2147483643
map.reduceKeysToLong(Long.MAX_VALUE, k -> k.charAt(0) - 96, Long.MAX_VALUE, (x, y) -> x + y); // => -9223372036854775803
map.reduceKeysToDouble(Long.MAX_VALUE, k -> k.charAt(0) - 96, 0.5, (x, y) -> x + y); // => 6.5

// scenario: forEachValue visits the values, and skips what is transformed to null
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.forEachValue(Long.MAX_VALUE, v -> log.add(v));
map.forEachValue(Long.MAX_VALUE, v -> v == 2 ? null : "<" + v + ">", text -> log.add(text));
log; // => <"[1, 2, 3, <1>, <3>]">

// scenario: searchValues stops at the first result
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.searchValues(Long.MAX_VALUE, v -> log.add(v) > 1 ? v : null); // => 2
log; // => <"[1, 2]">
map.searchValues(Long.MAX_VALUE, v -> null); // => null
map.searchValues(Long.MAX_VALUE, null); // throws NullPointerException

// scenario: reduceValues combines the values, and gives null for none
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceValues(Long.MAX_VALUE, (x, y) -> x + y); // => 6
map.reduceValues(Long.MAX_VALUE, v -> v == 2 ? null : "" + v, (x, y) -> x + "," + y); // => "1,3"
map.clear();
map.reduceValues(Long.MAX_VALUE, v -> "", (x, y) -> x + y); // => null

// scenario: the values reduce to a number, starting from the basis
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceValuesToInt(Long.MAX_VALUE, v -> v, Integer.MAX_VALUE, (x, y) -> x + y); // => -2147483643
map.reduceValuesToLong(Long.MAX_VALUE, v -> v, Long.MAX_VALUE, (x, y) -> x + y); // => -9223372036854775803
map.reduceValuesToDouble(Long.MAX_VALUE, v -> v, 0.5, (x, y) -> x + y); // => 6.5

// scenario: forEachEntry visits the entries, and skips what is transformed to null
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.forEachEntry(Long.MAX_VALUE, e -> log.add(e));
map.forEachEntry(Long.MAX_VALUE, e -> e.getValue() == 2 ? null : "<" + e + ">", text -> log.add(text));
log; // => <"[a=1, b=2, c=3, <a=1>, <c=3>]">

// scenario: searchEntries stops at the first result
var log = new Log();
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.searchEntries(Long.MAX_VALUE, e -> log.add(e.getValue()) > 1 ? e : null); // => "b"=2
log; // => <"[1, 2]">
map.searchEntries(Long.MAX_VALUE, e -> null); // => null
map.searchEntries(Long.MAX_VALUE, null); // throws NullPointerException

// scenario: reduceEntries combines the entries, and gives null for none
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceEntries(Long.MAX_VALUE, (x, y) -> y); // => "c"=3
map.reduceEntries(Long.MAX_VALUE, e -> e.getValue() == 2 ? null : "" + e, (x, y) -> x + "," + y); // => "a=1,c=3"
map.clear();
map.reduceEntries(Long.MAX_VALUE, e -> "", (x, y) -> x + y); // => null

// scenario: the entries reduce to a number, starting from the basis
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceEntriesToInt(Long.MAX_VALUE, e -> e.getValue(), Integer.MAX_VALUE, (x, y) -> x + y); // => -2147483643
map.reduceEntriesToLong(Long.MAX_VALUE, e -> e.getValue(), Long.MAX_VALUE, (x, y) -> x + y); // => -9223372036854775803
map.reduceEntriesToDouble(Long.MAX_VALUE, e -> e.getValue(), 0.5, (x, y) -> x + y); // => 6.5

// scenario: a low threshold gives the same result
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.reduceValues(1, (x, y) -> x + y); // => 6
map.reduceValuesToInt(1, v -> v, 0, (x, y) -> x + y); // => 6
map.searchKeys(1, k -> k.equals("b") ? k : null); // => "b"

// scenario: an entry from a bulk operation follows the map
var map = new ConcurrentHashMap<>(Map.of(1, 3));
var entry = map.reduceEntries(Long.MAX_VALUE, (x, y) -> x);
map.put(1, 17); // => 3
entry.getValue(); // => 17
entry.setValue(4); // throws UnsupportedOperationException
