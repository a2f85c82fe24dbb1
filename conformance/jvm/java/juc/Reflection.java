package juc;

import java.io.File;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds classes and members by name, among the JDK's and on the user's class path. */
final class Reflection {
  /** This JDK lacks something that the signature table has. */
  static final class Missing extends RuntimeException {
    Missing(String what) {
      super(what);
    }
  }

  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of("boolean", boolean.class, "byte", byte.class, "short", short.class, "char", char.class, "int", int.class,
          "long", long.class, "float", float.class, "double", double.class, "void", void.class);

  static final ClassLoader LOADER = new URLClassLoader(classpath(), Reflection.class.getClassLoader());

  private Reflection() {}

  private static URL[] classpath() {
    List<URL> urls = new ArrayList<>();
    try {
      for (Object entry : (List<?>) Json.parse(System.getProperty("juc.classpath"))) {
        urls.add(new File((String) entry).toURI().toURL());
      }
    } catch (MalformedURLException cause) {
      throw new IllegalArgumentException(cause);
    }
    return urls.toArray(URL[]::new);
  }

  static Class<?> type(String name) {
    if (name.endsWith("[]")) return Array.newInstance(type(name.substring(0, name.length() - 2)), 0).getClass();
    try {
      return PRIMITIVES.containsKey(name) ? PRIMITIVES.get(name) : Class.forName(name, false, LOADER);
    } catch (ClassNotFoundException absent) {
      throw new Missing(name);
    }
  }

  /** A public member of a class that is not public needs this. */
  private static <T extends AccessibleObject> T opened(T member) {
    member.trySetAccessible();
    return member;
  }

  static Executable member(String owner, String name, List<String> parameterNames) {
    Class<?> type = type(owner);
    Class<?>[] parameters = parameterNames.stream().map(Reflection::type).toArray(Class[]::new);
    try {
      return opened(name.equals("<init>") ? type.getConstructor(parameters) : type.getMethod(name, parameters));
    } catch (NoSuchMethodException absent) {
      try {
        if (type.isInterface()) return Object.class.getMethod(name, parameters);
      } catch (NoSuchMethodException alsoAbsent) {
        // Reported below.
      }
      throw new Missing(owner + "." + name + "(" + String.join(", ", parameterNames) + ")");
    }
  }

  static Field field(String owner, String name) {
    try {
      return opened(type(owner).getField(name));
    } catch (NoSuchFieldException absent) {
      throw new Missing(owner + "." + name);
    }
  }

  /** Whether the class has its own hashCode or toString, rather than one that rests on an object's identity. */
  static boolean overrides(Class<?> type, String name) {
    try {
      Class<?> declarer = type.getMethod(name).getDeclaringClass();
      return declarer != Object.class && !Proxy.isProxyClass(type) && !(declarer == Enum.class && name.equals("hashCode"));
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
