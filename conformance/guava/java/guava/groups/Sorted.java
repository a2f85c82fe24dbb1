package guava.groups;

import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.testing.features.MapFeature;
import guava.Group;
import java.util.*;
import java.util.concurrent.*;

public final class Sorted extends Group {
  {
    navigableSet(TreeSet.class, copying(TreeSet.class), GENERAL_PURPOSE, KNOWN_ORDER, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    navigableSet(ConcurrentSkipListSet.class, copying(ConcurrentSkipListSet.class), GENERAL_PURPOSE, KNOWN_ORDER);
    navigableMap(TreeMap.class, empty(TreeMap.class), MapFeature.GENERAL_PURPOSE, MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION, SUPPORTS_ITERATOR_REMOVE, KNOWN_ORDER);
    navigableMap(ConcurrentSkipListMap.class, empty(ConcurrentSkipListMap.class), MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE, KNOWN_ORDER);
  }
}
