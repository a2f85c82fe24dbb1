package guava;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** The JDK's side, and calls by reflection on Java objects. */
@SuppressWarnings("unchecked")
final class Jdk implements Side {
  @Override
  public <T> T make(Class<?> type, Object... args) {
    return (T) invoke(choose(List.of(type.getConstructors()), args), null, args);
  }

  @Override
  public <T> T callStatic(Class<?> type, String method, Object... args) {
    var named = Arrays.stream(type.getMethods()).filter(each -> each.getName().equals(method)).toList();
    return (T) invoke(choose(named, args), null, args);
  }

  /** The most specific overload that takes these arguments. */
  static Executable choose(List<? extends Executable> overloads, Object[] args) {
    Executable best = null;
    for (Executable overload : overloads) {
      Class<?>[] types = overload.getParameterTypes();
      boolean fits = types.length == args.length;
      for (int index = 0; fits && index < args.length; index++) {
        fits = takes(types[index], args[index]);
        if (fits && best != null) {
          fits = types[index].isPrimitive() || best.getParameterTypes()[index].isAssignableFrom(types[index]);
        }
      }
      if (fits) best = overload;
    }
    if (best == null) throw new PortFault("the arguments fit none of " + overloads);
    return best;
  }

  private static boolean takes(Class<?> type, Object value) {
    if (type.isPrimitive()) return type == boolean.class ? value instanceof Boolean : value instanceof Number;
    if (value instanceof Remote) return type.isInterface() || type.isEnum() || type == Object.class;
    return value == null || type.isInstance(value);
  }

  static Object invoke(Executable member, Object target, Object[] args) {
    try {
      return member instanceof Method method ? method.invoke(target, args) : ((Constructor<?>) member).newInstance(args);
    } catch (InvocationTargetException failure) {
      throw rethrow(failure.getCause());
    } catch (ReflectiveOperationException | IllegalArgumentException failure) {
      throw new PortFault("cannot call " + member + ": " + failure);
    }
  }

  /** Throws any exception as it is, checked or not. */
  static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
