package guava;

import java.io.IOException;
import java.util.*;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Runs the suites of one class: each test on the JDK, and then, if it passed there, on the port. */
final class ClassRun {
  private static final int SECONDS_PER_TEST = 120;
  private static final Timer WATCHDOG = new Timer(true);

  private final Class<?> type;
  private final List<String> failures = new ArrayList<>();
  private final List<String> jdkFailures = new ArrayList<>();
  private int passed;
  private int failed;

  ClassRun(Class<?> type) {
    this.type = type;
  }

  void run(Group.Subject subject, List<String> hostCommand) throws IOException {
    List<TestCase> onJdk = flatten(subject.suite().apply(new Jdk()), new ArrayList<>());
    List<TestCase> onPort = new ArrayList<>();
    try (Port port = new Port(hostCommand)) {
      Throwable obstacle = attempt(port, () -> {
        port.require(type);
        flatten(subject.suite().apply(port), onPort);
        port.keep();
        if (!names(onJdk).equals(names(onPort))) throw new PortFault("its suite has other tests than the JDK's");
      });
      if (obstacle != null) failures.add(failure(type.getSimpleName(), obstacle));
      // Once the port cannot run, the tests that are left count as failed, under the one cause.
      for (int index = 0; index < onJdk.size(); index++) {
        TestCase reference = onJdk.set(index, null);
        Throwable thrown = attempt(reference::runBare);
        if (thrown != null) jdkFailures.add(failure(label(reference), thrown));
        else if (obstacle == null && !port.isStopped() && passes(port, onPort.set(index, null))) passed++;
        else failed++;
      }
    }
  }

  private boolean passes(Port port, TestCase test) {
    Throwable thrown = attempt(port, () -> {
      port.release();
      test.runBare();
    });
    if (thrown != null) failures.add(failure(label(test), thrown));
    return thrown == null;
  }

  private interface Action {
    void run() throws Throwable;
  }

  private static Throwable attempt(Action action) {
    try {
      action.run();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }

  private static Throwable attempt(Port port, Action action) {
    TimerTask limit = new TimerTask() {
      public void run() {
        port.stop("one test took more than " + SECONDS_PER_TEST + " seconds");
      }
    };
    WATCHDOG.schedule(limit, SECONDS_PER_TEST * 1000L);
    Throwable thrown = attempt(action);
    limit.cancel();
    WATCHDOG.purge();
    return thrown;
  }

  private static List<TestCase> flatten(Test test, List<TestCase> into) {
    if (test instanceof TestSuite suite) for (Test part : Collections.list(suite.tests())) flatten(part, into);
    else into.add((TestCase) test);
    return into;
  }

  private static List<String> names(List<TestCase> tests) {
    return tests.stream().map(ClassRun::label).toList();
  }

  private static String label(TestCase test) {
    return test.getClass().getSimpleName() + "." + test.getName();
  }

  private static String failure(String test, Throwable thrown) {
    StringJoiner message = new StringJoiner("\ncaused by ");
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      message.add(cause instanceof PortFault ? cause.getMessage() : cause.toString());
    }
    return "{\"test\":" + Main.quote(test) + ",\"message\":" + Main.quote(message.toString()) + "}";
  }

  /** The line that run.ts reads as a ClassResult. */
  String toJson() {
    int leftOut = jdkFailures.size();
    return String.format(
        Locale.ROOT,
        "{\"class\":%s,\"tests\":%d,\"passed\":%d,\"failed\":%d,\"leftOut\":%d,\"failures\":%s,\"jdkFailures\":%s}",
        Main.quote(type.getName()), passed + failed + leftOut, passed, failed, leftOut, failures, jdkFailures);
  }
}
