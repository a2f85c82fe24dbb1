package juc;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.regex.Pattern;

/** Writes values and exceptions in the notation of outcome.ts. port/describe.ts does the same for the port. */
final class Describer {
  private static final Pattern JVM_TEXT = Pattern.compile(
      "Cannot (invoke|read|assign|load|store|throw|enter|exit|use a value|cast) .*|class .* cannot be cast to .*", Pattern.DOTALL);
  /** The same message inside another text, such as that of an exception which wraps this one. */
  private static final Pattern QUOTED_JVM_TEXT = Pattern.compile("(?<=java\\.lang\\.NullPointerException): Cannot .*? is null");
  private static final Pattern IDENTITY_TEXT = Pattern.compile("\\b(java|juc)\\.[\\w.$]+;?@[0-9a-f]{1,8}\\b");
  /** The classes behind Set.of, Map.of and IdentityHashMap with its views, whose order changes from run to run. */
  private static final Pattern UNORDERED = Pattern.compile("java\\.util\\.(ImmutableCollections\\$(Set|Map)|IdentityHashMap).*");
  private static final ClassValue<Boolean> IS_UNORDERED = new ClassValue<>() {
    @Override
    protected Boolean computeValue(Class<?> type) {
      return UNORDERED.matcher(type.getName()).matches();
    }
  };
  private static final ClassValue<Boolean> HAS_TEXT = new ClassValue<>() {
    @Override
    protected Boolean computeValue(Class<?> type) {
      // The text of a stream's spliterator is the name of a class that is no API.
      boolean isInternal = Spliterator.class.isAssignableFrom(type) && type.getPackageName().equals("java.util.stream");
      return Reflection.overrides(type, "toString") && !Thread.class.isAssignableFrom(type) && !isInternal;
    }
  };

  private final List<Object> enclosing = new ArrayList<>();

  private Describer() {}

  static String value(Object value) {
    return value == Interpreter.IDENTITY ? "<identity>" : new Describer().describe(value);
  }

  static String thrown(Throwable thrown) {
    String message = thrown.getMessage();
    String head = "throws " + thrown.getClass().getSimpleName();
    return message == null ? head : head + ": " + message(thrown);
  }

  private static String message(Throwable thrown) {
    boolean mayBeGenerated = thrown instanceof NullPointerException || thrown instanceof ClassCastException;
    return mayBeGenerated && JVM_TEXT.matcher(thrown.getMessage()).matches() ? "<JVM text>" : quote(thrown.getMessage());
  }

  /** Whether a variable that holds this value is compared after every step. */
  static boolean isWatched(Object value) {
    if (value == null || value instanceof Collection || value instanceof Map) return value != null;
    boolean isConstant = value instanceof String || value instanceof Throwable || value instanceof Enum || isBox(value);
    // An entry is left out because what it holds after its map has changed is not defined.
    return value.getClass().isArray() || (!isConstant && !(value instanceof Map.Entry) && HAS_TEXT.get(value.getClass()));
  }

  private static boolean isBox(Object value) {
    return value instanceof Boolean || value instanceof Character || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  private static String quote(String text) {
    String shown = text.indexOf(':') >= 0 && text.contains("Exception: Cannot ") ? QUOTED_JVM_TEXT.matcher(text).replaceAll("") : text;
    return Json.quote(shown, new StringBuilder()).toString();
  }

  private String describe(Object value) {
    if (value instanceof String text) return quote(text);
    if (value instanceof Character unit) return unit == '\'' ? "'\\''" : quote(unit.toString()).replaceAll("^\"|\"$", "'");
    if (value instanceof Float number) return Double.toString(number);
    if (value == null || isBox(value)) return String.valueOf(value);
    if (value instanceof Enum<?> constant) return constant.name();
    if (value instanceof Throwable thrown) return thrown.getClass().getSimpleName() + "(" + (thrown.getMessage() == null ? "null" : message(thrown)) + ")";
    for (Object outer : enclosing) if (outer == value) return "<cycle>";
    enclosing.add(value);
    try {
      return compound(value);
    } catch (RuntimeException | StackOverflowError thrown) {
      return "<throws " + thrown.getClass().getSimpleName() + ">";
    } finally {
      enclosing.remove(enclosing.size() - 1);
    }
  }

  private String compound(Object value) {
    List<String> items = new ArrayList<>();
    if (value instanceof Map.Entry<?, ?> entry) return describe(entry.getKey()) + "=" + describe(entry.getValue());
    if (value instanceof Optional<?> optional) return "Optional[" + optional.map(this::describe).orElse("") + "]";
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) items.add(compound(entry));
    } else if (value instanceof Collection<?> collection) {
      for (Object element : collection) items.add(describe(element));
    } else if (value.getClass().isArray()) {
      for (int index = 0; index < Array.getLength(value); index++) items.add(describe(Array.get(value, index)));
    } else {
      String text = HAS_TEXT.get(value.getClass()) ? value.toString() : null;
      return text == null || (text.indexOf('@') >= 0 && IDENTITY_TEXT.matcher(text).find()) ? "<object>" : "<" + quote(text) + ">";
    }
    boolean unordered = items.size() > 1 && IS_UNORDERED.get(value.getClass());
    if (unordered) Collections.sort(items);
    String joined = String.join(", ", items);
    return (unordered ? "unordered" : "") + (value instanceof Map ? "{" + joined + "}" : "[" + joined + "]");
  }
}
