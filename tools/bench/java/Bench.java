import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The JDK as a contender: java Bench WORKLOAD SIZE. It measures as contender.ts does, with a longer warm-up. */
public final class Bench {
  private static final int ROUNDS = 1000;

  private record Point(int x, int y) {
    @Override
    public int hashCode() {
      return 31 * x + y;
    }
  }

  public static void main(String[] args) {
    IntSupplier pass = pass(args[0], Integer.parseInt(args[1]));
    int checksum = pass.getAsInt();
    sample(pass, checksum, 1500);
    double[] samples = new double[6];
    Arrays.setAll(samples, index -> sample(pass, checksum, 40));
    Arrays.sort(samples);
    System.out.println("{\"figure\":" + samples[0] + ",\"checksum\":" + checksum + "}");
  }

  private static double sample(IntSupplier pass, int checksum, long millis) {
    long start = System.nanoTime();
    int passes = 0;
    do {
      if (pass.getAsInt() != checksum) throw new IllegalStateException("The checksum changed.");
      passes++;
    } while (System.nanoTime() - start < millis * 1_000_000);
    return (System.nanoTime() - start) / (double) passes;
  }

  private static int mix(int bits) {
    return (bits ^ (bits >>> 15)) * 0x9e3779b1 & 0x3fffffff;
  }

  private static <T> List<T> scattered(int size, IntFunction<T> make) {
    return IntStream.range(0, size).map(index -> mix(mix(mix(index)))).mapToObj(make).toList();
  }

  private static List<Integer> range(int size) {
    return new CopyOnWriteArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  private static IntSupplier pass(String workload, int size) {
    return switch (workload) {
      case "append" -> () -> {
        List<Integer> list = new CopyOnWriteArrayList<>();
        for (int number = 0; number < size; number++) list.add(number);
        return list.size();
      };
      case "iterate" -> summing(range(size));
      case "notify" -> notifying(size);
      case "overwrite" -> overwriting(range(size));
      case "set" -> adding(scattered(size, number -> "key" + number));
      case "strings" -> filling(size, number -> "key" + number, ConcurrentHashMap::new);
      case "objects" -> filling(size, number -> new Point(number >> 4, number & 15), ConcurrentHashMap::new);
      case "sorted" -> filling(size, Integer::valueOf, ConcurrentSkipListMap::new);
      default -> throw new IllegalArgumentException(workload);
    };
  }

  private static IntSupplier summing(List<Integer> numbers) {
    return () -> {
      int sum = 0;
      for (int round = 0; round < 100; round++) for (int number : numbers) sum += number;
      return sum;
    };
  }

  private static IntSupplier notifying(int size) {
    List<IntUnaryOperator> listeners = new CopyOnWriteArrayList<>();
    for (int id : range(size + 1)) listeners.add(round -> round + id);
    IntUnaryOperator guest = listeners.remove(0);
    return () -> {
      int sum = 0;
      for (int round = 0; round < ROUNDS; round++) {
        if (round % 50 == 0) listeners.add(guest);
        for (IntUnaryOperator listener : listeners) sum += listener.applyAsInt(round);
        if (round % 50 == 0) listeners.remove(guest);
      }
      return sum;
    };
  }

  private static IntSupplier overwriting(List<Integer> list) {
    return () -> {
      int sum = 0;
      list.set(0, 0);
      for (int round = 0; round < ROUNDS; round++) {
        Iterator<Integer> snapshot = list.iterator();
        list.set(round % 8, round);
        sum += snapshot.next();
      }
      return sum;
    };
  }

  private static IntSupplier adding(List<String> keys) {
    return () -> {
      var set = new CopyOnWriteArraySet<String>();
      for (String key : keys) set.add(key);
      return set.size();
    };
  }

  private static <K> IntSupplier filling(int size, IntFunction<K> keyOf, Supplier<Map<K, Integer>> make) {
    List<K> keys = scattered(size, keyOf);
    List<K> probes = scattered(size, keyOf);
    return () -> {
      Map<K, Integer> map = make.get();
      int sum = 0;
      for (int index = 0; index < size; index++) map.put(keys.get(index), index);
      for (int round = 0; round < 4; round++) for (K probe : probes) sum += map.get(probe);
      return sum;
    };
  }
}
