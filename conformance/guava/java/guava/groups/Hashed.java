package guava.groups;

import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.testing.features.MapFeature;
import guava.Group;
import java.util.*;
import java.util.concurrent.*;

public final class Hashed extends Group {
  {
    set(HashSet.class, copying(HashSet.class), GENERAL_PURPOSE, ALLOWS_NULL_VALUES, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    set(LinkedHashSet.class, copying(LinkedHashSet.class), GENERAL_PURPOSE, ALLOWS_NULL_VALUES, KNOWN_ORDER, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    for (Class<?> type : List.of(HashMap.class, LinkedHashMap.class, IdentityHashMap.class)) {
      map(type, empty(type), MapFeature.GENERAL_PURPOSE, MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES,
          MapFeature.ALLOWS_ANY_NULL_QUERIES, MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION, SUPPORTS_ITERATOR_REMOVE,
          type == LinkedHashMap.class ? KNOWN_ORDER : NONE);
    }
    map(ConcurrentHashMap.class, empty(ConcurrentHashMap.class), MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE);
    set(ConcurrentHashMap.class, (side, elements) -> {
      Set<String> keys = side.callStatic(ConcurrentHashMap.class, "newKeySet");
      keys.addAll(elements);
      return keys;
    }, GENERAL_PURPOSE);
  }
}
