// scenario: toList gives a list that can change
var list = Stream.of("a", null).collect(Collectors.toList());
list.add("b"); // => true
list; // => ["a", null, "b"]

// scenario: toSet gives a HashSet's order
Stream.of("pear", "fig", "plum").collect(Collectors.toSet()); // => ["plum", "pear", "fig"]
Stream.of("a", null, "a").collect(Collectors.toSet()); // => [null, "a"]
Stream.of("pear", "fig", "plum").collect(Collectors.toCollection(TreeSet::new)); // => ["fig", "pear", "plum"]

// scenario: toUnmodifiableList refuses null and change
var list = Stream.of("pear", "fig", "plum").collect(Collectors.toUnmodifiableList());
list.add("b"); // throws UnsupportedOperationException
list; // => ["pear", "fig", "plum"]
Stream.of("a", null).collect(Collectors.toUnmodifiableList()); // throws NullPointerException

// scenario: toUnmodifiableSet drops duplicates, and refuses null and change
var set = Stream.of("a", "b", "a").collect(Collectors.toUnmodifiableSet());
set.add("c"); // throws UnsupportedOperationException
set; // => unordered["a", "b"]
Stream.of("a", null).collect(Collectors.toUnmodifiableSet()); // throws NullPointerException

// scenario: joining puts the texts together
Stream.of("pear", "fig", "plum").collect(Collectors.joining()); // => "pearfigplum"
Stream.of("a", null).collect(Collectors.joining(", ")); // => "a, null"
Stream.of("pear", "fig", "plum").collect(Collectors.joining(", ", "[", "]")); // => "[pear, fig, plum]"
Stream.<String>empty().collect(Collectors.joining(", ", "[", "]")); // => "[]"
Stream.of("pear", "fig", "plum").collect(Collectors.joining(null)); // throws NullPointerException: "The delimiter must not be null"

// scenario: mapping, filtering and flatMapping feed another collector
Stream.of("pear", "fig", "plum").collect(Collectors.mapping(s -> s.length(), Collectors.toList())); // => [4, 3, 4]
Stream.of("pear", "fig", "plum").collect(Collectors.filtering(s -> s.length() > 3, Collectors.toList())); // => ["pear", "plum"]
Stream.of("pear", "fig", "plum").collect(Collectors.flatMapping(s -> s.length() > 3 ? Stream.of(s, s) : null, Collectors.toList())); // => ["pear", "pear", "plum", "plum"]

// scenario: flatMapping closes each inner stream
var log = new Log();
Stream.of("pear", "fig", "plum").collect(Collectors.flatMapping(s -> Stream.of(s).onClose(() -> log.add(s)), Collectors.counting())); // => 3
log; // => <"[pear, fig, plum]">

// scenario: collectingAndThen finishes the result
Stream.of("pear", "fig", "plum").collect(Collectors.collectingAndThen(Collectors.toList(), list -> list.size())); // => 3
Stream.of("pear", "fig", "plum").collect(Collectors.collectingAndThen(Collectors.joining(), text -> text + "!")); // => "pearfigplum!"
Stream.of("pear", "fig", "plum").collect(Collectors.collectingAndThen(Collectors.toList(), list -> null)); // => null

// scenario: counting counts
Stream.of("pear", "fig", "plum").collect(Collectors.counting()); // => 3
Stream.<String>empty().collect(Collectors.counting()); // => 0
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(String::length, Collectors.counting())).get(4).equals(2L); // => true

// scenario: minBy and maxBy give the first among ties
Stream.of("pear", "fig", "plum").collect(Collectors.minBy(Comparator.comparing(String::length))); // => Optional["fig"]
Stream.of("pear", "fig", "plum").collect(Collectors.maxBy(Comparator.comparing(String::length))); // => Optional["pear"]
Stream.<String>empty().collect(Collectors.maxBy(Comparator.comparing(String::length))); // => Optional[]

// scenario: the sums wrap, or are compensated
Stream.of("pear", "fig", "plum").collect(Collectors.summingInt(s -> Integer.MAX_VALUE)); // => 2147483645
Stream.of("pear", "fig", "plum").collect(Collectors.summingLong(s -> Long.MAX_VALUE)); // => 9223372036854775805
Stream.of("pear", "fig", "plum").collect(Collectors.summingDouble(s -> s.length() / 10.0)); // => 1.1
Stream.<String>empty().collect(Collectors.summingInt(String::length)); // => 0

