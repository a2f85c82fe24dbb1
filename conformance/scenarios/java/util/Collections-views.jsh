// scenario: an unmodifiable list shows later changes, and refuses its own
var list = new ArrayList<>(List.of("a"));
var view = Collections.unmodifiableList(list);
list.add("b"); // => true
view; // => ["a", "b"]
view.add("c"); // throws UnsupportedOperationException
view.removeIf(x -> false); // throws UnsupportedOperationException
view.equals(list); // => true
view instanceof RandomAccess; // => true

// scenario: no write gets through the iterators or sub lists of an unmodifiable list
var view = Collections.unmodifiableList(new ArrayList<>(List.of("a", "b")));
var it = view.listIterator();
it.next(); // => "a"
it.remove(); // throws UnsupportedOperationException
it.set("z"); // throws UnsupportedOperationException
view.subList(0, 1).clear(); // throws UnsupportedOperationException
view.sort(null); // throws UnsupportedOperationException

// scenario: an unmodifiable view is not wrapped twice
var view = Collections.unmodifiableList(new ArrayList<>(List.of(1)));
Collections.unmodifiableList(view) == view; // => true
Collections.unmodifiableList(null); // throws NullPointerException

// scenario: an unmodifiable collection equals only itself
var list = new ArrayList<>(List.of("a"));
var view = Collections.unmodifiableCollection(list);
view.equals(list); // => false
view.contains("a"); // => true
view.clear(); // throws UnsupportedOperationException

// scenario: an unmodifiable set refuses even a write that would change nothing
var view = Collections.unmodifiableSet(new HashSet<>(List.of("a")));
view.remove("z"); // throws UnsupportedOperationException
view.equals(Set.of("a")); // => true

// scenario: an unmodifiable sequenced collection reads from both ends
// since: 21
var view = Collections.unmodifiableSequencedCollection(new ArrayList<>(List.of(1, 2)));
view.getLast(); // => 2
view.reversed(); // => [2, 1]
view.removeFirst(); // throws UnsupportedOperationException

// scenario: an unmodifiable sequenced set reads from both ends
// since: 21
var view = Collections.unmodifiableSequencedSet(new LinkedHashSet<>(List.of(2, 1)));
view.reversed().getFirst(); // => 1
view.reversed().addFirst(3); // throws UnsupportedOperationException

// scenario: the ranges of an unmodifiable sorted set are unmodifiable
var view = Collections.unmodifiableSortedSet(new TreeSet<>(List.of(1, 2, 3)));
view.headSet(3); // => [1, 2]
view.headSet(3).clear(); // throws UnsupportedOperationException
view instanceof NavigableSet; // => false

// scenario: an unmodifiable navigable set searches but does not poll
var view = Collections.unmodifiableNavigableSet(new TreeSet<>(List.of(1, 2, 3)));
view.floor(7); // => 3
view.descendingSet().headSet(2, true); // => [3, 2]
view.pollFirst(); // throws UnsupportedOperationException

// scenario: an unmodifiable map shows later changes, and refuses its own
var map = new HashMap<String, Integer>();
var view = Collections.unmodifiableMap(map);
map.put("a", 0); // => null
view.get("a"); // => 0
view.computeIfAbsent("a", k -> 1); // throws UnsupportedOperationException
view.keySet().remove("a"); // throws UnsupportedOperationException
view.values().clear(); // throws UnsupportedOperationException

// scenario: no write gets through the entries of an unmodifiable map
var entries = Collections.unmodifiableMap(new HashMap<>(Map.of("a", 1))).entrySet();
entries.iterator().next().setValue(2); // throws UnsupportedOperationException
entries.forEach(e -> e.setValue(2)); // throws UnsupportedOperationException
entries.stream().findFirst().get().setValue(2); // throws UnsupportedOperationException
new ArrayList<>(entries).get(0).setValue(2); // throws UnsupportedOperationException
entries.contains(Map.entry("a", 1)); // => true

