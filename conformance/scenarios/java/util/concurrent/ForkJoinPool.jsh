// scenario: submit takes each kind of task
var pool = new ForkJoinPool(1);
pool.submit(() -> 1).get(); // => 1
pool.submit(() -> {}).get(); // => null
pool.submit(() -> {}, 2).get(); // => 2
pool.submit(ForkJoinTask.adapt(() -> 3)).get(); // => 3
pool.invoke(ForkJoinTask.adapt(() -> 4)); // => 4

// scenario: execute takes a Runnable or a ForkJoinTask
var pool = new ForkJoinPool(1);
var log = new Log();
pool.execute(() -> log.add("a"));
pool.execute(ForkJoinTask.adapt(() -> log.add("b")));
pool.execute((Runnable) null); // throws NullPointerException
log; // => <"[a, b]">

// scenario: a pool tells how it was set up
var pool = new ForkJoinPool(3, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
pool.getParallelism(); // => 3
pool.getAsyncMode(); // => true
pool.getFactory() == ForkJoinPool.defaultForkJoinWorkerThreadFactory; // => true
pool.getUncaughtExceptionHandler(); // => null
pool.toString(); // => "java.util.concurrent.ForkJoinPool@<hash>[Running, parallelism = 3, size = 0, active = 0, running = 0, steals = 0, tasks = 0, submissions = 0]"
new ForkJoinPool().getAsyncMode(); // => false

// scenario: the constructor checks its arguments
new ForkJoinPool(0); // throws IllegalArgumentException
new ForkJoinPool(32768); // throws IllegalArgumentException
new ForkJoinPool(1, null, null, false); // throws NullPointerException
new ForkJoinPool(2, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 1, TimeUnit.HOURS); // throws IllegalArgumentException
new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 0, TimeUnit.MILLISECONDS); // throws IllegalArgumentException
new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 1, TimeUnit.HOURS).getParallelism(); // => 1

// scenario: the workers are daemons that know their pool
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> (ForkJoinWorkerThread) Thread.currentThread());
var worker = task.get();
worker.isDaemon(); // => true
worker.getName().endsWith("-worker-1"); // => true
worker.getPool() == pool; // => true
worker.getPoolIndex() >= 0; // => true

// scenario: a factory makes the workers
var log = new Log();
ForkJoinPool.ForkJoinWorkerThreadFactory factory = owner -> { log.add("made"); return ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner); };
var pool = new ForkJoinPool(1, factory, null, false);
pool.execute(() -> {});
log; // => <"[made]">

// scenario: a worker counts the tasks that it has forked
// since: 22
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); return ((ForkJoinWorkerThread) Thread.currentThread()).getQueuedTaskCount(); });
task.get(); // => 1

// scenario: what a Runnable from execute throws goes to the handler
var log = new Log();
var pool = new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, (thread, thrown) -> log.add(thrown), false);
pool.execute(() -> { throw new IllegalStateException("boom"); });
log; // => <"[java.lang.IllegalStateException: boom]">
pool.submit(() -> 1).get(); // => 1

// scenario: tasks beyond the parallelism wait their turn
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var second = pool.submit(() -> 2);
pool.getPoolSize(); // => 1
pool.getQueuedSubmissionCount(); // => 1
pool.hasQueuedSubmissions(); // => true
pool.getActiveThreadCount(); // => 1
pool.getRunningThreadCount(); // => 0
gate.countDown();
second.isDone(); // => true
pool.getStealCount(); // => 2

// scenario: a worker's forks wait in its own queue
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); gate.await(); return 1; }).isDone(); // => false
pool.getQueuedTaskCount(); // => 1
pool.getQueuedSubmissionCount(); // => 0
gate.countDown();
pool.getQueuedTaskCount(); // => 0

// scenario: a worker takes its newest fork first
var pool = new ForkJoinPool(1);
var log = new Log();
pool.execute(() -> List.of("a", "b", "c").forEach(name -> ForkJoinTask.adapt(() -> log.add(name)).fork()));
log; // => <"[c, b, a]">

// scenario: in async mode a worker takes its oldest fork first
var pool = new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
var log = new Log();
pool.execute(() -> List.of("a", "b", "c").forEach(name -> ForkJoinTask.adapt(() -> log.add(name)).fork()));
log; // => <"[a, b, c]">

// scenario: another worker stands in for one that waits in a queue
var pool = new ForkJoinPool(1);
var queue = new LinkedBlockingQueue<Integer>();
var taker = pool.submit(() -> queue.take());
pool.execute(() -> queue.add(7));
taker.get(); // => 7

// scenario: a pool is quiescent when no task is queued or running
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.isQuiescent(); // => true
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.isQuiescent(); // => false
pool.awaitQuiescence(5, TimeUnit.MILLISECONDS); // => false
gate.countDown();
pool.awaitQuiescence(1, TimeUnit.HOURS); // => true

// scenario: shutdown lets the queued tasks run
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var second = pool.submit(() -> 2);
pool.shutdown();
pool.isShutdown(); // => true
pool.submit(() -> 3); // throws RejectedExecutionException
pool.awaitTermination(5, TimeUnit.MILLISECONDS); // => false
t1: pool.awaitTermination(1, TimeUnit.HOURS); // blocks
gate.countDown(); // t1 resumes => true
second.get(); // => 2
pool.isTerminated(); // => true

// scenario: shutdownNow interrupts the workers
var pool = new ForkJoinPool(1);
var permits = new Semaphore(0);
var log = new Log();
pool.execute(() -> { permits.acquireUninterruptibly(); log.add(Thread.interrupted()); });
var second = pool.submit(() -> 2);
pool.shutdownNow(); // => []
pool.isTerminating(); // => true
permits.release();
second.isCancelled(); // => true
pool.isTerminated(); // => true
log; // => <"[true]">

