// scenario: a reversed view follows its list
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
list.add("d"); // => true
reversed; // => ["d", "c", "b", "a"]
reversed.size(); // => 4
reversed.isEmpty(); // => false
reversed.get(0); // => "d"
reversed.toString(); // => "[d, c, b, a]"
reversed.reversed() == list; // => true

// scenario: a reversed view searches from the other end
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
var reversed = list.reversed();
reversed.indexOf("a"); // => 1
reversed.lastIndexOf("b"); // => 2
reversed.indexOf(null); // => -1
reversed.contains("a"); // => true
reversed.containsAll(list); // => true
reversed.equals(List.of("b", "a", "b", "a")); // => true
reversed.hashCode(); // => 3939391

// scenario: a reversed view writes through
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "a", "b"));
var reversed = list.reversed();
reversed.remove("a"); // => true
reversed.add("x"); // => true
reversed.add(1, null);
reversed.set(0, "y"); // => "b"
reversed.remove(2); // => "b"
list; // => ["x", "a", null, "y"]

// scenario: a reversed view names a bad index as its list sees it
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
reversed.get(3); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
reversed.set(-1, "z"); // throws ArrayIndexOutOfBoundsException: "Index 3 out of bounds for length 3"
reversed.add(4, "z"); // throws IndexOutOfBoundsException: "Index: -1, Size: 3"
reversed.remove(3); // throws ArrayIndexOutOfBoundsException: "Index -1 out of bounds for length 3"
reversed.listIterator(4); // throws IndexOutOfBoundsException
reversed.subList(2, 1); // throws IndexOutOfBoundsException
list; // => ["a", "b", "c"]

// scenario: a reversed view adds collections in its own order
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
reversed.addAll(List.of("x", "y")); // => true
reversed.addAll(1, List.of("1", "2")); // => true
reversed; // => ["c", "1", "2", "b", "a", "x", "y"]
reversed.addAll(reversed); // => true
reversed.addAll(null); // throws NullPointerException
list; // => ["y", "x", "a", "b", "2", "1", "c", "y", "x", "a", "b", "2", "1", "c"]

// scenario: a reversed view swaps the ends
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
reversed.addFirst("first");
reversed.addLast("last");
list; // => ["last", "a", "b", "c", "first"]
reversed.getFirst(); // => "first"
reversed.getLast(); // => "last"
reversed.removeFirst(); // => "first"
reversed.removeLast(); // => "last"
list; // => ["a", "b", "c"]

// scenario: a reversed view removes in bulk
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var reversed = list.reversed();
reversed.removeAll(List.of("a")); // => true
reversed.retainAll(List.of("b", "c")); // => true
reversed.removeIf(x -> x.equals("b")); // => true
list; // => ["c"]
reversed.clear();
reversed.getFirst(); // throws NoSuchElementException

// scenario: sorting a reversed view puts the list in descending order
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
list.reversed().sort(null);
list; // => ["c", "b", "a"]

// scenario: replaceAll goes in the list's order, and forEach in the view's
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
var log = new Log();
reversed.replaceAll(x -> { log.add(x); return x + x; });
reversed.forEach(log::add);
log; // => <"[a, b, c, cc, bb, aa]">

// scenario: a reversed view's iterator reads a snapshot, and cannot write
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.reversed().iterator();
list.clear();
it.next(); // => "c"
it.remove(); // throws UnsupportedOperationException
it.forEachRemaining(list::add);
it.hasNext(); // => false
it.next(); // throws NoSuchElementException
list; // => ["b", "a"]

// scenario: a reversed view's list iterator moves both ways
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.reversed().listIterator(1);
it.nextIndex(); // => 1
it.previous(); // => "c"
it.hasPrevious(); // => false
it.previousIndex(); // => -1
it.previous(); // throws NoSuchElementException
it.set("z"); // throws UnsupportedOperationException
it.add("z"); // throws UnsupportedOperationException
list.reversed().listIterator().next(); // => "c"

// scenario: a reversed view gives arrays and streams in its order
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var reversed = list.reversed();
reversed.toArray(); // => ["c", "b", "a"]
reversed.toArray(new String[0]); // => ["c", "b", "a"]
reversed.toArray(String[]::new); // => ["c", "b", "a"]
reversed.stream().toList(); // => ["c", "b", "a"]
reversed.parallelStream().toList(); // => ["c", "b", "a"]
reversed.spliterator().characteristics(); // => 16464

// scenario: a sub list of a reversed view writes through, and goes stale
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var sub = list.reversed().subList(0, 2);
sub.add("x"); // => true
sub; // => ["d", "c", "x"]
list; // => ["a", "b", "x", "c", "d"]
list.add("e"); // => true
sub.size(); // throws ConcurrentModificationException

// scenario: a sub list can be reversed
// since: 25
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var reversed = list.subList(1, 3).reversed();
reversed.add("x"); // => true
reversed; // => ["c", "b", "x"]
list; // => ["a", "x", "b", "c", "d"]

// scenario: a reversed view's natural sort refuses what has no order before it finds a null
// since: 21
new CopyOnWriteArrayList<Object>(Arrays.asList(null, new Key("a", 1))).reversed().sort(null); // throws ClassCastException
new CopyOnWriteArrayList<Object>(Arrays.asList(new Key("a", 1), null)).reversed().sort(null); // throws ClassCastException
