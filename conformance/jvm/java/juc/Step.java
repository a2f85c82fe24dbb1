package juc;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One statement of a scenario, compiled once and run any number of times. */
final class Step {
  final String label;
  /** What this JDK lacks to run the step, if anything. */
  final String missing;
  private final Interpreter.Code code;
  private final boolean isVoid;
  private final Map<String, Object> defaults = new LinkedHashMap<>();

  Step(Map<?, ?> step) {
    label = (String) step.get("label");
    isVoid = step.get("type").equals("void");
    Interpreter.Code compiled = null;
    String absent = null;
    try {
      compiled = Interpreter.compileStep(step.get("node"));
      for (Object declared : (List<?>) step.get("declares")) {
        Map<?, ?> variable = (Map<?, ?>) declared;
        Class<?> type = Reflection.type((String) variable.get("type"));
        defaults.put((String) variable.get("name"), Array.get(Array.newInstance(type, 1), 0));
      }
    } catch (Reflection.Missing lack) {
      absent = lack.getMessage();
    }
    code = compiled;
    missing = absent;
  }

  /** Runs the step in the calling thread, and returns its outcome. */
  String run(Scope scope) {
    defaults.forEach(scope::declare);
    Object value;
    try {
      value = code.run(scope);
    } catch (Throwable thrown) {
      return Describer.thrown(thrown);
    }
    return isVoid ? "completes" : "=> " + Describer.value(value);
  }
}
