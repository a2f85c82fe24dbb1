// scenario: a set keeps each element once, in the order of arrival
var set = new CopyOnWriteArraySet<String>();
set.isEmpty(); // => true
set.add("b"); // => true
set.add("a"); // => true
set.add("b"); // => false
set.size(); // => 2
set.toString(); // => "[b, a]"

// scenario: a set made from a collection drops its duplicates
var set = new CopyOnWriteArraySet<>(List.of("b", "a", "b"));
var copy = new CopyOnWriteArraySet<>(set);
set.clear();
set; // => []
copy; // => ["b", "a"]
new CopyOnWriteArraySet<String>(null); // throws NullPointerException

// scenario: removing what is not there changes nothing
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.remove("z"); // => false
set; // => ["a", "b", "c"]
set.remove("b"); // => true
set.contains("b"); // => false
set; // => ["a", "c"]

// scenario: null is an element like any other
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.contains(null); // => false
set.add(null); // => true
set.add(null); // => false
set.hashCode(); // => 294
set.remove(null); // => true
set; // => ["a", "b", "c"]

// scenario: a set finds elements by equals, whatever their hashes
var set = new CopyOnWriteArraySet<>(List.of(new Key("a", 1)));
set.contains(new Key("a", 2)); // => true
set.add(new Key("a", 3)); // => false
set.add(new Key("b", 1)); // => true
set.remove(new Key("a", 4)); // => true
set; // => [<"b">]

// scenario: a large set stays right through single and bulk writes
var set = new CopyOnWriteArraySet<Integer>();
IntStream.range(0, 40).forEach(set::add);
set.remove(7); // => true
set.contains(7); // => false
set.add(7); // => true
set.removeIf(x -> x > 30); // => true
set.contains(35); // => false
set.add(35); // => true
set.clear();
set.contains(1); // => false

// scenario: addAll adds what is missing
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.addAll(List.of("d", "a", "d")); // => true
set.addAll(set); // => false
set.addAll(null); // throws NullPointerException
set; // => ["a", "b", "c", "d"]

// scenario: containsAll takes lists and sets
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.containsAll(List.of("a", "a")); // => true
set.containsAll(Set.of("a", "z")); // => false
set.containsAll(set); // => true
set.containsAll(null); // throws NullPointerException

// scenario: removeAll and retainAll take any collection, the set included
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.removeAll(List.of("a", "z")); // => true
set.retainAll(List.of("c")); // => true
set; // => ["c"]
set.retainAll(set); // => false
set.removeAll(set); // => true
set.removeAll(null); // throws NullPointerException
set.retainAll(null); // throws NullPointerException
set; // => []

// scenario: removeIf changes nothing if its test throws halfway
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("halfway"); return true; }); // throws IllegalStateException: "halfway"
set.removeIf(x -> x.equals("b")); // => true
set.removeIf(null); // throws NullPointerException
set; // => ["a", "c"]

// scenario: removeIf refuses a test that writes
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.removeIf(x -> set.add("z")); // throws ConcurrentModificationException
set; // => ["a", "b", "c", "z"]

// scenario: forEach reads a snapshot, so its action may write
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.forEach(x -> set.add(x + x));
set.forEach(null); // throws NullPointerException
set; // => ["a", "b", "c", "aa", "bb", "cc"]

// scenario: a set's iterator reads a snapshot, and cannot write
var set = new CopyOnWriteArraySet<>(List.of("a"));
var it = set.iterator();
set.add("b"); // => true
set.remove("a"); // => true
it.next(); // => "a"
it.remove(); // throws UnsupportedOperationException
it.hasNext(); // => false
it.next(); // throws NoSuchElementException

// scenario: a set's spliterator and stream read a snapshot
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
var parts = set.spliterator();
var stream = set.stream();
set.clear();
parts.characteristics(); // => 17473
parts.estimateSize(); // => 3
stream.toList(); // => ["a", "b", "c"]
set.parallelStream().isParallel(); // => true

// scenario: toArray gives a copy
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
var array = set.toArray();
array[0] = "z";
set.toArray(new String[] {"1", "2", "3", "4", "5"}); // => ["a", "b", "c", null, "5"]
set.toArray(String[]::new); // => ["a", "b", "c"]
set.toArray((String[]) null); // throws NullPointerException
set; // => ["a", "b", "c"]

// scenario: a set equals any set of the same elements
var set = new CopyOnWriteArraySet<>(List.of("a", "b", "c"));
set.equals(Set.of("c", "b", "a")); // => true
set.equals(Set.of("a", "b")); // => false
set.equals(Set.of("a", "b", "c", "d")); // => false
set.equals(List.of("a", "b", "c")); // => false
set.equals(null); // => false
set.hashCode(); // => 294
