// scenario: of takes up to five mappings
Map.of(); // => {}
Map.of("a", 1); // => {"a"=1}
Map.of("a", 1, "b", 2); // => unordered{"a"=1, "b"=2}
Map.of("a", 1, "b", 2, "c", 3); // => unordered{"a"=1, "b"=2, "c"=3}
Map.of("a", 1, "b", 2, "c", 3, "d", 4); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4}
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5}

// scenario: of takes up to ten mappings
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f", 6); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5, "f"=6}
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f", 6, "g", 7); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5, "f"=6, "g"=7}
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f", 6, "g", 7, "h", 8); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5, "f"=6, "g"=7, "h"=8}
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f", 6, "g", 7, "h", 8, "i", 9); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5, "f"=6, "g"=7, "h"=8, "i"=9}
Map.of("a", 1, "b", 2, "c", 3, "d", 4, "e", 5, "f", 6, "g", 7, "h", 8, "i", 9, "j", 10); // => unordered{"a"=1, "b"=2, "c"=3, "d"=4, "e"=5, "f"=6, "g"=7, "h"=8, "i"=9, "j"=10}

// scenario: of refuses null and a repeated key
Map.of("a", null); // throws NullPointerException
Map.of(null, 1); // throws NullPointerException
Map.of("a", 1, "a", 2); // throws IllegalArgumentException: "duplicate key: a"

// scenario: ofEntries takes any number of entries
Map.ofEntries(); // => {}
Map.ofEntries(Map.entry("a", 1), Map.entry("b", 2)); // => unordered{"a"=1, "b"=2}
Map.ofEntries(Map.entry("a", 1), Map.entry("a", 2)); // throws IllegalArgumentException: "duplicate key: a"
Map.ofEntries(new AbstractMap.SimpleEntry<>("a", null)); // throws NullPointerException

// scenario: copyOf takes a snapshot, unless it already has one
var source = new HashMap<>(Map.of("a", 1));
var copy = Map.copyOf(source);
source.put("b", null); // => null
copy; // => {"a"=1}
Map.copyOf(copy) == copy; // => true
Map.copyOf(source); // throws NullPointerException

// scenario: a fixed map can be read
var map = Map.of("a", 0, "b", 2);
map.get("a"); // => 0
map.get("z"); // => null
map.getOrDefault("z", 7); // => 7
map.containsKey("b"); // => true
map.containsValue(2); // => true
map.size(); // => 2
map.isEmpty(); // => false

// scenario: a fixed map refuses to look for null
var map = Map.of("a", 1, "b", 2);
map.get(null); // throws NullPointerException
map.containsKey(null); // throws NullPointerException
map.containsValue(null); // throws NullPointerException
Map.of().get(null); // throws NullPointerException
Map.of("a", 1).get(null); // throws NullPointerException
Map.of("a", 1).containsValue(null); // throws NullPointerException

// scenario: a fixed map equals any map with its mappings
var map = Map.of("a", 1);
map.equals(new HashMap<>(map)); // => true
map.hashCode(); // => 96
map.toString(); // => "{a=1}"

// scenario: a fixed map refuses every write, even one that would change nothing
var map = Map.of("a", 1);
map.put("a", 1); // throws UnsupportedOperationException
map.putAll(Map.of()); // throws UnsupportedOperationException
map.putIfAbsent("a", 1); // throws UnsupportedOperationException
map.remove("z"); // throws UnsupportedOperationException
map.remove("z", 1); // throws UnsupportedOperationException
map.replace("z", 1); // throws UnsupportedOperationException
map.replace("z", 1, 2); // throws UnsupportedOperationException
map.clear(); // throws UnsupportedOperationException

// scenario: a fixed map refuses every function
var map = Map.of("a", 1);
map.compute("z", (k, v) -> null); // throws UnsupportedOperationException
map.computeIfAbsent("a", k -> 1); // throws UnsupportedOperationException
map.computeIfPresent("z", (k, v) -> v); // throws UnsupportedOperationException
map.merge("a", 1, (x, y) -> x); // throws UnsupportedOperationException
map.replaceAll((k, v) -> v); // throws UnsupportedOperationException

// scenario: the views of a fixed map of one refuse to change it
var map = Map.of("a", 1);
map.keySet().remove("a"); // throws UnsupportedOperationException: "remove"
map.keySet().remove("z"); // => false
map.values().clear(); // throws UnsupportedOperationException
map.values().remove(7); // => false
map.entrySet().removeIf(e -> false); // throws UnsupportedOperationException
map.entrySet().iterator().next().setValue(2); // throws UnsupportedOperationException: "not supported"
map.keySet().contains(null); // throws NullPointerException
map; // => {"a"=1}

// scenario: the views of a fixed map of two refuse to change it
var map = Map.of("a", 1, "b", 2);
map.keySet().remove("a"); // throws UnsupportedOperationException: "remove"
map.keySet().remove("z"); // => false
map.values().clear(); // throws UnsupportedOperationException
map.values().remove(7); // => false
map.entrySet().removeIf(e -> false); // => false
map.entrySet().iterator().next().setValue(2); // throws UnsupportedOperationException: "not supported"
map.keySet().contains(null); // throws NullPointerException
map; // => unordered{"a"=1, "b"=2}

// scenario: entry makes a fixed pair without null
var entry = Map.entry("a", 1);
entry.getKey(); // => "a"
entry.getValue(); // => 1
entry.setValue(2); // throws UnsupportedOperationException: "not supported"
Map.entry("a", null); // throws NullPointerException

// scenario: entries are equal by key and value
var entry = Map.entry("a", 1);
entry.equals(new AbstractMap.SimpleEntry<>("a", 1)); // => true
entry.equals(Map.entry("a", 2)); // => false
entry.hashCode(); // => 96
entry.toString(); // => "a=1"

// scenario: Entry.copyOf takes a snapshot
var source = new AbstractMap.SimpleEntry<>("a", 1);
var copy = Map.Entry.copyOf(source);
source.setValue(null); // => 1
copy; // => "a"=1
Map.Entry.copyOf(copy) == copy; // => true
Map.Entry.copyOf(source); // throws NullPointerException

// scenario: entries compare by key
var a = Map.entry("a", 2);
var b = Map.entry("c", 1);
Map.Entry.<String, Integer>comparingByKey().compare(a, b); // => -2
Map.Entry.<String, Integer>comparingByKey(Comparator.reverseOrder()).compare(a, b); // => 2
Map.Entry.comparingByKey(null); // throws NullPointerException

// scenario: entries compare by value
var a = Map.entry("a", 2);
var b = Map.entry("c", 1);
Map.Entry.<String, Integer>comparingByValue().compare(a, b); // => 1
Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder()).compare(a, b); // => -1
Map.Entry.comparingByValue(null); // throws NullPointerException
