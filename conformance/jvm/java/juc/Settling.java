package juc;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells when no thread of a scenario will do anything more by itself, a timeout aside.
 *
 * <p>Java's thread states cannot say that alone: a thread that has been woken reads WAITING until it gets a processor.
 * Linux marks it runnable at once, and counts its context switches, so two equal looks at /proc in which all sleep
 * prove that there was a moment when all slept. Elsewhere the states must hold through many looks in a row.
 */
final class Settling {
  private static final File TASKS = new File("/proc/self/task");
  private static final boolean HAS_PROC = new File("/proc/thread-self/status").exists();
  private static final int LOOKS_NEEDED = HAS_PROC ? 2 : 500;
  /** The threads of the JVM and of Node. */
  private static final Set<String> IGNORED_TASKS = ConcurrentHashMap.newKeySet();
  private static final Set<Thread> SYSTEM_THREADS = ConcurrentHashMap.newKeySet();

  /** The threads that earlier scenarios left waiting, by their tasks. */
  private static final Map<String, Thread> ABANDONED = new ConcurrentHashMap<>();

  private Settling() {}

  /** Call it before the first scenario. */
  static void ignoreExistingThreads() {
    if (HAS_PROC) IGNORED_TASKS.addAll(List.of(TASKS.list()));
    SYSTEM_THREADS.addAll(threads());
  }

  static String currentTask() {
    try {
      return HAS_PROC ? Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName().toString() : "";
    } catch (IOException cause) {
      throw new IllegalStateException(cause);
    }
  }

  /** Stops watching a thread whose scenario is over. It may wait for good. */
  static void abandon(Thread thread, String task) {
    ABANDONED.values().removeIf(earlier -> !earlier.isAlive());
    if (HAS_PROC && task != null) ABANDONED.put(task, thread);
  }

  /** A task's number is given out again once its thread has ended. */
  private static boolean isIgnored(String task) {
    Thread abandoned = ABANDONED.get(task);
    return IGNORED_TASKS.contains(task) || (abandoned != null && abandoned.isAlive());
  }

  /** The live threads that scenarios have started. */
  static List<Thread> threads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) root = root.getParent();
    Thread[] all = new Thread[root.activeCount() + 64];
    List<Thread> threads = new ArrayList<>(Arrays.asList(all).subList(0, root.enumerate(all)));
    threads.removeAll(SYSTEM_THREADS);
    // The JDK starts some of its own late. The one that serves virtual threads reads RUNNABLE for ever.
    threads.removeIf(thread -> thread.getClass().getName().equals("jdk.internal.misc.InnocuousThread"));
    return threads;
  }

  /** Waits until all other threads wait. It neither parks nor sleeps, which would use up a permit or an interrupt. */
  static void await() {
    while (!isSettled()) Thread.yield();
  }

  static boolean isSettled() {
    String self = currentTask();
    String first = look(self);
    if (first == null) return false;
    for (int looks = 1; looks < LOOKS_NEEDED; looks++) {
      if (!HAS_PROC) Thread.yield();
      if (!first.equals(look(self))) return false;
    }
    return true;
  }

  /** A fingerprint of the other threads, or null if one of them is active. */
  private static String look(String self) {
    StringBuilder fingerprint = new StringBuilder();
    for (Thread thread : threads()) {
      if (thread == Thread.currentThread()) continue;
      if (thread instanceof Actor actor ? actor.isActive() : thread.getState() == Thread.State.RUNNABLE) return null;
      fingerprint.append(thread.getId()).append(thread.getState());
      ThreadInfo info = HAS_PROC ? null : ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
      if (info != null) fingerprint.append(info.getWaitedCount() + info.getBlockedCount());
    }
    for (String task : HAS_PROC ? TASKS.list() : new String[0]) {
      if (task.equals(self) || isIgnored(task)) continue;
      try (var file = new FileInputStream(new File(TASKS, task + "/status"))) {
        String status = new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
        if (!status.contains("\nState:\tS")) return null;
        fingerprint.append(task).append(status.substring(Math.max(0, status.indexOf("voluntary_ctxt_switches"))));
      } catch (IOException ended) {
        return null;
      }
    }
    return fingerprint.toString();
  }
}
