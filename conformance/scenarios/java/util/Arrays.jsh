// scenario: asList writes through, both ways
var array = new String[] {"a", "b"};
var list = Arrays.asList(array);
list.set(0, "z"); // => "a"
array[1] = "y";
list; // => ["z", "y"]
list.sort(null);
array; // => ["y", "z"]

// scenario: asList has a fixed size
var list = Arrays.asList("a", null);
list.add("c"); // throws UnsupportedOperationException
list.remove(0); // throws UnsupportedOperationException
list.remove("a"); // throws UnsupportedOperationException: "remove"
list.remove("z"); // => false
list.clear(); // throws UnsupportedOperationException
list.get(2); // throws ArrayIndexOutOfBoundsException: "Index 2 out of bounds for length 2"
list.indexOf(null); // => 1
list.spliterator().characteristics(); // => 16464

// scenario: a range must lie within the array
var array = new int[3];
Arrays.sort(array, 2, 1); // throws IllegalArgumentException: "fromIndex(2) > toIndex(1)"
Arrays.fill(array, -1, 1, 0); // throws ArrayIndexOutOfBoundsException: "Array index out of range: -1"
Arrays.binarySearch(array, 0, 4, 0); // throws ArrayIndexOutOfBoundsException: "Array index out of range: 4"
Arrays.stream(array, 2, 1); // throws ArrayIndexOutOfBoundsException: "origin(2) > fence(1)"
Arrays.copyOf(array, -1); // throws NegativeArraySizeException: "-1"
Arrays.copyOfRange(array, 2, 1); // throws IllegalArgumentException: "2 > 1"
Arrays.copyOfRange(array, -1, 1); // throws ArrayIndexOutOfBoundsException: "arraycopy: source index -1 out of bounds for int[3]"
Arrays.copyOfRange(array, 4, 5); // throws ArrayIndexOutOfBoundsException: "arraycopy: length -1 is negative"

// scenario: a null array equals only null, and comes first
String[] none = null;
Arrays.equals(none, none); // => true
Arrays.equals(none, new String[0]); // => false
Arrays.compare(none, new String[0]); // => -1
Arrays.compare(new String[] {null}, new String[] {"a"}); // => -1
Arrays.hashCode(none); // => 0
Arrays.toString(none); // => "null"
Arrays.mismatch(none, none); // throws NullPointerException
Arrays.sort(none); // throws NullPointerException

// scenario: the deep forms look into nested arrays
var nested = new Object[] {"a", new int[] {1, 2}, new Object[] {null}};
var twin = new Object[] {"a", new int[] {1, 2}, new Object[] {null}};
Arrays.equals(nested, twin); // => false
Arrays.deepEquals(nested, twin); // => true
Arrays.deepHashCode(nested); // => 153853
Arrays.deepToString(nested); // => "[a, [1, 2], [null]]"

// scenario: deepToString ends where an array holds itself
Stream.of(1).map(n -> { var array = new Object[2]; array[1] = array; return Arrays.deepToString(array); }).toList(); // => ["[null, [...]]"]

// scenario: a comparator orders a sort, which keeps ties as they were
var array = new String[] {"bb", "c", "aa", "a"};
Comparator<String> byLength = (a, b) -> a.length() - b.length();
Arrays.sort(array, 0, 2, byLength);
array; // => ["c", "bb", "aa", "a"]
Arrays.sort(array, byLength);
array; // => ["c", "a", "bb", "aa"]
Arrays.binarySearch(array, "zz", byLength); // => 2
Arrays.binarySearch(array, 0, 2, "zz", byLength); // => -3

// scenario: a comparator orders a parallel sort
var array = new String[] {"a", "b", "c"};
Arrays.parallelSort(array, 0, 2, Comparator.reverseOrder());
array; // => ["b", "a", "c"]
Arrays.parallelSort(array, Comparator.reverseOrder());
array; // => ["c", "b", "a"]

