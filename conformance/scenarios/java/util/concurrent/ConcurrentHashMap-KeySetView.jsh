// scenario: add refuses an element that is present
var set = ConcurrentHashMap.<String>newKeySet();
set.add("a"); // => true
set.add("a"); // => false
set.size(); // => 1
set.contains("a"); // => true
set.add(null); // throws NullPointerException

// scenario: removing an absent element changes nothing
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.remove("z"); // => false
set; // => ["a", "b"]
set.remove("a"); // => true
set.toString(); // => "[b]"

// scenario: addAll skips duplicates inside its argument
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "b", "a")); // => true
set.addAll(List.of("a")); // => false
set; // => ["a", "b"]

// scenario: clear leaves it empty
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.isEmpty(); // => false
set.clear();
set.isEmpty(); // => true

// scenario: the bulk operations say whether they changed it
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.containsAll(List.of("a", "z")); // => false
set.retainAll(List.of("a", "b")); // => false
set.removeAll(List.of("a", "z")); // => true
set.removeIf(x -> x.equals("b")); // => true
set; // => []

// scenario: sets with the same elements are equal
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.equals(Set.of("a", "b")); // => true
set.equals(List.of("a", "b")); // => false
set.hashCode(); // => 195

// scenario: toArray fills an array that is large enough
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.toArray(); // => ["a", "b"]
set.toArray(new String[] {"x", "x", "x", "x"}); // => ["a", "b", null, "x"]
set.toArray(String[]::new); // => ["a", "b"]

// scenario: forEach and streams follow the iterator
var log = new Log();
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("b", "a")); // => true
set.forEach(log::add);
log; // => <"[a, b]">
set.stream().toList(); // => ["a", "b"]
set.parallelStream().toList(); // => ["a", "b"]
set.spliterator().characteristics(); // => 4353

// scenario: removal through the iterator skips no colliding element
var set = ConcurrentHashMap.<String>newKeySet();
set.addAll(List.of("Aa", "BB")); // => true
var it = set.iterator();
it.next(); // => "Aa"
it.remove();
it.next(); // => "BB"
it.remove();
it.hasNext(); // => false
set; // => []

// scenario: a new key set maps its elements to true
var set = ConcurrentHashMap.<Integer>newKeySet(40);
set.addAll(List.of(42, 21, 0)); // => true
set.getMappedValue(); // => true
set.getMap(); // => {0=true, 21=true, 42=true}
ConcurrentHashMap.newKeySet(-1); // throws IllegalArgumentException

// scenario: a key set with a value adds to its map
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
var keys = map.keySet(0);
keys.add("a"); // => false
keys.add("d"); // => true
keys.getMap() == map; // => true
map; // => {"a"=1, "b"=2, "c"=3, "d"=0}
map.keySet(null); // throws NullPointerException

// scenario: a key set without a value cannot add
var map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2, "c", 3));
map.keySet().getMappedValue(); // => null
map.keySet().addAll(List.of("d")); // throws UnsupportedOperationException
