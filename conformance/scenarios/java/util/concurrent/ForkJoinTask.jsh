// scenario: invoke runs a task in the calling thread
var task = ForkJoinTask.adapt(() -> 1);
task.isDone(); // => false
task.getRawResult(); // => null
task.invoke(); // => 1
task.isCompletedNormally(); // => true
task.isCompletedAbnormally(); // => false
task.getException(); // => null
task.join(); // => 1
task.get(0, TimeUnit.MILLISECONDS); // => 1

// scenario: a Runnable is adapted with or without a result
ForkJoinTask.adapt(() -> {}).invoke(); // => null
ForkJoinTask.adapt(() -> {}, 7).invoke(); // => 7
ForkJoinTask.adapt(null, 7); // throws NullPointerException

// scenario: the interruptible adapters give the same results
// since: 22
ForkJoinTask.adaptInterruptible(() -> 1).invoke(); // => 1
ForkJoinTask.adaptInterruptible(() -> {}).invoke(); // => null
ForkJoinTask.adaptInterruptible(() -> {}, 7).invoke(); // => 7

// scenario: cancel(true) interrupts only an interruptible task
// since: 22
var gate = new CountDownLatch(1);
var plain = ForkJoinTask.adapt(() -> { gate.await(); return 1; });
var interruptible = ForkJoinTask.adaptInterruptible(() -> { gate.await(); return 1; });
t1: plain.invoke(); // blocks
t2: interruptible.invoke(); // blocks
plain.cancel(true); // => true
interruptible.cancel(true); // => true; t2 resumes throws CancellationException
gate.countDown(); // t1 resumes throws CancellationException

// scenario: outside a pool a task forks into the common pool
ForkJoinTask.inForkJoinPool(); // => false
ForkJoinTask.getPool(); // => null
ForkJoinTask.adapt(() -> 1).fork().join(); // => 1

// scenario: a join finishes on a pool of one
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> ForkJoinTask.adapt(() -> ForkJoinTask.adapt(() -> 1).fork().join() + 1).fork().join() + 1);
task.get(); // => 3
pool.getPoolSize(); // => 1

// scenario: join throws the task's exception, and get wraps it
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new IllegalStateException("boom"); });
task.quietlyInvoke();
task.isCompletedAbnormally(); // => true
task.getException(); // => IllegalStateException("boom")
task.join(); // throws IllegalStateException: "boom"
task.get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"

// scenario: another thread gets a copy of the exception, caused by the original
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new IllegalStateException("boom"); });
t1: task.invoke(); // throws IllegalStateException: "boom"
task.join(); // throws IllegalStateException: "java.lang.IllegalStateException: boom"
task.getException().getCause(); // => IllegalStateException("boom")
task.get(); // throws ExecutionException: "java.lang.IllegalStateException: java.lang.IllegalStateException: boom"

// scenario: a copy of an exception that takes no cause has no message
var task = ForkJoinTask.adapt(() -> 1);
t1: task.completeExceptionally(new ArithmeticException("odd"));
task.getException(); // => ArithmeticException(null)
task.getException().getCause(); // => ArithmeticException("odd")

// scenario: a checked exception is put inside a RuntimeException
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new TimeoutException("late"); });
task.invoke(); // throws RuntimeException: "java.util.concurrent.TimeoutException: late"
task.get(); // throws ExecutionException: "java.lang.RuntimeException: java.util.concurrent.TimeoutException: late"
task.reinitialize();
task.completeExceptionally(new TimeoutException("later"));
task.getException(); // => RuntimeException("java.util.concurrent.TimeoutException: later")

// scenario: a task can be completed without running
var task = ForkJoinTask.adapt(() -> 1);
t1: task.join(); // blocks
t2: task.get(); // blocks
task.complete(7); // t1 resumes => 7; t2 resumes => 7
task.invoke(); // => 7

// scenario: quietlyComplete completes with no result
var task = ForkJoinTask.adapt(() -> 1);
t1: task.quietlyJoin(); // blocks
task.quietlyComplete(); // t1 resumes
task.join(); // => null
task.cancel(false); // => false

// scenario: a cancelled task throws CancellationException
var task = ForkJoinTask.adapt(() -> 1);
t1: task.get(1, TimeUnit.HOURS); // blocks
task.cancel(false); // => true; t1 resumes throws CancellationException
task.cancel(false); // => true
task.isCancelled(); // => true
task.getException(); // => CancellationException(null)
task.invoke(); // throws CancellationException

