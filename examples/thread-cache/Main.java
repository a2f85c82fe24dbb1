// Three threads each read, override and reread one key of a shared cache. None sees what another wrote.
import java.util.*;
import java.util.concurrent.*;

public class Main {
  public static void main(String[] args) throws Exception {
    var defaults = Map.of("colour", "grey");
    var cache = new CopyOnWriteCache<>(defaults);
    var reports = new ConcurrentSkipListSet<String>();
    var threads = new ArrayList<Thread>();
    for (var colour : List.of("red", "green", "blue")) {
      threads.add(new Thread(() -> {
        var before = cache.get("colour");
        cache.put("colour", colour);
        Thread.yield();
        reports.add(colour + " thread: " + before + ", then " + cache.get("colour"));
      }));
    }
    for (var thread : threads) thread.start();
    for (var thread : threads) thread.join();
    for (var report : reports) System.out.println(report);
    System.out.println("main: " + cache.get("colour") + ", defaults: " + defaults);
  }
}

/** The JDK has no such class. juc-ts has it among its extras. */
class CopyOnWriteCache<K, V> {
  private final Map<K, V> defaults;
  private final ThreadLocal<Map<K, V>> overlay = ThreadLocal.withInitial(HashMap::new);

  CopyOnWriteCache(Map<K, V> defaults) {
    this.defaults = defaults;
  }

  void put(K key, V value) {
    overlay.get().put(key, value);
  }

  V get(K key) {
    return overlay.get().getOrDefault(key, defaults.get(key));
  }
}
