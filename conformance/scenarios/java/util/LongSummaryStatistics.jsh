// scenario: the figures follow the accepted values
var figures = new LongSummaryStatistics();
figures.accept(3L);
figures.accept(1L);
figures.getCount(); // => 2
figures.getSum(); // => 4
figures.getMin(); // => 1
figures.getMax(); // => 3
figures.getAverage(); // => 2.0
figures.toString(); // => "LongSummaryStatistics{count=2, sum=4, min=1, average=2.000000, max=3}"

// scenario: with no values the extremes are the type's limits
var figures = new LongSummaryStatistics();
figures.getMin(); // => 9223372036854775807
figures.getMax(); // => -9223372036854775808
figures.getAverage(); // => 0.0

// scenario: combine adds the other's values
var figures = new LongSummaryStatistics(2, 1, 5, 6);
figures.combine(LongStream.of(3L, 1L, 2L).summaryStatistics());
figures.combine(new LongSummaryStatistics());
figures.combine(figures);
figures.combine(null); // throws NullPointerException
figures; // => <"LongSummaryStatistics{count=10, sum=24, min=1, average=2.400000, max=5}">

// scenario: the figures to start from must be consistent
new LongSummaryStatistics(-1, 1, 2, 3); // throws IllegalArgumentException: "Negative count value"
new LongSummaryStatistics(1, 2, 1, 3); // throws IllegalArgumentException: "Minimum greater than maximum"
new LongSummaryStatistics(0, 2, 1, 3); // => <"LongSummaryStatistics{count=0, sum=0, min=9223372036854775807, average=0.000000, max=-9223372036854775808}">

// scenario: an int is accepted as a long
var figures = new LongSummaryStatistics();
figures.accept(7);
figures.getSum(); // => 7

// scenario: statistics serve as a consumer
var figures = new LongSummaryStatistics();
LongConsumer sink = figures;
LongStream.of(3L, 1L, 2L).forEach(sink.andThen(n -> {}));
figures.getCount(); // => 3

// scenario: the count is a long
var statistics = new LongSummaryStatistics(Long.MAX_VALUE, 2, 7, -7);
statistics; // => <"LongSummaryStatistics{count=9223372036854775807, sum=-7, min=2, average=-0.000000, max=7}">
statistics.accept(1);
statistics; // => <"LongSummaryStatistics{count=-9223372036854775808, sum=-6, min=1, average=0.000000, max=7}">

// scenario: a count beyond 2^53
new LongSummaryStatistics(9007199254740993L, 1, 1, 1).getCount(); // => 9007199254740993 | differs: a count comes back as a number, which is exact up to 2^53
