// scenario: a pool fills its core, then its queue, then grows to its maximum
var pool = new ThreadPoolExecutor(1, 2, 1, TimeUnit.HOURS, new ArrayBlockingQueue<>(1));
var gate = new CountDownLatch(1);
Callable<Integer> task = () -> { gate.await(); return 1; };
pool.submit(task).isDone();
pool.submit(task).isDone();
pool.getPoolSize();
pool.getQueue().size();
pool.submit(task).isDone();
pool.getPoolSize();
pool.getActiveCount();
pool.toString();

// scenario: a pool counts its tasks
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.execute(() -> {});
pool.getTaskCount();
pool.getCompletedTaskCount();
gate.countDown();
pool.getCompletedTaskCount();
pool.getActiveCount();
pool.getLargestPoolSize();

// scenario: below the core size each task gets a new thread, even if one is idle
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.execute(() -> {});
pool.execute(() -> {});
pool.execute(() -> {});
pool.getPoolSize();

// scenario: a pool with no core has one thread for its queue
var pool = new ThreadPoolExecutor(0, 5, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.getPoolSize();

// scenario: the constructor checks its arguments
new ThreadPoolExecutor(-1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
new ThreadPoolExecutor(0, 0, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
new ThreadPoolExecutor(2, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
new ThreadPoolExecutor(1, 1, -1, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
new ThreadPoolExecutor(1, 1, 1, null, new LinkedBlockingQueue<>());
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, null);
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), (ThreadFactory) null);
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), Executors.defaultThreadFactory(), null);

// scenario: by default a full pool rejects with an exception
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var task = new FutureTask<>(() -> 1);
task.cancel(false);
pool.execute(task);
pool.getRejectedExecutionHandler() instanceof ThreadPoolExecutor.AbortPolicy;

// scenario: AbortPolicy names the task and the pool
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var task = new FutureTask<>(() -> 1);
task.run();
pool.shutdown();
pool.execute(task);
new ThreadPoolExecutor.AbortPolicy().rejectedExecution(task, pool);

// scenario: CallerRunsPolicy runs the task in the submitter's thread
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
t1: pool.submit(() -> Thread.currentThread().getName()).get();
pool.execute(() -> { throw new IllegalStateException("boom"); });

// scenario: CallerRunsPolicy drops the task after a shutdown
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var log = new Log();
var policy = new ThreadPoolExecutor.CallerRunsPolicy();
policy.rejectedExecution(() -> log.add("before"), pool);
pool.shutdown();
policy.rejectedExecution(() -> log.add("after"), pool);
log;

// scenario: CallerRunsPolicy holds the caller while the task waits
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
t1: pool.submit(() -> { gate.await(); return 1; }).isDone(); // blocks | differs: execute and submit cannot wait, so CallerRunsPolicy holds its caller only until the task first awaits

// scenario: DiscardPolicy drops the new task
var policy = new ThreadPoolExecutor.DiscardPolicy();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), policy);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var dropped = pool.submit(() -> 2);
policy.rejectedExecution(() -> {}, pool);
gate.countDown();
dropped.isDone();

// scenario: DiscardOldestPolicy drops the head of the queue
var policy = new ThreadPoolExecutor.DiscardOldestPolicy();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new ArrayBlockingQueue<>(2), policy);
var gate = new CountDownLatch(1);
var log = new Log();
pool.submit(() -> { gate.await(); return 1; }).isDone();
List.of("a", "b", "c").forEach(name -> pool.execute(() -> log.add(name)));
policy.rejectedExecution(() -> log.add("d"), pool);
gate.countDown();
log;

// scenario: a handler of your own is told of a rejection
var log = new Log();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), (task, executor) -> log.add(executor.isShutdown()));
pool.shutdown();
pool.execute(() -> {});
pool.setRejectedExecutionHandler((task, executor) -> log.add("second"));
pool.getRejectedExecutionHandler().rejectedExecution(() -> {}, pool);
pool.setRejectedExecutionHandler(null);
log;

