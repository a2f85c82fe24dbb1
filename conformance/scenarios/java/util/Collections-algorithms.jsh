// scenario: sort uses the natural order, not that of the text
var list = new ArrayList<>(List.of(10.0, 9.0, 2.5));
Collections.sort(list);
list; // => [2.5, 9.0, 10.0]

// scenario: sort keeps equal elements in their order
var list = new ArrayList<>(List.of("bb", "a", "aa", "b"));
Collections.sort(list, (x, y) -> x.length() - y.length());
list; // => ["a", "b", "bb", "aa"]
Collections.sort(list, null);
list; // => ["a", "aa", "b", "bb"]

// scenario: sort works on a copy-on-write list, whose iterators only read
var list = new CopyOnWriteArrayList<>(List.of(10, 9, 2));
Collections.sort(list);
list; // => [2, 9, 10]

// scenario: sorting one half of a list leaves the other half usable
var list = new ArrayList<>(List.of(2, 1, 4, 3));
var front = list.subList(0, 2);
var back = list.subList(2, 4);
Collections.sort(front);
Collections.sort(back);
list; // => [1, 2, 3, 4]

// scenario: sort refuses what has no natural order
var list = new ArrayList<Object>(List.of(new Key("b", 1), new Key("a", 1)));
Collections.sort(list, null); // throws ClassCastException
Collections.sort(Arrays.asList("a", null)); // throws NullPointerException
Collections.sort(List.of(2, 1)); // throws UnsupportedOperationException

// scenario: the algorithms that overwrite all work on a copy-on-write list
var list = new CopyOnWriteArrayList<>(IntStream.range(0, 40).boxed().toList());
Collections.reverse(list);
Collections.rotate(list, 3);
Collections.shuffle(list, new Random(1));
Collections.replaceAll(list, 7, -7); // => true
list; // => [4, 21, 19, 9, -7, 35, 10, 6, 27, 13, 1, 18, 39, 36, 28, 5, 22, 38, 0, 20, 15, 24, 26, 11, 33, 30, 2, 14, 37, 23, 34, 12, 3, 32, 8, 16, 31, 25, 29, 17]
Collections.fill(list, 0);
Collections.frequency(list, 0); // => 40

// scenario: the algorithms work on a long linked list
var list = new LinkedList<>(IntStream.range(0, 40).boxed().toList());
Collections.binarySearch(list, 17); // => 17
Collections.reverse(list);
Collections.rotate(list, -3);
Collections.copy(list, List.of(-1, -2));
Collections.shuffle(list, new Random(1));
list; // => [38, 15, 13, 3, 1, 29, 4, 0, 21, 7, -2, 12, 33, 30, 22, 39, 16, 32, 34, 14, 9, 18, 20, 5, 27, 24, -1, 8, 31, 17, 28, 6, 37, 26, 2, 10, 25, 19, 23, 11]

// scenario: binarySearch gives the place for a key that is absent
var list = List.of(10, 20, 30);
Collections.binarySearch(list, 20); // => 1
Collections.binarySearch(list, 25); // => -3
Collections.binarySearch(list, 5); // => -1
Collections.binarySearch(List.of(1, 1, 1, 1), 1); // => 1

// scenario: binarySearch hands the comparator the element, then the key
var log = new Log();
Collections.binarySearch(List.of(30, 20, 10), 10, (x, y) -> -log.add(x) + log.add(y)); // => 2
log; // => <"[20, 10, 10, 10]">

// scenario: reverse turns a list around in place
var list = new ArrayList<>(List.of(1, 2, 3));
Collections.reverse(list);
list; // => [3, 2, 1]
Collections.reverse(List.of(1));
Collections.reverse(List.of(1, 2)); // throws UnsupportedOperationException

// scenario: shuffle with a seed always gives one order
var list = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
var random = new Random(42);
Collections.shuffle(list, random);
list; // => [3, 7, 4, 2, 5, 1, 8, 6]
random.nextInt(1000); // => 918

// scenario: shuffle takes any generator
// since: 21
var list = new ArrayList<>(List.of(1, 2, 3, 4, 5));
Collections.shuffle(list, (java.util.random.RandomGenerator) new Random(7));
list; // => [5, 4, 1, 3, 2]

// scenario: shuffle without a seed keeps the elements
var list = new ArrayList<>(List.of("a", "a", "a"));
Collections.shuffle(list);
list; // => ["a", "a", "a"]
Collections.shuffle(List.of(1, 2)); // throws UnsupportedOperationException

