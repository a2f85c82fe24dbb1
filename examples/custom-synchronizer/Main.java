// A mutex that supplies only its rule. Four threads add to a balance under it, and sleep between reading and writing.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

class Mutex extends AbstractQueuedSynchronizer {
  @Override
  protected boolean tryAcquire(int ignored) {
    return compareAndSetState(0, 1);
  }

  @Override
  protected boolean tryRelease(int ignored) {
    return compareAndSetState(1, 0);
  }
}

public class Main {
  static int balance = 0;

  public static void main(String[] args) throws Exception {
    var mutex = new Mutex();
    var tasks = new ArrayList<FutureTask<Boolean>>();
    mutex.acquire(1);
    for (var amount : List.of(1, 2, 3, 4)) {
      var task = new FutureTask<>(() -> {
        mutex.acquire(1);
        var before = balance;
        Thread.sleep(2);
        balance = before + amount;
        System.out.println(before + " + " + amount + ", with " + mutex.getQueueLength() + " waiting");
        return mutex.release(1);
      });
      tasks.add(task);
      new Thread(task).start();
      while (mutex.getQueueLength() < amount) Thread.yield();
    }
    mutex.release(1);
    for (var task : tasks) task.get();
    System.out.println("balance: " + balance + ", contended: " + mutex.hasContended());
  }
}