// scenario: a comparator decides what matches
var left = new String[] {"a", "b"};
var right = new String[] {"c", "dd"};
Comparator<String> byLength = (a, b) -> a.length() - b.length();
Arrays.equals(left, right, byLength); // => false
Arrays.equals(left, 0, 1, right, 0, 1, byLength); // => true
Arrays.compare(left, right, byLength); // => -1
Arrays.compare(left, 0, 1, right, 0, 1, byLength); // => 0
Arrays.mismatch(left, right, byLength); // => 1
Arrays.mismatch(left, 0, 1, right, 0, 1, byLength); // => -1

// scenario: a copy can name its array type
var array = new Object[] {"a", "b"};
Arrays.copyOf(array, 3, String[].class); // => ["a", "b", null]
Arrays.copyOfRange(array, 1, 2, String[].class); // => ["b"]

// scenario: a plain array of numbers is padded with zeros
Arrays.copyOf(new Integer[] {1}, 2); // => [1, null] | differs: a plain array has no element type, so numbers are padded with 0

// scenario: an empty plain array is padded with null
Arrays.copyOf(new int[0], 1); // => [0] | differs: a plain array has no element type, so an empty one is padded with null. Use an Int32Array

// scenario: a whole number in a plain array prints as an int
Arrays.toString(new double[] {1.0}); // => "[1.0]" | differs: a plain array has no element type, so a whole number prints as an int. Use a Float64Array

// scenario: a plain array gives a Stream, not an IntStream
Arrays.stream(new int[] {1, 2}) instanceof IntStream; // => true | differs: a plain array has no element type, so it gives a Stream. Use IntStream.of or an Int32Array

// scenario: bytes in a plain array compare as ints
Arrays.compare(new byte[] {1}, new byte[] {5}); // => -4 | differs: a plain array has no element type, so bytes compare as ints. Use an Int8Array

// scenario: floats in a plain array hash as doubles
Arrays.hashCode(new float[] {0.5f}); // => 1056964639 | differs: a plain array has no element type, so floats hash as doubles. Use a Float32Array

// scenario: characters in a plain array are padded as strings are
Arrays.copyOf(new char[] {'a'}, 2); // => ['a', '\u0000'] | differs: a plain array has no element type, so characters are padded with null

// scenario: int[] is sorted and searched
var array = new int[] {10, 9, 2};
Arrays.sort(array, 0, 2);
array; // => [9, 10, 2]
Arrays.sort(array);
array; // => [2, 9, 10]
Arrays.binarySearch(array, 10); // => 2
Arrays.binarySearch(array, 0, 2, 10); // => -3

// scenario: int[] is sorted by parallelSort
var array = new int[] {10, 9, 2};
Arrays.parallelSort(array, 1, 3);
array; // => [10, 2, 9]
Arrays.parallelSort(array);
array; // => [2, 9, 10]

// scenario: int[] is filled
var array = new int[] {10, 9, 2};
Arrays.fill(array, 1, 2, 10);
array; // => [10, 10, 2]
Arrays.fill(array, 2);
array; // => [2, 2, 2]

// scenario: int[] is copied
var array = new int[] {10, 9, 2};
Arrays.copyOf(array, 2); // => [10, 9]
Arrays.copyOfRange(array, 1, 4); // => [9, 2, 0]

// scenario: int[] is printed and hashed by its contents
var array = new int[] {10, 9, 2};
Arrays.toString(array); // => "[10, 9, 2]"
Arrays.hashCode(array); // => 39682

// scenario: int[] is compared by its contents
var array = new int[] {10, 9, 2};
var other = new int[] {10, 9};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: int[] is compared without signs
var array = new int[] {10, 9, 2};
var other = new int[] {-1};
Arrays.compareUnsigned(array, other) < 0; // => true
Arrays.compareUnsigned(other, 0, 1, array, 1, 3) > 0; // => true

// scenario: int[] is set from its indexes
var array = new int[] {10, 9, 2};
Arrays.setAll(array, i -> i * i);
array; // => [0, 1, 4]
Arrays.parallelSetAll(array, i -> 10);
array; // => [10, 10, 10]

