// scenario: a stream reads a spliterator
StreamSupport.stream(List.of("a", "b").spliterator(), false).toList(); // => ["a", "b"]
StreamSupport.stream(List.of("a").spliterator(), true).isParallel(); // => true
StreamSupport.intStream(IntStream.of(1, 2).spliterator(), false).sum(); // => 3
StreamSupport.longStream(LongStream.of(1, 2).spliterator(), false).sum(); // => 3
StreamSupport.doubleStream(DoubleStream.of(1, 2).spliterator(), false).sum(); // => 3.0

// scenario: a supplier is not asked before the terminal operation
var log = new Log();
var stream = StreamSupport.stream(() -> log.add(List.of("a")).spliterator(), Spliterator.ORDERED, false).map(s -> s + s);
log; // => <"[]">
stream.toList(); // => ["aa"]
log; // => <"[[a]]">

// scenario: primitive streams take a supplier too
StreamSupport.intStream(() -> IntStream.of(1, 2).spliterator(), 0, false).sum(); // => 3
StreamSupport.longStream(() -> LongStream.of(1, 2).spliterator(), 0, false).sum(); // => 3
StreamSupport.doubleStream(() -> DoubleStream.of(1, 2).spliterator(), 0, false).sum(); // => 3.0
