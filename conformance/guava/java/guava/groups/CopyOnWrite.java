package guava.groups;

import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.testing.features.ListFeature;
import guava.Group;
import java.util.*;
import java.util.concurrent.*;

public final class CopyOnWrite extends Group {
  {
    list(CopyOnWriteArrayList.class, copying(CopyOnWriteArrayList.class), SUPPORTS_ADD, SUPPORTS_REMOVE, ALLOWS_NULL_VALUES,
        ListFeature.SUPPORTS_ADD_WITH_INDEX, ListFeature.SUPPORTS_REMOVE_WITH_INDEX, ListFeature.SUPPORTS_SET);
    set(CopyOnWriteArraySet.class, copying(CopyOnWriteArraySet.class), SUPPORTS_ADD, SUPPORTS_REMOVE, ALLOWS_NULL_VALUES, KNOWN_ORDER);
  }
}
