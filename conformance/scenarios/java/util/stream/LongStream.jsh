// scenario: of, empty and concat make short streams
LongStream.of(3L).toArray(); // => [3]
LongStream.of(3L, 1L, 2L).toArray(); // => [3, 1, 2]
LongStream.empty().count(); // => 0
LongStream.concat(LongStream.of(3L), LongStream.of(1L)).toArray(); // => [3, 1]

// scenario: iterate and generate compute their elements
LongStream.iterate(1L, n -> n * 2).limit(3).toArray(); // => [1, 2, 4]
LongStream.iterate(1L, n -> n < 5, n -> n * 2).toArray(); // => [1, 2, 4]
LongStream.generate(() -> 3L).limit(2).toArray(); // => [3, 3]

// scenario: a builder takes nothing after build
var builder = LongStream.builder();
builder.accept(3L);
builder.add(1L).build().toArray(); // => [3, 1]
builder.add(2L); // throws IllegalStateException

// scenario: filter keeps, and the maps replace
LongStream.of(3L, 1L, 2L).filter(n -> n >= 2).toArray(); // => [3, 2]
LongStream.of(3L, 1L, 2L).map(n -> n * 3).toArray(); // => [9, 3, 6]
LongStream.of(3L, 1L, 2L).flatMap(n -> LongStream.of(n, -n)).toArray(); // => [3, -3, 1, -1, 2, -2]
LongStream.of(3L, 1L, 2L).mapMulti((n, out) -> { out.accept(n); out.accept(n); }).toArray(); // => [3, 3, 1, 1, 2, 2]

// scenario: the elements convert to the other kinds
LongStream.of(3L, 1L, 2L).boxed().toList(); // => [3, 1, 2]
LongStream.of(3L, 1L, 2L).mapToObj(n -> "#" + n).toList(); // => ["#3", "#1", "#2"]
LongStream.of(3L, 1L, 2L).mapToInt(n -> (int) n).toArray(); // => [3, 1, 2]
LongStream.of(3L, 1L, 2L).mapToDouble(n -> n / 2.0).toArray(); // => [1.5, 0.5, 1.0]
LongStream.of(3L, 1L, 2L).asDoubleStream().average(); // => <"OptionalDouble[2.0]">

// scenario: sorted orders by value, and distinct keeps the first
LongStream.of(10, 9, 2).sorted().toArray(); // => [2, 9, 10]
LongStream.of(3L, 1L, 3L).distinct().toArray(); // => [3, 1]
LongStream.of(3L, 1L, 3L).sorted().distinct().toArray(); // => [1, 3]

// scenario: limit, skip, takeWhile and dropWhile cut the stream
LongStream.of(3L, 1L, 2L).limit(2).toArray(); // => [3, 1]
LongStream.of(3L, 1L, 2L).skip(2).toArray(); // => [2]
LongStream.of(3L, 1L, 2L).takeWhile(n -> n >= 2).toArray(); // => [3]
LongStream.of(3L, 1L, 2L).dropWhile(n -> n >= 2).toArray(); // => [1, 2]
LongStream.of(3L, 1L, 2L).limit(-1); // throws IllegalArgumentException: "-1"

// scenario: each element passes all stages before the next
var log = new Log();
LongStream.of(3L, 1L, 2L).peek(n -> log.add(n)).forEach(n -> log.add(-n));
LongStream.of(3L, 1L, 2L).forEachOrdered(n -> log.add(n));
log; // => <"[3, -3, 1, -1, 2, -2, 3, 1, 2]">

// scenario: reduce and collect fold from the left
LongStream.of(3L, 1L, 2L).reduce((x, y) -> x - y); // => <"OptionalLong[0]">
LongStream.empty().reduce((x, y) -> x - y); // => <"OptionalLong.empty">
LongStream.of(3L, 1L, 2L).reduce(10, (x, y) -> x - y); // => 4
LongStream.of(3L, 1L, 2L).collect(() -> new ArrayList<Long>(), (list, n) -> list.add(n), (x, y) -> x.addAll(y)); // => [3, 1, 2]

