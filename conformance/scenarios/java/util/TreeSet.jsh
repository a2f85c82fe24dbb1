// scenario: elements stand in their natural order, not in that of their text
var set = new TreeSet<Double>();
set.addAll(List.of(10.0, 9.0, 2.5)); // => true
set; // => [2.5, 9.0, 10.0]
set.comparator(); // => null

// scenario: a comparator decides which elements are the same
var set = new TreeSet<String>((x, y) -> x.length() - y.length());
set.add("a"); // => true
set.add("b"); // => false
set.contains("z"); // => true
set.toString(); // => "[a]"

// scenario: a copy of a sorted set keeps its order
var source = new TreeSet<Integer>(Comparator.reverseOrder());
source.addAll(List.of(1, 2)); // => true
new TreeSet<>(source); // => [2, 1]
new TreeSet<>((Collection<Integer>) source); // => [1, 2] | differs: the declared type is gone at run time, so a sorted source always passes its order on

// scenario: a null in place of the source is not a comparator
new TreeSet<String>((Comparator<String>) null); // => []
new TreeSet<String>((Collection<String>) null); // throws NullPointerException | differs: the declared type is gone at run time, so null always means the natural order

// scenario: null and an element of another type are refused
var set = new TreeSet<Object>(List.of(1));
set.add(null); // throws NullPointerException
set.add("1"); // throws ClassCastException
set.size(); // => 1

// scenario: remove goes by value, and leaves the set alone if there is none
var set = new TreeSet<>(List.of(30, 10, 20));
set.remove(0); // => false
set.remove(10); // => true
set; // => [20, 30]

// scenario: the nearest elements are found on either side
var set = new TreeSet<>(List.of(30, 10, 20));
set.lower(10); // => null
set.floor(25); // => 20
set.ceiling(20); // => 20
set.higher(20); // => 30

// scenario: the ends are read and polled
var set = new TreeSet<>(List.of(30, 10, 20));
set.pollFirst(); // => 10
set.pollLast(); // => 30
set.first(); // => 20
set.last(); // => 20

// scenario: an empty set has no first element, and polls null
var set = new TreeSet<>(List.of(30, 10, 20));
set.clear();
set.isEmpty(); // => true
set.first(); // throws NoSuchElementException
set.pollFirst(); // => null

// scenario: a range includes its low end, and excludes its high end
var set = new TreeSet<>(List.of(30, 10, 20));
set.subSet(10, 30); // => [10, 20]
set.headSet(20); // => [10]
set.tailSet(20); // => [20, 30]
set.subSet(30, 10); // throws IllegalArgumentException: "fromKey > toKey"

// scenario: each end of a range can be chosen
var set = new TreeSet<>(List.of(30, 10, 20));
set.subSet(10, false, 30, true); // => [20, 30]
set.headSet(20, true); // => [10, 20]
set.tailSet(20, false); // => [30]

// scenario: a range is live, and refuses elements outside it
var set = new TreeSet<>(List.of(30, 10, 20));
var range = set.subSet(15, 30);
range.add(25); // => true
range.add(30); // throws IllegalArgumentException: "key out of range"
range.headSet(40); // throws IllegalArgumentException: "toKey out of range"
range.clear();
set; // => [10, 30]

// scenario: a descending view mirrors each search
var set = new TreeSet<>(List.of(30, 10, 20));
set.descendingSet().higher(20); // => 10
set.descendingSet().headSet(10); // => [30, 20]
set.descendingIterator().next(); // => 30

// scenario: the bulk calls say whether they changed anything
var set = new TreeSet<>(List.of(30, 10, 20));
set.containsAll(List.of(10, 20)); // => true
set.removeAll(List.of(10, 15)); // => true
set.retainAll(List.of(20, 30)); // => false
set.removeIf(x -> x > 25); // => true
set; // => [20]

// scenario: toArray gives the elements in order
var set = new TreeSet<>(List.of(30, 10, 20));
set.toArray(); // => [10, 20, 30]
set.toArray(new Integer[] {1, 2, 3, 4, 5}); // => [10, 20, 30, null, 5]
set.toArray(Integer[]::new); // => [10, 20, 30]

// scenario: forEach and the streams go in order
var set = new TreeSet<>(List.of(30, 10, 20));
var log = new Log();
set.forEach(x -> log.add(x));
log; // => <"[10, 20, 30]">
set.stream().map(x -> x + 1).toList(); // => [11, 21, 31]
set.parallelStream().toList(); // => [10, 20, 30]

// scenario: the spliterator reports that it is sorted
var set = new TreeSet<>(List.of(30, 10, 20));
set.spliterator().characteristics(); // => 85
set.spliterator().getComparator(); // => null

// scenario: a clone has the same elements, and then goes its own way
var set = new TreeSet<>(List.of(30, 10, 20));
var copy = (Set<Integer>) set.clone();
set.equals(copy); // => true
set.hashCode(); // => 60
set.remove(10); // => true
copy; // => [10, 20, 30]

// scenario: the ends can be read and removed, but not added to
// since: 21
var set = new TreeSet<>(List.of(30, 10, 20));
set.getFirst(); // => 10
set.getLast(); // => 30
set.addFirst(1); // throws UnsupportedOperationException
set.addLast(99); // throws UnsupportedOperationException
set.removeFirst(); // => 10
set.removeLast(); // => 30

// scenario: reversed is a live view
// since: 21
var set = new TreeSet<>(List.of(30, 10, 20));
set.reversed().add(15); // => true
set.reversed(); // => [30, 20, 15, 10]

// scenario: an iterator fails after a change that it did not make
var set = new TreeSet<>(List.of(30, 10, 20));
var it = set.iterator();
it.next(); // => 10
it.remove();
set.add(40); // => true
it.next(); // throws ConcurrentModificationException

// scenario: the halves of a descending spliterator split again
var set = new TreeSet<Integer>();
IntStream.range(0, 20).forEach(x -> set.add(x));
var back = set.descendingSet().spliterator();
var front = back.trySplit();
front.trySplit() == null; // => true
back.trySplit() == null; // => true
back.trySplit() == null; // => true
StreamSupport.stream(back, false).toList(); // => [7, 6, 5, 4, 3, 2, 1, 0]
StreamSupport.stream(front, false).toList(); // => [19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8]