// scenario: the mean of no elements is zero
Stream.of("pear", "fig", "plum").collect(Collectors.averagingInt(s -> Integer.MAX_VALUE)); // => 2.147483647E9
Stream.of("pear", "fig", "plum").collect(Collectors.averagingLong(s -> s.length())); // => 3.6666666666666665
Stream.of("pear", "fig", "plum").collect(Collectors.averagingDouble(s -> s.length() / 10.0)); // => 0.3666666666666667
Stream.<String>empty().collect(Collectors.averagingInt(String::length)); // => 0.0

// scenario: summarizing gives all the figures
Stream.of("pear", "fig", "plum").collect(Collectors.summarizingInt(String::length)); // => <"IntSummaryStatistics{count=3, sum=11, min=3, average=3.666667, max=4}">
Stream.of("pear", "fig", "plum").collect(Collectors.summarizingLong(s -> s.length())); // => <"LongSummaryStatistics{count=3, sum=11, min=3, average=3.666667, max=4}">
Stream.of("pear", "fig", "plum").collect(Collectors.summarizingDouble(s -> s.length() / 2.0)); // => <"DoubleSummaryStatistics{count=3, sum=5.500000, min=1.500000, average=1.833333, max=2.000000}">

// scenario: reducing folds from the left
Stream.of("pear", "fig", "plum").collect(Collectors.reducing((x, y) -> y + x)); // => Optional["plumfigpear"]
Stream.of("pear", "fig", "plum").collect(Collectors.reducing((x, y) -> null)); // => Optional[]
Stream.<String>empty().collect(Collectors.reducing((x, y) -> x)); // => Optional[]
Stream.of("pear", "fig", "plum").collect(Collectors.reducing(">", (x, y) -> x + y)); // => ">pearfigplum"
Stream.of("pear", "fig", "plum").collect(Collectors.reducing(0, s -> s.length(), (x, y) -> x + y)); // => 11

// scenario: groupingBy gathers by key, and refuses a null key
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(String::length)); // => {3=["fig"], 4=["pear", "plum"]}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(String::length, Collectors.joining("+"))); // => {3="fig", 4="pear+plum"}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(s -> s.substring(0, 1), TreeMap::new, Collectors.toSet())); // => {"f"=["fig"], "p"=["plum", "pear"]}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(s -> null)); // throws NullPointerException: "element cannot be mapped to a null key"

// scenario: groups nest, and keep the JDK's hash order
Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(String::length, Collectors.groupingBy(s -> s.substring(1, 2), Collectors.counting()))); // => {3={"i"=1}, 4={"e"=1, "l"=1}}
IntStream.range(0, 5).boxed().collect(Collectors.groupingBy(n -> n * 16)); // => {64=[4], 48=[3], 32=[2], 16=[1], 0=[0]}
IntStream.range(0, 13).boxed().collect(Collectors.groupingBy(n -> "k" + n * 7, Collectors.counting())); // => {"k28"=1, "k49"=1, "k70"=1, "k0"=1, "k84"=1, "k42"=1, "k63"=1, "k77"=1, "k21"=1, "k35"=1, "k7"=1, "k56"=1, "k14"=1}

// scenario: groupingByConcurrent gathers in a concurrent map
Stream.of("pear", "fig", "plum").collect(Collectors.groupingByConcurrent(String::length)); // => {3=["fig"], 4=["pear", "plum"]}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingByConcurrent(String::length, Collectors.counting())); // => {3=1, 4=2}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingByConcurrent(s -> s, ConcurrentSkipListMap::new, Collectors.counting())); // => {"fig"=1, "pear"=1, "plum"=1}
Stream.of("pear", "fig", "plum").collect(Collectors.groupingByConcurrent(s -> null)); // throws NullPointerException: "element cannot be mapped to a null key"

// scenario: partitioningBy always has both keys
Stream.of("pear", "fig", "plum").collect(Collectors.partitioningBy(s -> s.length() > 3)); // => {false=["fig"], true=["pear", "plum"]}
Stream.of("pear", "fig", "plum").collect(Collectors.partitioningBy(s -> true, Collectors.counting())); // => {false=0, true=3}
Stream.<String>empty().collect(Collectors.partitioningBy(s -> true)); // => {false=[], true=[]}

// scenario: a partition cannot change
var sides = Stream.of("pear", "fig", "plum").collect(Collectors.partitioningBy(s -> s.length() > 3));
sides.get("true"); // => null
sides.containsKey(false); // => true
sides.put(true, List.of()); // throws UnsupportedOperationException
sides.remove(true); // throws UnsupportedOperationException
sides.clear(); // throws UnsupportedOperationException
sides.hashCode(); // => 110084822

