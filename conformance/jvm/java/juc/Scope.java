package juc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The variables of a scenario, or of one call of a lambda. Several threads may use a scenario's. */
final class Scope {
  private final Map<String, Object> variables = Collections.synchronizedMap(new LinkedHashMap<>());
  private final Scope parent;

  Scope(Scope parent) {
    this.parent = parent;
  }

  private Scope holder(String name) {
    return variables.containsKey(name) ? this : parent.holder(name);
  }

  Object read(String name) {
    return holder(name).variables.get(name);
  }

  Object assign(String name, Object value) {
    return holder(name).declare(name, value);
  }

  Object declare(String name, Object value) {
    variables.put(name, value);
    return value;
  }

  Scope with(String name, Object value) {
    Scope inner = new Scope(this);
    inner.declare(name, value);
    return inner;
  }

  List<String> names() {
    return new ArrayList<>(variables.keySet());
  }
}
