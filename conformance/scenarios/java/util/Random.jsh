// scenario: a seed fixes the ints
var random = new Random(42);
random.nextInt(); // => -1170105035
random.nextInt(100); // => 63
random.nextInt(64); // => 43
random.nextInt(-5, 5); // => -1
random.nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE); // => 1325939940

// scenario: a seed fixes the longs
var random = new Random(42);
random.nextLong(); // => -5025562857975149833
random.nextLong(1000); // => 940
random.nextLong(-8, 8); // => 3
random.nextLong(Long.MIN_VALUE, Long.MAX_VALUE); // => 5111195811822994797

// scenario: a seed fixes the doubles
var random = new Random(42);
random.nextDouble(); // => 0.7275636800328681
random.nextDouble(10); // => 6.832234717598454
random.nextDouble(-1, 1); // => -0.38256108933468047

// scenario: a seed fixes the floats
var random = new Random(42);
(double) random.nextFloat(); // => 0.7275636792182922
(double) random.nextFloat(10); // => 0.54665207862854
(double) random.nextFloat(-1, 1); // => 0.366446852684021

// scenario: a seed fixes the booleans and bytes
var random = new Random(42);
var bytes = new byte[6];
random.nextBytes(bytes);
bytes; // => [53, -99, 65, -70, -9, -118]
random.nextBoolean(); // => true

// scenario: setSeed restarts the sequence, and drops the spare Gaussian value
var random = new Random(42);
random.nextGaussian(); // => 1.1419053154730547
random.nextGaussian(); // => 0.9194079489827879
random.nextGaussian(); // => -0.9498666368908959
random.setSeed(42);
random.nextGaussian(); // => 1.1419053154730547

// scenario: without a seed the values still keep to their range
new Random().nextInt(1); // => 0
new Random().ints(100, 3, 5).allMatch(n -> n == 3 || n == 4); // => true
new Random().isDeprecated(); // => false

// scenario: an empty range is refused
var random = new Random(42);
random.nextInt(0); // throws IllegalArgumentException: "bound must be positive"
random.nextInt(1, 1); // throws IllegalArgumentException: "bound must be greater than origin"
random.nextLong(-1); // throws IllegalArgumentException: "bound must be positive"
random.nextDouble(Double.NaN); // throws IllegalArgumentException: "bound must be finite and positive"
random.nextDouble(2, 1); // throws IllegalArgumentException: "bound must be greater than origin"
random.ints(-1); // throws IllegalArgumentException: "size must be non-negative"
random.longs(1, 1); // throws IllegalArgumentException: "bound must be greater than origin"
random.nextInt(); // => -1170105035

// scenario: streams of ints draw from the same sequence
var random = new Random(42);
random.ints(2).toArray(); // => [-1170105035, 234785527]
random.ints().limit(2).toArray(); // => [-1360544799, 205897768]
random.ints(1, 7).limit(2).toArray(); // => [1, 2]
random.ints(2, 1, 7).toArray(); // => [6, 3]
random.nextInt(); // => -1436456258

// scenario: streams of longs draw from the same sequence
var random = new Random(42);
random.longs(2).toArray(); // => [-5025562857975149833, -5843495416241995736]
random.longs().limit(2).toArray(); // => [5694868678511409995, 5111195811822994797]
random.longs(1, 7).limit(2).toArray(); // => [4, 1]
random.longs(2, 1, 7).toArray(); // => [3, 3]
random.nextInt(); // => 1991376913

// scenario: streams of doubles draw from the same sequence
var random = new Random(42);
random.doubles(2).toArray(); // => [0.7275636800328681, 0.6832234717598454]
random.doubles().limit(2).toArray(); // => [0.30871945533265976, 0.27707849007413665]
random.doubles(1, 7).limit(2).toArray(); // => [4.993293710767442, 6.420233588033069]
random.doubles(2, 1, 7).toArray(); // => [3.212697480467834, 2.6544884166502145]
random.nextInt(); // => 1991376913

// scenario: a draw whose action throws does not count
var iterator = new Random(1).ints(1, 0, 10).map(x -> 10 / (x % 5)).iterator();
iterator.hasNext(); // throws ArithmeticException: "/ by zero"
iterator.nextInt(); // => 3
iterator.hasNext(); // => false
