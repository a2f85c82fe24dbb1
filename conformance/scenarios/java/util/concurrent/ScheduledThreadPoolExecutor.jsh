// scenario: a task runs after its delay
var pool = new ScheduledThreadPoolExecutor(1);
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get();
pool.schedule(() -> {}, -1, TimeUnit.MILLISECONDS).get();
var later = pool.schedule(() -> 2, 90, TimeUnit.MINUTES);
later.getDelay(TimeUnit.HOURS);
later.get(5, TimeUnit.MILLISECONDS);

// scenario: a task that is due sooner overtakes the others
var pool = new ScheduledThreadPoolExecutor(1);
var late = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var soon = pool.schedule(() -> 2, 5, TimeUnit.MILLISECONDS).get();
late.isDone();
late.compareTo(pool.schedule(() -> 3, 2, TimeUnit.HOURS));
late.compareTo(late);

// scenario: execute and submit schedule with no delay, in order
var pool = new ScheduledThreadPoolExecutor(1);
var gate = new CountDownLatch(1);
var log = new Log();
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.execute(() -> log.add("a"));
pool.submit(() -> { log.add("b"); }).isDone();
var last = pool.submit(() -> { log.add("c"); }, 7);
gate.countDown();
last.get();
log;

// scenario: what a task from execute throws is not reported, and its thread lives on
var pool = new ScheduledThreadPoolExecutor(1);
var worker = pool.submit(() -> Thread.currentThread()).get();
pool.execute(() -> { throw new IllegalStateException("boom"); });
worker.isAlive();

// scenario: a task at a fixed rate runs until it throws
var pool = new ScheduledThreadPoolExecutor(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleAtFixedRate(() -> left.pop(), 0, 1, TimeUnit.MILLISECONDS).get();
left;
pool.getQueue().size();

// scenario: a task with a fixed delay runs until it throws
var pool = new ScheduledThreadPoolExecutor(1);
var left = new ArrayDeque<>(List.of(1, 2, 3));
pool.scheduleWithFixedDelay(() -> left.pop(), 1, 1, TimeUnit.MILLISECONDS).get();
left;

// scenario: a periodic task is queued again after each run, until it is cancelled
var pool = new ScheduledThreadPoolExecutor(1);
var log = new Log();
var task = (RunnableScheduledFuture<?>) pool.scheduleAtFixedRate(() -> log.add("run"), 0, 90, TimeUnit.MINUTES);
task.isPeriodic();
task.getDelay(TimeUnit.HOURS);
task.isDone();
task.cancel(false);
task.get();
log;

// scenario: the runs of a periodic task never overlap
var pool = new ScheduledThreadPoolExecutor(3);
var permits = new Semaphore(0);
var task = pool.scheduleAtFixedRate(() -> permits.acquireUninterruptibly(), 0, 1, TimeUnit.MILLISECONDS);
Thread.sleep(10);
permits.getQueueLength();
task.cancel(false);
permits.release();

// scenario: the arguments are checked
var pool = new ScheduledThreadPoolExecutor(1);
new ScheduledThreadPoolExecutor(-1);
pool.schedule((Runnable) null, 5, TimeUnit.MILLISECONDS);
pool.schedule(() -> 1, 1, null);
pool.scheduleAtFixedRate(() -> {}, 0, 0, TimeUnit.MILLISECONDS);
pool.scheduleWithFixedDelay(() -> {}, 0, -1, TimeUnit.MILLISECONDS);
pool.scheduleAtFixedRate(null, 0, 0, TimeUnit.MILLISECONDS);
pool.execute(null);

// scenario: the longest delay does not overflow
var pool = new ScheduledThreadPoolExecutor(1);
var never = pool.schedule(() -> 1, Long.MAX_VALUE, TimeUnit.DAYS);
pool.submit(() -> 2).get();
never.getDelay(TimeUnit.DAYS);

// scenario: a cancelled task leaves the queue at once only if the policy says so
var pool = new ScheduledThreadPoolExecutor(1);
pool.getRemoveOnCancelPolicy();
pool.schedule(() -> 1, 1, TimeUnit.HOURS).cancel(false);
pool.getQueue().size();
pool.setRemoveOnCancelPolicy(true);
pool.schedule(() -> 2, 1, TimeUnit.HOURS).cancel(false);
pool.getQueue().size();
pool.purge();
pool.getQueue().size();

// scenario: shutdown cancels the periodic tasks and keeps the delayed ones
var pool = new ScheduledThreadPoolExecutor(1);
var delayed = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
var periodic = pool.scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled();
delayed.isCancelled();
pool.getExecuteExistingDelayedTasksAfterShutdownPolicy();
t1: pool.awaitTermination(1, TimeUnit.HOURS);
pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
delayed.isCancelled();

// scenario: periodic tasks can be kept after a shutdown
var pool = new ScheduledThreadPoolExecutor(1);
pool.getContinueExistingPeriodicTasksAfterShutdownPolicy();
pool.setContinueExistingPeriodicTasksAfterShutdownPolicy(true);
var periodic = pool.scheduleWithFixedDelay(() -> {}, 1, 1, TimeUnit.HOURS);
pool.shutdown();
periodic.isCancelled();
pool.setContinueExistingPeriodicTasksAfterShutdownPolicy(false);
periodic.isCancelled();
pool.isTerminated();

// scenario: shutdownNow returns the tasks that are not due, and does not cancel them
var pool = new ScheduledThreadPoolExecutor(1);
var task = pool.schedule(() -> 1, 1, TimeUnit.HOURS);
pool.getQueue().poll();
pool.shutdownNow().equals(List.of(task));
task.isDone();
pool.isTerminated();

// scenario: after a shutdown a task goes to the handler
var log = new Log();
var pool = new ScheduledThreadPoolExecutor(1, (task, executor) -> log.add("rejected"));
pool.shutdown();
pool.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).isDone();
log;

// scenario: a factory makes the threads
var pool = new ScheduledThreadPoolExecutor(0, task -> new Thread(task, "timer"));
pool.schedule(() -> Thread.currentThread().getName(), 20, TimeUnit.MILLISECONDS).get();
pool.getMaximumPoolSize();
pool.getKeepAliveTime(TimeUnit.MILLISECONDS);

// scenario: a pool takes both a factory and a handler
var pool = new ScheduledThreadPoolExecutor(1, task -> new Thread(task, "timer"), new ThreadPoolExecutor.DiscardPolicy());
pool.submit(() -> Thread.currentThread().getName()).get();
pool.shutdown();
pool.submit(() -> 1).isDone();
