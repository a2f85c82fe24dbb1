// Twelve clients borrow five resources from a pool. A Semaphore counts them, and synchronized guards the free list.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Main {
  static final Semaphore available = new Semaphore(5, true);
  static final Deque<String> free = new ArrayDeque<>(List.of("a", "b", "c", "d", "e"));

  static String borrow() throws InterruptedException {
    available.acquire();
    synchronized (free) {
      var resource = free.getFirst();
      Thread.sleep(1);
      free.removeFirst();
      return resource;
    }
  }

  static void giveBack(String resource) {
    synchronized (free) { free.addLast(resource); }
    available.release();
  }

  public static void main(String[] args) throws Exception {
    var inUse = ConcurrentHashMap.<String>newKeySet();
    var firstFive = new CountDownLatch(5);
    var most = new AtomicInteger();
    var clients = new ArrayList<FutureTask<Boolean>>();
    for (int id = 0; id < 12; id++) {
      clients.add(new FutureTask<>(() -> {
        var resource = borrow();
        var alone = inUse.add(resource);
        most.accumulateAndGet(5 - available.availablePermits(), Math::max);
        firstFive.countDown();
        firstFive.await();
        inUse.remove(resource);
        giveBack(resource);
        return alone;
      }));
    }
    for (var client : clients) new Thread(client).start();
    int served = 0;
    for (var client : clients) if (client.get()) served++;
    System.out.println(served + " had a resource to themselves, at most " + most + " at a time");
    System.out.println("free: " + new TreeSet<>(free) + ", permits: " + available.availablePermits());
  }
}