// scenario: swap exchanges two elements, or changes nothing
var list = new ArrayList<>(List.of("a", "b", "c"));
Collections.swap(list, 0, 2);
Collections.swap(list, 0, 3); // throws IndexOutOfBoundsException: "Index 3 out of bounds for length 3"
list; // => ["c", "b", "a"]

// scenario: fill overwrites each element
var list = new ArrayList<>(List.of("a", "b"));
Collections.fill(list, null);
list; // => [null, null]

// scenario: copy overwrites the front of a list that is long enough
var list = new ArrayList<>(List.of(1, 2, 3));
Collections.copy(list, List.of(8, 9));
Collections.copy(list, List.of(0, 0, 0, 0)); // throws IndexOutOfBoundsException: "Source does not fit in dest"
list; // => [8, 9, 3]

// scenario: min and max use the natural order
Collections.min(List.of(10, 9, 11)); // => 9
Collections.max(List.of("10", "9", "11")); // => "9"
Collections.min(new ArrayList<String>()); // throws NoSuchElementException
Collections.max(Arrays.asList("a", null)); // throws NullPointerException

// scenario: min and max give the first of equal elements
var words = List.of("b", "cc", "a", "dd");
Collections.min(words, (x, y) -> x.length() - y.length()); // => "b"
Collections.max(words, (x, y) -> x.length() - y.length()); // => "cc"

// scenario: rotate wraps around in either direction
var list = new ArrayList<>(List.of(1, 2, 3, 4, 5));
Collections.rotate(list, 2);
list; // => [4, 5, 1, 2, 3]
Collections.rotate(list, -8);
list; // => [2, 3, 4, 5, 1]
Collections.rotate(list, Integer.MIN_VALUE);
list; // => [5, 1, 2, 3, 4]

// scenario: replaceAll overwrites each equal element
var list = new ArrayList<>(Arrays.asList("a", null, "a"));
Collections.replaceAll(list, "a", "b"); // => true
Collections.replaceAll(list, null, "c"); // => true
Collections.replaceAll(list, "z", "c"); // => false
list; // => ["b", "c", "b"]

// scenario: a sub list is found from either end
var list = List.of(1, 2, 1, 2, 1);
Collections.indexOfSubList(list, List.of(2, 1)); // => 1
Collections.lastIndexOfSubList(list, List.of(2, 1)); // => 3
Collections.lastIndexOfSubList(list, List.of()); // => 5
Collections.indexOfSubList(list, List.of(2, 2)); // => -1

// scenario: frequency counts equal elements
var list = Arrays.asList("a", null, "a");
Collections.frequency(list, "a"); // => 2
Collections.frequency(list, null); // => 1

// scenario: disjoint asks the set, so the equality of that set counts
var byLength = new TreeSet<String>((x, y) -> x.length() - y.length());
byLength.add("a"); // => true
Collections.disjoint(byLength, List.of("b")); // => false
Collections.disjoint(List.of("b"), byLength); // => false
Collections.disjoint(List.of("a"), List.of("b")); // => true

// scenario: addAll takes elements or an array of them
var set = new TreeSet<String>();
Collections.addAll(set, "b", "a"); // => true
Collections.addAll(set, new String[] {"a", "b"}); // => false
Collections.addAll(set, "c", null, "d"); // throws NullPointerException
set; // => ["a", "b", "c"]

// scenario: reverseOrder is the opposite of the natural order
Collections.<Integer>reverseOrder().compare(1, 2); // => 1
Collections.reverseOrder() == Collections.reverseOrder(); // => true

// scenario: reverseOrder turns a comparator around
Comparator<String> byLength = (x, y) -> x.length() - y.length();
Collections.reverseOrder(byLength).compare("a", "ccc"); // => 2
Collections.reverseOrder(byLength).equals(Collections.reverseOrder(byLength)); // => true
Collections.<String>reverseOrder(null).compare("a", "c"); // => 2

// scenario: an enumeration follows the iterator of its collection
var list = new ArrayList<>(List.of("a", "b"));
var each = Collections.enumeration(list);
each.nextElement(); // => "a"
list.add("c"); // => true
each.nextElement(); // throws ConcurrentModificationException

// scenario: list drains an enumeration
var each = Collections.enumeration(List.of("a", "b"));
Collections.list(each); // => ["a", "b"]
each.hasMoreElements(); // => false
