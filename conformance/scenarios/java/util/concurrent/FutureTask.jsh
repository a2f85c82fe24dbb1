// scenario: running a task completes its future, once
var log = new Log();
var task = new FutureTask<>(() -> log.add("a"));
task.isDone();
task.run();
task.run();
task.get();
task.get(0, TimeUnit.MILLISECONDS);
task.cancel(true);
task.isCancelled();
task.toString();
log;

// scenario: a Runnable gives the result that came with it
var log = new Log();
var task = new FutureTask<>(() -> { log.add("a"); }, 7);
task.run();
task.get();
log;

// scenario: a failure is wrapped in ExecutionException
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
task.run();
task.get();
task.get(5, TimeUnit.MILLISECONDS);
task.toString();

// scenario: null is no task
new FutureTask<Integer>(null);
new FutureTask<>(null, 1);

// scenario: a cancelled task never runs
var log = new Log();
var task = new FutureTask<>(() -> log.add("a"));
task.cancel(false);
task.cancel(false);
task.run();
task.get();
task.toString();
log;

// scenario: get waits for the result
var task = new FutureTask<>(() -> 1);
t1: task.get();
t2: task.get(1, TimeUnit.HOURS);
task.run();

// scenario: those who wait learn of a failure
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
t1: task.get();
task.run();

// scenario: those who wait learn of a cancellation
var task = new FutureTask<>(() -> 1);
t1: task.get(1, TimeUnit.HOURS);
task.cancel(false);

// scenario: get times out, and the task can still run
var task = new FutureTask<>(() -> 1);
task.get(5, TimeUnit.MILLISECONDS);
task.get(0, TimeUnit.MILLISECONDS);
task.get(1, null);
task.run();
task.get();

// scenario: an interrupt ends the wait of get
var task = new FutureTask<>(() -> 1);
t1: task.get();
t1.interrupt();
t1: task.get(1, TimeUnit.HOURS);
t1.interrupt();
task.isDone();

// scenario: get heeds the interrupt flag only if the task has not ended
var task = new FutureTask<>(() -> 1);
Thread.currentThread().interrupt();
task.get(0, TimeUnit.MILLISECONDS);
task.run();
Thread.currentThread().interrupt();
task.get();
Thread.interrupted();

// scenario: cancel(true) interrupts the thread that runs the task
var gate = new CountDownLatch(1);
var task = new FutureTask<>(() -> { gate.await(); return 1; });
t1: task.run();
task.run();
task.cancel(true);
task.get();

// scenario: cancel(false) lets a running task go on, and drops its result
var gate = new CountDownLatch(1);
var task = new FutureTask<>(() -> { gate.await(); return 1; });
t1: task.run();
task.cancel(false);
task.isDone();
gate.countDown();
task.get();

// scenario: resultNow gives the result of a task that has succeeded
// since: 19
var task = new FutureTask<>(() -> 1);
task.state();
task.resultNow();
task.exceptionNow();
task.run();
task.state();
task.resultNow();
task.exceptionNow();

// scenario: exceptionNow gives what the task threw
// since: 19
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
task.run();
task.state();
task.resultNow();
task.exceptionNow();

// scenario: a cancelled task has neither result nor exception
// since: 19
var task = new FutureTask<>(() -> 1);
task.cancel(true);
task.state();
task.resultNow();
task.exceptionNow();

// scenario: the states of a future
// since: 19
Future.State.values();
Future.State.valueOf("FAILED");
Future.State.valueOf("DONE");
Future.State.RUNNING;
Future.State.SUCCESS;
Future.State.FAILED;
Future.State.CANCELLED;

// scenario: a FutureTask is a RunnableFuture
RunnableFuture<Integer> task = new FutureTask<>(() -> 1);
task.run();
task instanceof Future;
task.get();
