// scenario: a pool fills its core, then its queue, then grows to its maximum
var pool = new ThreadPoolExecutor(1, 2, 1, TimeUnit.HOURS, new ArrayBlockingQueue<>(1));
var gate = new CountDownLatch(1);
Callable<Integer> task = () -> { gate.await(); return 1; };
pool.submit(task).isDone(); // => false
pool.submit(task).isDone(); // => false
pool.getPoolSize(); // => 1
pool.getQueue().size(); // => 1
pool.submit(task).isDone(); // => false
pool.getPoolSize(); // => 2
pool.getActiveCount(); // => 2
pool.toString(); // => "java.util.concurrent.ThreadPoolExecutor@<hash>[Running, pool size = 2, active threads = 2, queued tasks = 1, completed tasks = 0]"

// scenario: a pool counts its tasks
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.execute(() -> {});
pool.getTaskCount(); // => 2
pool.getCompletedTaskCount(); // => 0
gate.countDown();
pool.getCompletedTaskCount(); // => 2
pool.getActiveCount(); // => 0
pool.getLargestPoolSize(); // => 1

// scenario: below the core size each task gets a new thread, even if one is idle
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.execute(() -> {});
pool.execute(() -> {});
pool.execute(() -> {});
pool.getPoolSize(); // => 2

// scenario: a pool with no core has one thread for its queue
var pool = new ThreadPoolExecutor(0, 5, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.getPoolSize(); // => 1

// scenario: the constructor checks its arguments
new ThreadPoolExecutor(-1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>()); // throws IllegalArgumentException: "corePoolSize must be non-negative" | jdk 17: throws IllegalArgumentException
new ThreadPoolExecutor(0, 0, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>()); // throws IllegalArgumentException: "maximumPoolSize must be positive" | jdk 17: throws IllegalArgumentException
new ThreadPoolExecutor(2, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>()); // throws IllegalArgumentException: "maximumPoolSize must be greater than or equal to corePoolSize" | jdk 17: throws IllegalArgumentException
new ThreadPoolExecutor(1, 1, -1, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>()); // throws IllegalArgumentException: "keepAliveTime must be non-negative" | jdk 17: throws IllegalArgumentException
new ThreadPoolExecutor(1, 1, 1, null, new LinkedBlockingQueue<>()); // throws NullPointerException: "unit" | jdk 17: throws NullPointerException
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, null); // throws NullPointerException: "workQueue" | jdk 17: throws NullPointerException
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), (ThreadFactory) null); // throws NullPointerException: "threadFactory" | jdk 17: throws NullPointerException
new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), Executors.defaultThreadFactory(), null); // throws NullPointerException: "handler" | jdk 17: throws NullPointerException

// scenario: by default a full pool rejects with an exception
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var task = new FutureTask<>(() -> 1);
task.cancel(false); // => true
pool.execute(task); // throws RejectedExecutionException: "Task java.util.concurrent.FutureTask@<hash>[Cancelled] rejected from java.util.concurrent.ThreadPoolExecutor@<hash>[Running, pool size = 1, active threads = 1, queued tasks = 0, completed tasks = 0]"
pool.getRejectedExecutionHandler() instanceof ThreadPoolExecutor.AbortPolicy; // => true

// scenario: AbortPolicy names the task and the pool
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var task = new FutureTask<>(() -> 1);
task.run();
pool.shutdown();
pool.execute(task); // throws RejectedExecutionException: "Task java.util.concurrent.FutureTask@<hash>[Completed normally] rejected from java.util.concurrent.ThreadPoolExecutor@<hash>[Terminated, pool size = 0, active threads = 0, queued tasks = 0, completed tasks = 0]"
new ThreadPoolExecutor.AbortPolicy().rejectedExecution(task, pool); // throws RejectedExecutionException: "Task java.util.concurrent.FutureTask@<hash>[Completed normally] rejected from java.util.concurrent.ThreadPoolExecutor@<hash>[Terminated, pool size = 0, active threads = 0, queued tasks = 0, completed tasks = 0]"

