package juc;

import java.util.function.Supplier;

/**
 * The thread behind a label. Between its steps it must seem to be busy elsewhere: it reports RUNNABLE, and keeps its
 * interrupt flag and its permit to park. So it idles on a monitor, and holds the flag aside meanwhile.
 */
final class Actor extends Thread {
  private final Object gate = new Object();
  private Supplier<String> work;
  private String outcome;
  private boolean interruptedWhileIdle;
  private boolean retired;
  private String taskId;
  private boolean idle = true;

  Actor(String label) {
    super(label);
  }

  /** Whether it is in a step, or about to be. */
  boolean isBusy() {
    synchronized (gate) {
      return work != null;
    }
  }

  /** Whether it needs the processor. */
  boolean isActive() {
    return isBusy() && getState() == State.RUNNABLE;
  }

  void give(Supplier<String> step) {
    synchronized (gate) {
      work = step;
      gate.notify();
    }
  }

  /** The outcome of a step that has ended since the last call, or null. */
  String takeOutcome() {
    synchronized (gate) {
      String taken = outcome;
      outcome = null;
      return taken;
    }
  }

  /** Ends the thread once its step has ended, which may be never. */
  void retire() {
    synchronized (gate) {
      retired = true;
      if (work != null) Settling.abandon(this, taskId);
      gate.notify();
    }
  }

  @Override
  public void run() {
    String id = Settling.currentTask();
    for (String result = null; ; ) {
      Supplier<String> step;
      synchronized (gate) {
        taskId = id;
        if (result != null) {
          outcome = result;
          work = null;
          interruptedWhileIdle = Thread.interrupted();
          idle = true;
        }
        while (work == null && !retired) {
          try {
            gate.wait();
          } catch (InterruptedException unexpected) {
            interruptedWhileIdle = true;
          }
        }
        if (retired) break;
        step = work;
        idle = false;
        if (interruptedWhileIdle) super.interrupt();
      }
      result = step.get();
    }
  }

  @Override
  public void interrupt() {
    synchronized (gate) {
      if (idle) interruptedWhileIdle = true;
      else super.interrupt();
    }
  }

  @Override
  public boolean isInterrupted() {
    synchronized (gate) {
      return idle ? interruptedWhileIdle : super.isInterrupted();
    }
  }

  @Override
  public State getState() {
    synchronized (gate) {
      return idle ? State.RUNNABLE : super.getState();
    }
  }
}
