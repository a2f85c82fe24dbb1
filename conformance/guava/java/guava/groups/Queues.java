package guava.groups;

import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.SampleElements;
import guava.Group;
import java.util.*;
import java.util.concurrent.*;

public final class Queues extends Group {
  /** An element of a DelayQueue that is due already. */
  private record Due(int rank) implements Delayed {
    public long getDelay(TimeUnit unit) {
      return 0;
    }

    public int compareTo(Delayed other) {
      return Integer.compare(rank, ((Due) other).rank);
    }
  }

  {
    for (Class<?> type : List.of(ArrayDeque.class, ConcurrentLinkedQueue.class, ConcurrentLinkedDeque.class,
        LinkedBlockingQueue.class, LinkedBlockingDeque.class, LinkedTransferQueue.class)) {
      queue(type, copying(type), GENERAL_PURPOSE, KNOWN_ORDER);
    }
    queue(ArrayBlockingQueue.class, (side, elements) -> side.make(ArrayBlockingQueue.class, 100, false, elements), GENERAL_PURPOSE, KNOWN_ORDER);
    queue(PriorityQueue.class, copying(PriorityQueue.class), GENERAL_PURPOSE, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    queue(PriorityBlockingQueue.class, copying(PriorityBlockingQueue.class), GENERAL_PURPOSE);
    var due = new SampleElements<>(new Due(1), new Due(0), new Due(2), new Due(3), new Due(4));
    queue(DelayQueue.class, due, copying(DelayQueue.class), GENERAL_PURPOSE);
    queue(SynchronousQueue.class, adding(SynchronousQueue.class), SUPPORTS_REMOVE, ALLOWS_NULL_QUERIES, CollectionSize.ZERO);
  }
}
