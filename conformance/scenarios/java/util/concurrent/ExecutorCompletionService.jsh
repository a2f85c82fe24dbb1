// scenario: futures come back in the order in which their tasks end
var pool = Executors.newFixedThreadPool(2);
var service = new ExecutorCompletionService<Integer>(pool);
var gate = new CountDownLatch(1);
service.submit(() -> { gate.await(); return 1; }).isDone(); // => false
service.submit(() -> {}, 2).get(); // => 2
service.take().get(); // => 2
service.poll(); // => null
service.poll(5, TimeUnit.MILLISECONDS); // => null
t1: service.take().get(); // blocks
gate.countDown(); // t1 resumes => 1

// scenario: a failed task comes back too, through the queue that was given
var queue = new LinkedBlockingQueue<Future<Integer>>();
var service = new ExecutorCompletionService<Integer>(task -> task.run(), queue);
var future = service.submit(() -> { throw new IllegalStateException("boom"); });
queue.size(); // => 1
service.poll() == future; // => true
future.get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"

// scenario: a task that was cancelled in the queue comes back when its turn comes
var pool = Executors.newFixedThreadPool(1);
CompletionService<Integer> service = new ExecutorCompletionService<>(pool);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
service.submit(() -> 2).cancel(false); // => true
service.poll(); // => null
t1: service.poll(1, TimeUnit.HOURS).isCancelled(); // blocks
gate.countDown(); // t1 resumes => true

// scenario: an interrupt ends the wait for a future
var pool = Executors.newFixedThreadPool(1);
CompletionService<Integer> service = new ExecutorCompletionService<>(pool);
t1: service.take(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: service.poll(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
service.submit(() -> {}, 1).get(); // => 1
service.take().get(); // => 1

// scenario: null is refused
var pool = Executors.newFixedThreadPool(1);
new ExecutorCompletionService<Integer>(null); // throws NullPointerException: "executor" | jdk 17: throws NullPointerException
new ExecutorCompletionService<Integer>(pool, null); // throws NullPointerException: "completionQueue" | jdk 17: throws NullPointerException
new ExecutorCompletionService<Integer>(pool).submit(null); // throws NullPointerException: "task" | jdk 17: throws NullPointerException
