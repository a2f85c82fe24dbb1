// scenario: the empty spliterators are sized
Spliterators.emptySpliterator().characteristics(); // => 16448
Spliterators.emptyIntSpliterator().estimateSize(); // => 0
Spliterators.emptyLongSpliterator().trySplit(); // => null
Spliterators.emptyDoubleSpliterator().tryAdvance((DoubleConsumer) x -> {}); // => false

// scenario: an array splits in the middle
var log = new Log();
Spliterator<String> rest = Spliterators.spliterator(new String[] {"a", "b", "c"}, Spliterator.ORDERED);
rest.characteristics(); // => 16464
rest.trySplit().forEachRemaining(s -> log.add(s));
rest.tryAdvance(s -> log.add(s)); // => true
rest.estimateSize(); // => 1
rest.getComparator(); // throws IllegalStateException
log; // => <"[a, b]">

// scenario: a range must lie within the array
var array = new String[] {"a", "b", "c"};
Spliterators.spliterator(array, 1, 3, 0).getExactSizeIfKnown(); // => 2
Spliterators.spliterator(array, 2, 1, 0); // throws ArrayIndexOutOfBoundsException: "origin(2) > fence(1)"
Spliterators.spliterator(array, -1, 1, 0); // throws ArrayIndexOutOfBoundsException: "Array index out of range: -1"
Spliterators.spliterator(array, 0, 4, 0); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 4"

// scenario: a collection is not read until it is needed
var list = new ArrayList<>(List.of("a"));
var rest = Spliterators.spliterator(list, 0);
list.add("b"); // => true
rest.estimateSize(); // => 2
Spliterators.spliterator(list, Spliterator.CONCURRENT).hasCharacteristics(Spliterator.SIZED); // => false

// scenario: an iterator is split into batches
var rest = Spliterators.spliterator(IntStream.range(0, 3000).boxed().iterator(), 3000, 0);
rest.trySplit().estimateSize(); // => 1024
rest.trySplit().estimateSize(); // => 1976
rest.estimateSize(); // => 0
rest.trySplit(); // => null

// scenario: an iterator of unknown size is not sized
var rest = Spliterators.spliteratorUnknownSize(List.of("a", "b").iterator(), Spliterator.SIZED | Spliterator.ORDERED);
rest.characteristics(); // => 16
rest.getExactSizeIfKnown(); // => -1
rest.estimateSize(); // => 9223372036854775807
StreamSupport.stream(rest, false).toList(); // => ["a", "b"]

// scenario: a spliterator can be read as an iterator
var it = Spliterators.iterator(List.of("a").spliterator());
it.next(); // => "a"
it.hasNext(); // => false
it.next(); // throws NoSuchElementException

// scenario: arrays and iterators of int have spliterators
var array = new int[] {1, 2, 3};
Spliterators.iterator(Spliterators.spliterator(array, 0)).nextInt(); // => 1
StreamSupport.intStream(Spliterators.spliterator(array, 1, 3, 0), false).toArray(); // => [2, 3]
Spliterators.spliterator(IntStream.of(array).iterator(), 3, 0).getExactSizeIfKnown(); // => 3
Spliterators.spliteratorUnknownSize(IntStream.of(array).iterator(), 0).characteristics(); // => 0

// scenario: arrays and iterators of long have spliterators
var array = new long[] {1, 2, 3};
Spliterators.iterator(Spliterators.spliterator(array, 0)).nextLong(); // => 1
StreamSupport.longStream(Spliterators.spliterator(array, 1, 3, 0), false).toArray(); // => [2, 3]
Spliterators.spliterator(LongStream.of(array).iterator(), 3, 0).getExactSizeIfKnown(); // => 3
Spliterators.spliteratorUnknownSize(LongStream.of(array).iterator(), 0).characteristics(); // => 0

// scenario: arrays and iterators of double have spliterators
var array = new double[] {1, 2, 3};
Spliterators.iterator(Spliterators.spliterator(array, 0)).nextDouble(); // => 1.0
StreamSupport.doubleStream(Spliterators.spliterator(array, 1, 3, 0), false).toArray(); // => [2.0, 3.0]
Spliterators.spliterator(DoubleStream.of(array).iterator(), 3, 0).getExactSizeIfKnown(); // => 3
Spliterators.spliteratorUnknownSize(DoubleStream.of(array).iterator(), 0).characteristics(); // => 0

// scenario: each characteristic has its bit
List.of(Spliterator.DISTINCT, Spliterator.SORTED, Spliterator.NONNULL, Spliterator.SUBSIZED); // => [1, 4, 256, 16384]
