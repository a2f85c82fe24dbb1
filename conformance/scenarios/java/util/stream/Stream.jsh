// scenario: of, ofNullable and empty make short streams
Stream.of("a").toList(); // => ["a"]
Stream.of("a", null, "c").toList(); // => ["a", null, "c"]
Stream.of(new String[] {"a", "b"}).toList(); // => ["a", "b"]
Stream.ofNullable("a").toList(); // => ["a"]
Stream.ofNullable(null).count(); // => 0
Stream.empty().toList(); // => []

// scenario: iterate and generate compute only what is asked for
var log = new Log();
Stream.iterate(1, n -> log.add(n * 2)).limit(3).toList(); // => [1, 2, 4]
Stream.iterate(1, n -> log.add(n < 4), n -> n * 2).toList(); // => [1, 2]
Stream.generate(() -> log.add("x")).limit(2).toList(); // => ["x", "x"]
log; // => <"[2, 4, true, true, false, x, x]">

// scenario: a builder takes nothing after build
Stream.Builder<String> builder = Stream.builder();
builder.accept("a");
builder.add("b").add(null).build().toList(); // => ["a", "b", null]
builder.add("c"); // throws IllegalStateException
builder.build(); // throws IllegalStateException

// scenario: concat uses both streams up, and closes both
var log = new Log();
var first = Stream.of("a").onClose(() -> log.add(1));
var both = Stream.concat(first, Stream.of("b").onClose(() -> log.add(2)));
first.count(); // throws IllegalStateException: "stream has already been operated upon or closed"
both.toList(); // => ["a", "b"]
both.close();
log; // => <"[1, 2]">

// scenario: concat stops early in an endless second stream
Stream.concat(Stream.of(0), Stream.iterate(1, n -> n + 1)).limit(3).toList(); // => [0, 1, 2]
Stream.concat(Stream.of(0).parallel(), Stream.of(1)).isParallel(); // => true
Stream.concat(Stream.of(0), null); // throws NullPointerException

// scenario: filter keeps and map replaces
Stream.of("a", "bb", "cc").filter(s -> s.length() > 1).toList(); // => ["bb", "cc"]
Stream.of("a", "bb").map(s -> s + s).toList(); // => ["aa", "bbbb"]
Stream.of("a").map(s -> null).toList(); // => [null]

// scenario: mapping to a primitive gives a primitive stream
Stream.of("a", "bb").mapToInt(String::length).sum(); // => 3
Stream.of("a", "bb").mapToLong(s -> s.length() * 4000000000L).sum(); // => 12000000000
Stream.of("a", "bb").mapToDouble(s -> s.length() / 4.0).sum(); // => 0.75
Stream.of(1, null).mapToInt(n -> n).sum(); // throws NullPointerException

// scenario: flatMap closes each inner stream, and takes null for empty
var log = new Log();
Stream.of("a", "b").flatMap(s -> Stream.of(s, s).onClose(() -> log.add(s))).toList(); // => ["a", "a", "b", "b"]
Stream.of("a").flatMap(s -> null).count(); // => 0
log; // => <"[a, b]">

// scenario: flatMap can give primitives
Stream.of(1, 2).flatMapToInt(n -> IntStream.range(0, n)).toArray(); // => [0, 0, 1]
Stream.of(1, 2).flatMapToLong(n -> LongStream.of(n, -n)).toArray(); // => [1, -1, 2, -2]
Stream.of(1, 2).flatMapToDouble(n -> DoubleStream.of(n, 0.5)).toArray(); // => [1.0, 0.5, 2.0, 0.5]

// scenario: mapMulti passes on whatever is emitted
Stream.of("a", "b").<String>mapMulti((s, out) -> { out.accept(s); out.accept(s + s); }).toList(); // => ["a", "aa", "b", "bb"]
Stream.of("a", "bb").mapMultiToInt((s, out) -> out.accept(s.length())).toArray(); // => [1, 2]
Stream.of("a", "bb").mapMultiToLong((s, out) -> out.accept(s.length())).toArray(); // => [1, 2]
Stream.of("a", "bb").mapMultiToDouble((s, out) -> out.accept(s.length() / 2.0)).toArray(); // => [0.5, 1.0]

// scenario: distinct keeps the first of equal elements
Stream.of("b", null, "a", "b", null).distinct().toList(); // => ["b", null, "a"]
Stream.of(List.of(1), List.of(2), List.of(1)).distinct().toList(); // => [[1], [2]]
Stream.of(new Key("a", 1), new Key("b", 1), new Key("a", 1), new Key("a", 2)).distinct().count(); // => 3
Stream.of(2, 1, 2, 1).sorted().distinct().toList(); // => [1, 2]

// scenario: sorted is stable, and needs an order
Stream.of(10, 9, 2).sorted().toList(); // => [2, 9, 10]
Stream.of("bb", "c", "aa", "a").sorted(Comparator.comparing(String::length)).toList(); // => ["c", "a", "bb", "aa"]
Stream.of(new Key("a", 1), new Key("b", 1)).sorted().toList(); // throws ClassCastException
Stream.of("a", null).sorted().toList(); // throws NullPointerException
Stream.of("a").sorted(null); // throws NullPointerException

