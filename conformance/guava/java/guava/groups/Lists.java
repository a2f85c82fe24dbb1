package guava.groups;

import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.testing.features.ListFeature;
import guava.Group;
import java.util.*;

public final class Lists extends Group {
  {
    for (Class<?> type : List.of(ArrayList.class, LinkedList.class, Vector.class)) {
      list(type, copying(type), ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    }
    list(Stack.class, adding(Stack.class), ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    queue(LinkedList.class, copying(LinkedList.class), GENERAL_PURPOSE, ALLOWS_NULL_VALUES, KNOWN_ORDER, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  }
}
