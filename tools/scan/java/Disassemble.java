import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Prints "total N", then what javap says of each class under the given paths. No class is loaded or run. Bad input ends
 * it with exit code 2 and the cause on standard error.
 */
public final class Disassemble {
  private static final int BATCH = 100;

  /** A class file: where javap finds it, and how a message names it. */
  private record Found(String address, String label) {}

  public static void main(String[] paths) {
    List<Found> classes = new ArrayList<>();
    for (String path : paths) classes.addAll(find(Path.of(path)));
    PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
    out.println("total " + classes.size());
    for (int from = 0; from < classes.size(); from += BATCH) {
      List<Found> batch = classes.subList(from, Math.min(from + BATCH, classes.size()));
      if (javap(batch, out)) continue;
      for (Found found : batch) {
        if (!javap(List.of(found), new PrintWriter(new StringWriter()))) {
          refuse(found.label() + " is not a class file that this JDK can read. Build it again, or name a newer JDK with --jdk");
        }
      }
    }
    out.flush();
  }

  private static boolean javap(List<Found> classes, PrintWriter out) {
    String[] args = Stream.concat(Stream.of("-v", "-p"), classes.stream().map(Found::address)).toArray(String[]::new);
    return ToolProvider.findFirst("javap").orElseThrow().run(out, new PrintWriter(new StringWriter()), args) == 0;
  }

  private static boolean isClass(String name) {
    return name.endsWith(".class") && !name.endsWith("module-info.class") && !name.contains("META-INF/versions/");
  }

  private static List<Found> find(Path path) {
    List<Found> classes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.toString();
        names.add(name);
        if (isClass(name)) classes.add(new Found(file.toUri().toString(), name));
        else if (name.endsWith(".jar") || (file.equals(path) && !name.endsWith(".java"))) readJar(file, classes, names);
      }
    } catch (IOException | UncheckedIOException cause) {
      refuse("cannot read " + path + ": " + cause.getMessage());
    }
    if (classes.isEmpty()) {
      refuse(names.stream().anyMatch(name -> name.endsWith(".java"))
          ? path + " has Java sources but no classes. Compile them first, as with javac -d classes, and scan the result"
          : path + " has no class files. Name a jar, or the folder that the compiler writes to");
    }
    return classes;
  }

  private static void readJar(Path jar, List<Found> classes, List<String> names) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      String base = "jar:" + jar.toUri().toString().replace("!", "%21") + "!";
      for (String name : zip.stream().map(ZipEntry::getName).sorted().toList()) {
        names.add(name);
        if (isClass(name)) classes.add(new Found(base + new java.net.URI(null, null, "/" + name, null).toASCIIString(), name + " in " + jar));
      }
    } catch (IOException | java.net.URISyntaxException cause) {
      refuse(jar + " is not a readable jar (" + cause.getMessage() + "). Download or build it again");
    }
  }

  private static void refuse(String cause) {
    System.err.writeBytes(("refused: " + cause + "\n").getBytes(StandardCharsets.UTF_8));
    System.exit(2);
  }
}
