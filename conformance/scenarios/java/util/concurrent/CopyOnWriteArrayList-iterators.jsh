// scenario: no write reaches an iterator
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
list.set(0, "z"); // => "a"
list.remove(1); // => "b"
list.add("d"); // => true
it.next(); // => "a"
it.next(); // => "b"
it.next(); // => "c"
it.hasNext(); // => false
it.next(); // throws NoSuchElementException

// scenario: an append, a removal and another append leave each snapshot whole
var list = new CopyOnWriteArrayList<>(List.of("a"));
var first = list.listIterator(1);
list.add("b"); // => true
var second = list.listIterator(2);
list.remove(1); // => "b"
list.add("c"); // => true
first.hasNext(); // => false
second.previous(); // => "b"

// scenario: an iterator outlives sort and clear
var list = new CopyOnWriteArrayList<>(List.of("b", "a"));
var it = list.iterator();
list.sort(null);
it.next(); // => "b"
list.clear();
it.next(); // => "a"

// scenario: a list iterator moves both ways
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.listIterator();
it.hasPrevious(); // => false
it.previousIndex(); // => -1
it.previous(); // throws NoSuchElementException
it.next(); // => "a"
it.nextIndex(); // => 1
it.previous(); // => "a"

// scenario: a list iterator may start anywhere up to the end
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.listIterator(3);
it.hasNext(); // => false
it.previous(); // => "c"
list.listIterator(4); // throws IndexOutOfBoundsException: "Index: 4, Size: 3"
list.listIterator(-1); // throws IndexOutOfBoundsException: "Index: -1, Size: 3"

// scenario: an iterator cannot write
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.listIterator();
it.next(); // => "a"
it.remove(); // throws UnsupportedOperationException
it.set("z"); // throws UnsupportedOperationException
it.add("z"); // throws UnsupportedOperationException
list; // => ["a", "b", "c"]

// scenario: forEachRemaining gives the rest of the snapshot
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.iterator();
it.next(); // => "a"
it.forEachRemaining(list::add);
it.hasNext(); // => false
it.forEachRemaining(null); // throws NullPointerException
list; // => ["a", "b", "c", "b", "c"]

// scenario: forEachRemaining ends the iterator even if its action throws
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var it = list.listIterator();
it.forEachRemaining(x -> { throw new IllegalStateException("halfway"); }); // throws IllegalStateException: "halfway"
it.nextIndex(); // => 3

// scenario: a spliterator is ordered, sized and immutable
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c"));
var parts = list.spliterator();
parts.characteristics(); // => 17488
parts.hasCharacteristics(Spliterator.IMMUTABLE); // => true
parts.estimateSize(); // => 3
parts.getExactSizeIfKnown(); // => 3
parts.getComparator(); // throws IllegalStateException

// scenario: a spliterator splits its snapshot in half
var list = new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
var log = new Log();
var back = list.spliterator();
list.clear();
var front = back.trySplit();
back.tryAdvance(log::add); // => true
back.trySplit(); // => null
front.forEachRemaining(log::add);
front.tryAdvance(log::add); // => false
front.tryAdvance(null); // throws NullPointerException
log; // => <"[c, a, b]">
