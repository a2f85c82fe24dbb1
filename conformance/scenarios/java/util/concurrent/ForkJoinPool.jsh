// scenario: submit takes each kind of task
var pool = new ForkJoinPool(1);
pool.submit(() -> 1).get();
pool.submit(() -> {}).get();
pool.submit(() -> {}, 2).get();
pool.submit(ForkJoinTask.adapt(() -> 3)).get();
pool.invoke(ForkJoinTask.adapt(() -> 4));

// scenario: execute takes a Runnable or a ForkJoinTask
var pool = new ForkJoinPool(1);
var log = new Log();
pool.execute(() -> log.add("a"));
pool.execute(ForkJoinTask.adapt(() -> log.add("b")));
pool.execute((Runnable) null);
log;

// scenario: a pool tells how it was set up
var pool = new ForkJoinPool(3, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
pool.getParallelism();
pool.getAsyncMode();
pool.getFactory() == ForkJoinPool.defaultForkJoinWorkerThreadFactory;
pool.getUncaughtExceptionHandler();
pool.toString();
new ForkJoinPool().getAsyncMode();

// scenario: the constructor checks its arguments
new ForkJoinPool(0);
new ForkJoinPool(32768);
new ForkJoinPool(1, null, null, false);
new ForkJoinPool(2, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 1, TimeUnit.HOURS);
new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 0, TimeUnit.MILLISECONDS);
new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 1, TimeUnit.HOURS).getParallelism();

// scenario: the workers are daemons that know their pool
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> (ForkJoinWorkerThread) Thread.currentThread());
var worker = task.get();
worker.isDaemon();
worker.getName().endsWith("-worker-1");
worker.getPool() == pool;
worker.getPoolIndex() >= 0;

// scenario: a factory makes the workers
var log = new Log();
ForkJoinPool.ForkJoinWorkerThreadFactory factory = owner -> { log.add("made"); return ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner); };
var pool = new ForkJoinPool(1, factory, null, false);
pool.execute(() -> {});
log;

// scenario: a worker counts the tasks that it has forked
// since: 22
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); return ((ForkJoinWorkerThread) Thread.currentThread()).getQueuedTaskCount(); });
task.get();

// scenario: what a Runnable from execute throws goes to the handler
var log = new Log();
var pool = new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, (thread, thrown) -> log.add(thrown), false);
pool.execute(() -> { throw new IllegalStateException("boom"); });
log;
pool.submit(() -> 1).get();

// scenario: tasks beyond the parallelism wait their turn
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var second = pool.submit(() -> 2);
pool.getPoolSize();
pool.getQueuedSubmissionCount();
pool.hasQueuedSubmissions();
pool.getActiveThreadCount();
pool.getRunningThreadCount();
gate.countDown();
second.isDone();
pool.getStealCount();

// scenario: a worker's forks wait in its own queue
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { ForkJoinTask.adapt(() -> 1).fork(); gate.await(); return 1; }).isDone();
pool.getQueuedTaskCount();
pool.getQueuedSubmissionCount();
gate.countDown();
pool.getQueuedTaskCount();

// scenario: a worker takes its newest fork first
var pool = new ForkJoinPool(1);
var log = new Log();
pool.execute(() -> List.of("a", "b", "c").forEach(name -> ForkJoinTask.adapt(() -> log.add(name)).fork()));
log;

// scenario: in async mode a worker takes its oldest fork first
var pool = new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
var log = new Log();
pool.execute(() -> List.of("a", "b", "c").forEach(name -> ForkJoinTask.adapt(() -> log.add(name)).fork()));
log;

// scenario: another worker stands in for one that waits in a queue
var pool = new ForkJoinPool(1);
var queue = new LinkedBlockingQueue<Integer>();
var taker = pool.submit(() -> queue.take());
pool.execute(() -> queue.add(7));
taker.get();

// scenario: a pool is quiescent when no task is queued or running
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.isQuiescent();
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.isQuiescent();
pool.awaitQuiescence(5, TimeUnit.MILLISECONDS);
gate.countDown();
pool.awaitQuiescence(1, TimeUnit.HOURS);

// scenario: shutdown lets the queued tasks run
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var second = pool.submit(() -> 2);
pool.shutdown();
pool.isShutdown();
pool.submit(() -> 3);
pool.awaitTermination(5, TimeUnit.MILLISECONDS);
t1: pool.awaitTermination(1, TimeUnit.HOURS);
gate.countDown();
second.get();
pool.isTerminated();

// scenario: shutdownNow interrupts the workers
var pool = new ForkJoinPool(1);
var permits = new Semaphore(0);
var log = new Log();
pool.execute(() -> { permits.acquireUninterruptibly(); log.add(Thread.interrupted()); });
var second = pool.submit(() -> 2);
pool.shutdownNow();
pool.isTerminating();
permits.release();
second.isCancelled();
pool.isTerminated();
log;

