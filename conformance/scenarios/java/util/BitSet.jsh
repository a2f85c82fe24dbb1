// scenario: single bits are set, flipped and cleared
var bits = new BitSet();
bits.set(3);
bits.set(70, true);
bits.flip(31);
bits.clear(3);
bits.get(31); // => true
bits.toString(); // => "{31, 70}"

// scenario: a range leaves out its end
var bits = new BitSet();
bits.set(30, 36);
bits.set(31, 33, false);
bits.flip(35, 38);
bits.clear(0, 31);
bits.get(34, 100).toString(); // => "{0, 2, 3}"
bits.stream().toArray(); // => [33, 34, 36, 37]

// scenario: searches run in both directions
var bits = BitSet.valueOf(new byte[] {6, -128});
bits.nextSetBit(3); // => 15
bits.nextSetBit(16); // => -1
bits.nextClearBit(1); // => 3
bits.previousSetBit(1000); // => 15
bits.previousClearBit(2); // => 0
bits.previousSetBit(-1); // => -1

// scenario: two sets combine bit by bit
var bits = BitSet.valueOf(new byte[] {12});
var other = BitSet.valueOf(new byte[] {10});
bits.intersects(other); // => true
bits.xor(other);
bits.or(other);
bits.andNot(other);
bits.toString(); // => "{2}"
bits.and(other);
bits.isEmpty(); // => true

// scenario: length follows the bits, and size the room
var bits = new BitSet(65);
bits.size(); // => 128
bits.set(200);
bits.length(); // => 201
bits.size(); // => 256
bits.cardinality(); // => 1
bits.clear();
bits.length(); // => 0

// scenario: the bits convert to longs and bytes
var bits = BitSet.valueOf(new long[] {Long.MIN_VALUE + 1, 1L << 40});
bits.toLongArray(); // => [-9223372036854775807, 1099511627776]
bits.toByteArray(); // => [1, 0, 0, 0, 0, 0, 0, -128, 0, 0, 0, 0, 0, 1]
bits.hashCode(); // => -2147481901
bits.clone().equals(bits); // => true

// scenario: a bad index is refused
var bits = new BitSet();
bits.get(-1); // throws IndexOutOfBoundsException: "bitIndex < 0: -1"
bits.set(3, 2); // throws IndexOutOfBoundsException: "fromIndex: 3 > toIndex: 2"
bits.clear(0, -1); // throws IndexOutOfBoundsException: "toIndex < 0: -1"
bits.previousSetBit(-2); // throws IndexOutOfBoundsException: "fromIndex < -1: -2"
new BitSet(-1); // throws NegativeArraySizeException: "nbits < 0: -1"

// scenario: a stream's spliterator splits
var bits = new BitSet();
bits.set(1, 100);
bits.stream().spliterator().trySplit() == null; // => false | differs: nothing runs in parallel, so the spliterator of a BitSet does not split

// scenario: a stream reads the bits as it comes to them
var bits = new BitSet();
bits.set(5, 100);
bits.stream().peek(x -> bits.clear(0, 98)).boxed().filter(x -> true).toList(); // => [5, 98, 99]

// scenario: sets with the same bits are equal
new BitSet(500).equals(new BitSet()); // => true
BitSet.valueOf(new long[] {1}).equals(new BitSet()); // => false

// scenario: after its first bit, a stream reads 64 bits at a time
var log = new Log();
var bits = new BitSet();
IntStream.of(0, 9, 64, 70, 130).forEach(x -> bits.set(x));
bits.stream().forEach(x -> { log.add(x); bits.set(x + 3); bits.clear(64); });
log.toString(); // => "[0, 3, 9, 70, 130]"

// scenario: a stream meets a later bit only within the words that there were
var log = new Log();
var bits = new BitSet();
bits.set(0);
bits.stream().forEach(x -> { log.add(x); bits.set(63); bits.set(64); });
log.toString(); // => "[0, 63]"

// scenario: a stream over bits that were cleared and cloned since it began
var bits = BitSet.valueOf(new long[] {257});
var cursor = bits.stream().iterator();
cursor.nextInt(); // => 0
bits.clear();
var copy = bits.clone();
cursor.nextInt(); // throws ArrayIndexOutOfBoundsException: "Index 0 out of bounds for length 0" | differs: the port's clone does not shorten the storage that a running stream reads
