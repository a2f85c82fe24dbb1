// scenario: of, empty and concat make short streams
IntStream.of(3).toArray(); // => [3]
IntStream.of(3, 1, 2).toArray(); // => [3, 1, 2]
IntStream.empty().count(); // => 0
IntStream.concat(IntStream.of(3), IntStream.of(1)).toArray(); // => [3, 1]

// scenario: iterate and generate compute their elements
IntStream.iterate(1, n -> n * 2).limit(3).toArray(); // => [1, 2, 4]
IntStream.iterate(1, n -> n < 5, n -> n * 2).toArray(); // => [1, 2, 4]
IntStream.generate(() -> 3).limit(2).toArray(); // => [3, 3]

// scenario: a builder takes nothing after build
var builder = IntStream.builder();
builder.accept(3);
builder.add(1).build().toArray(); // => [3, 1]
builder.add(2); // throws IllegalStateException

// scenario: filter keeps, and the maps replace
IntStream.of(3, 1, 2).filter(n -> n >= 2).toArray(); // => [3, 2]
IntStream.of(3, 1, 2).map(n -> n * 3).toArray(); // => [9, 3, 6]
IntStream.of(3, 1, 2).flatMap(n -> IntStream.of(n, -n)).toArray(); // => [3, -3, 1, -1, 2, -2]
IntStream.of(3, 1, 2).mapMulti((n, out) -> { out.accept(n); out.accept(n); }).toArray(); // => [3, 3, 1, 1, 2, 2]

// scenario: the elements convert to the other kinds
IntStream.of(3, 1, 2).boxed().toList(); // => [3, 1, 2]
IntStream.of(3, 1, 2).mapToObj(n -> "#" + n).toList(); // => ["#3", "#1", "#2"]
IntStream.of(3, 1, 2).mapToLong(n -> n * 4000000000L).toArray(); // => [12000000000, 4000000000, 8000000000]
IntStream.of(3, 1, 2).mapToDouble(n -> n / 2.0).toArray(); // => [1.5, 0.5, 1.0]
IntStream.of(3, 1, 2).asLongStream().toArray(); // => [3, 1, 2]
IntStream.of(3, 1, 2).asDoubleStream().average(); // => <"OptionalDouble[2.0]">

// scenario: sorted orders by value, and distinct keeps the first
IntStream.of(10, 9, 2).sorted().toArray(); // => [2, 9, 10]
IntStream.of(3, 1, 3).distinct().toArray(); // => [3, 1]
IntStream.of(3, 1, 3).sorted().distinct().toArray(); // => [1, 3]

// scenario: limit, skip, takeWhile and dropWhile cut the stream
IntStream.of(3, 1, 2).limit(2).toArray(); // => [3, 1]
IntStream.of(3, 1, 2).skip(2).toArray(); // => [2]
IntStream.of(3, 1, 2).takeWhile(n -> n >= 2).toArray(); // => [3]
IntStream.of(3, 1, 2).dropWhile(n -> n >= 2).toArray(); // => [1, 2]
IntStream.of(3, 1, 2).limit(-1); // throws IllegalArgumentException: "-1"

// scenario: each element passes all stages before the next
var log = new Log();
IntStream.of(3, 1, 2).peek(n -> log.add(n)).forEach(n -> log.add(-n));
IntStream.of(3, 1, 2).forEachOrdered(n -> log.add(n));
log; // => <"[3, -3, 1, -1, 2, -2, 3, 1, 2]">

// scenario: reduce and collect fold from the left
IntStream.of(3, 1, 2).reduce((x, y) -> x - y); // => <"OptionalInt[0]">
IntStream.empty().reduce((x, y) -> x - y); // => <"OptionalInt.empty">
IntStream.of(3, 1, 2).reduce(10, (x, y) -> x - y); // => 4
IntStream.of(3, 1, 2).collect(() -> new ArrayList<Integer>(), (list, n) -> list.add(n), (x, y) -> x.addAll(y)); // => [3, 1, 2]