// scenario: shutdownNow ends a task that waits
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
var task = pool.submit(() -> { gate.await(); return 1; });
pool.shutdownNow();
task.isCancelled();
pool.awaitTermination(1, TimeUnit.HOURS);

// scenario: an interrupt ends the wait of awaitTermination
var pool = new ForkJoinPool(1);
t1: pool.awaitTermination(1, TimeUnit.HOURS);
t1.interrupt();

// scenario: close waits for the tasks
// since: 19
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
t1: pool.close();
gate.countDown();
pool.isTerminated();

// scenario: the common pool cannot be shut down
ForkJoinPool.commonPool().shutdown();
ForkJoinPool.commonPool().shutdownNow();
ForkJoinPool.commonPool().isShutdown();
ForkJoinPool.commonPool().submit(() -> 1).get();
ForkJoinPool.commonPool().awaitTermination(5, TimeUnit.MILLISECONDS);
ForkJoinPool.commonPool().getParallelism() == ForkJoinPool.getCommonPoolParallelism();

// scenario: cancel(true) interrupts a submitted task
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
var task = pool.submit(() -> { gate.await(); return 1; });
task.cancel(true);
pool.isQuiescent();

// scenario: a checked exception of a submitted task is the cause
// since: 22
var pool = new ForkJoinPool(1);
var task = pool.submit(() -> { if (true) throw new TimeoutException("late"); return 1; });
task.get();
task.exceptionNow().getCause();
task.join();

// scenario: invokeAll and invokeAny run a collection of tasks
var pool = new ForkJoinPool(1);
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks).get(0).get();
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get();
pool.invokeAny(tasks);
pool.invokeAny(tasks, 1, TimeUnit.HOURS);
pool.invokeAny(new ArrayList<Callable<Integer>>());

// scenario: invokeAll and invokeAny time out
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.invokeAll(tasks, 5, TimeUnit.MILLISECONDS).get(0).isCancelled();
pool.invokeAny(tasks, 5, TimeUnit.MILLISECONDS);

// scenario: an interrupt ends invokeAll and invokeAny
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.submit(() -> { gate.await(); return 1; }).isDone();
t1: pool.invokeAll(tasks);
t1.interrupt();
t1: pool.invokeAny(tasks);
t1.interrupt();

// scenario: invokeAllUninterruptibly waits through an interrupt
// since: 22
var pool = new ForkJoinPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> 2);
pool.submit(() -> { gate.await(); return 1; }).isDone();
t1: pool.invokeAllUninterruptibly(tasks).size();
t1.interrupt();
gate.countDown();
t1: Thread.interrupted();

// scenario: externalSubmit and lazySubmit queue a task
// since: 20
var pool = new ForkJoinPool(1);
pool.externalSubmit(ForkJoinTask.adapt(() -> 1)).get();
var task = pool.submit(() -> pool.lazySubmit(ForkJoinTask.adapt(() -> 2)).join());
task.get();

// scenario: the parallelism can be changed
// since: 19
var pool = new ForkJoinPool(1);
pool.setParallelism(2);
pool.getParallelism();
pool.setParallelism(0);

// scenario: a task runs after its delay
// since: 25
var pool = new ForkJoinPool(1);
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get();
pool.schedule(() -> {}, 0, TimeUnit.MILLISECONDS).get();
var later = pool.schedule(() -> 2, 90, TimeUnit.MINUTES);
later.getDelay(TimeUnit.HOURS);
later.compareTo(pool.schedule(() -> 3, 2, TimeUnit.HOURS));
pool.getDelayedTaskCount();
later.cancel(false);
later.get();

// scenario: a periodic task runs until it throws
// since: 25
var pool = new ForkJoinPool(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleAtFixedRate(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get();
left.addAll(List.of(1, 2));
pool.scheduleWithFixedDelay(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get();
left;
pool.scheduleAtFixedRate(() -> {}, 0, 0, TimeUnit.MILLISECONDS);

// scenario: shutdown cancels the periodic tasks, and the delayed ones on request
// since: 25
var pool = new ForkJoinPool(1);
var delayed = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var periodic = pool.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled();
delayed.isCancelled();
pool.schedule(() -> 1, 1, TimeUnit.HOURS);
pool.cancelDelayedTasksOnShutdown();
delayed.isCancelled();
pool.awaitTermination(1, TimeUnit.HOURS);

// scenario: a task with a timeout is cancelled or completed when the time is up
// since: 25
var pool = new ForkJoinPool(2);
var gate = new CountDownLatch(1);
pool.submitWithTimeout(() -> 1, 1, TimeUnit.HOURS, null).get();
pool.submitWithTimeout(() -> { gate.await(); return 1; }, 5, TimeUnit.MILLISECONDS, null).get();
pool.submitWithTimeout(() -> { gate.await(); return 1; }, 5, TimeUnit.MILLISECONDS, task -> task.complete(7)).get();