// scenario: int[] becomes its running totals
var array = new int[] {10, 9, 2};
Arrays.parallelPrefix(array, 1, 3, (a, b) -> a + b);
array; // => [10, 9, 11]
Arrays.parallelPrefix(array, (a, b) -> a + b);
array; // => [10, 19, 30]

// scenario: int[] is streamed
var array = new int[] {10, 9, 2};
Arrays.stream(array).toArray(); // => [10, 9, 2]
Arrays.stream(array, 1, 2).toArray(); // => [9]
Arrays.spliterator(array).characteristics(); // => 17488
Arrays.spliterator(array, 1, 3).estimateSize(); // => 2

// scenario: long[] is sorted and searched
var array = new long[] {10L, 9L, 2L};
Arrays.sort(array, 0, 2);
array; // => [9, 10, 2]
Arrays.sort(array);
array; // => [2, 9, 10]
Arrays.binarySearch(array, 10L); // => 2
Arrays.binarySearch(array, 0, 2, 10L); // => -3

// scenario: long[] is sorted by parallelSort
var array = new long[] {10L, 9L, 2L};
Arrays.parallelSort(array, 1, 3);
array; // => [10, 2, 9]
Arrays.parallelSort(array);
array; // => [2, 9, 10]

// scenario: long[] is filled
var array = new long[] {10L, 9L, 2L};
Arrays.fill(array, 1, 2, 10L);
array; // => [10, 10, 2]
Arrays.fill(array, 2L);
array; // => [2, 2, 2]

// scenario: long[] is copied
var array = new long[] {10L, 9L, 2L};
Arrays.copyOf(array, 2); // => [10, 9]
Arrays.copyOfRange(array, 1, 4); // => [9, 2, 0]

// scenario: long[] is printed and hashed by its contents
var array = new long[] {10L, 9L, 2L};
Arrays.toString(array); // => "[10, 9, 2]"
Arrays.hashCode(array); // => 39682

// scenario: long[] is compared by its contents
var array = new long[] {10L, 9L, 2L};
var other = new long[] {10L, 9L};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: long[] is compared without signs
var array = new long[] {10L, 9L, 2L};
var other = new long[] {-1};
Arrays.compareUnsigned(array, other) < 0; // => true
Arrays.compareUnsigned(other, 0, 1, array, 1, 3) > 0; // => true

// scenario: long[] is set from its indexes
var array = new long[] {10L, 9L, 2L};
Arrays.setAll(array, i -> i * 3L);
array; // => [0, 3, 6]
Arrays.parallelSetAll(array, i -> 10L);
array; // => [10, 10, 10]

// scenario: long[] becomes its running totals
var array = new long[] {10L, 9L, 2L};
Arrays.parallelPrefix(array, 1, 3, (a, b) -> a + b);
array; // => [10, 9, 11]
Arrays.parallelPrefix(array, (a, b) -> a + b);
array; // => [10, 19, 30]

// scenario: long[] is streamed
var array = new long[] {10L, 9L, 2L};
Arrays.stream(array).toArray(); // => [10, 9, 2]
Arrays.stream(array, 1, 2).toArray(); // => [9]
Arrays.spliterator(array).characteristics(); // => 17488
Arrays.spliterator(array, 1, 3).estimateSize(); // => 2

// scenario: short[] is sorted and searched
var array = new short[] {(short) 10, (short) 9, (short) 2};
Arrays.sort(array, 0, 2);
array; // => [9, 10, 2]
Arrays.sort(array);
array; // => [2, 9, 10]
Arrays.binarySearch(array, (short) 10); // => 2
Arrays.binarySearch(array, 0, 2, (short) 10); // => -3

// scenario: short[] is sorted by parallelSort
var array = new short[] {(short) 10, (short) 9, (short) 2};
Arrays.parallelSort(array, 1, 3);
array; // => [10, 2, 9]
Arrays.parallelSort(array);
array; // => [2, 9, 10]

