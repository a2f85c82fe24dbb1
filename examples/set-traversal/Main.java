// Two threads add to one set and traverse it. The first pauses midway, while the second has its turn.
import java.util.*;
import java.util.concurrent.*;

public class Main {
  static FutureTask<List<String>> visitor(Set<String> set, String name, Semaphore mine, Semaphore other) {
    return new FutureTask<>(() -> {
      var seen = new ArrayList<String>();
      mine.acquire();
      try {
        set.add(name);
        for (var element : set) {
          seen.add(element);
          if (seen.size() == 1) {
            other.release();
            mine.acquire();
          }
        }
      } catch (ConcurrentModificationException failure) {
        seen.add(failure.toString());
      }
      other.release();
      return seen;
    });
  }

  static void run(String kind, Set<String> set) throws Exception {
    var turns = List.of(new Semaphore(1), new Semaphore(0));
    var first = visitor(set, "x", turns.get(0), turns.get(1));
    var second = visitor(set, "y", turns.get(1), turns.get(0));
    new Thread(first).start();
    new Thread(second).start();
    System.out.println(kind + ": " + first.get() + " and " + second.get());
  }

  public static void main(String[] args) throws Exception {
    run("HashSet", new HashSet<>(List.of("a", "b")));
    run("CopyOnWriteArraySet", new CopyOnWriteArraySet<>(List.of("a", "b")));
  }
}
