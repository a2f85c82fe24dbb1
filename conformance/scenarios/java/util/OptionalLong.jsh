// scenario: a present value is given
var some = OptionalLong.of(3L);
some.isPresent(); // => true
some.isEmpty(); // => false
some.getAsLong(); // => 3
some.orElse(1L); // => 3
some.orElseGet(() -> 1L); // => 3
some.orElseThrow(); // => 3
some.orElseThrow(() -> new IllegalStateException()); // => 3
some.stream().toArray(); // => [3]

// scenario: an empty one falls back or throws
var none = OptionalLong.empty();
none.getAsLong(); // throws NoSuchElementException: "No value present"
none.orElse(1L); // => 1
none.orElseGet(() -> 1L); // => 1
none.orElseThrow(); // throws NoSuchElementException: "No value present"
none.orElseThrow(() -> new IllegalStateException("none")); // throws IllegalStateException: "none"
none.stream().count(); // => 0

// scenario: zero is a value
var log = new Log();
OptionalLong.of(0).ifPresent(n -> log.add(n == 0));
OptionalLong.empty().ifPresent(n -> log.add(n));
OptionalLong.of(3L).ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
OptionalLong.empty().ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
log; // => <"[true, 3, none]">

// scenario: equality, hash and text follow the value
OptionalLong.of(3L).equals(OptionalLong.of(3L)); // => true
OptionalLong.of(3L).equals(Optional.of(3L)); // => false
OptionalLong.empty().equals(Optional.empty()); // => false
OptionalLong.of(-3L).hashCode(); // => 2
OptionalLong.empty().hashCode(); // => 0
OptionalLong.of(3L).toString(); // => "OptionalLong[3]"
OptionalLong.empty().toString(); // => "OptionalLong.empty"
