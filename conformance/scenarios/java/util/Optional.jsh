// scenario: of refuses null, and ofNullable takes it for empty
Optional.of("a"); // => Optional["a"]
Optional.of(null); // throws NullPointerException
Optional.ofNullable(null).isEmpty(); // => true
Optional.ofNullable(0).isPresent(); // => true
Optional.ofNullable("").isPresent(); // => true
Optional.empty() == Optional.ofNullable(null); // => true

// scenario: a present value is given, and no fallback is called
var some = Optional.of("a");
some.get(); // => "a"
some.orElse("b"); // => "a"
some.orElseGet(null); // => "a"
some.orElseThrow(); // => "a"
some.orElseThrow(null); // => "a"
some.or(() -> null); // => Optional["a"]
some.stream().toList(); // => ["a"]

// scenario: an empty one falls back or throws
Optional<String> none = Optional.empty();
none.get(); // throws NoSuchElementException: "No value present"
none.orElse(null); // => null
none.orElseGet(() -> "b"); // => "b"
none.orElseThrow(); // throws NoSuchElementException: "No value present"
none.orElseThrow(() -> new IllegalStateException("none")); // throws IllegalStateException: "none"
none.or(() -> Optional.of("b")); // => Optional["b"]
none.or(() -> null); // throws NullPointerException
none.stream().count(); // => 0

// scenario: map takes a null result for empty, and flatMap refuses it
var some = Optional.of("a");
some.map(s -> s + s); // => Optional["aa"]
some.map(s -> null); // => Optional[]
some.flatMap(s -> Optional.of(1)); // => Optional[1]
some.flatMap(s -> null); // throws NullPointerException
some.filter(s -> s.isEmpty()); // => Optional[]
some.filter(s -> !s.isEmpty()); // => Optional["a"]

// scenario: even an empty one refuses a null function
Optional.empty().map(null); // throws NullPointerException
Optional.empty().flatMap(null); // throws NullPointerException
Optional.empty().filter(null); // throws NullPointerException
Optional.empty().ifPresent(null);

// scenario: an action runs for the case that holds
var log = new Log();
Optional.of("a").ifPresent(s -> log.add(s));
Optional.of("b").ifPresentOrElse(s -> log.add(s), () -> log.add("none"));
Optional.empty().ifPresentOrElse(s -> log.add(s), () -> log.add("none"));
log; // => <"[a, b, none]">

// scenario: equality, hash and text follow the value
Optional.of(List.of(1)).equals(Optional.of(List.of(1))); // => true
Optional.of("a").equals("a"); // => false
Optional.of("a").hashCode(); // => 97
Optional.empty().hashCode(); // => 0
Optional.of(List.of(1)).toString(); // => "Optional[[1]]"
Optional.empty().toString(); // => "Optional.empty"
