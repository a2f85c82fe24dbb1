// scenario: a fixed pool runs so many tasks at once
var pool = Executors.newFixedThreadPool(2);
var permits = new Semaphore(0);
IntStream.range(0, 3).forEach(i -> pool.execute(() -> permits.acquireUninterruptibly()));
permits.getQueueLength();
permits.release(3);
Executors.newFixedThreadPool(0);

// scenario: a cached pool reuses an idle thread, and else starts one
var pool = (ThreadPoolExecutor) Executors.newCachedThreadPool();
var gate = new CountDownLatch(1);
pool.execute(() -> {});
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.getPoolSize();
pool.submit(() -> { gate.await(); return 1; }).isDone();
pool.getPoolSize();
pool.getKeepAliveTime(TimeUnit.SECONDS);

// scenario: a single-thread executor runs its tasks in order, and hides its pool
var pool = Executors.newSingleThreadExecutor();
var log = new Log();
List.of("a", "b", "c").forEach(name -> pool.execute(() -> log.add(name)));
log;
pool instanceof ThreadPoolExecutor;

// scenario: the pools take a thread factory
ThreadFactory factory = task -> new Thread(task, "mine");
var fixed = Executors.newFixedThreadPool(1, factory);
var single = Executors.newSingleThreadExecutor(factory);
var cached = Executors.newCachedThreadPool(factory);
fixed.submit(() -> Thread.currentThread().getName()).get();
single.submit(() -> Thread.currentThread().getName()).get();
cached.submit(() -> Thread.currentThread().getName()).get();
Executors.newFixedThreadPool(1, null);

// scenario: the scheduled pools take a thread factory
ThreadFactory factory = task -> new Thread(task, "mine");
var pool = Executors.newScheduledThreadPool(2, factory);
var single = Executors.newSingleThreadScheduledExecutor(factory);
pool.schedule(() -> Thread.currentThread().getName(), 5, TimeUnit.MILLISECONDS).get();
single.schedule(() -> Thread.currentThread().getName(), 5, TimeUnit.MILLISECONDS).get();

// scenario: a single-thread scheduled executor schedules in every way
var pool = Executors.newSingleThreadScheduledExecutor();
pool.schedule(() -> {}, 5, TimeUnit.MILLISECONDS).get();
pool.scheduleAtFixedRate(() -> { throw new IllegalStateException("boom"); }, 0, 5, TimeUnit.MILLISECONDS).get();
pool.scheduleWithFixedDelay(() -> { throw new IllegalStateException("boom"); }, 0, 5, TimeUnit.MILLISECONDS).get();
pool instanceof ScheduledThreadPoolExecutor;

// scenario: an unconfigurable executor passes every call on
var pool = Executors.newFixedThreadPool(1);
var view = Executors.unconfigurableExecutorService(pool);
List<Callable<Integer>> tasks = List.of(() -> 1);
view.submit(() -> {}, 2).get();
view.invokeAll(tasks).size();
view.invokeAny(tasks, 1, TimeUnit.HOURS);
view.shutdownNow();
view.isShutdown();
view.awaitTermination(1, TimeUnit.HOURS);
Executors.unconfigurableExecutorService(null);

// scenario: an unconfigurable scheduled executor hides its pool
var pool = Executors.newScheduledThreadPool(1);
var view = Executors.unconfigurableScheduledExecutorService(pool);
view.schedule(() -> 1, 5, TimeUnit.MILLISECONDS).get();
view instanceof ThreadPoolExecutor;
view.shutdown();
pool.isShutdown();

// scenario: a work-stealing pool is a ForkJoinPool in async mode
var pool = (ForkJoinPool) Executors.newWorkStealingPool(3);
pool.getParallelism();
pool.getAsyncMode();
Executors.newWorkStealingPool() instanceof ForkJoinPool;

// scenario: a thread-per-task executor starts a thread for each task
// since: 21
var pool = Executors.newThreadPerTaskExecutor(Thread.ofPlatform().name("t-", 1).factory());
pool.submit(() -> Thread.currentThread().getName()).get();
pool.submit(() -> Thread.currentThread().getName()).get();
pool.close();
pool.isTerminated();
pool.execute(() -> {});

// scenario: shutdownNow interrupts the threads of a thread-per-task executor
// since: 21
var pool = Executors.newThreadPerTaskExecutor(task -> new Thread(task));
var gate = new CountDownLatch(1);
var future = pool.submit(() -> { gate.await(); return 1; });
pool.shutdown();
pool.awaitTermination(5, TimeUnit.MILLISECONDS);
pool.shutdownNow();
future.get();
pool.awaitTermination(1, TimeUnit.HOURS);

// scenario: a thread-per-task executor rejects a task if its factory declines
// since: 21
var pool = Executors.newThreadPerTaskExecutor(task -> null);
pool.execute(() -> {});
Executors.newThreadPerTaskExecutor(null);

// scenario: each task of a virtual-thread executor has a virtual thread
// since: 21
var pool = Executors.newVirtualThreadPerTaskExecutor();
pool.submit(() -> Thread.currentThread().isVirtual()).get();
pool.close();

// scenario: the default factory makes ordinary, numbered threads
var factory = Executors.defaultThreadFactory();
factory.newThread(() -> {}).getName().endsWith("-thread-1");
factory.newThread(() -> {}).getName().startsWith("pool-");
factory.newThread(() -> {}).isDaemon();

// scenario: callable gives a Runnable a result
var log = new Log();
Runnable task = () -> log.add("run");
Executors.callable(task).call();
Executors.callable(task, 7).call();
Executors.callable(null, 7);
log;

// scenario: the privileged forms add nothing
Executors.privilegedCallable(() -> 1).call();
Executors.privilegedCallableUsingCurrentClassLoader(() -> 2).call();
Executors.privilegedThreadFactory().newThread(() -> {}).getName().endsWith("-thread-1");
