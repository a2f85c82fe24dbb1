package juc;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns the nodes of program.ts into code that runs them by reflection. */
final class Interpreter {
  interface Code {
    Object run(Scope scope) throws Throwable;
  }

  /** What a statement gives when it has returned from its lambda. */
  private record Returned(Object value) {}

  /** The result of a step that asked for an identity hash, or for the text that holds one. */
  static final Object IDENTITY = new Object();

  private final Map<?, ?> node;

  private Interpreter(Object node) {
    this.node = (Map<?, ?>) node;
  }

  static Code compile(Object node) {
    return node == null ? scope -> null : new Interpreter(node).compile();
  }

  /** Whether hashCode or toString is Object's own, or the hash is made of identity hashes. */
  private static boolean showsIdentity(Class<?> type, String method) {
    return !Reflection.overrides(type, method) || (method.equals("hashCode") && type.getNestHost() == java.util.IdentityHashMap.class);
  }

  /** Like compile, but a call at the top gives IDENTITY in place of such a result. */
  static Code compileStep(Object node) {
    Interpreter step = new Interpreter(node);
    return step.text("op").equals("call") ? step.call(true) : step.compile();
  }

  private String text(String key) {
    return (String) node.get(key);
  }

  private Code part(String key) {
    return compile(node.get(key));
  }

  private <T> List<T> each(String key, Function<Object, T> read) {
    return ((List<?>) node.get(key)).stream().map(read).toList();
  }

  private static Object[] runAll(List<Code> parts, Scope scope) throws Throwable {
    Object[] values = new Object[parts.size()];
    for (int index = 0; index < values.length; index++) values[index] = parts.get(index).run(scope);
    return values;
  }

  /** The exception that the JVM would make. Its message is left out of comparisons, as the JVM's own are. */
  private static <T> T nonNull(T value) {
    if (value == null) throw new NullPointerException("Cannot use a value that is null");
    return value;
  }

  private Code compile() {
    String name = text("name");
    String type = text("type");
    Code value = text("op").equals("constant") ? null : part("value");
    switch (text("op")) {
      case "constant":
        Object constant = Operators.constant(type, text("value"));
        return scope -> constant;
      case "class":
        Class<?> literal = Reflection.type(type);
        return scope -> literal;
      case "read":
        return scope -> scope.read(name);
      case "declare":
        return scope -> scope.declare(name, value.run(scope));
      case "assign":
        return scope -> scope.assign(name, value.run(scope));
      case "let":
        Code body = part("body");
        return scope -> body.run(scope.with(name, value.run(scope)));
      case "call":
        return call(false);
      case "field":
        return field(value);
      case "array":
        return array();
      case "newArray":
        Class<?> component = Reflection.type(text("component"));
        Code length = part("length");
        return scope -> Array.newInstance(component, (Integer) length.run(scope));
      case "element":
        return element(value);
      case "length":
        return scope -> Array.getLength(nonNull(value.run(scope)));
      case "nonNull":
        return scope -> nonNull(value.run(scope));
      case "convert":
        return scope -> Operators.convert(value.run(scope), type);
      case "cast":
        Class<?> wanted = Reflection.type(type);
        return scope -> wanted.cast(value.run(scope));
      case "instanceof":
        Class<?> tested = Reflection.type(type);
        return scope -> tested.isInstance(value.run(scope));
      case "text":
        return scope -> String.valueOf(value.run(scope));
      case "binary":
        String operator = text("operator");
        Code left = part("left");
        Code right = part("right");
        return scope -> Operators.binary(operator, type, left.run(scope), right.run(scope));
      case "if":
        Code test = part("test");
        Code then = part("then");
        Code otherwise = part("otherwise");
        return scope -> ((Boolean) test.run(scope) ? then : otherwise).run(scope);
      case "lambda":
        return lambda();
      case "block":
        return block();
      case "return":
        return scope -> new Returned(value.run(scope));
      case "throw":
        return scope -> {
          throw (Throwable) value.run(scope);
        };
      case "synchronized":
        return monitor();
      case "try":
        return attempt();
      default:
        throw new IllegalArgumentException("unknown node " + node);
    }
  }

