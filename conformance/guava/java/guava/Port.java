package guava;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.util.*;

/**
 * The port's side: a Node process, and the calls to and from it. host.ts is its counterpart. The port numbers its
 * objects up from 0, and Java's are numbered down from -1.
 */
@SuppressWarnings("unchecked")
final class Port implements Side, AutoCloseable {
  static final Object UNDEFINED = new StringBuilder("undefined");

  private final Process process;
  private final Wire wire;
  private final Remote host = new Remote(this, 0, Remote.Kind.parse(""));
  private final List<Remote.Kind> kinds = new ArrayList<>();
  private final Map<Shape, Integer> shapes = new HashMap<>();
  private final Set<Class<?>> present = new HashSet<>();
  private Map<Integer, Object> objects = new HashMap<>(Map.of(0, host));
  private Map<Object, Integer> numbers = new IdentityHashMap<>(Map.of(host, 0));
  private Map<Integer, Object> kept;
  private int nextNumber = -1;
  private volatile String stopped;

  Port(List<String> command) throws IOException {
    List<String> words = new ArrayList<>(command);
    words.addAll(Remote.INTERFACES.keySet());
    process = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    wire = new Wire(process);
  }

  @Override
  public <T> T make(Class<?> type, Object... args) {
    return (T) Remote.convert(call(host, "construct", join(args, require(type))), Object.class);
  }

  @Override
  public <T> T callStatic(Class<?> type, String method, Object... args) {
    return (T) Remote.convert(call(host, "callStatic", join(args, require(type), method)), Object.class);
  }

  /** The name under which the port exports the class. */
  String require(Class<?> type) {
    if (!present.contains(type) && call(host, "has", type.getSimpleName()).equals(false)) {
      throw new PortFault("the port has no class " + type.getSimpleName());
    }
    present.add(type);
    return type.getSimpleName();
  }

  private static Object[] join(Object[] rest, Object... first) {
    Object[] all = Arrays.copyOf(first, first.length + rest.length);
    System.arraycopy(rest, 0, all, first.length, rest.length);
    return all;
  }

  /** The objects that have crossed so far outlive every release. A suite holds some, such as comparators. */
  void keep() {
    call(host, "keep");
    kept = new HashMap<>(objects);
  }

  /** Forgets the objects of the last test, on both sides. */
  void release() {
    call(host, "release");
    objects = new HashMap<>();
    numbers = new IdentityHashMap<>();
    kept.forEach(this::register);
  }

  /** Ends the process. From then on every call fails with this reason. */
  void stop(String reason) {
    if (stopped == null) stopped = reason;
    process.toHandle().destroyForcibly();
  }

  boolean isStopped() {
    return stopped != null;
  }

  @Override
  public void close() {
    stop("the run is over");
  }

  /** Calls a method of the port, and answers its calls meanwhile. */
  Object call(Remote target, String method, Object... args) {
    wire.begin('c');
    write(target);
    wire.putString(method);
    write(args);
    while (true) {
      try {
        wire.exchange();
      } catch (IOException failure) {
        stop(failure.getMessage());
        throw new PortFault("the port stopped: " + stopped);
      }
      byte kind = wire.in.get();
      if (kind == 'r') return readResult(args);
      if (kind == 't') throw Jdk.<RuntimeException>rethrow((Throwable) read());
      answer();
    }
  }

  private Object readResult(Object[] args) {
    for (Object argument : args) {
      if (!(argument instanceof Object[] array)) continue;
      Object[] contents = (Object[]) Remote.convert(read(), Object[].class);
      if (contents.length != array.length) throw new PortFault("the port changed the length of an array");
      System.arraycopy(contents, 0, array, 0, array.length);
    }
    if (wire.in.get(wire.in.position()) == '=') return args[wire.in.getInt(wire.in.position() + 1)];
    return read();
  }

  private void answer() {
    Object target = read();
    String name = wire.getString();
    Object[] args = (Object[]) read();
    Object outcome;
    char kind = 'r';
    try {
      Executable method = Jdk.choose(Shape.of(target.getClass()).overloads(name), args);
      Class<?>[] types = method.getParameterTypes();
      for (int index = 0; index < args.length; index++) args[index] = Remote.convert(args[index], types[index]);
      outcome = Jdk.invoke(method, target, args);
    } catch (Throwable thrown) {
      outcome = thrown;
      kind = 't';
    }
    wire.begin(kind);
    write(outcome);
  }

  private Object register(int number, Object object) {
    objects.put(number, object);
    numbers.put(object, number);
    return object;
  }

  private Object read() {
    char tag = (char) wire.in.get();
    return switch (tag) {
      case 'N' -> null;
      case 'U' -> UNDEFINED;
      case 'T', 'F' -> tag == 'T';
      case 'I' -> wire.in.getInt();
      case 'L' -> wire.in.getLong();
      case 'D' -> wire.in.getDouble();
      case 'S' -> wire.getString();
      case 'K' -> objects.get(wire.in.getInt());
      case 'E' -> exception(wire.getString(), (String) read());
      case 'A' -> {
        Object[] array = new Object[wire.in.getInt()];
        for (int index = 0; index < array.length; index++) array[index] = read();
        yield array;
      }
      case 'O' -> {
        int number = wire.in.getInt();
        int kind = wire.in.getInt();
        if (kind == kinds.size()) kinds.add(Remote.Kind.parse(wire.getString()));
        yield register(number, new Remote(this, number, kinds.get(kind)));
      }
      default -> throw new PortFault("unknown tag " + tag + " from the port");
    };
  }

  private static Throwable exception(String name, String message) {
    for (String prefix : List.of("java.lang.", "java.util.", "java.util.concurrent.")) {
      Class<?> type = Class.forName(Object.class.getModule(), prefix + name);
      if (type != null) return new Jdk().make(type, new Object[] {Objects.toString(message, "")});
    }
    return new PortFault("the port threw what is no exception of the JDK: " + (name + " " + message).trim());
  }

  private void write(Object given) {
    Object value = Remote.unwrap(given);
    if (value == null) wire.tag('N');
    else if (value instanceof Boolean flag) wire.tag(flag ? 'T' : 'F');
    else if (value instanceof Integer number) wire.tag('I').putInt(number);
    else if (value instanceof Long number) wire.tag('L').putLong(number);
    else if (value instanceof Double number) wire.tag('D').putDouble(number);
    else if (value instanceof String text) {
      wire.tag('S');
      wire.putString(text);
    } else if (value instanceof Object[] array) {
      wire.tag('A').putInt(array.length);
      for (Object element : array) write(element);
    } else if (value instanceof Remote remote) wire.tag('K').putInt(remote.number);
    else if (numbers.containsKey(value)) wire.tag('K').putInt(numbers.get(value));
    else introduce(value);
  }

  private void introduce(Object object) {
    int number = nextNumber--;
    register(number, object);
    if (object instanceof Throwable thrown) {
      StringJoiner lineage = new StringJoiner(" ");
      for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) lineage.add(type.getSimpleName());
      wire.tag('E').putInt(number);
      wire.putString(lineage.toString());
      write(thrown.getMessage());
      return;
    }
    Shape shape = Shape.of(object.getClass());
    boolean isNew = shapes.putIfAbsent(shape, shapes.size()) == null;
    wire.tag('O').putInt(number).putInt(shapes.get(shape));
    if (isNew) wire.putString(shape.describe());
  }
}
