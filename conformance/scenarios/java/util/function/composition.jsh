// scenario: Predicate asks the second test only if it must
var log = new Log();
Predicate<Integer> positive = n -> n > 0;
positive.and(n -> log.add("and").isEmpty()).test(2); // => false
positive.or(n -> log.add("or").isEmpty()).test(2); // => true
positive.negate().test(2); // => false
positive.and(null); // throws NullPointerException
log; // => <"[and]">

// scenario: BiPredicate asks the second test only if it must
var log = new Log();
BiPredicate<Integer, Integer> positive = (n, m) -> n + m > 0;
positive.and((n, m) -> log.add("and").isEmpty()).test(1, 1); // => false
positive.or((n, m) -> log.add("or").isEmpty()).test(1, 1); // => true
positive.negate().test(1, 1); // => false
positive.and(null); // throws NullPointerException
log; // => <"[and]">

// scenario: IntPredicate asks the second test only if it must
var log = new Log();
IntPredicate positive = n -> n > 0;
positive.and(n -> log.add("and").isEmpty()).test(2); // => false
positive.or(n -> log.add("or").isEmpty()).test(2); // => true
positive.negate().test(2); // => false
positive.and(null); // throws NullPointerException
log; // => <"[and]">

// scenario: LongPredicate asks the second test only if it must
var log = new Log();
LongPredicate positive = n -> n > 0;
positive.and(n -> log.add("and").isEmpty()).test(2); // => false
positive.or(n -> log.add("or").isEmpty()).test(2); // => true
positive.negate().test(2); // => false
positive.and(null); // throws NullPointerException
log; // => <"[and]">

// scenario: DoublePredicate asks the second test only if it must
var log = new Log();
DoublePredicate positive = n -> n > 0;
positive.and(n -> log.add("and").isEmpty()).test(2.5); // => false
positive.or(n -> log.add("or").isEmpty()).test(2.5); // => true
positive.negate().test(2.5); // => false
positive.and(null); // throws NullPointerException
log; // => <"[and]">

// scenario: isEqual and not make predicates
Predicate.isEqual(List.of(1)).test(List.of(1)); // => true
Predicate.isEqual(null).test(null); // => true
Predicate.isEqual(null).test("a"); // => false
Predicate.not(String::isEmpty).test("a"); // => true

// scenario: Consumer.andThen runs both in turn
var log = new Log();
Consumer<String> first = x -> log.add(x);
first.andThen(x -> log.add("then " + x)).accept("a");
first.andThen(null); // throws NullPointerException
log; // => <"[a, then a]">

// scenario: BiConsumer.andThen runs both in turn
var log = new Log();
BiConsumer<String, String> first = (x, y) -> log.add(x);
first.andThen((x, y) -> log.add("then " + x)).accept("a", "b");
first.andThen(null); // throws NullPointerException
log; // => <"[a, then a]">

// scenario: IntConsumer.andThen runs both in turn
var log = new Log();
IntConsumer first = x -> log.add(x);
first.andThen(x -> log.add("then " + x)).accept(1);
first.andThen(null); // throws NullPointerException
log; // => <"[1, then 1]">

// scenario: LongConsumer.andThen runs both in turn
var log = new Log();
LongConsumer first = x -> log.add(x);
first.andThen(x -> log.add("then " + x)).accept(1);
first.andThen(null); // throws NullPointerException
log; // => <"[1, then 1]">

// scenario: DoubleConsumer.andThen runs both in turn
var log = new Log();
DoubleConsumer first = x -> log.add(x);
first.andThen(x -> log.add("then " + x)).accept(1.5);
first.andThen(null); // throws NullPointerException
log; // => <"[1.5, then 1.5]">

// scenario: Function composes in both directions
Function<Integer, Integer> twice = n -> n * 2;
twice.andThen(n -> n + 1).apply(5); // => 11
twice.compose((Integer n) -> n + 1).apply(5); // => 12
Function.identity().apply(5); // => 5
twice.andThen(null); // throws NullPointerException

// scenario: UnaryOperator composes in both directions
UnaryOperator<Integer> twice = n -> n * 2;
twice.andThen(n -> n + 1).apply(5); // => 11
twice.compose((Integer n) -> n + 1).apply(5); // => 12
UnaryOperator.identity().apply(5); // => 5
twice.andThen(null); // throws NullPointerException

// scenario: IntUnaryOperator composes in both directions
IntUnaryOperator twice = n -> n * 2;
twice.andThen(n -> n + 1).applyAsInt(5); // => 11
twice.compose(n -> n + 1).applyAsInt(5); // => 12
IntUnaryOperator.identity().applyAsInt(5); // => 5
twice.andThen(null); // throws NullPointerException

// scenario: LongUnaryOperator composes in both directions
LongUnaryOperator twice = n -> n * 2;
twice.andThen(n -> n + 1).applyAsLong(5); // => 11
twice.compose(n -> n + 1).applyAsLong(5); // => 12
LongUnaryOperator.identity().applyAsLong(5); // => 5
twice.andThen(null); // throws NullPointerException

// scenario: DoubleUnaryOperator composes in both directions
DoubleUnaryOperator twice = n -> n * 2;
twice.andThen(n -> n + 1).applyAsDouble(5); // => 11.0
twice.compose(n -> n + 1).applyAsDouble(5); // => 12.0
DoubleUnaryOperator.identity().applyAsDouble(5); // => 5.0
twice.andThen(null); // throws NullPointerException

// scenario: BiFunction.andThen maps the result
BiFunction<String, String, String> join = (x, y) -> x + y;
join.andThen(s -> s.length()).apply("a", "bb"); // => 3
BinaryOperator<String> first = (x, y) -> x;
first.andThen(s -> s + "!").apply("a", "b"); // => "a!"

// scenario: minBy and maxBy give the first of a tie
Comparator<String> byLength = Comparator.comparing(String::length);
BinaryOperator.minBy(byLength).apply("a", "b"); // => "a"
BinaryOperator.maxBy(byLength).apply("a", "b"); // => "a"
BinaryOperator.maxBy(byLength).apply("a", "bb"); // => "bb"
BinaryOperator.minBy(null); // throws NullPointerException
