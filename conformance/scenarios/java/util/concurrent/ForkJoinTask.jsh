// scenario: invoke runs a task in the calling thread
var task = ForkJoinTask.adapt(() -> 1);
task.isDone();
task.getRawResult();
task.invoke();
task.isCompletedNormally();
task.isCompletedAbnormally();
task.getException();
task.join();
task.get(0, TimeUnit.MILLISECONDS);

// scenario: a Runnable is adapted with or without a result
ForkJoinTask.adapt(() -> {}).invoke();
ForkJoinTask.adapt(() -> {}, 7).invoke();
ForkJoinTask.adapt(null, 7);

// scenario: the interruptible adapters give the same results
// since: 22
ForkJoinTask.adaptInterruptible(() -> 1).invoke();
ForkJoinTask.adaptInterruptible(() -> {}).invoke();
ForkJoinTask.adaptInterruptible(() -> {}, 7).invoke();

// scenario: cancel(true) interrupts only an interruptible task
// since: 22
var gate = new CountDownLatch(1);
var plain = ForkJoinTask.adapt(() -> { gate.await(); return 1; });
var interruptible = ForkJoinTask.adaptInterruptible(() -> { gate.await(); return 1; });
t1: plain.invoke();
t2: interruptible.invoke();
plain.cancel(true);
interruptible.cancel(true);
gate.countDown();

// scenario: outside a pool a task forks into the common pool
ForkJoinTask.inForkJoinPool();
ForkJoinTask.getPool();
ForkJoinTask.adapt(() -> 1).fork().join();

// scenario: a join finishes on a pool of one
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> ForkJoinTask.adapt(() -> ForkJoinTask.adapt(() -> 1).fork().join() + 1).fork().join() + 1);
task.get();
pool.getPoolSize();

// scenario: join throws the task's exception, and get wraps it
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new IllegalStateException("boom"); });
task.quietlyInvoke();
task.isCompletedAbnormally();
task.getException();
task.join();
task.get();

// scenario: another thread gets a copy of the exception, caused by the original
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new IllegalStateException("boom"); });
t1: task.invoke();
task.join();
task.getException().getCause();
task.get();

// scenario: a copy of an exception that takes no cause has no message
var task = ForkJoinTask.adapt(() -> 1);
t1: task.completeExceptionally(new ArithmeticException("odd"));
task.getException();
task.getException().getCause();

// scenario: a checked exception is put inside a RuntimeException
var task = ForkJoinTask.adapt((Callable<Integer>) () -> { throw new TimeoutException("late"); });
task.invoke();
task.get();
task.reinitialize();
task.completeExceptionally(new TimeoutException("later"));
task.getException();

// scenario: a task can be completed without running
var task = ForkJoinTask.adapt(() -> 1);
t1: task.join();
t2: task.get();
task.complete(7);
task.invoke();

// scenario: quietlyComplete completes with no result
var task = ForkJoinTask.adapt(() -> 1);
t1: task.quietlyJoin();
task.quietlyComplete();
task.join();
task.cancel(false);

// scenario: a cancelled task throws CancellationException
var task = ForkJoinTask.adapt(() -> 1);
t1: task.get(1, TimeUnit.HOURS);
task.cancel(false);
task.cancel(false);
task.isCancelled();
task.getException();
task.invoke();

// scenario: get times out or is interrupted, and join waits on
var task = ForkJoinTask.adapt(() -> 1);
task.get(5, TimeUnit.MILLISECONDS);
t1: task.get();
t1.interrupt();
t1: task.join();
t1.interrupt();
task.invoke();
t1: Thread.interrupted();

// scenario: quietlyJoin with a limit tells whether the task has ended
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.quietlyJoin(5, TimeUnit.MILLISECONDS);
t1: task.quietlyJoin(1, TimeUnit.HOURS);
t1.interrupt();
t1: task.quietlyJoin(1, TimeUnit.HOURS);
task.invoke();
task.quietlyJoin(0, TimeUnit.MILLISECONDS);

// scenario: quietlyJoinUninterruptibly waits through an interrupt
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.quietlyJoinUninterruptibly(5, TimeUnit.MILLISECONDS);
t1: task.quietlyJoinUninterruptibly(1, TimeUnit.HOURS);
t1.interrupt();
task.invoke();
t1: Thread.interrupted();

// scenario: a task tells how it ended
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.state();
task.resultNow();
task.exceptionNow();
task.invoke();
task.resultNow();
task.exceptionNow();

// scenario: a failed task has an exception and no result
// since: 19
var task = ForkJoinTask.adapt(() -> 1);
task.completeExceptionally(new IllegalStateException("boom"));
task.state();
task.resultNow();
task.exceptionNow();

// scenario: a task can run again after reinitialize
var log = new Log();
var task = ForkJoinTask.adapt(() -> log.add("run"));
task.invoke();
task.reinitialize();
task.isDone();
task.invoke();
log;

// scenario: invokeAll runs two, several or a collection of tasks
var tasks = Stream.of(1, 2, 3, 4, 5, 6).map(n -> ForkJoinTask.adapt(() -> n)).toList();
ForkJoinTask.invokeAll(tasks.get(0), tasks.get(1));
ForkJoinTask.invokeAll(tasks.get(2), tasks.get(3), tasks.get(4));
ForkJoinTask.invokeAll(tasks) == tasks;
tasks.stream().map(task -> task.getRawResult()).toList();

// scenario: invokeAll throws what a task threw
ForkJoinTask.invokeAll(ForkJoinTask.adapt((Runnable) () -> { throw new IllegalStateException("boom"); }), ForkJoinTask.adapt(() -> 1));
ForkJoinTask.invokeAll(ForkJoinTask.adapt(() -> 1), null);

// scenario: a worker can take back its last fork
var pool = new ForkJoinPool(1);
var first = ForkJoinTask.adapt(() -> 1);
var second = ForkJoinTask.adapt(() -> 2);
var task = pool.submit(() -> { first.fork(); second.fork(); return List.of(first.tryUnfork(), second.tryUnfork()); });
task.get();
first.isDone();
second.isDone();

// scenario: a worker knows its pool and its queue
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); return List.of(ForkJoinTask.getPool() == pool, ForkJoinTask.getQueuedTaskCount(), ForkJoinTask.getSurplusQueuedTaskCount()); });
task.get();
ForkJoinTask.getSurplusQueuedTaskCount();

// scenario: helpQuiesce runs the forks that nobody joins
var pool = new ForkJoinPool(1);
var fork = ForkJoinTask.adapt(() -> 1);
var task = pool.submit(() -> { fork.fork(); ForkJoinTask.helpQuiesce(); return fork.isDone(); });
task.get();

// scenario: a task has a tag
var task = ForkJoinTask.adapt(() -> 1);
task.setForkJoinTaskTag((short) 5);
task.compareAndSetForkJoinTaskTag((short) 4, (short) 6);
task.compareAndSetForkJoinTaskTag((short) 5, (short) -7);
task.getForkJoinTaskTag();
