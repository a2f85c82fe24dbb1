// Seven readers and three writers share a map under a fair read-write lock, and sleep while they hold it.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class Main {
  static final ReadWriteLock lock = new ReentrantReadWriteLock(true);
  static final Map<String, Integer> map = new HashMap<>(Map.of("left", 0, "right", 0));
  static final AtomicInteger reads = new AtomicInteger();
  static final AtomicInteger torn = new AtomicInteger();

  static void read() throws InterruptedException {
    lock.readLock().lock();
    try {
      var left = map.get("left");
      Thread.sleep(2);
      if (!left.equals(map.get("right"))) torn.incrementAndGet();
      reads.incrementAndGet();
    } finally {
      lock.readLock().unlock();
    }
  }

  static void write() throws InterruptedException {
    lock.writeLock().lock();
    try {
      var next = map.get("right") + 1;
      map.put("left", next);
      Thread.sleep(2);
      map.put("right", next);
    } finally {
      lock.writeLock().unlock();
    }
  }

  public static void main(String[] args) throws Exception {
    var tasks = new ArrayList<FutureTask<Void>>();
    for (int id = 0; id < 10; id++) {
      var writes = id % 3 == 1;
      tasks.add(new FutureTask<>(() -> {
        for (int round = 0; round < 4; round++) {
          if (writes) write();
          else read();
        }
        return null;
      }));
    }
    for (var task : tasks) new Thread(task).start();
    for (var task : tasks) task.get();
    System.out.println(map + ", " + reads + " reads, " + torn + " torn");
  }
}
