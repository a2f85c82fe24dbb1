package juc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** One run of a scenario, on a thread of its own named main, under the eye of the thread that calls run. */
final class Scenario {
  private final List<Step> steps;
  private final List<String> labels;
  private final boolean concurrent;
  private final boolean skipsBusyThreads;
  private final Scope scope = new Scope(null);
  private final Map<String, Actor> actors = Collections.synchronizedMap(new LinkedHashMap<>());
  private final Map<String, String> contents = new HashMap<>();
  /** For each step that has ended: its outcome, or that and the contents that changed. */
  private final List<Object> results = Collections.synchronizedList(new ArrayList<>());
  private volatile long stepStarted = System.nanoTime();
  private volatile Map<String, String> halt;
  private volatile String mainTask;

  Scenario(List<Step> steps, List<String> labels, boolean concurrent, boolean skipsBusyThreads) {
    this.skipsBusyThreads = skipsBusyThreads;
    this.steps = steps;
    this.labels = labels;
    this.concurrent = concurrent;
  }

  /** Returns a Trace of jvm/client.ts. */
  Map<String, Object> run(long timeoutMillis) throws InterruptedException {
    Thread main = new Thread(Runner.SCENARIO_THREADS, this::play, "main");
    main.setDaemon(false);
    List<Thread> before = Settling.threads();
    main.start();
    for (main.join(2); main.isAlive() && halt == null; main.join(2)) {
      if (System.nanoTime() - stepStarted > TimeUnit.MILLISECONDS.toNanos(timeoutMillis)) halt("hangs", "");
      else if (waitsForGood(main, before)) halt("blocks", "");
    }
    Map<String, Object> trace = new HashMap<>(Map.of("steps", new ArrayList<>(results)));
    if (halt != null) trace.put("halt", halt);
    if (concurrent || main.isAlive()) cleanUp(before);
    if (halt != null && main.isAlive()) Settling.abandon(main, mainTask);
    return trace;
  }

  private boolean waitsForGood(Thread main, List<Thread> before) {
    int step = results.size();
    if (main.getState() != Thread.State.WAITING && main.getState() != Thread.State.BLOCKED) return false;
    if (!Settling.isSettled()) return false;
    // A timer of this scenario may still wake it, and so may the timers that the JDK shares among scenarios.
    boolean hasTimer = Settling.threads().stream().anyMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING
        && (!before.contains(thread) || (concurrent && thread.getName().toLowerCase().contains("delay"))));
    return !hasTimer && Settling.isSettled() && main.isAlive() && step == results.size();
  }

  private void halt(String reason, String detail) {
    halt = Map.of("reason", reason, "detail", detail);
  }

  private void cleanUp(List<Thread> before) {
    for (Actor actor : new ArrayList<>(actors.values())) actor.retire();
    for (String name : scope.names()) {
      try {
        if (scope.read(name) instanceof ExecutorService pool) pool.shutdownNow();
      } catch (UnsupportedOperationException viewOnly) {
        // The pool behind it is in another variable, or its threads are interrupted below.
      }
    }
    for (Thread thread : Settling.threads()) if (!before.contains(thread) && !thread.getName().contains("commonPool")) thread.interrupt();
  }

  private void play() {
    mainTask = Settling.currentTask();
    for (String label : labels) {
      Actor actor = new Actor(label);
      actors.put(label, actor);
      scope.declare(label, actor);
      actor.start();
    }
    for (Step step : steps) {
      stepStarted = System.nanoTime();
      Runner.reportProgress(results.size());
      Actor actor = actors.get(step.label);
      if (step.missing != null) halt("missing", step.missing);
      else if (actor != null && actor.isBusy() && !skipsBusyThreads) halt("busy", step.label);
      if (halt != null) return;
      try {
        String outcome = perform(step, actor);
        if (outcome.startsWith("throws OutOfMemoryError: \"Java heap")) throw new OutOfMemoryError();
        Map<String, String> changes = changedContents();
        if (halt != null) return;
        results.add(changes.isEmpty() ? outcome : List.of(outcome, changes));
      } catch (OutOfMemoryError exhausted) {
        halt("memory", "");
      } catch (Throwable unexpected) {
        halt("crash", unexpected.toString());
      }
    }
  }

  private String perform(Step step, Actor performer) {
    if (performer != null && performer.isBusy()) return "is still blocked in an earlier step";
    String outcome = null;
    if (performer == null) outcome = step.run(scope);
    else performer.give(() -> step.run(scope));
    if (!concurrent) return outcome;
    Settling.await();
    if (performer != null) outcome = performer.takeOutcome();
    StringBuilder all = new StringBuilder(outcome == null ? "blocks" : outcome);
    actors.forEach((label, actor) -> {
      String resumed = actor.takeOutcome();
      if (resumed != null) all.append("; ").append(label).append(" resumes").append(resumed.equals("completes") ? "" : " " + resumed);
    });
    return all.toString().replaceFirst("^completes; ", "");
  }

  /** The watched variables whose contents are new. Null stands for one that is no longer watched. */
  private Map<String, String> changedContents() {
    Map<String, String> changes = new HashMap<>();
    for (String name : scope.names()) {
      Object value = scope.read(name);
      String now = Describer.isWatched(value) ? Describer.value(value) : null;
      if (!Objects.equals(contents.put(name, now), now)) changes.put(name, now);
    }
    return changes;
  }
}
