// scenario: the figures follow the accepted values
var figures = new IntSummaryStatistics();
figures.accept(3);
figures.accept(1);
figures.getCount(); // => 2
figures.getSum(); // => 4
figures.getMin(); // => 1
figures.getMax(); // => 3
figures.getAverage(); // => 2.0
figures.toString(); // => "IntSummaryStatistics{count=2, sum=4, min=1, average=2.000000, max=3}"

// scenario: with no values the extremes are the type's limits
var figures = new IntSummaryStatistics();
figures.getMin(); // => 2147483647
figures.getMax(); // => -2147483648
figures.getAverage(); // => 0.0

// scenario: combine adds the other's values
var figures = new IntSummaryStatistics(2, 1, 5, 6);
figures.combine(IntStream.of(3, 1, 2).summaryStatistics());
figures.combine(new IntSummaryStatistics());
figures.combine(figures);
figures.combine(null); // throws NullPointerException
figures; // => <"IntSummaryStatistics{count=10, sum=24, min=1, average=2.400000, max=5}">

// scenario: the figures to start from must be consistent
new IntSummaryStatistics(-1, 1, 2, 3); // throws IllegalArgumentException: "Negative count value"
new IntSummaryStatistics(1, 2, 1, 3); // throws IllegalArgumentException: "Minimum greater than maximum"
new IntSummaryStatistics(0, 2, 1, 3); // => <"IntSummaryStatistics{count=0, sum=0, min=2147483647, average=0.000000, max=-2147483648}">

// scenario: statistics serve as a consumer
var figures = new IntSummaryStatistics();
IntConsumer sink = figures;
IntStream.of(3, 1, 2).forEach(sink.andThen(n -> {}));
figures.getCount(); // => 3
