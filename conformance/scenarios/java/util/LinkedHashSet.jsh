// scenario: add refuses an element that is present
var set = new LinkedHashSet<String>();
set.add("a"); // => true
set.add("a"); // => false
set.size(); // => 1
set.contains("a"); // => true
set.add(null); // => true

// scenario: removing an absent element changes nothing
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.remove("z"); // => false
set; // => ["b", "a"]
set.remove("a"); // => true
set.toString(); // => "[b]"

// scenario: addAll skips duplicates inside its argument
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "b", "a")); // => true
set.addAll(List.of("a")); // => false
set; // => ["b", "a"]

// scenario: clear leaves it empty
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.isEmpty(); // => false
set.clear();
set.isEmpty(); // => true

// scenario: the bulk operations say whether they changed it
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.containsAll(List.of("a", "z")); // => false
set.retainAll(List.of("a", "b")); // => false
set.removeAll(List.of("a", "z")); // => true
set.removeIf(x -> x.equals("b")); // => true
set; // => []

// scenario: sets with the same elements are equal
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.equals(Set.of("a", "b")); // => true
set.equals(List.of("a", "b")); // => false
set.hashCode(); // => 195

// scenario: toArray fills an array that is large enough
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.toArray(); // => ["b", "a"]
set.toArray(new String[] {"x", "x", "x", "x"}); // => ["b", "a", null, "x"]
set.toArray(String[]::new); // => ["b", "a"]

// scenario: forEach and streams follow the iterator
var log = new Log();
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
set.forEach(log::add);
log; // => <"[b, a]">
set.stream().toList(); // => ["b", "a"]
set.parallelStream().toList(); // => ["b", "a"]
set.spliterator().characteristics(); // => 16465

// scenario: removal through the iterator skips no colliding element
var set = new LinkedHashSet<String>();
set.addAll(List.of("Aa", "BB")); // => true
var it = set.iterator();
it.next(); // => "Aa"
it.remove();
it.next(); // => "BB"
it.remove();
it.hasNext(); // => false
set; // => []

// scenario: an iterator fails fast
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
var it = set.iterator();
set.add("a"); // => false
it.next(); // => "b"
set.add("c"); // => true
it.next(); // throws ConcurrentModificationException

// scenario: a clone goes its own way
var set = new LinkedHashSet<String>();
set.addAll(List.of("b", "a")); // => true
var copy = (Set<String>) set.clone();
copy.remove("a"); // => true
set; // => ["b", "a"]
copy; // => ["b"]

// scenario: a copy holds each element once
new LinkedHashSet<>(List.of(17, 3, 1, 3, 16)); // => [17, 3, 1, 16]
new LinkedHashSet<>(IntStream.range(0, 13).mapToObj(i -> i * 12).toList()); // => [0, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 132, 144]
new LinkedHashSet<String>(null); // throws NullPointerException

// scenario: newLinkedHashSet makes room for a number of entries
// since: 19
LinkedHashSet<Integer> set = LinkedHashSet.newLinkedHashSet(13);
IntStream.range(0, 4).forEach(i -> set.add(i * 12));
set; // => [0, 12, 24, 36]
LinkedHashSet.newLinkedHashSet(-1); // throws IllegalArgumentException: "Negative number of elements: -1"

// scenario: a capacity leaves the order alone
var set = new LinkedHashSet<Integer>(1);
set.addAll(List.of(9, 1, 5, 9)); // => true
set; // => [9, 1, 5]
new LinkedHashSet<Integer>(1, 0f); // throws IllegalArgumentException: "Illegal load factor: 0.0"

// scenario: the inherited factory makes a plain HashSet
// since: 19
LinkedHashSet.newHashSet(1) instanceof LinkedHashSet; // => false

// scenario: addFirst and addLast move an element that is present
// since: 21
var set = new LinkedHashSet<>(List.of("c", "a", "b"));
set.addFirst("b");
set.addLast("c");
set.getFirst(); // => "b"
set.getLast(); // => "c"
set; // => ["b", "a", "c"]

// scenario: an empty set has no ends
// since: 21
var set = new LinkedHashSet<>(List.of("c", "a", "b"));
set.removeFirst(); // => "c"
set.removeLast(); // => "b"
set.clear();
set.removeFirst(); // throws NoSuchElementException
set.getLast(); // throws NoSuchElementException

// scenario: reversed is a live view
// since: 21
var set = new LinkedHashSet<>(List.of("c", "a", "b"));
var back = set.reversed();
back.add("d"); // => true
back.addLast("e");
back; // => ["d", "b", "a", "c", "e"]
back.reversed() == set; // => true
