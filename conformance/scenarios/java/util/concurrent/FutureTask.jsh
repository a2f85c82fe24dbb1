// scenario: running a task completes its future, once
var log = new Log();
var task = new FutureTask<>(() -> log.add("a"));
task.isDone(); // => false
task.run();
task.run();
task.get(); // => "a"
task.get(0, TimeUnit.MILLISECONDS); // => "a"
task.cancel(true); // => false
task.isCancelled(); // => false
task.toString(); // => "java.util.concurrent.FutureTask@<hash>[Completed normally]"
log; // => <"[a]">

// scenario: a Runnable gives the result that came with it
var log = new Log();
var task = new FutureTask<>(() -> { log.add("a"); }, 7);
task.run();
task.get(); // => 7
log; // => <"[a]">

// scenario: a failure is wrapped in ExecutionException
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
task.run();
task.get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
task.get(5, TimeUnit.MILLISECONDS); // throws ExecutionException: "java.lang.IllegalStateException: boom"
task.toString(); // => "java.util.concurrent.FutureTask@<hash>[Completed exceptionally: java.lang.IllegalStateException: boom]"

// scenario: null is no task
new FutureTask<Integer>(null); // throws NullPointerException
new FutureTask<>(null, 1); // throws NullPointerException

// scenario: a cancelled task never runs
var log = new Log();
var task = new FutureTask<>(() -> log.add("a"));
task.cancel(false); // => true
task.cancel(false); // => false
task.run();
task.get(); // throws CancellationException
task.toString(); // => "java.util.concurrent.FutureTask@<hash>[Cancelled]"
log; // => <"[]">

// scenario: get waits for the result
var task = new FutureTask<>(() -> 1);
t1: task.get(); // blocks
t2: task.get(1, TimeUnit.HOURS); // blocks
task.run(); // t1 resumes => 1; t2 resumes => 1

// scenario: those who wait learn of a failure
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
t1: task.get(); // blocks
task.run(); // t1 resumes throws ExecutionException: "java.lang.IllegalStateException: boom"

// scenario: those who wait learn of a cancellation
var task = new FutureTask<>(() -> 1);
t1: task.get(1, TimeUnit.HOURS); // blocks
task.cancel(false); // => true; t1 resumes throws CancellationException

// scenario: get times out, and the task can still run
var task = new FutureTask<>(() -> 1);
task.get(5, TimeUnit.MILLISECONDS); // throws TimeoutException
task.get(0, TimeUnit.MILLISECONDS); // throws TimeoutException
task.get(1, null); // throws NullPointerException
task.run();
task.get(); // => 1

// scenario: an interrupt ends the wait of get
var task = new FutureTask<>(() -> 1);
t1: task.get(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: task.get(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
task.isDone(); // => false

// scenario: get heeds the interrupt flag only if the task has not ended
var task = new FutureTask<>(() -> 1);
Thread.currentThread().interrupt();
task.get(0, TimeUnit.MILLISECONDS); // throws InterruptedException
task.run();
Thread.currentThread().interrupt();
task.get(); // => 1
Thread.interrupted(); // => true

// scenario: cancel(true) interrupts the thread that runs the task
var gate = new CountDownLatch(1);
var task = new FutureTask<>(() -> { gate.await(); return 1; });
t1: task.run(); // blocks
task.run();
task.cancel(true); // => true; t1 resumes
task.get(); // throws CancellationException

// scenario: cancel(false) lets a running task go on, and drops its result
var gate = new CountDownLatch(1);
var task = new FutureTask<>(() -> { gate.await(); return 1; });
t1: task.run(); // blocks
task.cancel(false); // => true
task.isDone(); // => true
gate.countDown(); // t1 resumes
task.get(); // throws CancellationException

// scenario: resultNow gives the result of a task that has succeeded
// since: 19
var task = new FutureTask<>(() -> 1);
task.state(); // => RUNNING
task.resultNow(); // throws IllegalStateException: "Task has not completed"
task.exceptionNow(); // throws IllegalStateException: "Task has not completed"
task.run();
task.state(); // => SUCCESS
task.resultNow(); // => 1
task.exceptionNow(); // throws IllegalStateException: "Task completed with a result"

// scenario: exceptionNow gives what the task threw
// since: 19
var task = new FutureTask<Integer>(() -> { throw new IllegalStateException("boom"); });
task.run();
task.state(); // => FAILED
task.resultNow(); // throws IllegalStateException: "Task completed with exception"
task.exceptionNow(); // => IllegalStateException("boom")

// scenario: a cancelled task has neither result nor exception
// since: 19
var task = new FutureTask<>(() -> 1);
task.cancel(true); // => true
task.state(); // => CANCELLED
task.resultNow(); // throws IllegalStateException: "Task was cancelled"
task.exceptionNow(); // throws IllegalStateException: "Task was cancelled"

// scenario: the states of a future
// since: 19
Future.State.values(); // => [RUNNING, SUCCESS, FAILED, CANCELLED]
Future.State.valueOf("FAILED"); // => FAILED
Future.State.valueOf("DONE"); // throws IllegalArgumentException: "No enum constant java.util.concurrent.Future.State.DONE"
Future.State.RUNNING; // => RUNNING
Future.State.SUCCESS; // => SUCCESS
Future.State.FAILED; // => FAILED
Future.State.CANCELLED; // => CANCELLED

// scenario: a FutureTask is a RunnableFuture
RunnableFuture<Integer> task = new FutureTask<>(() -> 1);
task.run();
task instanceof Future; // => true
task.get(); // => 1

// scenario: the constants of Future.State are those of an enum
// since: 19
var first = Future.State.SUCCESS;
first.name(); // => "SUCCESS"
first.toString(); // => "SUCCESS"
first.ordinal(); // => 1
first.compareTo(Future.State.CANCELLED); // => -2
first.equals(Future.State.CANCELLED); // => false
first.equals(Future.State.valueOf("SUCCESS")); // => true
first.hashCode() == Future.State.valueOf("SUCCESS").hashCode(); // => true
first.getDeclaringClass().getSimpleName(); // => "State"