  private Code call(boolean isStep) {
    Interpreter described = new Interpreter(node.get("member"));
    String name = described.text("name");
    Executable member = Reflection.member(described.text("owner"), name, described.each("parameters", String.class::cast));
    Class<?>[] parameters = member.getParameterTypes();
    boolean hasTarget = node.containsKey("target");
    boolean mayBeIdentity = isStep && hasTarget && parameters.length == 0 && (name.equals("hashCode") || name.equals("toString"));
    Code target = part("target");
    List<Code> arguments = each("args", Interpreter::compile);
    return scope -> {
      Object receiver = target.run(scope);
      Object[] values = runAll(arguments, scope);
      // The casts that javac adds, which a raw type can make fail.
      if (hasTarget) member.getDeclaringClass().cast(nonNull(receiver));
      for (int index = 0; index < values.length; index++) if (!parameters[index].isPrimitive()) parameters[index].cast(values[index]);
      if (mayBeIdentity && showsIdentity(receiver.getClass(), name)) return IDENTITY;
      try {
        return member instanceof Method method ? method.invoke(receiver, values) : ((Constructor<?>) member).newInstance(values);
      } catch (InvocationTargetException wrapper) {
        throw wrapper.getCause();
      }
    };
  }

  private Code field(Code value) {
    Field field = Reflection.field(text("owner"), text("name"));
    Code target = part("target");
    boolean hasTarget = node.containsKey("target");
    boolean writes = node.containsKey("value");
    return scope -> {
      Object object = hasTarget ? nonNull(target.run(scope)) : null;
      if (writes) field.set(object, value.run(scope));
      return field.get(object);
    };
  }

  private Code array() {
    Class<?> component = Reflection.type(text("component"));
    List<Code> elements = each("elements", Interpreter::compile);
    return scope -> {
      Object array = Array.newInstance(component, elements.size());
      for (int index = 0; index < elements.size(); index++) Array.set(array, index, elements.get(index).run(scope));
      return array;
    };
  }

  private Code element(Code value) {
    Code source = part("array");
    Code position = part("index");
    boolean writes = node.containsKey("value");
    return scope -> {
      Object array = source.run(scope);
      int index = (Integer) position.run(scope);
      Object written = value.run(scope);
      int length = Array.getLength(nonNull(array));
      if (index < 0 || index >= length) throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
      if (writes && array instanceof Object[] objects) objects[index] = written;
      else if (writes) Array.set(array, index, written);
      return Array.get(array, index);
    };
  }

  private Code lambda() {
    Class<?>[] interfaces = {Reflection.type(text("type"))};
    List<String> parameters = each("parameters", parameter -> new Interpreter(parameter).text("name"));
    Code body = part("body");
    return scope -> Proxy.newProxyInstance(Reflection.LOADER, interfaces, (proxy, method, arguments) -> {
      if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, arguments);
      if (method.getDeclaringClass() == Object.class) {
        int hash = System.identityHashCode(proxy);
        return switch (method.getName()) {
          case "equals" -> proxy == arguments[0];
          case "hashCode" -> hash;
          default -> "juc.Lambda@" + Integer.toHexString(hash);
        };
      }
      Scope inner = new Scope(scope);
      for (int index = 0; index < parameters.size(); index++) inner.declare(parameters.get(index), arguments[index]);
      return body.run(inner) instanceof Returned returned ? returned.value() : null;
    });
  }

  private Code block() {
    List<Code> statements = each("statements", Interpreter::compile);
    return scope -> {
      for (Code statement : statements) if (statement.run(scope) instanceof Returned returned) return returned;
      return null;
    };
  }

  private Code monitor() {
    Code monitor = part("monitor");
    Code body = part("body");
    return scope -> {
      Scope inner = new Scope(scope);
      synchronized (monitor.run(scope)) {
        return body.run(inner);
      }
    };
  }

  private Code attempt() {
    record Handler(String name, List<Class<?>> types, Code body) {}
    Code body = part("body");
    Code cleanUp = part("finally");
    List<Handler> handlers = each("catches", Interpreter::new).stream()
        .map(clause -> new Handler(clause.text("name"), clause.each("types", type -> Reflection.type((String) type)), clause.part("body")))
        .toList();
    return scope -> {
      try {
        return body.run(scope);
      } catch (Throwable thrown) {
        for (Handler handler : handlers) {
          if (handler.types().stream().anyMatch(type -> type.isInstance(thrown))) return handler.body().run(scope.with(handler.name(), thrown));
        }
        throw thrown;
      } finally {
        if (cleanUp.run(scope) instanceof Returned returned) return returned;
      }
    };
  }
}
