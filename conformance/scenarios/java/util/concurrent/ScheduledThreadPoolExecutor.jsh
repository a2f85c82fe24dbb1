// scenario: a task runs after its delay
var pool = new ScheduledThreadPoolExecutor(1);
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get(); // => 1
pool.schedule(() -> {}, -1, TimeUnit.MILLISECONDS).get(); // => null
var later = pool.schedule(() -> 2, 90, TimeUnit.MINUTES);
later.getDelay(TimeUnit.HOURS); // => 1
later.get(5, TimeUnit.MILLISECONDS); // throws TimeoutException

// scenario: a task that is due sooner overtakes the others
var pool = new ScheduledThreadPoolExecutor(1);
var late = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var soon = pool.schedule(() -> 2, 5, TimeUnit.MILLISECONDS).get();
late.isDone(); // => false
late.compareTo(pool.schedule(() -> 3, 2, TimeUnit.HOURS)); // => -1
late.compareTo(late); // => 0

// scenario: execute and submit schedule with no delay, in order
var pool = new ScheduledThreadPoolExecutor(1);
var gate = new CountDownLatch(1);
var log = new Log();
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.execute(() -> log.add("a"));
pool.submit(() -> { log.add("b"); }).isDone(); // => false
var last = pool.submit(() -> { log.add("c"); }, 7);
gate.countDown();
last.get(); // => 7
log; // => <"[a, b, c]">

// scenario: what a task from execute throws is not reported, and its thread lives on
var pool = new ScheduledThreadPoolExecutor(1);
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.execute(() -> { throw new IllegalStateException("boom"); });
worker.isAlive(); // => true

