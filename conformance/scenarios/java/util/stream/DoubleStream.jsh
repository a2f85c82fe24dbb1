// scenario: of, empty and concat make short streams
DoubleStream.of(3.5).toArray(); // => [3.5]
DoubleStream.of(3.5, 1.5, 2.5).toArray(); // => [3.5, 1.5, 2.5]
DoubleStream.empty().count(); // => 0
DoubleStream.concat(DoubleStream.of(3.5), DoubleStream.of(1.5)).toArray(); // => [3.5, 1.5]

// scenario: iterate and generate compute their elements
DoubleStream.iterate(1.5, n -> n * 2).limit(3).toArray(); // => [1.5, 3.0, 6.0]
DoubleStream.iterate(1.5, n -> n < 5, n -> n * 2).toArray(); // => [1.5, 3.0]
DoubleStream.generate(() -> 3.5).limit(2).toArray(); // => [3.5, 3.5]

// scenario: a builder takes nothing after build
var builder = DoubleStream.builder();
builder.accept(3.5);
builder.add(1.5).build().toArray(); // => [3.5, 1.5]
builder.add(2.5); // throws IllegalStateException

// scenario: filter keeps, and the maps replace
DoubleStream.of(3.5, 1.5, 2.5).filter(n -> n >= 2).toArray(); // => [3.5, 2.5]
DoubleStream.of(3.5, 1.5, 2.5).map(n -> n * 3).toArray(); // => [10.5, 4.5, 7.5]
DoubleStream.of(3.5, 1.5, 2.5).flatMap(n -> DoubleStream.of(n, -n)).toArray(); // => [3.5, -3.5, 1.5, -1.5, 2.5, -2.5]
DoubleStream.of(3.5, 1.5, 2.5).mapMulti((n, out) -> { out.accept(n); out.accept(n); }).toArray(); // => [3.5, 3.5, 1.5, 1.5, 2.5, 2.5]

// scenario: the elements convert to the other kinds
DoubleStream.of(3.5, 1.5, 2.5).boxed().toList(); // => [3.5, 1.5, 2.5]
DoubleStream.of(3.5, 1.5, 2.5).mapToObj(n -> "#" + n).toList(); // => ["#3.5", "#1.5", "#2.5"]
DoubleStream.of(3.5, 1.5, 2.5).mapToInt(n -> (int) n).toArray(); // => [3, 1, 2]
DoubleStream.of(3.5, 1.5, 2.5).mapToLong(n -> (long) n).toArray(); // => [3, 1, 2]

// scenario: sorted orders by value, and distinct keeps the first
DoubleStream.of(10, 9, 2).sorted().toArray(); // => [2.0, 9.0, 10.0]
DoubleStream.of(3.5, 1.5, 3.5).distinct().toArray(); // => [3.5, 1.5]
DoubleStream.of(3.5, 1.5, 3.5).sorted().distinct().toArray(); // => [1.5, 3.5]

// scenario: limit, skip, takeWhile and dropWhile cut the stream
DoubleStream.of(3.5, 1.5, 2.5).limit(2).toArray(); // => [3.5, 1.5]
DoubleStream.of(3.5, 1.5, 2.5).skip(2).toArray(); // => [2.5]
DoubleStream.of(3.5, 1.5, 2.5).takeWhile(n -> n >= 2).toArray(); // => [3.5]
DoubleStream.of(3.5, 1.5, 2.5).dropWhile(n -> n >= 2).toArray(); // => [1.5, 2.5]
DoubleStream.of(3.5, 1.5, 2.5).limit(-1); // throws IllegalArgumentException: "-1"

// scenario: each element passes all stages before the next
var log = new Log();
DoubleStream.of(3.5, 1.5, 2.5).peek(n -> log.add(n)).forEach(n -> log.add(-n));
DoubleStream.of(3.5, 1.5, 2.5).forEachOrdered(n -> log.add(n));
log; // => <"[3.5, -3.5, 1.5, -1.5, 2.5, -2.5, 3.5, 1.5, 2.5]">

// scenario: reduce and collect fold from the left
DoubleStream.of(3.5, 1.5, 2.5).reduce((x, y) -> x - y); // => <"OptionalDouble[-0.5]">
DoubleStream.empty().reduce((x, y) -> x - y); // => <"OptionalDouble.empty">
DoubleStream.of(3.5, 1.5, 2.5).reduce(10, (x, y) -> x - y); // => 2.5
DoubleStream.of(3.5, 1.5, 2.5).collect(() -> new ArrayList<Double>(), (list, n) -> list.add(n), (x, y) -> x.addAll(y)); // => [3.5, 1.5, 2.5]

