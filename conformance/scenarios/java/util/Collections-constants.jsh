// scenario: the empty list refuses to grow, but may be cleared and sorted
List<String> list = Collections.emptyList();
list.add("a"); // throws UnsupportedOperationException
list.get(0); // throws IndexOutOfBoundsException: "Index: 0"
list.clear();
list.sort(null);
list.contains(null); // => false
list.equals(List.of()); // => true

// scenario: the empty set refuses to grow
Set<String> set = Collections.emptySet();
set.add("a"); // throws UnsupportedOperationException
set.remove("a"); // => false
set.hashCode(); // => 0

// scenario: the empty map refuses to grow
Map<String, Integer> map = Collections.emptyMap();
map.put("a", 1); // throws UnsupportedOperationException
map.getOrDefault(null, 0); // => 0
map.remove("a"); // => null
map.remove("a", 1); // throws UnsupportedOperationException

// scenario: each empty collection is one object
(Object) Collections.EMPTY_LIST == Collections.emptyList(); // => true
(Object) Collections.EMPTY_SET == Collections.emptySet(); // => true
(Object) Collections.EMPTY_MAP == Collections.emptyMap(); // => true

// scenario: the empty sorted sets have no first element
Collections.emptySortedSet().first(); // throws NoSuchElementException
Collections.<Integer>emptyNavigableSet().floor(1); // => null
Collections.<Integer>emptyNavigableSet().subSet(2, 1); // throws IllegalArgumentException: "fromKey > toKey"

// scenario: the empty sorted maps have no first key
Collections.emptySortedMap().firstKey(); // throws NoSuchElementException
Collections.emptyNavigableMap().firstEntry(); // => null
Collections.emptyNavigableMap().clear(); // throws UnsupportedOperationException

// scenario: the empty iterator has nothing to give or to remove
Collections.emptyIterator().hasNext(); // => false
Collections.emptyIterator().next(); // throws NoSuchElementException
Collections.emptyIterator().remove(); // throws IllegalStateException

// scenario: the empty list iterator stands at 0
var it = Collections.<String>emptyListIterator();
it.previousIndex(); // => -1
it.set("a"); // throws IllegalStateException
it.add("a"); // throws UnsupportedOperationException

// scenario: the empty enumeration has nothing to give
Collections.emptyEnumeration().hasMoreElements(); // => false
Collections.emptyEnumeration().nextElement(); // throws NoSuchElementException

// scenario: a singleton set holds one element for good
var set = Collections.singleton("a");
set.remove("z"); // => false
set.remove("a"); // throws UnsupportedOperationException
Collections.singleton(null).contains(null); // => true

// scenario: a singleton list holds one element for good
var list = Collections.singletonList("a");
list.get(1); // throws IndexOutOfBoundsException: "Index: 1, Size: 1"
list.set(0, "b"); // throws UnsupportedOperationException
list.sort(null);
list.equals(List.of("a")); // => true

// scenario: a singleton map holds one mapping for good
var map = Collections.singletonMap("a", null);
map.containsKey("a"); // => true
map.put("a", 1); // throws UnsupportedOperationException
map.entrySet().iterator().next().setValue(1); // throws UnsupportedOperationException
map; // => {"a"=null}

// scenario: nCopies repeats one element
var list = Collections.nCopies(3, "a");
list; // => ["a", "a", "a"]
list.lastIndexOf("a"); // => 2
list.get(3); // throws IndexOutOfBoundsException: "Index 3 out of bounds for length 3" | jdk 17: throws IndexOutOfBoundsException: "Index: 3, Size: 3"
list.set(0, "b"); // throws UnsupportedOperationException
Collections.nCopies(-1, "a"); // throws IllegalArgumentException: "List length = -1"

// scenario: nCopies takes no room for its length
Collections.nCopies(Integer.MAX_VALUE, "a").subList(5, 7); // => ["a", "a"]
Collections.nCopies(Integer.MAX_VALUE, "a").contains("b"); // => false
Collections.nCopies(Integer.MAX_VALUE, "a").stream().limit(2).toList(); // => ["a", "a"]