// scenario: CallerRunsPolicy runs the task in the submitter's thread
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
t1: pool.submit(() -> Thread.currentThread().getName()).get(); // => "t1"
pool.execute(() -> { throw new IllegalStateException("boom"); }); // throws IllegalStateException: "boom"

// scenario: CallerRunsPolicy drops the task after a shutdown
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var log = new Log();
var policy = new ThreadPoolExecutor.CallerRunsPolicy();
policy.rejectedExecution(() -> log.add("before"), pool);
pool.shutdown();
policy.rejectedExecution(() -> log.add("after"), pool);
log; // => <"[before]">

// scenario: CallerRunsPolicy holds the caller while the task waits
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
t1: pool.submit(() -> { gate.await(); return 1; }).isDone(); // blocks | differs: execute and submit cannot wait, so CallerRunsPolicy holds its caller only until the task first awaits

// scenario: DiscardPolicy drops the new task
var policy = new ThreadPoolExecutor.DiscardPolicy();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new SynchronousQueue<>(), policy);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var dropped = pool.submit(() -> 2);
policy.rejectedExecution(() -> {}, pool);
gate.countDown();
dropped.isDone(); // => false

// scenario: DiscardOldestPolicy drops the head of the queue
var policy = new ThreadPoolExecutor.DiscardOldestPolicy();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new ArrayBlockingQueue<>(2), policy);
var gate = new CountDownLatch(1);
var log = new Log();
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
List.of("a", "b", "c").forEach(name -> pool.execute(() -> log.add(name)));
policy.rejectedExecution(() -> log.add("d"), pool);
gate.countDown();
log; // => <"[c, d]">

// scenario: a handler of your own is told of a rejection
var log = new Log();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), (task, executor) -> log.add(executor.isShutdown()));
pool.shutdown();
pool.execute(() -> {});
pool.setRejectedExecutionHandler((task, executor) -> log.add("second"));
pool.getRejectedExecutionHandler().rejectedExecution(() -> {}, pool);
pool.setRejectedExecutionHandler(null); // throws NullPointerException: "handler" | jdk 17: throws NullPointerException
log; // => <"[true, second]">

// scenario: a factory makes the threads
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> new Thread(task, "first"));
pool.submit(() -> Thread.currentThread().getName()).get(); // => "first"
pool.setThreadFactory(task -> new Thread(task, "second"));
pool.submit(() -> Thread.currentThread().getName()).get(); // => "second"
pool.getThreadFactory().newThread(() -> {}).getName(); // => "second"
pool.setThreadFactory(null); // throws NullPointerException: "threadFactory" | jdk 17: throws NullPointerException

// scenario: if the factory declines, the task stays queued
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> null, new ThreadPoolExecutor.AbortPolicy());
pool.execute(() -> {});
pool.getPoolSize(); // => 0
pool.getQueue().size(); // => 1

// scenario: a task from execute that throws ends its thread, which is replaced
var log = new Log();
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>(), task -> { var thread = new Thread(task); thread.setUncaughtExceptionHandler((t, e) -> log.add(e)); return thread; });
var first = pool.submit(() -> Thread.currentThread()).get();
pool.execute(() -> { throw new IllegalStateException("boom"); });
first.isAlive(); // => false
pool.getPoolSize(); // => 1
pool.getCompletedTaskCount(); // => 2
log; // => <"[java.lang.IllegalStateException: boom]">