// scenario: the figures of a stream
DoubleStream.of(3.5, 1.5, 2.5).sum(); // => 7.5
DoubleStream.of(3.5, 1.5, 2.5).min(); // => <"OptionalDouble[1.5]">
DoubleStream.of(3.5, 1.5, 2.5).max(); // => <"OptionalDouble[3.5]">
DoubleStream.of(3.5, 1.5, 2.5).average(); // => <"OptionalDouble[2.5]">
DoubleStream.of(3.5, 1.5, 2.5).summaryStatistics(); // => <"DoubleSummaryStatistics{count=3, sum=7.500000, min=1.500000, average=2.500000, max=3.500000}">

// scenario: the figures of an empty stream
DoubleStream.empty().sum(); // => 0.0
DoubleStream.empty().min(); // => <"OptionalDouble.empty">
DoubleStream.empty().max(); // => <"OptionalDouble.empty">
DoubleStream.empty().average(); // => <"OptionalDouble.empty">
DoubleStream.empty().summaryStatistics(); // => <"DoubleSummaryStatistics{count=0, sum=0.000000, min=Infinity, average=0.000000, max=-Infinity}">

// scenario: the matches and finds stop at the element that decides
var log = new Log();
DoubleStream.of(3.5, 1.5, 2.5).anyMatch(n -> log.add(n) < 2); // => true
DoubleStream.of(3.5, 1.5, 2.5).allMatch(n -> log.add(n) < 2); // => false
DoubleStream.of(3.5, 1.5, 2.5).noneMatch(n -> log.add(n) < 2); // => false
DoubleStream.of(3.5, 1.5, 2.5).peek(n -> log.add(n)).findFirst(); // => <"OptionalDouble[3.5]">
DoubleStream.of(3.5, 1.5, 2.5).findAny(); // => <"OptionalDouble[3.5]">
log; // => <"[3.5, 1.5, 3.5, 3.5, 1.5, 3.5]">

// scenario: the iterator gives primitives and boxes
var log = new Log();
var it = DoubleStream.of(3.5, 1.5, 2.5).map(n -> n).iterator();
it.nextDouble(); // => 3.5
it.next(); // => 1.5
it.hasNext(); // => true
it.forEachRemaining((DoubleConsumer) n -> log.add(n));
it.forEachRemaining((Consumer<Double>) n -> log.add(n));
it.nextDouble(); // throws NoSuchElementException
it.remove(); // throws UnsupportedOperationException: "remove"
log; // => <"[2.5]">

// scenario: the spliterator takes both kinds of consumer
var log = new Log();
var rest = DoubleStream.of(3.5, 1.5, 2.5).spliterator();
rest.trySplit().forEachRemaining((Consumer<Double>) n -> log.add(n));
rest.tryAdvance((DoubleConsumer) n -> log.add(n)); // => true
rest.tryAdvance((Consumer<Double>) n -> log.add(n)); // => true
rest.forEachRemaining((DoubleConsumer) n -> log.add(n));
rest.getExactSizeIfKnown(); // => 0
rest.hasCharacteristics(Spliterator.SIZED); // => true
log; // => <"[3.5, 1.5, 2.5]">

// scenario: the stream is marked, used once and closed
var log = new Log();
var stream = DoubleStream.of(3.5, 1.5, 2.5).unordered().onClose(() -> log.add("closed"));
stream.parallel().isParallel(); // => true
stream.sequential().isParallel(); // => false
stream.sum(); // => 7.5
stream.sum(); // throws IllegalStateException: "stream has already been operated upon or closed"
stream.close();
log; // => <"[closed]">

// scenario: the sum is compensated for rounding
DoubleStream.generate(() -> 0.1).limit(10).sum(); // => 1.0
DoubleStream.of(1e16, 1, 1, -1e16).sum(); // => 2.0
DoubleStream.of(0.1, 0.2, 0.3).average(); // => <"OptionalDouble[0.19999999999999998]">
DoubleStream.of(Double.POSITIVE_INFINITY, 1, 2).sum(); // => Infinity
DoubleStream.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY).sum(); // => NaN
DoubleStream.of(Double.MAX_VALUE, Double.MAX_VALUE, 1).sum(); // => Infinity

// scenario: NaN sorts last, and negative zero before zero
DoubleStream.of(Double.NaN, 0.0, -0.0, -1).sorted().map(x -> 1 / x).toArray(); // => [-1.0, -Infinity, Infinity, NaN]
DoubleStream.of(Double.NaN, 0.0, -0.0, Double.NaN).distinct().count(); // => 3
DoubleStream.of(1, Double.NaN).max(); // => <"OptionalDouble[NaN]">
1 / DoubleStream.of(0.0, -0.0).min().getAsDouble(); // => -Infinity