// scenario: short[] is filled
var array = new short[] {(short) 10, (short) 9, (short) 2};
Arrays.fill(array, 1, 2, (short) 10);
array; // => [10, 10, 2]
Arrays.fill(array, (short) 2);
array; // => [2, 2, 2]

// scenario: short[] is copied
var array = new short[] {(short) 10, (short) 9, (short) 2};
Arrays.copyOf(array, 2); // => [10, 9]
Arrays.copyOfRange(array, 1, 4); // => [9, 2, 0]

// scenario: short[] is printed and hashed by its contents
var array = new short[] {(short) 10, (short) 9, (short) 2};
Arrays.toString(array); // => "[10, 9, 2]"
Arrays.hashCode(array); // => 39682

// scenario: short[] is compared by its contents
var array = new short[] {(short) 10, (short) 9, (short) 2};
var other = new short[] {(short) 10, (short) 9};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: short[] is compared without signs
var array = new short[] {(short) 10, (short) 9, (short) 2};
var other = new short[] {-1};
Arrays.compareUnsigned(array, other) < 0; // => true
Arrays.compareUnsigned(other, 0, 1, array, 1, 3) > 0; // => true

// scenario: byte[] is sorted and searched
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
Arrays.sort(array, 0, 2);
array; // => [9, 10, 2]
Arrays.sort(array);
array; // => [2, 9, 10]
Arrays.binarySearch(array, (byte) 10); // => 2
Arrays.binarySearch(array, 0, 2, (byte) 10); // => -3

// scenario: byte[] is sorted by parallelSort
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
Arrays.parallelSort(array, 1, 3);
array; // => [10, 2, 9]
Arrays.parallelSort(array);
array; // => [2, 9, 10]

// scenario: byte[] is filled
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
Arrays.fill(array, 1, 2, (byte) 10);
array; // => [10, 10, 2]
Arrays.fill(array, (byte) 2);
array; // => [2, 2, 2]

// scenario: byte[] is copied
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
Arrays.copyOf(array, 2); // => [10, 9]
Arrays.copyOfRange(array, 1, 4); // => [9, 2, 0]

// scenario: byte[] is printed and hashed by its contents
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
Arrays.toString(array); // => "[10, 9, 2]"
Arrays.hashCode(array); // => 39682

// scenario: byte[] is compared by its contents
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
var other = new byte[] {(byte) 10, (byte) 9};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: byte[] is compared without signs
var array = new byte[] {(byte) 10, (byte) 9, (byte) 2};
var other = new byte[] {-1};
Arrays.compareUnsigned(array, other) < 0; // => true
Arrays.compareUnsigned(other, 0, 1, array, 1, 3) > 0; // => true

// scenario: char[] is sorted and searched
var array = new char[] {'c', 'b', 'a'};
Arrays.sort(array, 0, 2);
array; // => ['b', 'c', 'a']
Arrays.sort(array);
array; // => ['a', 'b', 'c']
Arrays.binarySearch(array, 'c'); // => 2
Arrays.binarySearch(array, 0, 2, 'c'); // => -3

// scenario: char[] is sorted by parallelSort
var array = new char[] {'c', 'b', 'a'};
Arrays.parallelSort(array, 1, 3);
array; // => ['c', 'a', 'b']
Arrays.parallelSort(array);
array; // => ['a', 'b', 'c']

// scenario: char[] is filled
var array = new char[] {'c', 'b', 'a'};
Arrays.fill(array, 1, 2, 'c');
array; // => ['c', 'c', 'a']
Arrays.fill(array, 'a');
array; // => ['a', 'a', 'a']

// scenario: char[] is copied
var array = new char[] {'c', 'b', 'a'};
Arrays.copyOf(array, 2); // => ['c', 'b']
Arrays.copyOfRange(array, 1, 3); // => ['b', 'a']

// scenario: char[] is printed and hashed by its contents
var array = new char[] {'c', 'b', 'a'};
Arrays.toString(array); // => "[c, b, a]"
Arrays.hashCode(array); // => 128065

