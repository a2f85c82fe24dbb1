// scenario: the natural order and its reverse
Comparator.<String>naturalOrder().compare("a", "d"); // => -3
Comparator.<Integer>reverseOrder().compare(10, 9); // => -1
Comparator.<String>naturalOrder().compare("a", null); // throws NullPointerException
Comparator.<String>naturalOrder().reversed().equals(Comparator.reverseOrder()); // => true
Comparator.<String>reverseOrder().reversed() == Comparator.<String>naturalOrder(); // => true

// scenario: comparing orders by a key
Stream.of("bb", "c", "ab").sorted(Comparator.comparing(String::length)).toList(); // => ["c", "bb", "ab"]
Stream.of("bb", "c", "ab").sorted(Comparator.comparing(s -> s.substring(0, 1), Comparator.reverseOrder())).toList(); // => ["c", "bb", "ab"]
Stream.of("bb", "c", "ab").sorted(Comparator.comparingInt(String::length)).toList(); // => ["c", "bb", "ab"]
Stream.of("bb", "c", "ab").sorted(Comparator.comparingLong(s -> Long.MAX_VALUE - s.length())).toList(); // => ["bb", "ab", "c"]
Stream.of("bb", "c", "ab").sorted(Comparator.comparingDouble(s -> s.length() > 1 ? 0.0 : -0.0)).toList(); // => ["c", "bb", "ab"]

// scenario: thenComparing breaks ties
Comparator<String> byLength = Comparator.comparing(String::length);
Stream.of("bb", "c", "ab").sorted(byLength.thenComparing(Comparator.naturalOrder())).toList(); // => ["c", "ab", "bb"]
Stream.of("bb", "c", "ab").sorted(byLength.thenComparing(s -> s.substring(0, 1))).toList(); // => ["c", "ab", "bb"]
Stream.of("bb", "c", "ab").sorted(byLength.thenComparing(s -> s, Comparator.reverseOrder())).toList(); // => ["c", "bb", "ab"]
Stream.of("bb", "c", "ab").sorted(byLength.reversed()).toList(); // => ["bb", "ab", "c"]

// scenario: a lambda has the default methods
Comparator<String> tie = (x, y) -> 0;
tie.thenComparingInt(String::length).compare("a", "bbb"); // => -1
tie.thenComparingLong(s -> s.length()).compare("bbb", "a"); // => 1
tie.thenComparingDouble(s -> s.length() > 1 ? Double.NaN : 1).compare("bb", "a"); // => 1
tie.thenComparing((x, y) -> 7).reversed().compare("a", "b"); // => 7

// scenario: a method reference breaks ties
Comparator<String> tie = (x, y) -> 0;
tie.thenComparing(String::length).compare("a", "bb"); // => -1
tie.thenComparing(String::compareTo).compare("a", "c"); // => -2

// scenario: null goes first or last
Stream.of("b", null, "a").sorted(Comparator.nullsFirst(Comparator.<String>naturalOrder())).toList(); // => [null, "a", "b"]
Stream.of("b", null, "a").sorted(Comparator.nullsLast(Comparator.<String>naturalOrder())).toList(); // => ["a", "b", null]
Stream.of("b", null, "a").sorted(Comparator.nullsLast(Comparator.<String>naturalOrder()).reversed()).toList(); // => [null, "b", "a"]
Comparator.<String>nullsFirst(null).compare("b", "a"); // => 0
Comparator.<String>nullsFirst(null).thenComparing(s -> s.length()).compare(null, null); // => 0

// scenario: a null key or comparator is refused at once
Comparator.comparing(null); // throws NullPointerException
Comparator.comparingInt(null); // throws NullPointerException
Comparator.<String, String>comparing(s -> s, null); // throws NullPointerException
Comparator.<String>naturalOrder().thenComparing((Comparator<String>) null); // throws NullPointerException