// scenario: limit and skip cut a range, and refuse a negative count
Stream.of(1, 2, 3, 4).skip(1).limit(2).toList(); // => [2, 3]
Stream.of(1, 2).skip(5).count(); // => 0
Stream.of(1, 2).limit(Long.MAX_VALUE).skip(1).toList(); // => [2]
Stream.of(1).limit(-1); // throws IllegalArgumentException: "-1"
Stream.of(1).skip(-2); // throws IllegalArgumentException: "-2"

// scenario: takeWhile and dropWhile stop testing at the first rejection
var log = new Log();
Stream.of(1, 5, 2).takeWhile(n -> log.add(n) < 3).toList(); // => [1]
Stream.of(1, 5, 2).dropWhile(n -> log.add(n) < 3).toList(); // => [5, 2]
log; // => <"[1, 5, 1, 5]">

// scenario: forEach and forEachOrdered visit in order
var log = new Log();
Stream.of("a", "b").forEach(s -> log.add(s));
Stream.of("c", "d").forEachOrdered(s -> log.add(s));
log; // => <"[a, b, c, d]">

// scenario: toArray fills a new array
Stream.of("a", null).toArray(); // => ["a", null]
Stream.of("a", "b").toArray(String[]::new); // => ["a", "b"]
Stream.of("a", "b").filter(s -> true).toArray(n -> new String[n]); // => ["a", "b"]

// scenario: toArray refuses an array of the wrong length
Stream.of("a", "b").toArray(n -> new String[1]); // throws IllegalStateException: "Begin size 2 is not equal to fixed size 1"
Stream.of("a", "b").toArray(n -> new String[3]); // throws IllegalStateException: "Begin size 2 is not equal to fixed size 3"

// scenario: the list from toList holds null, and cannot change
var list = Stream.of("a", null).toList();
list.contains(null); // => true
list.add("b"); // throws UnsupportedOperationException
list.set(0, "b"); // throws UnsupportedOperationException
List.copyOf(list); // throws NullPointerException

// scenario: reduce folds from the left
Stream.of("a", "b", "c").reduce((x, y) -> y + x); // => Optional["cba"]
Stream.<String>empty().reduce((x, y) -> x); // => Optional[]
Stream.of("a", "b").reduce("z", (x, y) -> x + y); // => "zab"
Stream.of("a", "bb").reduce(0, (n, s) -> n + s.length(), (x, y) -> x + y); // => 3
Stream.of("a", "b").reduce((x, y) -> null); // throws NullPointerException

// scenario: collect fills the supplier's container
Stream.of("a", "b").collect(() -> new ArrayList<String>(), (list, s) -> list.add(s), (x, y) -> x.addAll(y)); // => ["a", "b"]
Stream.of("a", "b").collect(Collectors.toList()); // => ["a", "b"]
Stream.of("a").collect(null); // throws NullPointerException

// scenario: min and max give the first among ties
Stream.of("bb", "a", "cc", "d").min(Comparator.comparing(String::length)); // => Optional["a"]
Stream.of("bb", "a", "cc", "d").max(Comparator.comparing(String::length)); // => Optional["bb"]
Stream.<String>empty().max(Comparator.naturalOrder()); // => Optional[]
Stream.of("a", null).min(Comparator.nullsFirst(Comparator.<String>naturalOrder())); // throws NullPointerException

// scenario: the matches stop at the element that decides
var log = new Log();
Stream.of(1, 2, 3).anyMatch(n -> log.add(n) == 2); // => true
Stream.of(1, 2, 3).allMatch(n -> log.add(n) == 2); // => false
Stream.of(1, 2, 3).noneMatch(n -> log.add(n) == 2); // => false
Stream.empty().allMatch(n -> false); // => true
log; // => <"[1, 2, 1, 1, 2]">

// scenario: findFirst and findAny refuse a null element
Stream.of("a", "b").findFirst(); // => Optional["a"]
Stream.of("a", "b").findAny(); // => Optional["a"]
Stream.empty().findFirst(); // => Optional[]
Stream.of(null, "b").findFirst(); // throws NullPointerException

// scenario: a null callback is refused, and only forEach uses the stream up
var stream = Stream.of("a");
stream.filter(null); // throws NullPointerException
stream.map(null); // throws NullPointerException
stream.flatMap(null); // throws NullPointerException
stream.peek(null); // throws NullPointerException
stream.anyMatch(null); // throws NullPointerException
stream.forEach(null); // throws NullPointerException
stream.count(); // throws IllegalStateException: "stream has already been operated upon or closed"

// scenario: the reversed view of an empty toList does not look at the action of forEach
// since: 21
Stream.empty().toList().reversed().forEach(null);
Stream.empty().toList().forEach(null); // throws NullPointerException
Stream.of(1).toList().reversed().forEach(null); // throws NullPointerException

// scenario: a sorted stream whose map has changed since the stream took its size
var map = new HashMap<String, Integer>(Map.of("a", 1));
var sorted = map.keySet().stream().sorted().limit(5).spliterator();
sorted.estimateSize(); // => 1
map.clear();
sorted.forEachRemaining(x -> {}); // throws NegativeArraySizeException: "-1" | differs: the port's sort does not size its buffer in advance, so it does not fail on a size that has become unknown