// scenario: a factory makes the threads
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> new Thread(task, "first"));
pool.submit(() -> Thread.currentThread().getName()).get();
pool.setThreadFactory(task -> new Thread(task, "second"));
pool.submit(() -> Thread.currentThread().getName()).get();
pool.getThreadFactory().newThread(() -> {}).getName();
pool.setThreadFactory(null);

// scenario: if the factory declines, the task stays queued
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> null, new ThreadPoolExecutor.AbortPolicy());
pool.execute(() -> {});
pool.getPoolSize();
pool.getQueue().size();

// scenario: a task from execute that throws ends its thread, which is replaced
var log = new Log();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> { var thread = new Thread(task); thread.setUncaughtExceptionHandler((t, e) -> log.add(e)); return thread; });
var first = pool.submit(() -> Thread.currentThread()).get();
pool.execute(() -> { throw new IllegalStateException("boom"); });
first.isAlive();
pool.getPoolSize();
pool.getCompletedTaskCount();
log;

// scenario: core threads can be started ahead of the tasks
var pool = new ThreadPoolExecutor(3, 3, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.prestartCoreThread();
pool.prestartAllCoreThreads();
pool.prestartCoreThread();
pool.getPoolSize();

// scenario: a larger core starts threads for the queued tasks
var pool = new ThreadPoolExecutor(1, 5, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.setCorePoolSize(4);
pool.getCorePoolSize();
pool.getPoolSize();
pool.setCorePoolSize(6);
pool.setCorePoolSize(-1);

// scenario: a smaller maximum ends the idle threads beyond it
var pool = new ThreadPoolExecutor(3, 3, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.prestartAllCoreThreads();
pool.setMaximumPoolSize(2);
pool.setCorePoolSize(1);
pool.getPoolSize();
pool.setMaximumPoolSize(2);
pool.getMaximumPoolSize();
pool.getPoolSize();

// scenario: a spare thread ends after the keep-alive time
var pool = new ThreadPoolExecutor(0, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.getKeepAliveTime(TimeUnit.MINUTES);
worker.getState();
pool.setKeepAliveTime(5, TimeUnit.MILLISECONDS);
worker.join(5000);
pool.getPoolSize();
pool.setKeepAliveTime(-1, TimeUnit.MILLISECONDS);

// scenario: core threads time out only if that is allowed
var pool = new ThreadPoolExecutor(1, 1, 5, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.allowsCoreThreadTimeOut();
worker.getState();
pool.allowCoreThreadTimeOut(true);
worker.join(5000);
pool.getPoolSize();
pool.setKeepAliveTime(0, TimeUnit.MILLISECONDS);

// scenario: core threads cannot time out with no keep-alive time
var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
pool.allowCoreThreadTimeOut(true);
pool.allowsCoreThreadTimeOut();

// scenario: remove takes a task out of the queue
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var task = new FutureTask<>(() -> 2);
pool.execute(task);
pool.remove(task);
pool.remove(task);
gate.countDown();
task.isDone();

// scenario: a cancelled task stays in the queue until a purge
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.submit(() -> 2).cancel(false);
pool.submit(() -> 3).isDone();
pool.getQueue().size();
pool.purge();
pool.getQueue().size();

// scenario: a pool is terminating until its last task ends
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.execute(() -> {});
pool.shutdown();
pool.isShutdown();
pool.isTerminating();
pool.toString();
gate.countDown();
pool.isTerminated();
pool.awaitTermination(1, TimeUnit.HOURS);
pool.toString();

// scenario: a task that ignores the interrupt outlasts shutdownNow
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var permits = new Semaphore(0);
pool.execute(() -> permits.acquireUninterruptibly());
pool.shutdownNow();
pool.awaitTermination(5, TimeUnit.MILLISECONDS);
permits.release();
pool.isTerminated();

// scenario: a ThreadLocal stays with the pool's thread
var pool = Executors.newFixedThreadPool(1);
var local = new ThreadLocal<String>();
local.set("main");
pool.submit(() -> local.get()).get();
pool.execute(() -> local.set("worker"));
pool.submit(() -> local.get()).get();
