package guava;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.stream.Collectors;

/** What the port may call on the objects of a Java class: the methods of Object and of its JDK interfaces. */
final class Shape {
  private static final Map<Class<?>, Shape> SHAPES = new HashMap<>();

  private final Set<Class<?>> interfaces = new LinkedHashSet<>();
  private final Map<String, List<Method>> methods = new HashMap<>();

  static Shape of(Class<?> type) {
    return SHAPES.computeIfAbsent(type, Shape::new);
  }

  private Shape(Class<?> type) {
    addInterfacesOf(type);
    for (Method method : Object.class.getMethods()) if (!Modifier.isFinal(method.getModifiers())) add(method);
    for (Class<?> each : interfaces) {
      for (Method method : each.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers())) add(method);
      }
    }
  }

  private void addInterfacesOf(Class<?> type) {
    if (type == null) return;
    if (type.isInterface() && Modifier.isPublic(type.getModifiers()) && type.getName().startsWith("java.")) {
      interfaces.add(type);
    }
    addInterfacesOf(type.getSuperclass());
    for (Class<?> parent : type.getInterfaces()) addInterfacesOf(parent);
  }

  private void add(Method method) {
    methods.computeIfAbsent(method.getName(), name -> new ArrayList<>()).add(method);
  }

  List<Method> overloads(String name) {
    if (!name.equals("removeElement")) return methods.get(name);
    return methods.get("remove").stream().filter(method -> method.getDeclaringClass() == Collection.class).toList();
  }

  /** The form that stand-ins.ts reads. */
  String describe() {
    return interfaces.stream().map(Class::getSimpleName).collect(Collectors.joining(" "))
        + "|"
        + String.join(" ", methods.keySet());
  }
}
