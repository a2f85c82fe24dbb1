// scenario: a collector of three parts gives its container
Stream.of("a", "b").collect(Collector.of(() -> new ArrayList<String>(), (ArrayList<String> list, String s) -> list.add(s), (x, y) -> x)); // => ["a", "b"]
Collector.of(() -> new ArrayList<String>(), (ArrayList<String> list, String s) -> list.add(s), (x, y) -> x).characteristics(); // => [IDENTITY_FINISH]

// scenario: a collector of four parts finishes its container
Stream.of("a", "b").collect(Collector.of(() -> new ArrayList<String>(), (ArrayList<String> list, String s) -> list.add(s), (x, y) -> x, list -> list.size(), Collector.Characteristics.UNORDERED)); // => 2
Collector.of(() -> new ArrayList<String>(), (ArrayList<String> list, String s) -> list.add(s), (x, y) -> x, list -> list.size(), Collector.Characteristics.UNORDERED).characteristics(); // => [UNORDERED]
Collectors.toList().characteristics().clear(); // throws UnsupportedOperationException

// scenario: the characteristics are an enum
Collector.Characteristics.values(); // => [CONCURRENT, UNORDERED, IDENTITY_FINISH]
Collector.Characteristics.valueOf("UNORDERED").ordinal(); // => 1
Collector.Characteristics.valueOf("SORTED"); // throws IllegalArgumentException: "No enum constant java.util.stream.Collector.Characteristics.SORTED"
Collector.Characteristics.CONCURRENT.name(); // => "CONCURRENT"
Collector.Characteristics.CONCURRENT.compareTo(Collector.Characteristics.IDENTITY_FINISH); // => -2

// scenario: the parts of toList can be driven by hand
Supplier<Object> make = () -> Collectors.toList();
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => ["a", "bb"]

// scenario: the parts of toSet can be driven by hand
Supplier<Object> make = () -> Collectors.toSet();
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => ["bb", "a"]

// scenario: the parts of joining can be driven by hand
Supplier<Object> make = () -> Collectors.joining("+");
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => "a+bb"

// scenario: the parts of counting can be driven by hand
Supplier<Object> make = () -> Collectors.counting();
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => 2

// scenario: the parts of summingInt can be driven by hand
Supplier<Object> make = () -> Collectors.summingInt((String s) -> s.length());
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => 3

// scenario: the parts of averagingDouble can be driven by hand
Supplier<Object> make = () -> Collectors.averagingDouble((String s) -> s.length());
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => 1.5

// scenario: the parts of reducing can be driven by hand
Supplier<Object> make = () -> Collectors.reducing((String x, String y) -> x + y);
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => Optional["abb"]

// scenario: the parts of groupingBy can be driven by hand
Supplier<Object> make = () -> Collectors.groupingBy((String s) -> s.length());
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => {1=["a"], 2=["bb"]}

// scenario: the parts of partitioningBy can be driven by hand
Supplier<Object> make = () -> Collectors.partitioningBy((String s) -> s.length() > 1);
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => {false=["a"], true=["bb"]}

// scenario: the parts of toMap can be driven by hand
Supplier<Object> make = () -> Collectors.toMap((String s) -> s, (String s) -> 1);
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => {"bb"=1, "a"=1}

// scenario: the parts of teeing can be driven by hand
Supplier<Object> make = () -> Collectors.teeing(Collectors.counting(), Collectors.joining(), (Long n, String text) -> n + text);
Supplier<Collector<String, Object, Object>> parts = () -> (Collector<String, Object, Object>) make.get();
Function<String, Object> half = s -> { var container = parts.get().supplier().get(); parts.get().accumulator().accept(container, s); return container; };
parts.get().finisher().apply(parts.get().combiner().apply(half.apply("a"), half.apply("bb"))); // => "2abb"

// scenario: the constants of Collector.Characteristics are those of an enum
var first = Collector.Characteristics.UNORDERED;
first.name(); // => "UNORDERED"
first.toString(); // => "UNORDERED"
first.ordinal(); // => 1
first.compareTo(Collector.Characteristics.CONCURRENT); // => 1
first.equals(Collector.Characteristics.CONCURRENT); // => false
first.equals(Collector.Characteristics.valueOf("UNORDERED")); // => true
first.hashCode() == Collector.Characteristics.valueOf("UNORDERED").hashCode(); // => true
first.getDeclaringClass().getSimpleName(); // => "Characteristics"
