// scenario: nothing runs before the terminal operation
var log = new Log();
var stream = Stream.of("a", "b").peek(s -> log.add(s)).map(s -> log.add(s + s));
log; // => <"[]">
stream.toList(); // => ["aa", "bb"]
log; // => <"[a, aa, b, bb]">

// scenario: count runs no callback if the size is known
var log = new Log();
Stream.of(1, 2, 3).peek(n -> log.add(n)).sorted().skip(1).count(); // => 2
log; // => <"[]">
Stream.of(1, 2, 3).peek(n -> log.add(n)).filter(n -> n > 1).count(); // => 2
log; // => <"[1, 2, 3]">

// scenario: limit asks its source for no more than it needs
var log = new Log();
Stream.of(1, 2, 3, 4).peek(n -> log.add(n)).filter(n -> n > 1).limit(2).toList(); // => [2, 3]
Stream.of(5).peek(n -> log.add(n)).limit(0).toList(); // => []
log; // => <"[1, 2, 3]">

// scenario: sorted takes everything in, and passes on only what is wanted
var log = new Log();
Stream.of(3, 1, 2).peek(n -> log.add(n)).sorted().peek(n -> log.add(-n)).findFirst(); // => Optional[1]
log; // => <"[3, 1, 2, -1]">

// scenario: a limit behind sorted does not spare the source
var log = new Log();
Stream.of(3, 1, 2).peek(n -> log.add(n)).sorted().limit(0).toList(); // => []
Stream.iterate(9, n -> n - 1).peek(n -> log.add(n)).limit(2).sorted().toList(); // => [8, 9]
log; // => <"[3, 1, 2, 9, 8]">

// scenario: a source that is already sorted passes sorted lazily
var log = new Log();
new TreeSet<>(List.of(3, 1, 2)).stream().peek(n -> log.add(n)).sorted().findFirst(); // => Optional[1]
IntStream.range(5, 9).peek(n -> log.add(n)).sorted().findFirst(); // => <"OptionalInt[5]">
log; // => <"[1, 5]">

// scenario: flatMap stops inside an endless inner stream
var log = new Log();
Stream.of(1, 2).flatMap(n -> Stream.iterate(n, m -> m + 1).peek(m -> log.add(m))).limit(3).toList(); // => [1, 2, 3]
IntStream.of(7).flatMap(n -> IntStream.generate(() -> log.add(n))).findFirst(); // => <"OptionalInt[7]">
log; // => <"[1, 2, 3, 7]">

// scenario: nested flatMaps stop too
// since: 25
var log = new Log();
Stream.of(1, 2).flatMap(a -> Stream.of(3, 4).flatMap(b -> Stream.of(5, 6).peek(c -> log.add(c)))).findFirst(); // => Optional[5]
log; // => <"[5]">

// scenario: mapMulti emits all of an element's results, wanted or not
var log = new Log();
Stream.of(1, 2).<Integer>mapMulti((n, out) -> { out.accept(n); out.accept(-n); }).peek(n -> log.add(n)).findFirst(); // => Optional[1]
log; // => <"[1, -1]">

// scenario: an iterator pulls one element at a time
var log = new Log();
var it = Stream.of(1, 2).peek(n -> log.add(n)).iterator();
it.hasNext(); // => true
log; // => <"[1]">
it.next(); // => 1
it.next(); // => 2
it.next(); // throws NoSuchElementException
it.remove(); // throws UnsupportedOperationException: "remove"

// scenario: an iterator takes in a whole inner stream
var log = new Log();
var it = Stream.of(1, 2).flatMap(n -> Stream.of(n, -n)).peek(n -> log.add(n)).iterator();
it.next(); // => 1
log; // => <"[1, -1]">
it.forEachRemaining(n -> log.add("rest " + n));
log; // => <"[1, -1, rest -1, 2, -2, rest 2, rest -2]">

// scenario: a stream can be used once
var stream = Stream.of(1, 2);
var doubled = stream.map(n -> n * 2);
stream.count(); // throws IllegalStateException: "stream has already been operated upon or closed"
stream.filter(n -> true); // throws IllegalStateException: "stream has already been operated upon or closed"
doubled.toList(); // => [2, 4]
doubled.toList(); // throws IllegalStateException: "stream has already been operated upon or closed"
doubled.iterator(); // throws IllegalStateException: "stream has already been operated upon or closed"
doubled.onClose(() -> {}); // throws IllegalStateException: "stream has already been operated upon or closed"

// scenario: a stream that failed is used up
var stream = Stream.of(1, 0).map(n -> 1 / n);
stream.toList(); // throws ArithmeticException: "/ by zero"
stream.toList(); // throws IllegalStateException: "stream has already been operated upon or closed"

// scenario: a closed stream refuses work, and its handlers run once
var log = new Log();
var stream = Stream.of(1).onClose(() -> log.add("a")).onClose(() -> log.add("b"));
stream.close();
stream.close();
stream.count(); // throws IllegalStateException: "stream has already been operated upon or closed"
log; // => <"[a, b]">

// scenario: closing the source spoils the later stages
var source = Stream.of(1);
var mapped = source.map(n -> n);
source.close();
mapped.toList(); // throws IllegalStateException: "source already consumed or closed"

// scenario: every close handler runs, and the first failure is thrown
var log = new Log();
var stream = Stream.of(1).onClose(() -> { throw new IllegalStateException("first"); }).onClose(() -> { log.add("ran"); throw new IllegalArgumentException("second"); });
stream.close(); // throws IllegalStateException: "first"
log; // => <"[ran]">

// scenario: a terminal operation does not close the stream
var log = new Log();
Stream.of(1).onClose(() -> log.add("closed")).toList(); // => [1]
log; // => <"[]">

