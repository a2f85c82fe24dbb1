// scenario: the figures follow the accepted values
var figures = new DoubleSummaryStatistics();
figures.accept(3.5);
figures.accept(1.5);
figures.getCount(); // => 2
figures.getSum(); // => 5.0
figures.getMin(); // => 1.5
figures.getMax(); // => 3.5
figures.getAverage(); // => 2.5
figures.toString(); // => "DoubleSummaryStatistics{count=2, sum=5.000000, min=1.500000, average=2.500000, max=3.500000}"

// scenario: with no values the extremes are the type's limits
var figures = new DoubleSummaryStatistics();
figures.getMin(); // => Infinity
figures.getMax(); // => -Infinity
figures.getAverage(); // => 0.0

// scenario: combine adds the other's values
var figures = new DoubleSummaryStatistics(2, 1, 5, 6);
figures.combine(DoubleStream.of(3.5, 1.5, 2.5).summaryStatistics());
figures.combine(new DoubleSummaryStatistics());
figures.combine(figures);
figures.combine(null); // throws NullPointerException
figures; // => <"DoubleSummaryStatistics{count=10, sum=27.000000, min=1.000000, average=2.700000, max=5.000000}">

// scenario: the figures to start from must be consistent
new DoubleSummaryStatistics(-1, 1, 2, 3); // throws IllegalArgumentException: "Negative count value"
new DoubleSummaryStatistics(1, 2, 1, 3); // throws IllegalArgumentException: "Minimum greater than maximum"
new DoubleSummaryStatistics(0, 2, 1, 3); // => <"DoubleSummaryStatistics{count=0, sum=0.000000, min=Infinity, average=0.000000, max=-Infinity}">
new DoubleSummaryStatistics(1, Double.NaN, 1, 1); // throws IllegalArgumentException: "Some, not all, of the minimum, maximum, or sum is NaN"

// scenario: the text has six decimals
DoubleStream.of(0.0000005, 1e21).summaryStatistics(); // => <"DoubleSummaryStatistics{count=2, sum=1000000000000000000000.000000, min=0.000001, average=500000000000000000000.000000, max=1000000000000000000000.000000}">
DoubleStream.of(-0.0, -1e-9).summaryStatistics(); // => <"DoubleSummaryStatistics{count=2, sum=-0.000000, min=-0.000000, average=-0.000000, max=-0.000000}">
DoubleStream.of(1, Double.NaN).summaryStatistics(); // => <"DoubleSummaryStatistics{count=2, sum=NaN, min=NaN, average=NaN, max=NaN}">

// scenario: statistics serve as a consumer
var figures = new DoubleSummaryStatistics();
DoubleConsumer sink = figures;
DoubleStream.of(3.5, 1.5, 2.5).forEach(sink.andThen(n -> {}));
figures.getCount(); // => 3