// scenario: an unmodifiable sequenced map reads from both ends
// since: 21
var view = Collections.unmodifiableSequencedMap(new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c")));
view.lastEntry(); // => 3="c"
view.reversed(); // => {3="c", 2="b", 1="a"}
view.pollFirstEntry(); // throws UnsupportedOperationException
view.sequencedValues().removeFirst(); // throws UnsupportedOperationException

// scenario: the ranges of an unmodifiable sorted map are unmodifiable
var view = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c")));
view.tailMap(2); // => {2="b", 3="c"}
view.tailMap(2).clear(); // throws UnsupportedOperationException
view.firstKey(); // => 1

// scenario: an unmodifiable navigable map searches but does not poll
var view = Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c")));
view.higherEntry(1); // => 2="b"
view.descendingKeySet(); // => [3, 2, 1]
view.pollLastEntry(); // throws UnsupportedOperationException

// scenario: a synchronized collection writes through
var list = new ArrayList<>(List.of(5, 0));
var view = Collections.synchronizedCollection(list);
view.remove(0); // => true
list; // => [5]
view.equals(list); // => false

// scenario: a synchronized list writes through, by index too
var list = new ArrayList<>(List.of(5, 2, 0));
var view = Collections.synchronizedList(list);
view.remove(0); // => 5
view.subList(0, 1).add(7); // => true
list; // => [2, 7, 0]

// scenario: the iterator of a synchronized list still fails fast
var view = Collections.synchronizedList(new ArrayList<>(List.of(1, 2)));
var it = view.iterator();
view.add(3); // => true
it.next(); // throws ConcurrentModificationException

// scenario: a synchronized set writes through
var set = new HashSet<String>();
Collections.synchronizedSet(set).add("a"); // => true
set; // => ["a"]

// scenario: a synchronized sorted set writes through its ranges
var set = new TreeSet<>(List.of(1, 2, 3));
Collections.synchronizedSortedSet(set).headSet(3).clear();
set; // => [3]

// scenario: a synchronized navigable set polls its source
var set = new TreeSet<>(List.of(1, 2, 3));
Collections.synchronizedNavigableSet(set).descendingSet().pollFirst(); // => 3
set; // => [1, 2]

// scenario: a synchronized map writes through, by its entries too
var map = new HashMap<String, Integer>();
var view = Collections.synchronizedMap(map);
view.merge("a", 1, (x, y) -> x + y); // => 1
view.entrySet().iterator().next().setValue(5); // => 1
map; // => {"a"=5}

// scenario: a synchronized sorted map writes through its ranges
var map = new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c"));
Collections.synchronizedSortedMap(map).tailMap(2).clear();
map; // => {1="a"}

// scenario: a synchronized navigable map polls its source
var map = new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c"));
Collections.synchronizedNavigableMap(map).pollLastEntry(); // => 3="c"
map; // => {1="a", 2="b"}

// scenario: a set from a map keeps its elements as the keys
var map = new ConcurrentHashMap<String, Boolean>();
var set = Collections.newSetFromMap(map);
set.add("a"); // => true
set.add("a"); // => false
map; // => {"a"=true}
Collections.newSetFromMap(map); // throws IllegalArgumentException: "Map is non-empty"

// scenario: a set from a map has the equality of that map
var set = Collections.newSetFromMap(new IdentityHashMap<Key, Boolean>());
set.add(new Key("a", 1)); // => true
set.contains(new Key("a", 1)); // => false

// scenario: a set from a sequenced map adds at either end
// since: 21
var set = Collections.newSequencedSetFromMap(new LinkedHashMap<String, Boolean>());
set.add("a"); // => true
set.addFirst("b");
set.reversed().add("c"); // => true
set; // => ["b", "a", "c"]

// scenario: a LIFO queue adds and takes at the front of its deque
var deque = new ArrayDeque<Integer>();
var stack = Collections.asLifoQueue(deque);
stack.add(1); // => true
stack.offer(2); // => true
stack.addAll(List.of(3, 4)); // => true
stack.remove(); // => 4
stack.peek(); // => 3
deque; // => [3, 2, 1]
