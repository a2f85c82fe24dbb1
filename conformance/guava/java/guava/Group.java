package guava;

import com.google.common.collect.testing.*;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import java.lang.reflect.Array;
import java.util.*;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import junit.framework.TestSuite;

/**
 * Some classes to test. Each class in the package guava.groups extends this one, and registers its subjects from an
 * initializer. A factory runs unchanged on both sides.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
public abstract class Group {
  /** One generated suite, with its derived suites. A class may have several. */
  record Subject(Class<?> type, Function<Side, TestSuite> suite) {}

  /** Makes a collection that holds these elements. */
  public interface Filled<E, C> {
    C create(Side side, Collection<E> elements);
  }

  /** Makes an empty map. */
  public interface Empty<M> {
    M create(Side side);
  }

  final List<Subject> subjects = new ArrayList<>();

  /** The factory that calls the copy constructor. */
  protected static <E, C> Filled<E, C> copying(Class<?> type) {
    return (side, elements) -> side.make(type, elements);
  }

  /** The factory that calls a constructor with these arguments, then addAll. */
  protected static <E, C extends Collection<E>> Filled<E, C> adding(Class<?> type, Object... args) {
    return (side, elements) -> {
      C collection = side.make(type, args);
      collection.addAll(elements);
      return collection;
    };
  }

  /** The map factory that calls a constructor with these arguments. */
  protected static <M> Empty<M> empty(Class<?> type, Object... args) {
    return side -> side.make(type, args);
  }

  protected void list(Class<?> type, Filled<String, List<String>> factory, Feature<?>... features) {
    add(type, features, side -> ListTestSuiteBuilder.using(new TestStringListGenerator() {
      protected List<String> create(String[] elements) {
        return factory.create(side, MinimalCollection.of(elements));
      }
    }));
  }

  protected void set(Class<?> type, Filled<String, Set<String>> factory, Feature<?>... features) {
    add(type, features, side -> SetTestSuiteBuilder.using(new TestStringSetGenerator() {
      protected Set<String> create(String[] elements) {
        return factory.create(side, MinimalCollection.of(elements));
      }
    }));
  }

  protected void navigableSet(Class<?> type, Filled<String, SortedSet<String>> factory, Feature<?>... features) {
    add(type, features, side -> NavigableSetTestSuiteBuilder.using(new TestStringSortedSetGenerator() {
      protected SortedSet<String> create(String[] elements) {
        return factory.create(side, MinimalCollection.of(elements));
      }
    }));
  }

  protected void queue(Class<?> type, Filled<String, Queue<String>> factory, Feature<?>... features) {
    queue(type, new SampleElements.Strings(), factory, features);
  }

  protected <E> void queue(Class<?> type, SampleElements<E> samples, Filled<E, Queue<E>> factory, Feature<?>... features) {
    add(type, features, side -> QueueTestSuiteBuilder.using(new TestQueueGenerator<E>() {
      public SampleElements<E> samples() {
        return samples;
      }

      public Queue<E> create(Object... elements) {
        return factory.create(side, MinimalCollection.of((E[]) elements));
      }

      public E[] createArray(int length) {
        return (E[]) Array.newInstance(samples.e0().getClass(), length);
      }

      public Iterable<E> order(List<E> insertionOrder) {
        return insertionOrder;
      }
    }));
  }

  /** The Map suite, or the ConcurrentMap suite if the JDK's class is one. */
  protected void map(Class<?> type, Empty<Map<String, String>> factory, Feature<?>... features) {
    add(type, features, side -> {
      var generator = new TestStringMapGenerator() {
        protected Map<String, String> create(Map.Entry<String, String>[] entries) {
          return fill(factory.create(side), entries);
        }
      };
      return ConcurrentMap.class.isAssignableFrom(type)
          ? ConcurrentMapTestSuiteBuilder.using(generator)
          : MapTestSuiteBuilder.using(generator);
    });
  }

  /** The NavigableMap suite, or the ConcurrentNavigableMap suite if the JDK's class is one. */
  protected void navigableMap(Class<?> type, Empty<SortedMap<String, String>> factory, Feature<?>... features) {
    add(type, features, side -> {
      var generator = new TestStringSortedMapGenerator() {
        protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
          return fill(factory.create(side), entries);
        }
      };
      return ConcurrentMap.class.isAssignableFrom(type)
          ? ConcurrentNavigableMapTestSuiteBuilder.using(generator)
          : NavigableMapTestSuiteBuilder.using(generator);
    });
  }

  private static <M extends Map<String, String>> M fill(M map, Map.Entry<String, String>[] entries) {
    for (var entry : entries) map.put(entry.getKey(), entry.getValue());
    return map;
  }

  /** Without a size among the features, every size is tested. */
  private void add(Class<?> type, Feature<?>[] features, Function<Side, FeatureSpecificTestSuiteBuilder> builder) {
    List<Feature<?>> all = new ArrayList<>(List.of(features));
    if (all.stream().noneMatch(CollectionSize.class::isInstance)) all.add(CollectionSize.ANY);
    long earlier = subjects.stream().filter(subject -> subject.type() == type).count();
    String name = type.getSimpleName() + (earlier == 0 ? "" : " #" + (earlier + 1));
    subjects.add(new Subject(type, side -> builder.apply(side).named(name).withFeatures(all).createTestSuite()));
  }
}