// scenario: toMap refuses a duplicate key and a null value
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(s -> s, String::length)); // => {"plum"=4, "pear"=4, "fig"=3}
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(String::length, s -> s)); // throws IllegalStateException: "Duplicate key 4 (attempted merging values pear and plum)"
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(s -> s, s -> null)); // throws NullPointerException
Stream.of("a", null).collect(Collectors.toMap(s -> s, s -> 1)); // => {null=1, "a"=1}

// scenario: toMap merges the values of equal keys
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(String::length, s -> s, (x, y) -> x + y)); // => {3="fig", 4="pearplum"}
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(String::length, s -> s, (x, y) -> null)); // => {3="fig"}
Stream.of("pear", "fig", "plum").collect(Collectors.toMap(s -> s, String::length, (x, y) -> x, LinkedHashMap::new)); // => {"pear"=4, "fig"=3, "plum"=4}

// scenario: toUnmodifiableMap refuses a null key and change
Stream.of("pear", "fig", "plum").collect(Collectors.toUnmodifiableMap(s -> s, String::length)).clear(); // throws UnsupportedOperationException
Stream.of("pear", "fig", "plum").collect(Collectors.toUnmodifiableMap(String::length, s -> s)); // throws IllegalStateException: "Duplicate key 4 (attempted merging values pear and plum)"
Stream.of("pear", "fig", "plum").collect(Collectors.toUnmodifiableMap(String::length, s -> s, (x, y) -> y)); // => unordered{3="fig", 4="plum"}
Stream.of("a", null).collect(Collectors.toUnmodifiableMap(s -> s, s -> 1)); // throws NullPointerException
Collectors.toUnmodifiableMap(s -> s, null); // throws NullPointerException: "valueMapper"

// scenario: toConcurrentMap fills a concurrent map
Stream.of("pear", "fig", "plum").collect(Collectors.toConcurrentMap(s -> s, String::length)); // => {"plum"=4, "pear"=4, "fig"=3}
Stream.of("pear", "fig", "plum").collect(Collectors.toConcurrentMap(String::length, s -> s)); // throws IllegalStateException: "Duplicate key 4 (attempted merging values pear and plum)"
Stream.of("pear", "fig", "plum").collect(Collectors.toConcurrentMap(String::length, s -> s, (x, y) -> x + y)); // => {3="fig", 4="pearplum"}
Stream.of("pear", "fig", "plum").collect(Collectors.toConcurrentMap(s -> s, String::length, (x, y) -> x, ConcurrentSkipListMap::new)); // => {"fig"=3, "pear"=4, "plum"=4}

// scenario: teeing feeds two collectors
Stream.of("pear", "fig", "plum").collect(Collectors.teeing(Collectors.counting(), Collectors.joining(), (n, text) -> n + text)); // => "3pearfigplum"
Collectors.teeing(Collectors.counting(), null, (x, y) -> x); // throws NullPointerException: "downstream2"
Collectors.teeing(Collectors.toSet(), Collectors.toSet(), (x, y) -> x).characteristics(); // => [UNORDERED]

// scenario: the simple collectors report their characteristics
Collectors.toList().characteristics(); // => [IDENTITY_FINISH]
Collectors.toSet().characteristics(); // => [UNORDERED, IDENTITY_FINISH]
Collectors.toUnmodifiableSet().characteristics(); // => [UNORDERED]
Collectors.joining().characteristics(); // => []
Collectors.counting().characteristics(); // => []
Collectors.summarizingInt(x -> 1).characteristics(); // => [IDENTITY_FINISH]
Collectors.toConcurrentMap(x -> x, x -> x).characteristics(); // => [CONCURRENT, UNORDERED, IDENTITY_FINISH]

// scenario: characteristics follow the downstream collector
Collectors.mapping(x -> x, Collectors.toSet()).characteristics(); // => [UNORDERED, IDENTITY_FINISH]
Collectors.groupingBy(x -> x, Collectors.toSet()).characteristics(); // => [IDENTITY_FINISH]
Collectors.groupingByConcurrent(x -> x, Collectors.counting()).characteristics(); // => [CONCURRENT, UNORDERED]
Collectors.partitioningBy(x -> true).characteristics(); // => [IDENTITY_FINISH]
Collectors.collectingAndThen(Collectors.toSet(), x -> x).characteristics(); // => [UNORDERED]

// scenario: a null callback fails only when the JDK comes to call it
Collectors.mapping(null, Collectors.toList()) != null; // => true | differs: Collectors refuses a null function at once, not at the first element
