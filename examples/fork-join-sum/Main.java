// A sum that splits itself in halves. Its joins finish on a pool of one too.
import java.util.*;
import java.util.concurrent.*;

public class Main {
  public static void main(String[] args) {
    for (var parallelism : List.of(1, 4)) {
      var pool = new ForkJoinPool(parallelism);
      System.out.println("pool of " + parallelism + ": " + pool.invoke(new Sum(0, 100_000)));
      pool.shutdown();
    }
  }
}

class Sum extends RecursiveTask<Long> {
  private final int from;
  private final int to;

  Sum(int from, int to) {
    this.from = from;
    this.to = to;
  }

  @Override
  protected Long compute() {
    if (to - from <= 100) {
      var sum = 0L;
      for (var number = from; number < to; number++) sum += (long) number * number * number * number;
      return sum;
    }
    var middle = (from + to) >>> 1;
    var left = new Sum(from, middle).fork();
    return new Sum(middle, to).compute() + left.join();
  }
}