// scenario: core threads can be started ahead of the tasks
var pool = new ThreadPoolExecutor(3, 3, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.prestartCoreThread(); // => true
pool.prestartAllCoreThreads(); // => 2
pool.prestartCoreThread(); // => false
pool.getPoolSize(); // => 3

// scenario: a larger core starts threads for the queued tasks
var pool = new ThreadPoolExecutor(1, 5, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.setCorePoolSize(4);
pool.getCorePoolSize(); // => 4
pool.getPoolSize(); // => 2
pool.setCorePoolSize(6); // throws IllegalArgumentException: "corePoolSize must be less than or equal to maximumPoolSize" | jdk 17: throws IllegalArgumentException
pool.setCorePoolSize(-1); // throws IllegalArgumentException: "corePoolSize must be non-negative" | jdk 17: throws IllegalArgumentException

// scenario: a smaller maximum ends the idle threads beyond it
var pool = new ThreadPoolExecutor(3, 3, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.prestartAllCoreThreads(); // => 3
pool.setMaximumPoolSize(2); // throws IllegalArgumentException: "maximumPoolSize must be greater than or equal to corePoolSize" | jdk 17: throws IllegalArgumentException
pool.setCorePoolSize(1);
pool.getPoolSize(); // => 3
pool.setMaximumPoolSize(2);
pool.getMaximumPoolSize(); // => 2
pool.getPoolSize(); // => 2

// scenario: a spare thread ends after the keep-alive time
var pool = new ThreadPoolExecutor(0, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.getKeepAliveTime(TimeUnit.MINUTES); // => 60
worker.getState(); // => TIMED_WAITING
pool.setKeepAliveTime(5, TimeUnit.MILLISECONDS);
worker.join(5000);
pool.getPoolSize(); // => 0
pool.setKeepAliveTime(-1, TimeUnit.MILLISECONDS); // throws IllegalArgumentException: "time must be non-negative" | jdk 17: throws IllegalArgumentException

// scenario: core threads time out only if that is allowed
var pool = new ThreadPoolExecutor(1, 1, 5, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.allowsCoreThreadTimeOut(); // => false
worker.getState(); // => WAITING
pool.allowCoreThreadTimeOut(true);
worker.join(5000);
pool.getPoolSize(); // => 0
pool.setKeepAliveTime(0, TimeUnit.MILLISECONDS); // throws IllegalArgumentException: "Core threads must have nonzero keep alive times"

// scenario: core threads cannot time out with no keep-alive time
var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
pool.allowCoreThreadTimeOut(true); // throws IllegalArgumentException: "Core threads must have nonzero keep alive times"
pool.allowsCoreThreadTimeOut(); // => false

// scenario: remove takes a task out of the queue
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var task = new FutureTask<>(() -> 2);
pool.execute(task);
pool.remove(task); // => true
pool.remove(task); // => false
gate.countDown();
task.isDone(); // => false

// scenario: a cancelled task stays in the queue until a purge
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.submit(() -> 2).cancel(false); // => true
pool.submit(() -> 3).isDone(); // => false
pool.getQueue().size(); // => 2
pool.purge();
pool.getQueue().size(); // => 1

// scenario: a pool is terminating until its last task ends
var pool = new ThreadPoolExecutor(2, 2, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.execute(() -> {});
pool.shutdown();
pool.isShutdown(); // => true
pool.isTerminating(); // => true
pool.toString(); // => "java.util.concurrent.ThreadPoolExecutor@<hash>[Shutting down, pool size = 1, active threads = 1, queued tasks = 0, completed tasks = 1]"
gate.countDown();
pool.isTerminated(); // => true
pool.awaitTermination(1, TimeUnit.HOURS); // => true
pool.toString(); // => "java.util.concurrent.ThreadPoolExecutor@<hash>[Terminated, pool size = 0, active threads = 0, queued tasks = 0, completed tasks = 2]"

// scenario: a task that ignores the interrupt outlasts shutdownNow
var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
var permits = new Semaphore(0);
pool.execute(() -> permits.acquireUninterruptibly());
pool.shutdownNow(); // => []
pool.awaitTermination(5, TimeUnit.MILLISECONDS); // => false
permits.release();
pool.isTerminated(); // => true

// scenario: a ThreadLocal stays with the pool's thread
var pool = Executors.newFixedThreadPool(1);
var local = new ThreadLocal<String>();
local.set("main");
pool.submit(() -> local.get()).get(); // => null
pool.execute(() -> local.set("worker"));
pool.submit(() -> local.get()).get(); // => "worker"