// scenario: get times out or is interrupted, and join waits on
var task = ForkJoinTask.adapt(() -> 1);
task.get(5, TimeUnit.MILLISECONDS); // throws TimeoutException
t1: task.get(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: task.join(); // blocks
t1.interrupt();
task.invoke(); // => 1; t1 resumes => 1
t1: Thread.interrupted(); // => true

// scenario: quietlyJoin with a limit tells whether the task has ended
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.quietlyJoin(5, TimeUnit.MILLISECONDS); // => false
t1: task.quietlyJoin(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: task.quietlyJoin(1, TimeUnit.HOURS); // blocks
task.invoke(); // => 1; t1 resumes => true
task.quietlyJoin(0, TimeUnit.MILLISECONDS); // => true

// scenario: quietlyJoinUninterruptibly waits through an interrupt
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.quietlyJoinUninterruptibly(5, TimeUnit.MILLISECONDS); // => false
t1: task.quietlyJoinUninterruptibly(1, TimeUnit.HOURS); // blocks
t1.interrupt();
task.invoke(); // => 1; t1 resumes => true
t1: Thread.interrupted(); // => true

// scenario: a task tells how it ended
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.state(); // => RUNNING
task.resultNow(); // throws IllegalStateException: "Task has not completed"
task.exceptionNow(); // throws IllegalStateException
task.invoke(); // => 1
task.resultNow(); // => 1
task.exceptionNow(); // throws IllegalStateException

// scenario: a failed task has an exception and no result
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.completeExceptionally(new IllegalStateException("boom"));
task.state(); // => FAILED
task.resultNow(); // throws IllegalStateException: "Task completed with exception"
task.exceptionNow(); // => IllegalStateException("boom")

// scenario: a task can run again after reinitialize
var log = new Log();
var task = ForkJoinTask.adapt(() -> log.add("run"));
task.invoke(); // => "run"
task.reinitialize();
task.isDone(); // => false
task.invoke(); // => "run"
log; // => <"[run, run]">

// scenario: invokeAll runs two, several or a collection of tasks
var tasks = Stream.of(1, 2, 3, 4, 5, 6).map(n -> ForkJoinTask.adapt(() -> n)).toList();
ForkJoinTask.invokeAll(tasks.get(0), tasks.get(1));
ForkJoinTask.invokeAll(tasks.get(2), tasks.get(3), tasks.get(4));
ForkJoinTask.invokeAll(tasks) == tasks; // => true
tasks.stream().map(task -> task.getRawResult()).toList(); // => [1, 2, 3, 4, 5, 6]

// scenario: invokeAll throws what a task threw
ForkJoinTask.invokeAll(ForkJoinTask.adapt((Runnable) () -> { throw new IllegalStateException("boom"); }), ForkJoinTask.adapt(() -> 1)); // throws IllegalStateException: "boom"
ForkJoinTask.invokeAll(ForkJoinTask.adapt(() -> 1), null); // throws NullPointerException

// scenario: a worker can take back its last fork
var pool = new ForkJoinPool(1);
var first = ForkJoinTask.adapt(() -> 1);
var second = ForkJoinTask.adapt(() -> 2);
var task = pool.submit(() -> { first.fork(); second.fork(); return List.of(first.tryUnfork(), second.tryUnfork()); });
task.get(); // => [false, true]
first.isDone(); // => true
second.isDone(); // => false

// scenario: a worker knows its pool and its queue
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); return List.of(ForkJoinTask.getPool() == pool, ForkJoinTask.getQueuedTaskCount(), ForkJoinTask.getSurplusQueuedTaskCount()); });
task.get(); // => [true, 1, 1]
ForkJoinTask.getSurplusQueuedTaskCount(); // => 0

// scenario: helpQuiesce runs the forks that nobody joins
var pool = new ForkJoinPool(1);
var fork = ForkJoinTask.adapt(() -> 1);
var task = pool.submit(() -> { fork.fork(); ForkJoinTask.helpQuiesce(); return fork.isDone(); });
task.get(); // => true

// scenario: a task has a tag
var task = ForkJoinTask.adapt(() -> 1);
task.setForkJoinTaskTag((short) 5); // => 0
task.compareAndSetForkJoinTaskTag((short) 4, (short) 6); // => false
task.compareAndSetForkJoinTaskTag((short) 5, (short) -7); // => true
task.getForkJoinTaskTag(); // => -7