// scenario: shutdownNow ends a task that waits
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
var task = pool.submit(() -> { gate.await(); return 1; });
pool.shutdownNow(); // => []
task.isCancelled(); // => false
pool.awaitTermination(1, TimeUnit.HOURS); // => true

// scenario: an interrupt ends the wait of awaitTermination
var pool = new ForkJoinPool(1);
t1: pool.awaitTermination(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException

// scenario: close waits for the tasks
// since: 19
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
t1: pool.close(); // blocks
gate.countDown(); // t1 resumes
pool.isTerminated(); // => true

// scenario: the common pool cannot be shut down
ForkJoinPool.commonPool().shutdown();
ForkJoinPool.commonPool().shutdownNow(); // => []
ForkJoinPool.commonPool().isShutdown(); // => false
ForkJoinPool.commonPool().submit(() -> 1).get(); // => 1
ForkJoinPool.commonPool().awaitTermination(5, TimeUnit.MILLISECONDS); // => false
ForkJoinPool.commonPool().getParallelism() == ForkJoinPool.getCommonPoolParallelism(); // => true

// scenario: cancel(true) interrupts a submitted task
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
var task = pool.submit(() -> { gate.await(); return 1; });
task.cancel(true); // => true
pool.isQuiescent(); // => true

// scenario: a checked exception of a submitted task is the cause
// since: 22
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { if (true) throw new TimeoutException("late"); return 1; });
task.get(); // throws ExecutionException: "java.util.concurrent.TimeoutException"
task.exceptionNow().getCause(); // => TimeoutException("late")
task.join(); // throws TimeoutException

// scenario: invokeAll and invokeAny run a collection of tasks
var pool = new ForkJoinPool(1);
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks).get(0).get(); // => 1
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get(); // => 1
pool.invokeAny(tasks); // => 1
pool.invokeAny(tasks, 1, TimeUnit.HOURS); // => 1
pool.invokeAny(new ArrayList<Callable<Integer>>()); // throws IllegalArgumentException

// scenario: invokeAll and invokeAny time out
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.invokeAll(tasks, 5, TimeUnit.MILLISECONDS).get(0).isCancelled(); // => true
pool.invokeAny(tasks, 5, TimeUnit.MILLISECONDS); // throws TimeoutException

// scenario: an interrupt ends invokeAll and invokeAny
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
t1: pool.invokeAll(tasks); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: pool.invokeAny(tasks); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException

// scenario: invokeAllUninterruptibly waits through an interrupt
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> 2);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
t1: pool.invokeAllUninterruptibly(tasks).size(); // blocks
t1.interrupt();
gate.countDown(); // t1 resumes => 1
t1: Thread.interrupted(); // => true

// scenario: externalSubmit and lazySubmit queue a task
// since: 20
var pool = new ForkJoinPool(1);
pool.externalSubmit(ForkJoinTask.adapt(() -> 1)).get(); // => 1
var task = pool.submit(() -> pool.lazySubmit(ForkJoinTask.adapt(() -> 2)).join());
task.get(); // => 2

// scenario: the parallelism can be changed
// since: 19
var pool = new ForkJoinPool(1);
pool.setParallelism(2); // => 1
pool.getParallelism(); // => 2
pool.setParallelism(0); // throws IllegalArgumentException

// scenario: a task runs after its delay
// since: 25
var pool = new ForkJoinPool(1);
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get(); // => 1
pool.schedule(() -> {}, 0, TimeUnit.MILLISECONDS).get(); // => null
var later = pool.schedule(() -> 2, 90, TimeUnit.MINUTES);
later.getDelay(TimeUnit.HOURS); // => 1
later.compareTo(pool.schedule(() -> 3, 2, TimeUnit.HOURS)); // => -1
pool.getDelayedTaskCount(); // => 2
later.cancel(false); // => true
later.get(); // throws CancellationException

// scenario: a periodic task runs until it throws
// since: 25
var pool = new ForkJoinPool(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleAtFixedRate(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.util.NoSuchElementException: java.util.NoSuchElementException"
left.addAll(List.of(1, 2)); // => true
pool.scheduleWithFixedDelay(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.util.NoSuchElementException: java.util.NoSuchElementException"
left; // => []
pool.scheduleAtFixedRate(() -> {}, 0, 0, TimeUnit.MILLISECONDS); // throws IllegalArgumentException

// scenario: shutdown cancels the periodic tasks, and the delayed ones on request
// since: 25
var pool = new ForkJoinPool(1);
var delayed = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var periodic = pool.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled(); // => true
delayed.isCancelled(); // => false
pool.schedule(() -> 1, 1, TimeUnit.HOURS); // throws RejectedExecutionException
pool.cancelDelayedTasksOnShutdown();
delayed.isCancelled(); // => true
pool.awaitTermination(1, TimeUnit.HOURS); // => true

// scenario: a task with a timeout is cancelled or completed when the time is up
// since: 25
var pool = new ForkJoinPool(2);
var gate = new CountDownLatch(1);
pool.submitWithTimeout(() -> 1, 1, TimeUnit.HOURS, null).get(); // => 1
pool.submitWithTimeout(() -> { gate.await(); return 1; }, 5, TimeUnit.MILLISECONDS, null).get(); // throws CancellationException
pool.submitWithTimeout(() -> { gate.await(); return 1; }, 5, TimeUnit.MILLISECONDS, task -> task.complete(7)).get(); // => 7
