// scenario: futures come back in the order in which their tasks end
var pool = Executors.newFixedThreadPool(2);
var service = new ExecutorCompletionService<Integer>(pool);
var gate = new CountDownLatch(1);
service.submit(() -> { gate.await(); return 1; }).isDone();
service.submit(() -> {}, 2).get();
service.take().get();
service.poll();
service.poll(5, TimeUnit.MILLISECONDS);
t1: service.take().get();
gate.countDown();

// scenario: a failed task comes back too, through the queue that was given
var queue = new LinkedBlockingQueue<Future<Integer>>();
var service = new ExecutorCompletionService<Integer>(task -> task.run(), queue);
var future = service.submit(() -> { throw new IllegalStateException("boom"); });
queue.size();
service.poll() == future;
future.get();

// scenario: a task that was cancelled in the queue comes back when its turn comes
var pool = Executors.newFixedThreadPool(1);
CompletionService<Integer> service = new ExecutorCompletionService<>(pool);
var gate = new CountDownLatch(1);
pool.submit(() -> { gate.await(); return 1; }).isDone();
service.submit(() -> 2).cancel(false);
service.poll();
t1: service.poll(1, TimeUnit.HOURS).isCancelled();
gate.countDown();

// scenario: an interrupt ends the wait for a future
var pool = Executors.newFixedThreadPool(1);
CompletionService<Integer> service = new ExecutorCompletionService<>(pool);
t1: service.take();
t1.interrupt();
t1: service.poll(1, TimeUnit.HOURS);
t1.interrupt();
service.submit(() -> {}, 1).get();
service.take().get();

// scenario: null is refused
var pool = Executors.newFixedThreadPool(1);
new ExecutorCompletionService<Integer>(null);
new ExecutorCompletionService<Integer>(pool, null);
new ExecutorCompletionService<Integer>(pool).submit(null);