// scenario: the figures of a stream
LongStream.of(3L, 1L, 2L).sum(); // => 6
LongStream.of(3L, 1L, 2L).min(); // => <"OptionalLong[1]">
LongStream.of(3L, 1L, 2L).max(); // => <"OptionalLong[3]">
LongStream.of(3L, 1L, 2L).average(); // => <"OptionalDouble[2.0]">
LongStream.of(3L, 1L, 2L).summaryStatistics(); // => <"LongSummaryStatistics{count=3, sum=6, min=1, average=2.000000, max=3}">

// scenario: the figures of an empty stream
LongStream.empty().sum(); // => 0
LongStream.empty().min(); // => <"OptionalLong.empty">
LongStream.empty().max(); // => <"OptionalLong.empty">
LongStream.empty().average(); // => <"OptionalDouble.empty">
LongStream.empty().summaryStatistics(); // => <"LongSummaryStatistics{count=0, sum=0, min=9223372036854775807, average=0.000000, max=-9223372036854775808}">

// scenario: the matches and finds stop at the element that decides
var log = new Log();
LongStream.of(3L, 1L, 2L).anyMatch(n -> log.add(n) < 2); // => true
LongStream.of(3L, 1L, 2L).allMatch(n -> log.add(n) < 2); // => false
LongStream.of(3L, 1L, 2L).noneMatch(n -> log.add(n) < 2); // => false
LongStream.of(3L, 1L, 2L).peek(n -> log.add(n)).findFirst(); // => <"OptionalLong[3]">
LongStream.of(3L, 1L, 2L).findAny(); // => <"OptionalLong[3]">
log; // => <"[3, 1, 3, 3, 1, 3]">

// scenario: the iterator gives primitives and boxes
var log = new Log();
var it = LongStream.of(3L, 1L, 2L).map(n -> n).iterator();
it.nextLong(); // => 3
it.next(); // => 1
it.hasNext(); // => true
it.forEachRemaining((LongConsumer) n -> log.add(n));
it.forEachRemaining((Consumer<Long>) n -> log.add(n));
it.nextLong(); // throws NoSuchElementException
it.remove(); // throws UnsupportedOperationException: "remove"
log; // => <"[2]">

// scenario: the spliterator takes both kinds of consumer
var log = new Log();
var rest = LongStream.of(3L, 1L, 2L).spliterator();
rest.trySplit().forEachRemaining((Consumer<Long>) n -> log.add(n));
rest.tryAdvance((LongConsumer) n -> log.add(n)); // => true
rest.tryAdvance((Consumer<Long>) n -> log.add(n)); // => true
rest.forEachRemaining((LongConsumer) n -> log.add(n));
rest.getExactSizeIfKnown(); // => 0
rest.hasCharacteristics(Spliterator.SIZED); // => true
log; // => <"[3, 1, 2]">

// scenario: the stream is marked, used once and closed
var log = new Log();
var stream = LongStream.of(3L, 1L, 2L).unordered().onClose(() -> log.add("closed"));
stream.parallel().isParallel(); // => true
stream.sequential().isParallel(); // => false
stream.sum(); // => 6
stream.sum(); // throws IllegalStateException: "stream has already been operated upon or closed"
stream.close();
log; // => <"[closed]">

// scenario: range leaves out its end, and rangeClosed does not
LongStream.range(1, 4).toArray(); // => [1, 2, 3]
LongStream.rangeClosed(1, 4).toArray(); // => [1, 2, 3, 4]
LongStream.range(4, 1).count(); // => 0
LongStream.rangeClosed(Long.MAX_VALUE - 1, Long.MAX_VALUE).toArray(); // => [9223372036854775806, 9223372036854775807]
LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).limit(2).toArray(); // => [-9223372036854775808, -9223372036854775807]

// scenario: a range splits in the middle
var rest = LongStream.range(0, 9).spliterator();
rest.trySplit().estimateSize(); // => 4
rest.estimateSize(); // => 5
rest.getComparator(); // => null

// scenario: the sum wraps
LongStream.of(Long.MAX_VALUE, 1).sum(); // => -9223372036854775808
LongStream.of(Long.MAX_VALUE, 1).average(); // => <"OptionalDouble[-4.611686018427388E18]"> | jdk 17: => <"OptionalDouble[-4.6116860184273879E18]">
LongStream.of(Long.MAX_VALUE, Long.MIN_VALUE).sorted().toArray(); // => [-9223372036854775808, 9223372036854775807]
