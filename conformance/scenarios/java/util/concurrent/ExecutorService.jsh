// scenario: submit gives a future for each kind of task
var pool = Executors.newFixedThreadPool(1);
var log = new Log();
pool.submit(() -> log.add("a")).get();
pool.submit(() -> { log.add("b"); }).get();
pool.submit(() -> { log.add("c"); }, 7).get(1, TimeUnit.HOURS);
log;

// scenario: an Executor runs what it is given
var log = new Log();
Executor pool = Executors.newSingleThreadExecutor();
pool.execute(() -> log.add("a"));
log;

// scenario: null is no task
var pool = Executors.newFixedThreadPool(1);
pool.execute(null);
pool.submit((Callable<Integer>) null);
pool.submit(null, 1);
pool.invokeAll(null);
pool.invokeAny(null);

// scenario: the failure of a task goes to its future, and the thread lives on
var pool = Executors.newFixedThreadPool(1);
Callable<Integer> failing = () -> { throw new IllegalStateException("boom"); };
var future = pool.submit(failing);
future.get();
future.isDone();
future.isCancelled();
pool.submit(() -> 2).get();

// scenario: a future tells how its task ended
// since: 19
var pool = Executors.newFixedThreadPool(1);
var future = pool.submit(() -> 1);
future.state();
future.resultNow();
future.exceptionNow();

// scenario: cancel(true) interrupts the task, and not the next one
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> Thread.currentThread().isInterrupted());
first.cancel(true);
first.get();
second.get();

// scenario: an interrupt that a task leaves behind does not reach the next
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); Thread.currentThread().interrupt(); return 1; });
var second = pool.submit(() -> Thread.currentThread().isInterrupted());
gate.countDown();
second.get();

// scenario: shutdown lets the queued tasks run
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> 2);
pool.shutdown();
pool.isShutdown();
pool.isTerminated();
t1: pool.awaitTermination(1, TimeUnit.HOURS);
gate.countDown();
second.get();
pool.isTerminated();

// scenario: shutdownNow interrupts, and returns the queued tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> 2);
pool.shutdownNow().equals(List.of(second));
first.get();
second.isDone();
pool.awaitTermination(1, TimeUnit.HOURS);

// scenario: awaitTermination times out
var pool = Executors.newFixedThreadPool(1);
pool.awaitTermination(5, TimeUnit.MILLISECONDS);
pool.awaitTermination(0, TimeUnit.MILLISECONDS);
pool.shutdown();
pool.awaitTermination(0, TimeUnit.MILLISECONDS);

// scenario: an interrupt ends the wait of awaitTermination
var pool = Executors.newFixedThreadPool(1);
t1: pool.awaitTermination(1, TimeUnit.HOURS);
t1.interrupt();
Thread.currentThread().interrupt();
pool.awaitTermination(0, TimeUnit.MILLISECONDS);
pool.shutdown();
pool.awaitTermination(1, TimeUnit.HOURS);
Thread.interrupted();

// scenario: close waits for the tasks
// since: 19
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
t1: pool.close();
pool.isShutdown();
gate.countDown();
pool.close();

// scenario: an interrupt makes close stop the tasks
// since: 19
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
t1: pool.close();
t1.interrupt();
t1: Thread.interrupted();
future.get();

// scenario: invokeAll waits for every task, also after one has failed
var pool = Executors.newFixedThreadPool(2);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { throw new IllegalStateException("boom"); }, () -> { gate.await(); return 1; });
List<Future<Integer>> futures = null;
t1: (futures = pool.invokeAll(tasks)).size();
gate.countDown();
futures.get(0).get();
futures.get(1).get();

// scenario: invokeAll cancels what has not ended in time
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; }, () -> 2);
pool.submit(() -> { gate.await(); return 1; }).isDone();
var futures = pool.invokeAll(tasks, 5, TimeUnit.MILLISECONDS);
futures.get(0).isCancelled();
futures.get(1).isCancelled();

// scenario: invokeAll with time to spare, with no time, and with no tasks
var pool = Executors.newFixedThreadPool(1);
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get();
pool.invokeAll(tasks, 0, TimeUnit.MILLISECONDS).get(0).isCancelled();
pool.invokeAll(new ArrayList<Callable<Integer>>());

// scenario: an interrupt makes invokeAll cancel its tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
t1: pool.invokeAll(tasks);
t1.interrupt();
pool.submit(() -> 2).get();

// scenario: invokeAny gives the first result, and cancels the rest
var pool = Executors.newFixedThreadPool(3);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; }, () -> { throw new IllegalStateException("boom"); }, () -> 3);
pool.invokeAny(tasks);
pool.shutdown();
pool.awaitTermination(1, TimeUnit.HOURS);

// scenario: invokeAny waits for a result
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
t1: pool.invokeAny(tasks, 1, TimeUnit.HOURS);
gate.countDown();

// scenario: invokeAny fails with the last failure if all tasks fail
var pool = Executors.newFixedThreadPool(1);
List<Callable<Integer>> tasks = List.of(() -> { throw new IllegalStateException("boom"); }, () -> { throw new ArithmeticException("last"); });
pool.invokeAny(tasks);
pool.invokeAny(new ArrayList<Callable<Integer>>());

// scenario: invokeAny times out or is interrupted, and cancels its tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.invokeAny(tasks, 5, TimeUnit.MILLISECONDS);
t1: pool.invokeAny(tasks);
t1.interrupt();
pool.submit(() -> 2).get();

// scenario: AbstractExecutorService submits through execute
AbstractExecutorService pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.submit(() -> 1).get();
pool.submit(() -> {}).get();
pool.submit(() -> {}, 2).get();

// scenario: AbstractExecutorService invokes through execute
AbstractExecutorService pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks).get(0).get();
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get();
pool.invokeAny(tasks);
pool.invokeAny(tasks, 1, TimeUnit.HOURS);
