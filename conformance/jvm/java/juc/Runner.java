package juc;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** The one door from Node into the JVM. Requests and replies are the JSON of jvm/client.ts. */
public final class Runner {
  /** Named as the group of a Java program's main thread is. */
  static final ThreadGroup SCENARIO_THREADS = new ThreadGroup("main");

  private static final List<Step> STEPS = new ArrayList<>();
  private static final OutputStream PROGRESS = new FileOutputStream(FileDescriptor.out);
  private static volatile boolean traced;
  private static volatile int scenarioIndex;

  static {
    // What scenarios print is dropped. Standard output carries the progress.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    // Node cannot see its parent go while it is inside a call, so the JVM watches.
    ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
    Thread watcher = new Thread(() -> {
      while (ProcessHandle.current().parent().filter(parent::equals).isPresent()) LockSupport.parkNanos(200_000_000);
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(0);
    });
    watcher.setDaemon(true);
    watcher.start();
    Settling.ignoreExistingThreads();
  }

  private Runner() {}

  /** Says which step is about to run, so that the harness can name the one that kills the JVM. */
  static void reportProgress(int step) {
    try {
      if (traced) PROGRESS.write(("\nstep " + scenarioIndex + " " + step + "\n").getBytes());
    } catch (IOException parentGone) {
      // The watcher ends this process.
    }
  }

  public static String handle(String json) {
    Map<?, ?> request = (Map<?, ?>) Json.parse(json);
    try {
      return Json.write(Map.of("value", request.containsKey("names") ? Signatures.of(strings(request.get("names"))) : run(request)));
    } catch (Throwable failure) {
      return Json.write(Map.of("failure", failure.toString()));
    }
  }

  private static List<String> strings(Object list) {
    return ((List<?>) list).stream().map(String.class::cast).toList();
  }

  private static Object run(Map<?, ?> request) throws InterruptedException {
    for (Object step : (List<?>) request.get("newSteps")) STEPS.add(new Step((Map<?, ?>) step));
    traced = (Boolean) request.get("traced");
    List<Object> traces = new ArrayList<>();
    for (Object each : (List<?>) request.get("programs")) {
      Map<?, ?> program = (Map<?, ?>) each;
      scenarioIndex = traces.size();
      List<Step> steps = ((List<?>) program.get("steps")).stream().map(id -> STEPS.get((Integer) id)).toList();
      Scenario scenario = new Scenario(steps, strings(program.get("threads")), (Boolean) program.get("concurrent"),
          program.containsKey("skipsBusyThreads"));
      Map<String, Object> trace = scenario.run((Integer) request.get("timeout"));
      traces.add(trace);
      // A thread that still runs would disturb every later scenario, and many that wait would slow them.
      boolean isSpoilt = trace.get("halt") instanceof Map<?, ?> halt && List.of("hangs", "memory").contains(halt.get("reason"));
      if (isSpoilt || SCENARIO_THREADS.activeCount() > 200) return Map.of("traces", traces, "spent", true);
    }
    return Map.of("traces", traces, "spent", false);
  }
}
