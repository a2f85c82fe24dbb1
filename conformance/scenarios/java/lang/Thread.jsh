// scenario: a thread runs its task under its own name
var log = new Log();
var thread = new Thread(() -> log.add(Thread.currentThread().getName()), "worker");
thread.start();
thread.join();
log;

// scenario: a thread goes from NEW to TERMINATED, and starts only once
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.getState();
thread.start();
thread.isAlive();
thread.getState();
go.release();
thread.getState();
thread.isAlive();
thread.start();

// scenario: run calls the task in the calling thread
var log = new Log();
t1: new Thread(() -> log.add(Thread.currentThread().getName())).run();
new Thread().run();
log;

// scenario: a thread can be renamed, but not to null
var thread = new Thread("a");
thread.setName("b");
thread.getName();
thread.setName(null);
new Thread((String) null);
new Thread().getName().startsWith("Thread-");

// scenario: the constructors with a group take null for it
ThreadGroup none = null;
new Thread(none, () -> {}).isAlive();
new Thread(none, "a").getName();
new Thread(none, () -> {}, "b").getName();
new Thread(none, () -> {}, "c", 0).getName();

// scenario: priorities run from 1 to 10
var thread = new Thread();
thread.getPriority() == Thread.NORM_PRIORITY;
thread.setPriority(Thread.MAX_PRIORITY);
thread.getPriority();
thread.setPriority(Thread.MIN_PRIORITY - 1);
thread.setPriority(11);

// scenario: daemon status is set before the start
var thread = new Thread();
thread.setDaemon(true);
thread.isDaemon();
thread.setDaemon(false);
thread.isDaemon();
Thread.currentThread().setDaemon(true);

// scenario: interrupted clears the flag, and isInterrupted does not
Thread.currentThread().interrupt();
Thread.currentThread().isInterrupted();
Thread.interrupted();
Thread.interrupted();

// scenario: yield and onSpinWait leave the flag alone
Thread.currentThread().interrupt();
Thread.yield();
Thread.onSpinWait();
Thread.interrupted();

// scenario: an interrupt before or during sleep ends it
Thread.currentThread().interrupt();
Thread.sleep(86400000);
t1: Thread.sleep(86400000);
t1.getState();
t1.interrupt();
t1.isInterrupted();

// scenario: sleep ends when its time is up
Thread.sleep(0);
Thread.sleep(5);

// scenario: an interrupt before or during sleep with nanoseconds ends it
Thread.currentThread().interrupt();
Thread.sleep(86400000, 1);
t1: Thread.sleep(86400000, 1);
t1.getState();
t1.interrupt();
t1.isInterrupted();

// scenario: sleep with nanoseconds ends when its time is up
Thread.sleep(1, 500);

// scenario: an interrupt before or during join ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join();
t1: t2.join();
t1.getState();
t1.interrupt();
t1.isInterrupted();

// scenario: join waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join();
go.release();
thread.join();

// scenario: an interrupt before or during a timed join ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join(86400000);
t1: t2.join(86400000);
t1.getState();
t1.interrupt();
t1.isInterrupted();

// scenario: a timed join ends when its time is up
t2: Thread.yield();
t2.join(5);

// scenario: a timed join waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join(86400000);
go.release();
thread.join(86400000);

// scenario: an interrupt before or during a join with nanoseconds ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join(86400000, 1);
t1: t2.join(86400000, 1);
t1.getState();
t1.interrupt();
t1.isInterrupted();

// scenario: a join with nanoseconds ends when its time is up
t2: Thread.yield();
t2.join(0, 1);

// scenario: a join with nanoseconds waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join(86400000, 1);
go.release();
thread.join(86400000, 1);

// scenario: sleep and join refuse a bad time
Thread.sleep(-1);
Thread.sleep(0, -1);
Thread.sleep(0, 1000000);
new Thread().join(-1);
new Thread().join(0, 1000000);

// scenario: join returns at once for a thread that has not started
Thread.currentThread().interrupt();
new Thread().join();
Thread.interrupted();

// scenario: an exception that ends a thread goes to its handler
var log = new Log();
var thread = new Thread(() -> { throw new IllegalStateException("out"); }, "worker");
thread.setUncaughtExceptionHandler((t, e) -> log.add(t.getName() + ": " + e));
thread.start();
thread.join();
log;
thread.getUncaughtExceptionHandler();

// scenario: a handler can be called directly
var log = new Log();
var thread = new Thread("worker");
thread.setUncaughtExceptionHandler((t, e) -> log.add(e.getMessage()));
thread.getUncaughtExceptionHandler().uncaughtException(thread, new RuntimeException("out"));
log;

// scenario: the default handler serves a thread that has none
var log = new Log();
var before = new Thread.UncaughtExceptionHandler[] {Thread.getDefaultUncaughtExceptionHandler()};
Thread.setDefaultUncaughtExceptionHandler((t, e) -> log.add(e.getMessage()));
var thread = new Thread(() -> { throw new IllegalStateException("out"); });
thread.start();
thread.join();
Thread.setDefaultUncaughtExceptionHandler(before[0]);
log;

// scenario: no two threads have one id
new Thread().getId() == new Thread().getId();

// scenario: threadId is getId
// since: 21
var thread = new Thread();
thread.threadId() == thread.getId();

// scenario: the text of a thread has its name and priority
// since: 21
new Thread("worker").toString();

// scenario: the running thread counts as active
Thread.activeCount() > 0;
Thread.enumerate(new Thread[1]);

// scenario: the states are an enum
Thread.State.values();
Thread.State.valueOf("BLOCKED") == Thread.State.BLOCKED;
Thread.State.valueOf("ASLEEP");

// scenario: each state has its place
Thread.State.NEW.ordinal();
Thread.State.RUNNABLE.compareTo(Thread.State.TERMINATED);
Thread.State.WAITING.name();
Thread.State.TIMED_WAITING.toString();
