package juc;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Describes classes by reflection, in the shape of typing/signatures.ts. */
final class Signatures {
  private final Map<String, Object> described = new TreeMap<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();
  private final Set<String> previews = new HashSet<>();

  /**
   * The named classes that exist, with their supertypes, their nested classes and the classes outside the JDK that they
   * mention. A name that ends in ".*" stands for a package of java.base.
   */
  static Object of(List<String> names) throws IOException {
    Signatures signatures = new Signatures();
    for (String name : names) {
      if (name.endsWith(".*")) signatures.findPreviews(name.substring(0, name.length() - 2));
      for (String each : name.endsWith(".*") ? classesIn(name.substring(0, name.length() - 2)) : List.of(name)) {
        try {
          Class<?> type = Reflection.type(each);
          if (each.equals(name) || Modifier.isPublic(type.getModifiers())) signatures.waiting.add(type);
        } catch (Reflection.Missing absent) {
          // The caller asks about every class that a name could mean.
        } catch (NoClassDefFoundError error) {
          // Where file names ignore case, a name finds the file of another class.
          if (!String.valueOf(error.getMessage()).contains("wrong name")) throw error;
        }
      }
    }
    while (!signatures.waiting.isEmpty()) signatures.describe(signatures.waiting.remove());
    return signatures.described.values();
  }

  /** The annotation that marks a preview API is not kept at run time, so only the compiler can see it. */
  private void findPreviews(String packageName) {
    var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null);
    for (var type : task.getElements().getPackageElement(packageName).getEnclosedElements()) {
      if (type.getAnnotationMirrors().toString().contains("PreviewFeature")) previews.add(type.toString());
    }
  }

  private static List<String> classesIn(String packageName) throws IOException {
    var folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base", packageName.replace('.', '/'));
    try (var files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString())
          .filter(file -> file.matches("\\w+\\.class"))
          .map(file -> packageName + "." + file.replace(".class", ""))
          .toList();
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void describe(Class<?> type) {
    if (type.isPrimitive() || described.containsKey(type.getName())) return;
    List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) supertypes.add(0, type.getGenericSuperclass());
    waiting.addAll(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) waiting.add(type.getSuperclass());
    for (Class<?> nested : type.getDeclaredClasses()) if (isVisible(nested.getModifiers())) waiting.add(nested);

    List<String> flags = flags(type.getModifiers(), type);
    if (type.isInterface()) flags.add("interface");
    if (!Modifier.isPublic(type.getModifiers())) flags.add("hidden");
    if (previews.contains(type.getName())) flags.add("preview");
    List<Map<String, Object>> members =
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(this::member)
            .sorted(Comparator.comparing(member -> member.get("name") + " " + member.getOrDefault("parameters", "")))
            .toList();
    described.put(type.getName(), entry("name", type.getName(), "flags", flags, "generics", generics(type),
        "supertypes", names(supertypes.toArray(Type[]::new)), "members", members));
  }

  private Map<String, Object> member(Member member) {
    List<String> flags = flags(member.getModifiers(), (AnnotatedElement) member);
    if (member instanceof Field field) return entry("name", field.getName(), "flags", flags, "type", name(field.getGenericType()));
    Executable executable = (Executable) member;
    if (executable.isVarArgs()) flags.add("varargs");
    Map<String, Object> entry = entry("name", member instanceof Constructor ? "<init>" : member.getName(), "flags", flags,
        "generics", generics(executable), "type", member instanceof Method method ? name(method.getGenericReturnType()) : "void",
        "throws", names(executable.getGenericExceptionTypes()));
    entry.put("parameters", names(executable.getGenericParameterTypes()));
    return entry;
  }

  private static List<String> flags(int modifiers, AnnotatedElement element) {
    List<String> flags = new ArrayList<>(List.of(Modifier.toString(modifiers).split(" ")));
    flags.retainAll(List.of("static", "abstract", "final", "protected"));
    if (element.isAnnotationPresent(Deprecated.class)) flags.add("deprecated");
    return flags;
  }

  /** An object of these keys and values, without the empty lists. */
  private static Map<String, Object> entry(Object... pairs) {
    Map<String, Object> entry = new LinkedHashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      if (!List.of().equals(pairs[index + 1])) entry.put((String) pairs[index], pairs[index + 1]);
    }
    return entry;
  }

  private List<List<String>> generics(GenericDeclaration declaration) {
    return Arrays.stream(declaration.getTypeParameters())
        .map(parameter -> Stream.concat(Stream.of(parameter.getName()),
            names(parameter.getBounds()).stream().filter(bound -> !bound.equals("java.lang.Object"))).toList())
        .toList();
  }

  private List<String> names(Type[] types) {
    return Arrays.stream(types).map(this::name).toList();
  }

  private String name(Type type) {
    if (type instanceof TypeVariable<?> variable) return "#" + variable.getName();
    if (type instanceof GenericArrayType array) return name(array.getGenericComponentType()) + "[]";
    if (type instanceof ParameterizedType generic) {
      List<String> arguments = names(generic.getActualTypeArguments());
      return name(generic.getRawType()) + (arguments.isEmpty() ? "" : "<" + String.join(",", arguments) + ">");
    }
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getLowerBounds().length > 0) return "-" + name(wildcard.getLowerBounds()[0]);
      return wildcard.getUpperBounds()[0] == Object.class ? "*" : "+" + name(wildcard.getUpperBounds()[0]);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()) return name(plain.getComponentType()) + "[]";
    if (plain.getClassLoader() != null) waiting.add(plain);
    return plain.getName();
  }
}