// scenario: a task at a fixed rate runs until it throws
var pool = new ScheduledThreadPoolExecutor(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleAtFixedRate(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.util.NoSuchElementException"
left; // => []
pool.getQueue().size(); // => 0

// scenario: a task with a fixed delay runs until it throws
var pool = new ScheduledThreadPoolExecutor(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleWithFixedDelay(() -> left.pop(), 1, 1, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.util.NoSuchElementException"
left; // => []

// scenario: a periodic task is queued again after each run, until it is cancelled
var pool = new ScheduledThreadPoolExecutor(1);
var log = new Log();
var task = (RunnableScheduledFuture<?>) pool.scheduleAtFixedRate(() -> log.add("run"), 0, 90, TimeUnit.MINUTES);
task.isPeriodic(); // => true
task.getDelay(TimeUnit.HOURS); // => 1
task.isDone(); // => false
task.cancel(false); // => true
task.get(); // throws CancellationException
log; // => <"[run]">

// scenario: the runs of a periodic task never overlap
var pool = new ScheduledThreadPoolExecutor(3);
var permits = new Semaphore(0);
var task = pool.scheduleAtFixedRate(() -> permits.acquireUninterruptibly(), 0, 1, TimeUnit.MILLISECONDS);
Thread.sleep(10);
permits.getQueueLength(); // => 1
task.cancel(false); // => true
permits.release();

// scenario: the arguments are checked
var pool = new ScheduledThreadPoolExecutor(1);
new ScheduledThreadPoolExecutor(-1); // throws IllegalArgumentException: "corePoolSize must be non-negative" | jdk 17: throws IllegalArgumentException
pool.schedule((Runnable) null, 5, TimeUnit.MILLISECONDS); // throws NullPointerException
pool.schedule(() -> 1, 1, null); // throws NullPointerException
pool.scheduleAtFixedRate(() -> {}, 0, 0, TimeUnit.MILLISECONDS); // throws IllegalArgumentException
pool.scheduleWithFixedDelay(() -> {}, 0, -1, TimeUnit.MILLISECONDS); // throws IllegalArgumentException
pool.scheduleAtFixedRate(null, 0, 0, TimeUnit.MILLISECONDS); // throws NullPointerException
pool.execute(null); // throws NullPointerException

// scenario: the longest delay does not overflow
var pool = new ScheduledThreadPoolExecutor(1);
var never = pool.schedule(() -> 1, Long.MAX_VALUE, TimeUnit.DAYS);
pool.submit(() -> 2).get(); // => 2
never.getDelay(TimeUnit.DAYS); // => 53375 | jdk 17: => 106751

// scenario: a cancelled task leaves the queue at once only if the policy says so
var pool = new ScheduledThreadPoolExecutor(1);
pool.getRemoveOnCancelPolicy(); // => false
pool.schedule(() -> 1, 1, TimeUnit.HOURS).cancel(false); // => true
pool.getQueue().size(); // => 1
pool.setRemoveOnCancelPolicy(true);
pool.schedule(() -> 2, 1, TimeUnit.HOURS).cancel(false); // => true
pool.getQueue().size(); // => 1
pool.purge();
pool.getQueue().size(); // => 0

// scenario: shutdown cancels the periodic tasks and keeps the delayed ones
var pool = new ScheduledThreadPoolExecutor(1);
var delayed = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var periodic = pool.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled(); // => true
delayed.isCancelled(); // => false
pool.getExecuteExistingDelayedTasksAfterShutdownPolicy(); // => true
t1: pool.awaitTermination(1, TimeUnit.HOURS); // blocks
pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false); // t1 resumes => true
delayed.isCancelled(); // => true

// scenario: periodic tasks can be kept after a shutdown
var pool = new ScheduledThreadPoolExecutor(1);
pool.getContinueExistingPeriodicTasksAfterShutdownPolicy(); // => false
pool.setContinueExistingPeriodicTasksAfterShutdownPolicy(true);
var periodic = pool.scheduleWithFixedDelay(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled(); // => false
pool.setContinueExistingPeriodicTasksAfterShutdownPolicy(false);
periodic.isCancelled(); // => true
pool.isTerminated(); // => true

// scenario: shutdownNow returns the tasks that are not due, and does not cancel them
var pool = new ScheduledThreadPoolExecutor(1);
var task = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
pool.getQueue().poll(); // => null
pool.shutdownNow().equals(List.of(task)); // => true
task.isDone(); // => false
pool.isTerminated(); // => true

// scenario: after a shutdown a task goes to the handler
var log = new Log();
var pool = new ScheduledThreadPoolExecutor(1, (task, executor) -> log.add("rejected"));
pool.shutdown();
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).isDone(); // => false
log; // => <"[rejected]">

// scenario: a factory makes the threads
var pool = new ScheduledThreadPoolExecutor(0, task -> new Thread(task, "timer"));
pool.schedule(() -> Thread.currentThread().getName(), 20, TimeUnit.MILLISECONDS).get(); // => "timer"
pool.getMaximumPoolSize(); // => 2147483647
pool.getKeepAliveTime(TimeUnit.MILLISECONDS); // => 10

// scenario: a pool takes both a factory and a handler
var pool = new ScheduledThreadPoolExecutor(1, task -> new Thread(task, "timer"), new ThreadPoolExecutor.DiscardPolicy());
pool.submit(() -> Thread.currentThread().getName()).get(); // => "timer"
pool.shutdown();
pool.submit(() -> 1).isDone(); // => false

// scenario: it has the settings and the counts of any pool
var pool = new ScheduledThreadPoolExecutor(2);
pool.getMaximumPoolSize(); // => 2147483647
pool.getKeepAliveTime(TimeUnit.MILLISECONDS); // => 10
pool.prestartCoreThread(); // => true
pool.prestartAllCoreThreads(); // => 1
var later = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
pool.getTaskCount(); // => 1
later.cancel(false); // => true
pool.purge();
pool.getQueue().size(); // => 0
pool.invokeAny(List.<Callable<Integer>>of(() -> 7)); // => 7
pool.invokeAll(List.<Callable<Integer>>of(() -> 8)).get(0).get(); // => 8
pool.getLargestPoolSize(); // => 2
