// scenario: a present value is given
var some = OptionalDouble.of(3.5);
some.isPresent(); // => true
some.isEmpty(); // => false
some.getAsDouble(); // => 3.5
some.orElse(1.5); // => 3.5
some.orElseGet(() -> 1.5); // => 3.5
some.orElseThrow(); // => 3.5
some.orElseThrow(() -> new IllegalStateException()); // => 3.5
some.stream().toArray(); // => [3.5]

// scenario: an empty one falls back or throws
var none = OptionalDouble.empty();
none.getAsDouble(); // throws NoSuchElementException: "No value present"
none.orElse(1.5); // => 1.5
none.orElseGet(() -> 1.5); // => 1.5
none.orElseThrow(); // throws NoSuchElementException: "No value present"
none.orElseThrow(() -> new IllegalStateException("none")); // throws IllegalStateException: "none"
none.stream().count(); // => 0

// scenario: zero is a value
var log = new Log();
OptionalDouble.of(0).ifPresent(n -> log.add(n == 0));
OptionalDouble.empty().ifPresent(n -> log.add(n));
OptionalDouble.of(3.5).ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
OptionalDouble.empty().ifPresentOrElse(n -> log.add(n), () -> log.add("none"));
log; // => <"[true, 3.5, none]">

// scenario: equality, hash and text follow the value
OptionalDouble.of(3.5).equals(OptionalDouble.of(3.5)); // => true
OptionalDouble.of(3.5).equals(Optional.of(3.5)); // => false
OptionalDouble.empty().equals(Optional.empty()); // => false
OptionalDouble.of(-3.5).hashCode(); // => -1072955392
OptionalDouble.empty().hashCode(); // => 0
OptionalDouble.of(3.5).toString(); // => "OptionalDouble[3.5]"
OptionalDouble.empty().toString(); // => "OptionalDouble.empty"

// scenario: a whole double hashes and prints as a double
OptionalDouble.of(2).hashCode(); // => 1073741824
OptionalDouble.of(2).toString(); // => "OptionalDouble[2.0]"
OptionalDouble.of(0.0).equals(OptionalDouble.of(-0.0)); // => false
OptionalDouble.of(Double.NaN).equals(OptionalDouble.of(Double.NaN)); // => true
