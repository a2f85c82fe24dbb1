// scenario: submit gives a future for each kind of task
var pool = Executors.newFixedThreadPool(1);
var log = new Log();
pool.submit(() -> log.add("a")).get(); // => "a"
pool.submit(() -> { log.add("b"); }).get(); // => null
pool.submit(() -> { log.add("c"); }, 7).get(1, TimeUnit.HOURS); // => 7
log; // => <"[a, b, c]">

// scenario: an Executor runs what it is given
var log = new Log();
Executor pool = Executors.newSingleThreadExecutor();
pool.execute(() -> log.add("a"));
log; // => <"[a]">

// scenario: null is no task
var pool = Executors.newFixedThreadPool(1);
pool.execute(null); // throws NullPointerException: "command" | jdk 17: throws NullPointerException
pool.submit((Callable<Integer>) null); // throws NullPointerException: "task" | jdk 17: throws NullPointerException
pool.submit(null, 1); // throws NullPointerException: "task" | jdk 17: throws NullPointerException
pool.invokeAll(null); // throws NullPointerException: "tasks" | jdk 17: throws NullPointerException
pool.invokeAny(null); // throws NullPointerException: "tasks" | jdk 17: throws NullPointerException

// scenario: the failure of a task goes to its future, and the thread lives on
var pool = Executors.newFixedThreadPool(1);
Callable<Integer> failing = () -> { throw new IllegalStateException("boom"); };
var future = pool.submit(failing);
future.get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
future.isDone(); // => true
future.isCancelled(); // => false
pool.submit(() -> 2).get(); // => 2

// scenario: a future tells how its task ended
// since: 19
var pool = Executors.newFixedThreadPool(1);
var future = pool.submit(() -> 1);
future.state(); // => SUCCESS
future.resultNow(); // => 1
future.exceptionNow(); // throws IllegalStateException: "Task completed with a result"

// scenario: cancel(true) interrupts the task, and not the next one
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> Thread.currentThread().isInterrupted());
first.cancel(true); // => true
first.get(); // throws CancellationException
second.get(); // => false

// scenario: an interrupt that a task leaves behind does not reach the next
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); Thread.currentThread().interrupt(); return 1; });
var second = pool.submit(() -> Thread.currentThread().isInterrupted());
gate.countDown();
second.get(); // => false

// scenario: shutdown lets the queued tasks run
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> 2);
pool.shutdown();
pool.isShutdown(); // => true
pool.isTerminated(); // => false
t1: pool.awaitTermination(1, TimeUnit.HOURS); // blocks
gate.countDown(); // t1 resumes => true
second.get(); // => 2
pool.isTerminated(); // => true

// scenario: shutdownNow interrupts, and returns the queued tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var first = pool.submit(() -> { gate.await(); return 1; });
var second = pool.submit(() -> 2);
pool.shutdownNow().equals(List.of(second)); // => true
first.get(); // throws ExecutionException: "java.lang.InterruptedException"
second.isDone(); // => false
pool.awaitTermination(1, TimeUnit.HOURS); // => true

// scenario: awaitTermination times out
var pool = Executors.newFixedThreadPool(1);
pool.awaitTermination(5, TimeUnit.MILLISECONDS); // => false
pool.awaitTermination(0, TimeUnit.MILLISECONDS); // => false
pool.shutdown();
pool.awaitTermination(0, TimeUnit.MILLISECONDS); // => true

// scenario: an interrupt ends the wait of awaitTermination
var pool = Executors.newFixedThreadPool(1);
t1: pool.awaitTermination(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
Thread.currentThread().interrupt();
pool.awaitTermination(0, TimeUnit.MILLISECONDS); // => false
pool.shutdown();
pool.awaitTermination(1, TimeUnit.HOURS); // => true
Thread.interrupted(); // => true

// scenario: close waits for the tasks
// since: 19
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
t1: pool.close(); // blocks
pool.isShutdown(); // => true
gate.countDown(); // t1 resumes
pool.close();

// scenario: an interrupt makes close stop the tasks
// since: 19
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
t1: pool.close(); // blocks
t1.interrupt(); // t1 resumes
t1: Thread.interrupted(); // => true
future.get(); // throws ExecutionException: "java.lang.InterruptedException"

// scenario: invokeAll waits for every task, also after one has failed
var pool = Executors.newFixedThreadPool(2);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { throw new IllegalStateException("boom"); }, () -> { gate.await(); return 1; });
List<Future<Integer>> futures = null;
t1: (futures = pool.invokeAll(tasks)).size(); // blocks
gate.countDown(); // t1 resumes => 2
futures.get(0).get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
futures.get(1).get(); // => 1

// scenario: invokeAll cancels what has not ended in time
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; }, () -> 2);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
var futures = pool.invokeAll(tasks, 5, TimeUnit.MILLISECONDS);
futures.get(0).isCancelled(); // => true
futures.get(1).isCancelled(); // => true

// scenario: invokeAll with time to spare, with no time, and with no tasks
var pool = Executors.newFixedThreadPool(1);
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get(); // => 1
pool.invokeAll(tasks, 0, TimeUnit.MILLISECONDS).get(0).isCancelled(); // => true
pool.invokeAll(new ArrayList<Callable<Integer>>()); // => []

// scenario: an interrupt makes invokeAll cancel its tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
t1: pool.invokeAll(tasks); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
pool.submit(() -> 2).get(); // => 2

// scenario: invokeAny gives the first result, and cancels the rest
var pool = Executors.newFixedThreadPool(3);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; }, () -> { throw new IllegalStateException("boom"); }, () -> 3);
pool.invokeAny(tasks); // => 3
pool.shutdown();
pool.awaitTermination(1, TimeUnit.HOURS); // => true

// scenario: invokeAny waits for a result
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
t1: pool.invokeAny(tasks, 1, TimeUnit.HOURS); // blocks
gate.countDown(); // t1 resumes => 1

// scenario: invokeAny fails with the last failure if all tasks fail
var pool = Executors.newFixedThreadPool(1);
List<Callable<Integer>> tasks = List.of(() -> { throw new IllegalStateException("boom"); }, () -> { throw new ArithmeticException("last"); });
pool.invokeAny(tasks); // throws ExecutionException: "java.lang.ArithmeticException: last"
pool.invokeAny(new ArrayList<Callable<Integer>>()); // throws IllegalArgumentException: "tasks is empty" | jdk 17: throws IllegalArgumentException

// scenario: invokeAny times out or is interrupted, and cancels its tasks
var pool = Executors.newFixedThreadPool(1);
var gate = new CountDownLatch(1);
List<Callable<Integer>> tasks = List.of(() -> { gate.await(); return 1; });
pool.invokeAny(tasks, 5, TimeUnit.MILLISECONDS); // throws TimeoutException
t1: pool.invokeAny(tasks); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
pool.submit(() -> 2).get(); // => 2

// scenario: AbstractExecutorService submits through execute
AbstractExecutorService pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
pool.submit(() -> 1).get(); // => 1
pool.submit(() -> {}).get(); // => null
pool.submit(() -> {}, 2).get(); // => 2

// scenario: AbstractExecutorService invokes through execute
AbstractExecutorService pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.HOURS, new LinkedBlockingQueue<>());
List<Callable<Integer>> tasks = List.of(() -> 1);
pool.invokeAll(tasks).get(0).get(); // => 1
pool.invokeAll(tasks, 1, TimeUnit.HOURS).get(0).get(); // => 1
pool.invokeAny(tasks); // => 1
pool.invokeAny(tasks, 1, TimeUnit.HOURS); // => 1