// scenario: char[] is compared by its contents
var array = new char[] {'c', 'b', 'a'};
var other = new char[] {'c', 'b'};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: float[] is sorted and searched
var array = new float[] {10.5f, 9.5f, 2.5f};
Arrays.sort(array, 0, 2);
array; // => [9.5, 10.5, 2.5]
Arrays.sort(array);
array; // => [2.5, 9.5, 10.5]
Arrays.binarySearch(array, 10.5f); // => 2
Arrays.binarySearch(array, 0, 2, 10.5f); // => -3

// scenario: float[] is sorted by parallelSort
var array = new float[] {10.5f, 9.5f, 2.5f};
Arrays.parallelSort(array, 1, 3);
array; // => [10.5, 2.5, 9.5]
Arrays.parallelSort(array);
array; // => [2.5, 9.5, 10.5]

// scenario: float[] is filled
var array = new float[] {10.5f, 9.5f, 2.5f};
Arrays.fill(array, 1, 2, 10.5f);
array; // => [10.5, 10.5, 2.5]
Arrays.fill(array, 2.5f);
array; // => [2.5, 2.5, 2.5]

// scenario: float[] is copied
var array = new float[] {10.5f, 9.5f, 2.5f};
Arrays.copyOf(array, 2); // => [10.5, 9.5]
Arrays.copyOfRange(array, 1, 4); // => [9.5, 2.5, 0.0]

// scenario: float[] is printed and hashed by its contents
var array = new float[] {10.5f, 9.5f, 2.5f};
Arrays.toString(array); // => "[10.5, 9.5, 2.5]"
Arrays.hashCode(new float[] {0f}); // => 31

// scenario: float[] is compared by its contents
var array = new float[] {10.5f, 9.5f, 2.5f};
var other = new float[] {10.5f, 9.5f};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: double[] is sorted and searched
var array = new double[] {10.5, 9.5, 2.5};
Arrays.sort(array, 0, 2);
array; // => [9.5, 10.5, 2.5]
Arrays.sort(array);
array; // => [2.5, 9.5, 10.5]
Arrays.binarySearch(array, 10.5); // => 2
Arrays.binarySearch(array, 0, 2, 10.5); // => -3

// scenario: double[] is sorted by parallelSort
var array = new double[] {10.5, 9.5, 2.5};
Arrays.parallelSort(array, 1, 3);
array; // => [10.5, 2.5, 9.5]
Arrays.parallelSort(array);
array; // => [2.5, 9.5, 10.5]

// scenario: double[] is filled
var array = new double[] {10.5, 9.5, 2.5};
Arrays.fill(array, 1, 2, 10.5);
array; // => [10.5, 10.5, 2.5]
Arrays.fill(array, 2.5);
array; // => [2.5, 2.5, 2.5]

// scenario: double[] is copied
var array = new double[] {10.5, 9.5, 2.5};
Arrays.copyOf(array, 2); // => [10.5, 9.5]
Arrays.copyOfRange(array, 1, 4); // => [9.5, 2.5, 0.0]

// scenario: double[] is printed and hashed by its contents
var array = new double[] {10.5, 9.5, 2.5};
Arrays.toString(array); // => "[10.5, 9.5, 2.5]"
Arrays.hashCode(array); // => -819563425

// scenario: double[] is compared by its contents
var array = new double[] {10.5, 9.5, 2.5};
var other = new double[] {10.5, 9.5};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: double[] is set from its indexes
var array = new double[] {10.5, 9.5, 2.5};
Arrays.setAll(array, i -> i + 0.5);
array; // => [0.5, 1.5, 2.5]
Arrays.parallelSetAll(array, i -> 10.5);
array; // => [10.5, 10.5, 10.5]

// scenario: double[] becomes its running totals
var array = new double[] {10.5, 9.5, 2.5};
Arrays.parallelPrefix(array, 1, 3, (a, b) -> a + b);
array; // => [10.5, 9.5, 12.0]
Arrays.parallelPrefix(array, (a, b) -> a + b);
array; // => [10.5, 20.0, 32.0]

