// Two producers feed three consumers through a short queue, all on one pool.
import java.util.*;
import java.util.concurrent.*;

public class Main {
  static final int END = -1;

  public static void main(String[] args) throws Exception {
    var pool = Executors.newFixedThreadPool(5);
    var queue = new ArrayBlockingQueue<Integer>(4);
    var byLastDigit = new ConcurrentHashMap<Integer, Integer>();
    var producers = new ArrayList<Future<Integer>>();
    var consumers = new ArrayList<Future<Integer>>();
    for (var first : List.of(1, 2)) {
      producers.add(pool.submit(() -> {
        var count = 0;
        for (var number = first; number <= 500; number += 2, count++) queue.put(number);
        return count;
      }));
    }
    for (var index = 0; index < 3; index++) {
      consumers.add(pool.submit(() -> {
        var sum = 0;
        for (var number = queue.take(); number != END; number = queue.take()) {
          byLastDigit.merge((number * number) % 10, 1, Integer::sum);
          sum += number * number;
        }
        return sum;
      }));
    }
    for (var producer : producers) System.out.println("produced " + producer.get());
    for (var index = 0; index < 3; index++) queue.put(END);
    var total = 0;
    for (var consumer : consumers) total += consumer.get();
    pool.shutdown();
    System.out.println("sum of squares " + total + ", by last digit " + byLastDigit);
    System.out.println("terminated " + pool.awaitTermination(1, TimeUnit.MINUTES));
  }
}
