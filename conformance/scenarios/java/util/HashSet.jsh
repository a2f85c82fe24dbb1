// scenario: add refuses an element that is present
var set = new HashSet<String>();
set.add("a"); // => true
set.add("a"); // => false
set.size(); // => 1
set.contains("a"); // => true
set.add(null); // => true

// scenario: removing an absent element changes nothing
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.remove("z"); // => false
set; // => ["a", "b"]
set.remove("a"); // => true
set.toString(); // => "[b]"

// scenario: addAll skips duplicates inside its argument
var set = new HashSet<String>();
set.addAll(List.of("b", "b", "a")); // => true
set.addAll(List.of("a")); // => false
set; // => ["a", "b"]

// scenario: clear leaves it empty
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.isEmpty(); // => false
set.clear();
set.isEmpty(); // => true

// scenario: the bulk operations say whether they changed it
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.containsAll(List.of("a", "z")); // => false
set.retainAll(List.of("a", "b")); // => false
set.removeAll(List.of("a", "z")); // => true
set.removeIf(x -> x.equals("b")); // => true
set; // => []

// scenario: sets with the same elements are equal
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.equals(Set.of("a", "b")); // => true
set.equals(List.of("a", "b")); // => false
set.hashCode(); // => 195

// scenario: toArray fills an array that is large enough
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.toArray(); // => ["a", "b"]
set.toArray(new String[] {"x", "x", "x", "x"}); // => ["a", "b", null, "x"]
set.toArray(String[]::new); // => ["a", "b"]

// scenario: forEach and streams follow the iterator
var log = new Log();
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.forEach(log::add);
log; // => <"[a, b]">
set.stream().toList(); // => ["a", "b"]
set.parallelStream().toList(); // => ["a", "b"]
set.spliterator().characteristics(); // => 65

// scenario: removal through the iterator skips no colliding element
var set = new HashSet<String>();
set.addAll(List.of("Aa", "BB")); // => true
var it = set.iterator();
it.next(); // => "Aa"
it.remove();
it.next(); // => "BB"
it.remove();
it.hasNext(); // => false
set; // => []

// scenario: an iterator fails fast
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
var it = set.iterator();
set.add("a"); // => false
it.next(); // => "a"
set.add("c"); // => true
it.next(); // throws ConcurrentModificationException

// scenario: a clone goes its own way
var set = new HashSet<String>();
set.addAll(List.of("b", "a")); // => true
var copy = (Set<String>) set.clone();
copy.remove("a"); // => true
set; // => ["a", "b"]
copy; // => ["b"]

// scenario: a copy holds each element once
new HashSet<>(List.of(17, 3, 1, 3, 16)); // => [16, 17, 1, 3]
new HashSet<>(IntStream.range(0, 13).mapToObj(i -> i * 12).toList()); // => [0, 96, 36, 132, 72, 12, 108, 48, 144, 84, 24, 120, 60]
new HashSet<String>(null); // throws NullPointerException

// scenario: newHashSet makes room for a number of entries
// since: 19
HashSet<Integer> set = HashSet.newHashSet(13);
IntStream.range(0, 4).forEach(i -> set.add(i * 12));
set; // => [0, 36, 12, 24]
HashSet.newHashSet(-1); // throws IllegalArgumentException: "Negative number of elements: -1"

// scenario: a given capacity decides the order
var set = new HashSet<Integer>(2);
IntStream.range(0, 3).forEach(i -> set.add(i * 6 + 2));
set; // => [8, 2, 14]
set = new HashSet<Integer>(100);
IntStream.range(0, 3).forEach(i -> set.add(i * 6 + 2));
set; // => [2, 8, 14]

// scenario: the load factor decides the order
var set = new HashSet<Integer>(4, 4f);
IntStream.range(0, 10).forEach(i -> set.add(i * 3));
set; // => [0, 12, 24, 9, 21, 6, 18, 3, 15, 27]
set = new HashSet<Integer>(4, 0.25f);
IntStream.range(0, 10).forEach(i -> set.add(i * 7));
set; // => [0, 7, 14, 21, 28, 35, 42, 49, 56, 63]

// scenario: a bad capacity or load factor is refused
new HashSet<Integer>(-1); // throws IllegalArgumentException: "Illegal initial capacity: -1"
new HashSet<Integer>(1, 0f); // throws IllegalArgumentException: "Illegal load factor: 0.0"
new HashSet<Integer>(1, -0.5f); // throws IllegalArgumentException: "Illegal load factor: -0.5"
new HashSet<Integer>(1, 0f / 0f); // throws IllegalArgumentException: "Illegal load factor: NaN"

// scenario: a crowded bin becomes a tree
var set = new HashSet<Integer>();
IntStream.range(0, 14).forEach(i -> set.add(i * 1024));
set; // => [3072, 0, 1024, 2048, 4096, 5120, 6144, 7168, 8192, 9216, 10240, 11264, 12288, 13312]

// scenario: a spliterator does not bind to a set that never had an element, and keeps its estimate
var set = new HashSet<String>();
var spliterator = set.spliterator();
spliterator.tryAdvance(x -> {}); // => false
set.add("a"); // => true
spliterator.forEachRemaining(x -> {});
spliterator.estimateSize(); // => 0
