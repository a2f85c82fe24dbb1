// scenario: a fixed pool runs so many tasks at once
var pool = Executors.newFixedThreadPool(2);
var permits = new Semaphore(0);
IntStream.range(0, 3).forEach(i -> pool.execute(() -> permits.acquireUninterruptibly()));
permits.getQueueLength(); // => 2
permits.release(3);
Executors.newFixedThreadPool(0); // throws IllegalArgumentException: "maximumPoolSize must be positive" | jdk 17: throws IllegalArgumentException

// scenario: a cached pool reuses an idle thread, and else starts one
var pool = (ThreadPoolExecutor) Executors.newCachedThreadPool();
var gate = new CountDownLatch(1);
pool.execute(() -> {});
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.getPoolSize(); // => 1
pool.submit(() -> { gate.await(); return 1; }).isDone(); // => false
pool.getPoolSize(); // => 2
pool.getKeepAliveTime(TimeUnit.SECONDS); // => 60

// scenario: a single-thread executor runs its tasks in order, and hides its pool
var pool = Executors.newSingleThreadExecutor();
var log = new Log();
List.of("a", "b", "c").forEach(name -> pool.execute(() -> log.add(name)));
log; // => <"[a, b, c]">
pool instanceof ThreadPoolExecutor; // => false

// scenario: the pools take a thread factory
ThreadFactory factory = task -> new Thread(task, "mine");
var fixed = Executors.newFixedThreadPool(1, factory);
var single = Executors.newSingleThreadExecutor(factory);
var cached = Executors.newCachedThreadPool(factory);
fixed.submit(() -> Thread.currentThread().getName()).get(); // => "mine"
single.submit(() -> Thread.currentThread().getName()).get(); // => "mine"
cached.submit(() -> Thread.currentThread().getName()).get(); // => "mine"
Executors.newFixedThreadPool(1, null); // throws NullPointerException: "threadFactory" | jdk 17: throws NullPointerException

// scenario: the scheduled pools take a thread factory
ThreadFactory factory = task -> new Thread(task, "mine");
var pool = Executors.newScheduledThreadPool(2, factory);
var single = Executors.newSingleThreadScheduledExecutor(factory);
pool.schedule(() -> Thread.currentThread().getName(), 5, TimeUnit.MILLISECONDS).get(); // => "mine"
single.schedule(() -> Thread.currentThread().getName(), 5, TimeUnit.MILLISECONDS).get(); // => "mine"

// scenario: a single-thread scheduled executor schedules in every way
var pool = Executors.newSingleThreadScheduledExecutor();
pool.schedule(() -> {}, 5, TimeUnit.MILLISECONDS).get(); // => null
pool.scheduleAtFixedRate(() -> { throw new IllegalStateException("boom"); }, 0, 5, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
pool.scheduleWithFixedDelay(() -> { throw new IllegalStateException("boom"); }, 0, 5, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
pool instanceof ScheduledThreadPoolExecutor; // => false

// scenario: an unconfigurable executor passes every call on
var pool = Executors.newFixedThreadPool(1);
var view = Executors.unconfigurableExecutorService(pool);
List<Callable<Integer>> tasks = List.of(() -> 1);
view.submit(() -> {}, 2).get(); // => 2
view.invokeAll(tasks).size(); // => 1
view.invokeAny(tasks, 1, TimeUnit.HOURS); // => 1
view.shutdownNow(); // => []
view.isShutdown(); // => true
view.awaitTermination(1, TimeUnit.HOURS); // => true
Executors.unconfigurableExecutorService(null); // throws NullPointerException

// scenario: an unconfigurable scheduled executor hides its pool
var pool = Executors.newScheduledThreadPool(1);
var view = Executors.unconfigurableScheduledExecutorService(pool);
view.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get(); // => 1
view instanceof ThreadPoolExecutor; // => false
view.shutdown();
pool.isShutdown(); // => true

// scenario: a work-stealing pool is a ForkJoinPool in async mode
var pool = (ForkJoinPool) Executors.newWorkStealingPool(3);
pool.getParallelism(); // => 3
pool.getAsyncMode(); // => true
Executors.newWorkStealingPool() instanceof ForkJoinPool; // => true

// scenario: a thread-per-task executor starts a thread for each task
// since: 21
var pool = Executors.newThreadPerTaskExecutor(Thread.ofPlatform().name("t-", 1).factory());
pool.submit(() -> Thread.currentThread().getName()).get(); // => "t-1"
pool.submit(() -> Thread.currentThread().getName()).get(); // => "t-2"
pool.close();
pool.isTerminated(); // => true
pool.execute(() -> {}); // throws RejectedExecutionException

// scenario: shutdownNow interrupts the threads of a thread-per-task executor
// since: 21
var pool = Executors.newThreadPerTaskExecutor(task -> new Thread(task));
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
pool.shutdown();
pool.awaitTermination(5, TimeUnit.MILLISECONDS); // => false
pool.shutdownNow(); // => []
future.get(); // throws ExecutionException: "java.lang.InterruptedException"
pool.awaitTermination(1, TimeUnit.HOURS); // => true

// scenario: a thread-per-task executor rejects a task if its factory declines
// since: 21
var pool = Executors.newThreadPerTaskExecutor(task -> null);
pool.execute(() -> {}); // throws RejectedExecutionException
Executors.newThreadPerTaskExecutor(null); // throws NullPointerException

// scenario: each task of a virtual-thread executor has a virtual thread
// since: 21
var pool = Executors.newVirtualThreadPerTaskExecutor();
pool.submit(() -> Thread.currentThread().isVirtual()).get(); // => true
pool.close();

// scenario: the default factory makes ordinary, numbered threads
var factory = Executors.defaultThreadFactory();
factory.newThread(() -> {}).getName().endsWith("-thread-1"); // => true
factory.newThread(() -> {}).getName().startsWith("pool-"); // => true
factory.newThread(() -> {}).isDaemon(); // => false

// scenario: callable gives a Runnable a result
var log = new Log();
Runnable task = () -> log.add("run");
Executors.callable(task).call(); // => null
Executors.callable(task, 7).call(); // => 7
Executors.callable(null, 7); // throws NullPointerException
log; // => <"[run, run]">

// scenario: the privileged forms add nothing
Executors.privilegedCallable(() -> 1).call(); // => 1
Executors.privilegedCallableUsingCurrentClassLoader(() -> 2).call(); // => 2
Executors.privilegedThreadFactory().newThread(() -> {}).getName().endsWith("-thread-1"); // => true
