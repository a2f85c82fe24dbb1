// scenario: a present value is given
var some = OptionalInt.of(3);
some.isPresent(); // => true
some.isEmpty(); // => false
some.getAsInt(); // => 3
some.orElse(1); // => 3
some.orElseGet(() -> 1); // => 3
some.orElseThrow(); // => 3
some.orElseThrow(() -> new IllegalStateException()); // => 3
some.stream().toArray(); // => [3]

// scenario: an empty one falls back or throws
var none = OptionalInt.empty();
none.getAsInt(); // throws NoSuchElementException: "No value present"
none.orElse(1); // => 1
none.orElseGet(() -> 1); // => 1
none.orElseThrow(); // throws NoSuchElementException: "No value present"
none.orElseThrow(() -> new IllegalStateException("none")); // throws IllegalStateException: "none"
none.stream().count(); // => 0

// scenario: zero is a value
var log = new Log();
OptionalInt.of(0).ifPresent(n -> log.add(n == 0));
OptionalInt.empty().ifPresent(n -> log.add(n));
OptionalInt.of(3).ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
OptionalInt.empty().ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
log; // => <"[true, 3, none]">

// scenario: equality, hash and text follow the value
OptionalInt.of(3).equals(OptionalInt.of(3)); // => true
OptionalInt.of(3).equals(Optional.of(3)); // => false
OptionalInt.empty().equals(Optional.empty()); // => false
OptionalInt.of(-3).hashCode(); // => -3
OptionalInt.empty().hashCode(); // => 0
OptionalInt.of(3).toString(); // => "OptionalInt[3]"
OptionalInt.empty().toString(); // => "OptionalInt.empty"
