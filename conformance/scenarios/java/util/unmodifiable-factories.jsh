// scenario: List.of takes any number of elements
List.of(); // => []
List.of(1); // => [1]
List.of(1, 2); // => [1, 2]
List.of(1, 2, 3); // => [1, 2, 3]
List.of(1, 2, 3, 4); // => [1, 2, 3, 4]
List.of(1, 2, 3, 4, 5); // => [1, 2, 3, 4, 5]
List.of(1, 2, 3, 4, 5, 6); // => [1, 2, 3, 4, 5, 6]
List.of(1, 2, 3, 4, 5, 6, 7); // => [1, 2, 3, 4, 5, 6, 7]
List.of(1, 2, 3, 4, 5, 6, 7, 8); // => [1, 2, 3, 4, 5, 6, 7, 8]
List.of(1, 2, 3, 4, 5, 6, 7, 8, 9); // => [1, 2, 3, 4, 5, 6, 7, 8, 9]
List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10); // => [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11); // => [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]

// scenario: List.of copies an array
var array = new String[] {"a", "b"};
var list = List.of(array);
array[0] = "z";
list; // => ["a", "b"]

// scenario: List.of refuses null, even in a question
List.of("a", null); // throws NullPointerException
List.of((String[]) null); // throws NullPointerException
List.of("a").contains(null); // throws NullPointerException
List.of().indexOf(null); // throws NullPointerException
List.of("a", "b", "c").lastIndexOf(null); // throws NullPointerException

// scenario: List.of refuses every write, even one that would change nothing
var list = List.of("a", "b");
list.add("c"); // throws UnsupportedOperationException
list.set(0, "a"); // throws UnsupportedOperationException
list.remove("z"); // throws UnsupportedOperationException
list.remove(9); // throws UnsupportedOperationException
list.addAll(List.of()); // throws UnsupportedOperationException
list.removeIf(x -> false); // throws UnsupportedOperationException
list.replaceAll(x -> x); // throws UnsupportedOperationException
list.sort(null); // throws UnsupportedOperationException
list.clear(); // throws UnsupportedOperationException
list.iterator().remove(); // throws UnsupportedOperationException

// scenario: List.of words a bad index by its size
List.of().get(0); // throws ArrayIndexOutOfBoundsException: "Index 0 out of bounds for length 0"
List.of("a").get(1); // throws IndexOutOfBoundsException: "Index: 1 Size: 1"
List.of("a", "b").get(-1); // throws IndexOutOfBoundsException: "Index: -1 Size: 2"
List.of("a", "b", "c").get(3); // throws ArrayIndexOutOfBoundsException: "Index 3 out of bounds for length 3"
List.of("a").listIterator(2); // throws IndexOutOfBoundsException: "Index: 2 Size: 1"
List.of("a").subList(0, 2); // throws IndexOutOfBoundsException: "toIndex = 2"
List.of("a", "b", "c").subList(2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
List.of("a", "b", "c").subList(1, 2).get(1); // throws IndexOutOfBoundsException: "Index 1 out of bounds for length 1"

// scenario: List.of is equal to any list of the same elements
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
List.of("a", "b", "c").equals(list); // => true
List.of("a", "b", "c").hashCode() == list.hashCode(); // => true
List.of("a").equals(Set.of("a")); // => false
List.of("a", "b").toString(); // => "[a, b]"

// scenario: List.of can be read from both ends
// since: 21
var list = List.of("a", "b", "c");
list.getFirst(); // => "a"
list.getLast(); // => "c"
list.reversed(); // => ["c", "b", "a"]
list.reversed().add("d"); // throws UnsupportedOperationException
list.removeFirst(); // throws UnsupportedOperationException
List.of().getFirst(); // throws NoSuchElementException
List.of().removeLast(); // throws UnsupportedOperationException

// scenario: List.copyOf copies all but an unmodifiable list
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var copy = List.copyOf(list);
list.add(null); // => true
copy; // => ["a", "b", "c"]
List.copyOf(copy) == copy; // => true
List.copyOf(list); // throws NullPointerException
List.copyOf(null); // throws NullPointerException

// scenario: Set.of takes any number of elements
Set.of(); // => []
Set.of(1); // => [1]
Set.of(1, 2); // => unordered[1, 2]
Set.of(1, 2, 3); // => unordered[1, 2, 3]
Set.of(1, 2, 3, 4); // => unordered[1, 2, 3, 4]
Set.of(1, 2, 3, 4, 5); // => unordered[1, 2, 3, 4, 5]
Set.of(1, 2, 3, 4, 5, 6); // => unordered[1, 2, 3, 4, 5, 6]
Set.of(1, 2, 3, 4, 5, 6, 7); // => unordered[1, 2, 3, 4, 5, 6, 7]
Set.of(1, 2, 3, 4, 5, 6, 7, 8); // => unordered[1, 2, 3, 4, 5, 6, 7, 8]
Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9); // => unordered[1, 2, 3, 4, 5, 6, 7, 8, 9]
Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10); // => unordered[1, 10, 2, 3, 4, 5, 6, 7, 8, 9]
Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11); // => unordered[1, 10, 11, 2, 3, 4, 5, 6, 7, 8, 9]

// scenario: Set.of refuses duplicates and null
Set.of("a", "a"); // throws IllegalArgumentException: "duplicate element: a"
Set.of(new Key("a", 1), new Key("b", 1), new Key("a", 1)); // throws IllegalArgumentException: "duplicate element: a"
Set.of("a", null); // throws NullPointerException
Set.of("a").contains(null); // throws NullPointerException
Set.of().contains(null); // throws NullPointerException

// scenario: Set.of refuses every write
var set = Set.of("a");
set.add("a"); // throws UnsupportedOperationException
set.remove("z"); // throws UnsupportedOperationException
set.addAll(List.of()); // throws UnsupportedOperationException
set.removeAll(List.of()); // throws UnsupportedOperationException
set.retainAll(set); // throws UnsupportedOperationException
set.removeIf(x -> false); // throws UnsupportedOperationException
set.clear(); // throws UnsupportedOperationException
set.iterator().remove(); // throws UnsupportedOperationException: "remove"

// scenario: Set.copyOf drops duplicates
var set = Set.copyOf(List.of("a", "b", "a"));
set.size(); // => 2
set.equals(Set.of("b", "a")); // => true
set.hashCode(); // => 195
Set.copyOf(set) == set; // => true
Set.copyOf(null); // throws NullPointerException

// scenario: the spliterator of a reversed list keeps its first estimate
// since: 21
var spliterator = List.of("a", "b", "c").reversed().spliterator();
spliterator.tryAdvance(x -> {}); // => true
spliterator.estimateSize(); // => 3
spliterator.characteristics(); // => 16464
