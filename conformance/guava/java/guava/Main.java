package guava;

import java.io.File;
import java.util.*;

/** Arguments: the folder of these classes, Node, the bundled host, then the classes to test. Prints JSON lines. */
public final class Main {
  public static void main(String[] args) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    Map<String, List<Group.Subject>> registered = findSubjects(new File(args[0], "guava/groups"));
    Set<String> chosen = new LinkedHashSet<>();
    for (String name : List.of(args).subList(3, args.length)) {
      String simpleName = name.substring(name.lastIndexOf('.') + 1);
      if (!registered.containsKey(simpleName)) {
        String known = String.join(", ", registered.keySet());
        System.out.println("{\"error\":" + quote("no suite is registered for " + name + ". There are: " + known) + "}");
        return;
      }
      chosen.add(simpleName);
    }
    for (String name : chosen.isEmpty() ? registered.keySet() : chosen) {
      ClassRun run = new ClassRun(registered.get(name).get(0).type());
      for (Group.Subject subject : registered.get(name)) run.run(subject, List.of(args[1], args[2]));
      System.out.println(run.toJson());
    }
  }

  private static Map<String, List<Group.Subject>> findSubjects(File folder) throws ReflectiveOperationException {
    Map<String, List<Group.Subject>> byClass = new TreeMap<>();
    for (String file : new TreeSet<>(List.of(folder.list()))) {
      if (file.contains("$")) continue;
      Group group = (Group) Class.forName("guava.groups." + file.replace(".class", "")).getConstructor().newInstance();
      for (Group.Subject subject : group.subjects) {
        byClass.computeIfAbsent(subject.type().getSimpleName(), name -> new ArrayList<>()).add(subject);
      }
    }
    return byClass;
  }

  /** A JSON string, in ASCII. */
  static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') json.append(String.format("\\u%04x", (int) unit));
      else json.append(unit);
    }
    return json.append('"').toString();
  }
}
