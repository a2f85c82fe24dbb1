// scenario: a new list is empty
var list = new CopyOnWriteArrayList<String>();
list.isEmpty(); // => true
list.size(); // => 0
list.add("a"); // => true
list.isEmpty(); // => false
list.toString(); // => "[a]"

// scenario: a list made from an array does not share it
var array = new String[] {"a", null};
var list = new CopyOnWriteArrayList<>(array);
array[0] = "z";
list.set(1, "b"); // => null
list; // => ["a", "b"]
array; // => ["z", null]
new CopyOnWriteArrayList<>((String[]) null); // throws NullPointerException

// scenario: a list made from another goes its own way
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var copy = new CopyOnWriteArrayList<>(list);
copy.add("d"); // => true
list.set(0, "z"); // => "a"
copy; // => ["a", "b", "c", "d"]
list; // => ["z", "b", "c"]
new CopyOnWriteArrayList<>((Collection<String>) null); // throws NullPointerException

// scenario: a clone goes its own way
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var copy = (List<String>) list.clone();
list.add("d"); // => true
copy.remove(0); // => "a"
copy; // => ["b", "c"]
list; // => ["a", "b", "c", "d"]

// scenario: get and set refuse an index outside the list
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.get(2); // => "c"
list.get(3); // throws ArrayIndexOutOfBoundsException: "Index 3 out of bounds for length 3"
list.get(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
list.set(1, "z"); // => "b"
list.set(3, "z"); // throws ArrayIndexOutOfBoundsException: "Index 3 out of bounds for length 3"
list.set(-1, "z"); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
list; // => ["a", "z", "c"]

// scenario: add inserts anywhere up to the end
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.add(0, "first");
list.add(4, "last");
list.add(6, "z"); // throws IndexOutOfBoundsException: "Index: 6, Size: 5"
list.add(-1, "z"); // throws IndexOutOfBoundsException: "Index: -1, Size: 5"
list; // => ["first", "a", "b", "c", "last"]

// scenario: remove takes an int as an index, and an Integer as a value
var list = new CopyOnWriteArrayList<>(List.of(5, 2, 0));
list.remove(0); // => 5
list; // => [2, 0]
list.remove(Integer.valueOf(0)); // => true
list.remove(1); // throws ArrayIndexOutOfBoundsException: "Index 1 out of bounds for length 1"
list.remove(-1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 1"
list; // => [2]

// scenario: remove takes out the first match, or nothing
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
list.remove("b"); // => true
list.remove("z"); // => false
list.remove(null); // => false
list; // => ["a", "a", "b"]

// scenario: null is an element like any other
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.add(null); // => true
list.contains(null); // => true
list.indexOf(null); // => 3
list.lastIndexOf(null); // => 3
list.addIfAbsent(null); // => false
list.hashCode(); // => 3910495
list.toString(); // => "[a, b, c, null]"
list.remove(null); // => true
list; // => ["a", "b", "c"]

// scenario: zero, false and the empty string are not null
var list = new CopyOnWriteArrayList<Object>(List.of(0, false, ""));
list.get(0); // => 0
list.contains(null); // => false
list.indexOf(""); // => 2
list.remove((Object) false); // => true
list.remove((Object) 0); // => true
list; // => [""]

// scenario: elements are found by the argument's equals
var log = new Log();
var list = new CopyOnWriteArrayList<>(List.of(new Key("a", 1).onEquals(() -> log.add("element"))));
var wanted = new Key("a", 2).onEquals(() -> log.add("argument"));
list.contains(wanted); // => true
list.addIfAbsent(wanted); // => false
list.remove(wanted); // => true
log; // => <"[argument, argument, argument]">

// scenario: indexOf searches from an index on
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
list.indexOf("b"); // => 1
list.indexOf("z"); // => -1
list.indexOf("a", 1); // => 2
list.indexOf("a", 2); // => 2
list.indexOf("a", 9); // => -1
list.indexOf("a", -1); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 4"

// scenario: lastIndexOf searches from an index back
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
list.lastIndexOf("a"); // => 2
list.lastIndexOf("b", 2); // => 1
list.lastIndexOf("b", 3); // => 3
list.lastIndexOf("b", 0); // => -1
list.lastIndexOf("b", -1); // => -1
list.lastIndexOf("b", 4); // throws ArrayIndexOutOfBoundsException: "Index 4 out of bounds for length 4"

// scenario: addIfAbsent adds only what is missing
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.addIfAbsent("a"); // => false
list.addIfAbsent("d"); // => true
list; // => ["a", "b", "c", "d"]

// scenario: addAllAbsent skips duplicates inside its argument too
var list = new CopyOnWriteArrayList<>(List.of(1));
list.addAllAbsent(List.of(2, 2, 1, 3)); // => 2
list.addAllAbsent(list); // => 0
list.addAllAbsent(null); // throws NullPointerException
list; // => [1, 2, 3]

// scenario: addAll appends or inserts
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.addAll(List.of("d")); // => true
list.addAll(1, List.of("x", "y")); // => true
list.addAll(List.of()); // => false
list.addAll(7, List.of()); // throws IndexOutOfBoundsException: "Index: 7, Size: 6"
list.addAll(null); // throws NullPointerException
list.addAll(-1, null); // throws NullPointerException
list; // => ["a", "x", "y", "b", "c", "d"]

// scenario: a list can be added to itself
var list = new CopyOnWriteArrayList<>(List.of("a", "b"));
list.addAll(list); // => true
list.addAll(1, list); // => true
list.addAll(list.subList(0, 2)); // => true
list; // => ["a", "a", "b", "a", "b", "b", "a", "b", "a", "a"]

// scenario: containsAll looks for each element
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.containsAll(List.of("c", "a", "a")); // => true
list.containsAll(List.of("a", "z")); // => false
list.containsAll(list); // => true
list.containsAll(null); // throws NullPointerException

// scenario: removeAll and retainAll take out every match
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
list.retainAll(List.of("a", "b")); // => false
list.removeAll(List.of("a")); // => true
list; // => ["b", "b"]
list.retainAll(List.of("z")); // => true
list.removeAll(null); // throws NullPointerException
list.retainAll(null); // throws NullPointerException
list; // => []

// scenario: a list retains all of itself, and removes all of itself
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.retainAll(list); // => false
list.removeAll(list.subList(0, 1)); // => true
list; // => ["b", "c"]
list.removeAll(list); // => true
list; // => []

// scenario: removeAll changes nothing if the other collection refuses null
var list = new CopyOnWriteArrayList<>(new String[] {"a", null});
list.removeAll(List.of("a")); // throws NullPointerException
list; // => ["a", null]

// scenario: removeIf asks once about each element
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var log = new Log();
list.removeIf(x -> log.add(x).equals("b")); // => true
log; // => <"[a, b, c]">
list.removeIf(x -> false); // => false
list.removeIf(null); // throws NullPointerException
list; // => ["a", "c"]

// scenario: removeIf changes nothing if its test throws halfway
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.removeIf(x -> { if (x.equals("c")) throw new IllegalStateException("halfway"); return true; }); // throws IllegalStateException: "halfway"
list; // => ["a", "b", "c"]

// scenario: removeIf refuses a test that writes
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.removeIf(x -> list.add("z")); // throws ConcurrentModificationException
list; // => ["a", "b", "c", "z", "z", "z"]

// scenario: replaceAll maps each element
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.replaceAll(String::toUpperCase);
list.replaceAll(null); // throws NullPointerException
list; // => ["A", "B", "C"]

// scenario: replaceAll changes nothing if its operator throws halfway
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.replaceAll(x -> { if (x.equals("c")) throw new IllegalStateException("halfway"); return "z"; }); // throws IllegalStateException: "halfway"
list; // => ["a", "b", "c"]

// scenario: replaceAll overwrites what its operator wrote
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.replaceAll(x -> { list.add("z"); return x + list.get(0); });
list; // => ["aa", "ba", "ca"]

// scenario: sort orders numbers by value
var list = new CopyOnWriteArrayList<>(List.of(10, 9, 2));
list.sort(null);
list; // => [2, 9, 10]
list.sort(Comparator.reverseOrder());
list; // => [10, 9, 2]

// scenario: sort keeps equal elements in order
var list = new CopyOnWriteArrayList<>(List.of("bb", "b", "aa", "a"));
list.sort(Comparator.comparing(String::length));
list; // => ["b", "a", "bb", "aa"]

// scenario: sort changes nothing if elements cannot be compared
var list = new CopyOnWriteArrayList<Object>(List.of("b", "a", 1));
list.sort(null); // throws ClassCastException
list.set(2, null); // => 1
list.sort(null); // throws NullPointerException
list.sort((x, y) -> { throw new IllegalStateException("halfway"); }); // throws IllegalStateException: "halfway"
list; // => ["b", "a", null]

// scenario: sort overwrites what its comparator wrote
var list = new CopyOnWriteArrayList<>(List.of("b", "a"));
list.sort((x, y) -> { list.clear(); return x.compareTo(y); });
list; // => ["a", "b"]

// scenario: forEach reads a snapshot, so its action may write
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.forEach(x -> list.add(0, x));
list; // => ["c", "b", "a", "a", "b", "c"]
list.forEach(null); // throws NullPointerException

// scenario: forEach stops where its action throws
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var log = new Log();
list.forEach(x -> { if (log.add(x).equals("b")) throw new IllegalStateException("halfway"); }); // throws IllegalStateException: "halfway"
log; // => <"[a, b]">

// scenario: remove searches again if equals wrote
var list = new CopyOnWriteArrayList<>(List.of(new Key("a", 1)));
var wanted = new Key("a", 1).onEquals(() -> { if (list.size() == 1) list.add(0, new Key("b", 2)); });
list.remove(wanted); // => true
list; // => [<"b">]

// scenario: addIfAbsent searches again if equals wrote
var list = new CopyOnWriteArrayList<>(List.of(new Key("a", 1)));
var fresh = new Key("b", 2).onEquals(() -> { if (list.size() == 1) list.add(new Key("b", 2)); });
list.addIfAbsent(fresh); // => false
list; // => [<"a">, <"b">]

// scenario: clear leaves nothing
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.clear();
list; // => []

// scenario: toArray gives a copy
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var array = list.toArray();
array[0] = "z";
list.set(1, "y"); // => "b"
array; // => ["z", "b", "c"]
list; // => ["a", "y", "c"]

// scenario: toArray fills an array that is large enough, and marks the end
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var roomy = new String[] {"1", "2", "3", "4", "5"};
list.toArray(roomy) == roomy; // => true
roomy; // => ["a", "b", "c", null, "5"]
list.toArray(new String[0]); // => ["a", "b", "c"]
list.toArray(String[]::new); // => ["a", "b", "c"]
list.toArray((String[]) null); // throws NullPointerException

// scenario: a list equals any list of the same elements
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.equals(List.of("a", "b", "c")); // => true
list.equals(List.of("a", "b")); // => false
list.equals(List.of("a", "b", "c", "d")); // => false
list.equals(new CopyOnWriteArraySet<>(list)); // => false
list.equals(null); // => false
list.hashCode(); // => 126145

// scenario: both ends can be read and written
// since: 21
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.addFirst("first");
list.addLast("last");
list.getFirst(); // => "first"
list.getLast(); // => "last"
list.removeFirst(); // => "first"
list.removeLast(); // => "last"
list; // => ["a", "b", "c"]

// scenario: an empty list has no ends
// since: 21
var list = new CopyOnWriteArrayList<String>();
list.getFirst(); // throws NoSuchElementException
list.getLast(); // throws NoSuchElementException
list.removeFirst(); // throws NoSuchElementException
list.removeLast(); // throws NoSuchElementException

// scenario: a stream reads the snapshot that it was made from
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var stream = list.stream();
list.clear();
stream.toList(); // => ["a", "b", "c"]
list.parallelStream().isParallel(); // => true