// scenario: the figures of a stream
IntStream.of(3, 1, 2).sum(); // => 6
IntStream.of(3, 1, 2).min(); // => <"OptionalInt[1]">
IntStream.of(3, 1, 2).max(); // => <"OptionalInt[3]">
IntStream.of(3, 1, 2).average(); // => <"OptionalDouble[2.0]">
IntStream.of(3, 1, 2).summaryStatistics(); // => <"IntSummaryStatistics{count=3, sum=6, min=1, average=2.000000, max=3}">

// scenario: the figures of an empty stream
IntStream.empty().sum(); // => 0
IntStream.empty().min(); // => <"OptionalInt.empty">
IntStream.empty().max(); // => <"OptionalInt.empty">
IntStream.empty().average(); // => <"OptionalDouble.empty">
IntStream.empty().summaryStatistics(); // => <"IntSummaryStatistics{count=0, sum=0, min=2147483647, average=0.000000, max=-2147483648}">

// scenario: the matches and finds stop at the element that decides
var log = new Log();
IntStream.of(3, 1, 2).anyMatch(n -> log.add(n) < 2); // => true
IntStream.of(3, 1, 2).allMatch(n -> log.add(n) < 2); // => false
IntStream.of(3, 1, 2).noneMatch(n -> log.add(n) < 2); // => false
IntStream.of(3, 1, 2).peek(n -> log.add(n)).findFirst(); // => <"OptionalInt[3]">
IntStream.of(3, 1, 2).findAny(); // => <"OptionalInt[3]">
log; // => <"[3, 1, 3, 3, 1, 3]">

// scenario: the iterator gives primitives and boxes
var log = new Log();
var it = IntStream.of(3, 1, 2).map(n -> n).iterator();
it.nextInt(); // => 3
it.next(); // => 1
it.hasNext(); // => true
it.forEachRemaining((IntConsumer) n -> log.add(n));
it.forEachRemaining((Consumer<Integer>) n -> log.add(n));
it.nextInt(); // throws NoSuchElementException
it.remove(); // throws UnsupportedOperationException: "remove"
log; // => <"[2]">

// scenario: the spliterator takes both kinds of consumer
var log = new Log();
var rest = IntStream.of(3, 1, 2).spliterator();
rest.trySplit().forEachRemaining((Consumer<Integer>) n -> log.add(n));
rest.tryAdvance((IntConsumer) n -> log.add(n)); // => true
rest.tryAdvance((Consumer<Integer>) n -> log.add(n)); // => true
rest.forEachRemaining((IntConsumer) n -> log.add(n));
rest.getExactSizeIfKnown(); // => 0
rest.hasCharacteristics(Spliterator.SIZED); // => true
log; // => <"[3, 1, 2]">

// scenario: the stream is marked, used once and closed
var log = new Log();
var stream = IntStream.of(3, 1, 2).unordered().onClose(() -> log.add("closed"));
stream.parallel().isParallel(); // => true
stream.sequential().isParallel(); // => false
stream.sum(); // => 6
stream.sum(); // throws IllegalStateException: "stream has already been operated upon or closed"
stream.close();
log; // => <"[closed]">

// scenario: range leaves out its end, and rangeClosed does not
IntStream.range(1, 4).toArray(); // => [1, 2, 3]
IntStream.rangeClosed(1, 4).toArray(); // => [1, 2, 3, 4]
IntStream.range(4, 1).count(); // => 0
IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).toArray(); // => [2147483646, 2147483647]
IntStream.range(Integer.MIN_VALUE, Integer.MAX_VALUE).limit(2).toArray(); // => [-2147483648, -2147483647]

// scenario: a range splits in the middle
var rest = IntStream.range(0, 9).spliterator();
rest.trySplit().estimateSize(); // => 4
rest.estimateSize(); // => 5
rest.getComparator(); // => null

// scenario: the sum wraps
IntStream.of(Integer.MAX_VALUE, 1).sum(); // => -2147483648
IntStream.of(Integer.MAX_VALUE, 1).average(); // => <"OptionalDouble[1.073741824E9]">
IntStream.of(Integer.MAX_VALUE, Integer.MIN_VALUE).sorted().toArray(); // => [-2147483648, 2147483647]
