// A subscriber that takes one item at a time holds its publisher back to the size of the buffer.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

class Slow implements Flow.Subscriber<Integer> {
  final List<Integer> seen = new CopyOnWriteArrayList<>();
  final CountDownLatch done = new CountDownLatch(1);
  Flow.Subscription subscription;

  public void onSubscribe(Flow.Subscription given) {
    subscription = given;
    subscription.request(1);
  }

  public void onNext(Integer item) {
    LockSupport.parkNanos(2_000_000);
    seen.add(item);
    subscription.request(1);
  }

  public void onError(Throwable failure) {
    System.out.println("failed: " + failure);
  }

  public void onComplete() {
    done.countDown();
  }
}

public class Main {
  public static void main(String[] args) throws Exception {
    var pool = Executors.newSingleThreadExecutor();
    var publisher = new SubmissionPublisher<Integer>(pool, 4);
    var slow = new Slow();
    publisher.subscribe(slow);
    int lead = 0;
    for (int item = 1; item <= 20; item++) {
      publisher.submit(item);
      lead = Math.max(lead, item - slow.seen.size());
    }
    publisher.close();
    slow.done.await();
    pool.shutdown();
    System.out.println(slow.seen + ", never more than the buffer and one item ahead: " + (lead <= 5));
  }
}
