package guava;

import java.lang.reflect.*;
import java.util.*;

/** An object of the port. Java sees it through a proxy that forwards every method, default methods included. */
final class Remote implements InvocationHandler {
  /** The interfaces that the port is asked about, by simple name. */
  static final Map<String, Class<?>> INTERFACES = new LinkedHashMap<>();

  static {
    String util = "Collection List Set SortedSet NavigableSet Queue Deque Map SortedMap NavigableMap Map$Entry "
        + "RandomAccess concurrent.ConcurrentMap concurrent.ConcurrentNavigableMap";
    for (String name : util.split(" ")) {
      try {
        Class<?> type = Class.forName("java.util." + name);
        INTERFACES.put(type.getSimpleName(), type);
      } catch (ClassNotFoundException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }

  /** One proxy can be both only through this: the two disagree on the type that reversed() returns. */
  public interface ListAndDeque<E> extends List<E>, Deque<E> {
    ListAndDeque<E> reversed();

    void addFirst(E element);

    void addLast(E element);

    E getFirst();

    E getLast();

    E removeFirst();

    E removeLast();
  }

  /** What the port said about one of its classes. */
  record Kind(Set<Class<?>> interfaces, boolean isFunction) {
    static Kind parse(String description) {
      List<String> names = List.of(description.split(" "));
      Set<Class<?>> interfaces = new LinkedHashSet<>();
      for (String name : names) if (INTERFACES.containsKey(name)) interfaces.add(INTERFACES.get(name));
      if (interfaces.containsAll(List.of(List.class, Deque.class))) interfaces.add(ListAndDeque.class);
      return new Kind(interfaces, names.contains("function"));
    }
  }

  private final Port port;
  private final Kind kind;
  final int number;
  private Object proxy;

  Remote(Port port, int number, Kind kind) {
    this.port = port;
    this.number = number;
    this.kind = kind;
  }

  /** The Remote behind a proxy, or else the value itself. */
  static Object unwrap(Object value) {
    return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof Remote remote ? remote : value;
  }

  /** A value from the port as the type that Java declares for it. */
  @SuppressWarnings({"unchecked", "rawtypes"})
  static Object convert(Object value, Class<?> type) {
    if (type == void.class) return null;
    if (value instanceof Remote remote) {
      if (type.isEnum()) return Enum.valueOf((Class) type, (String) remote.port.call(remote, "name"));
      value = remote.proxy(type);
    }
    if (value instanceof Object[] elements) {
      Class<?> component = type.isArray() ? type.getComponentType() : Object.class;
      Object[] array = (Object[]) Array.newInstance(component, elements.length);
      for (int index = 0; index < array.length; index++) array[index] = convert(elements[index], Object.class);
      value = array;
    }
    if (type == long.class && value instanceof Number number && number.doubleValue() % 1 == 0) return number.longValue();
    if (type == double.class && value instanceof Number number) return number.doubleValue();
    if (type == int.class && value instanceof Integer || type == boolean.class && value instanceof Boolean) return value;
    if (value != Port.UNDEFINED && (value == null ? !type.isPrimitive() : type.isInstance(value))) return value;
    Object shown = value instanceof Proxy ? "an object that is not one" : value;
    throw new PortFault("Java expects " + type.getTypeName() + ", but the port gave " + shown);
  }

  /** Iterators, streams and functions are taken for what Java expects. A collection must say so itself. */
  private Object proxy(Class<?> expected) {
    if (expected.isInstance(proxy)) return proxy;
    Set<Class<?>> all = new LinkedHashSet<>(kind.interfaces);
    if (expected.isInterface() && !INTERFACES.containsValue(expected)) all.add(expected);
    List<Class<?>> narrowest = new ArrayList<>(all);
    for (Class<?> type : all) narrowest.removeIf(other -> other != type && other.isAssignableFrom(type));
    proxy = Proxy.newProxyInstance(Remote.class.getClassLoader(), narrowest.toArray(new Class<?>[0]), this);
    return proxy;
  }

  @Override
  public Object invoke(Object self, Method method, Object[] given) {
    Object[] args = given == null ? new Object[0] : given;
    String name = method.getName();
    Class<?> resultType = method.getReturnType();
    if (kind.isFunction && method.getDeclaringClass() == Object.class) {
      // A function has no equals or hashCode, and the port treats it by identity.
      if (name.equals("equals")) return unwrap(args[0]) == this;
      if (name.equals("hashCode")) return number;
    } else if (kind.isFunction && !method.isDefault()) {
      name = "";
    } else if (name.equals("remove") && resultType == boolean.class && args.length == 1 && args[0] instanceof Number) {
      name = "removeElement";
    }
    // JavaScript's arrays have no element type, so a result takes that of the array that was passed.
    if (resultType.isArray() && args.length == 1 && args[0] instanceof Object[]) resultType = args[0].getClass();
    Object result = port.call(this, name, args);
    return args.length == 1 && result == args[0] && result instanceof Object[] ? result : convert(result, resultType);
  }
}