// scenario: an ArrayList's stream sees changes up to the terminal operation
var list = new ArrayList<>(List.of(1));
var stream = list.stream();
list.add(2); // => true
stream.toList(); // => [1, 2]
list.stream().forEach(n -> list.add(n)); // throws ConcurrentModificationException

// scenario: a copy-on-write list's stream keeps its snapshot
var list = new CopyOnWriteArrayList<>(List.of(1));
var stream = list.stream();
list.add(2); // => true
stream.toList(); // => [1]
list.stream().forEach(n -> list.add(n));
list; // => [1, 2, 1, 2]

// scenario: the last of parallel and sequential counts
Stream.of(1).isParallel(); // => false
Stream.of(1).parallel().map(n -> n).isParallel(); // => true
Stream.of(1).parallel().map(n -> n).sequential().isParallel(); // => false
List.of(3, 1, 2).parallelStream().sorted().toList(); // => [1, 2, 3]
Stream.of(1, 2).unordered().toList(); // => [1, 2]

// scenario: a stream's spliterator reports what the stages keep
Stream.of(1, 2).spliterator().characteristics(); // => 17488
Stream.of(1, 2).map(n -> n).spliterator().characteristics(); // => 16464
Stream.of(1, 2).filter(n -> true).spliterator().characteristics(); // => 16
Stream.of(1, 2).sorted().distinct().spliterator().characteristics(); // => 21
Stream.of(1, 2).unordered().spliterator().characteristics(); // => 16448
Stream.of(1, 2, 3).skip(1).spliterator().estimateSize(); // => 2
Stream.of(1, 2, 3).filter(n -> true).spliterator().getExactSizeIfKnown(); // => -1
Stream.of(1, 2).sorted().spliterator().getComparator(); // => null

// scenario: the factories report their characteristics
Stream.empty().spliterator().characteristics(); // => 16448
Stream.of(1).spliterator().characteristics(); // => 17488
Stream.iterate(1, n -> n).spliterator().characteristics(); // => 1040
Stream.generate(() -> 1).spliterator().characteristics(); // => 1024
Stream.concat(Stream.of(1), Stream.of(2, 3)).spliterator().characteristics(); // => 17488
IntStream.range(0, 3).spliterator().characteristics(); // => 17749
IntStream.iterate(1, n -> n).spliterator().characteristics(); // => 1296

// scenario: an operation that ignores order leaves its used stream unordered
var counted = List.of(1).stream();
counted.count(); // => 1
counted.unordered() == counted; // => true
var listed = List.of(1).stream();
listed.toList(); // => [1]
listed.unordered(); // throws IllegalStateException: "stream has already been operated upon or closed"

// scenario: a null comparator or generator uses the stream up
var first = Stream.of(1);
first.sorted(null); // throws NullPointerException
first.count(); // throws IllegalStateException: "stream has already been operated upon or closed"
var second = Stream.of(1);
second.toArray(null); // throws NullPointerException
second.count(); // throws IllegalStateException: "stream has already been operated upon or closed"

// scenario: the array is made first where its size is known
var log = new Log();
Stream.of("a").peek(log::add).toArray(size -> new String[log.add(size)]); // => ["a"]
Stream.of("b").filter(x -> true).peek(log::add).toArray(size -> new String[log.add(size)]); // => ["b"]
log; // => <"[1, a, b, 1]">

// scenario: a collector's supplier runs once the source is bound, and after a sort
var log = new Log();
Stream.of(2, 1).peek(log::add).sorted().collect(() -> log.add("supplier"), (x, y) -> log.add(y), (x, y) -> {}); // => "supplier"
log; // => <"[2, 1, supplier, 1, 2]">
var list = new Vector<>(List.of(1));
list.stream().collect(() -> list.add(2), (x, y) -> {}, (x, y) -> {}); // throws ConcurrentModificationException

// scenario: an unordered spliterator is not sorted
new TreeSet<>(List.of(1)).stream().unordered().spliterator().characteristics(); // => 65 | jdk 17: => 69

// scenario: a spliterator takes the source at its first use
var source = Stream.of(1);
var spliterator = source.filter(x -> true).spliterator();
source.close();
spliterator.estimateSize(); // throws IllegalStateException: "source already consumed or closed"

// scenario: the first result of a step that fails is lost
var list = new ArrayList<>(List.of("a", "b", "c"));
var iterator = list.stream().flatMap(x -> Stream.of(x, x + "!")).iterator();
iterator.next(); // => "a"
iterator.next(); // => "a!"
list.add("d"); // => true
iterator.next(); // throws ConcurrentModificationException
iterator.next(); // => "b!"
iterator.next(); // throws ConcurrentModificationException

// scenario: a stream of one value keeps it until an action has returned
var one = Stream.of("a").spliterator();
one.tryAdvance(x -> { throw new IllegalStateException(); }); // throws IllegalStateException
one.forEachRemaining(x -> { throw new IllegalStateException(); }); // throws IllegalStateException
one.estimateSize(); // => 1
one.trySplit(); // => null
one.tryAdvance(x -> {}); // => true
one.estimateSize(); // => 0
var built = Stream.builder().add("a").build().spliterator();
built.tryAdvance(x -> { throw new IllegalStateException(); }); // throws IllegalStateException
built.estimateSize(); // => 1
var present = OptionalInt.of(1).stream().spliterator();
present.tryAdvance((IntConsumer) x -> { throw new IllegalStateException(); }); // throws IllegalStateException
present.estimateSize(); // => 1
var array = Stream.of(new String[] {"a"}).spliterator();
array.tryAdvance(x -> { throw new IllegalStateException(); }); // throws IllegalStateException
array.estimateSize(); // => 0