// scenario: double[] is streamed
var array = new double[] {10.5, 9.5, 2.5};
Arrays.stream(array).toArray(); // => [10.5, 9.5, 2.5]
Arrays.stream(array, 1, 2).toArray(); // => [9.5]
Arrays.spliterator(array).characteristics(); // => 17488
Arrays.spliterator(array, 1, 3).estimateSize(); // => 2

// scenario: boolean[] is filled
var array = new boolean[] {true, false, false};
Arrays.fill(array, 1, 2, true);
array; // => [true, true, false]
Arrays.fill(array, false);
array; // => [false, false, false]

// scenario: boolean[] is copied
var array = new boolean[] {true, false, false};
Arrays.copyOf(array, 2); // => [true, false]
Arrays.copyOfRange(array, 1, 4); // => [false, false, false]

// scenario: boolean[] is printed and hashed by its contents
var array = new boolean[] {true, false, false};
Arrays.toString(array); // => "[true, false, false]"
Arrays.hashCode(array); // => 1252366

// scenario: boolean[] is compared by its contents
var array = new boolean[] {true, false, false};
var other = new boolean[] {true, false};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: String[] is sorted and searched
var array = new String[] {"c", "b", "a"};
Arrays.sort(array, 0, 2);
array; // => ["b", "c", "a"]
Arrays.sort(array);
array; // => ["a", "b", "c"]
Arrays.binarySearch(array, "c"); // => 2
Arrays.binarySearch(array, 0, 2, "c"); // => -3

// scenario: String[] is sorted by parallelSort
var array = new String[] {"c", "b", "a"};
Arrays.parallelSort(array, 1, 3);
array; // => ["c", "a", "b"]
Arrays.parallelSort(array);
array; // => ["a", "b", "c"]

// scenario: String[] is filled
var array = new String[] {"c", "b", "a"};
Arrays.fill(array, 1, 2, "c");
array; // => ["c", "c", "a"]
Arrays.fill(array, "a");
array; // => ["a", "a", "a"]

// scenario: String[] is copied
var array = new String[] {"c", "b", "a"};
Arrays.copyOf(array, 2); // => ["c", "b"]
Arrays.copyOfRange(array, 1, 4); // => ["b", "a", null]

// scenario: String[] is printed and hashed by its contents
var array = new String[] {"c", "b", "a"};
Arrays.toString(array); // => "[c, b, a]"
Arrays.hashCode(array); // => 128065

// scenario: String[] is compared by its contents
var array = new String[] {"c", "b", "a"};
var other = new String[] {"c", "b"};
Arrays.equals(array, other); // => false
Arrays.equals(array, 0, 2, other, 0, 2); // => true
Arrays.compare(array, other); // => 1
Arrays.compare(array, 1, 3, other, 0, 2) < 0; // => true
Arrays.mismatch(array, other); // => 2
Arrays.mismatch(array, 1, 3, other, 0, 2); // => 0

// scenario: String[] is set from its indexes
var array = new String[] {"c", "b", "a"};
Arrays.setAll(array, i -> "e" + i);
array; // => ["e0", "e1", "e2"]
Arrays.parallelSetAll(array, i -> "c");
array; // => ["c", "c", "c"]

// scenario: String[] becomes its running totals
var array = new String[] {"c", "b", "a"};
Arrays.parallelPrefix(array, 1, 3, (a, b) -> a + b);
array; // => ["c", "b", "ba"]
Arrays.parallelPrefix(array, (a, b) -> a + b);
array; // => ["c", "cb", "cbba"]

// scenario: String[] is streamed
var array = new String[] {"c", "b", "a"};
Arrays.stream(array).toArray(); // => ["c", "b", "a"]
Arrays.stream(array, 1, 2).toArray(); // => ["b"]
Arrays.spliterator(array).characteristics(); // => 17488
Arrays.spliterator(array, 1, 3).estimateSize(); // => 2
