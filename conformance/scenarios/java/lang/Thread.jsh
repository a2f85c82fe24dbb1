// scenario: a thread runs its task under its own name
var log = new Log();
var thread = new Thread(() -> log.add(Thread.currentThread().getName()), "worker");
thread.start();
thread.join();
log; // => <"[worker]">

// scenario: a thread goes from NEW to TERMINATED, and starts only once
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.getState(); // => NEW
thread.start();
thread.isAlive(); // => true
thread.getState(); // => WAITING
go.release();
thread.getState(); // => TERMINATED
thread.isAlive(); // => false
thread.start(); // throws IllegalThreadStateException

// scenario: run calls the task in the calling thread
var log = new Log();
t1: new Thread(() -> log.add(Thread.currentThread().getName())).run();
new Thread().run();
log; // => <"[t1]">

// scenario: a thread can be renamed, but not to null
var thread = new Thread("a");
thread.setName("b");
thread.getName(); // => "b"
thread.setName(null); // throws NullPointerException: "name cannot be null"
new Thread((String) null); // throws NullPointerException: "'name' is null" | jdk 17: throws NullPointerException: "name cannot be null" | differs: a lone null is taken for the task, which may be null
new Thread().getName().startsWith("Thread-"); // => true

// scenario: the constructors with a group take null for it
ThreadGroup none = null;
new Thread(none, () -> {}).isAlive(); // => false
new Thread(none, "a").getName(); // => "a"
new Thread(none, () -> {}, "b").getName(); // => "b"
new Thread(none, () -> {}, "c", 0).getName(); // => "c"

// scenario: priorities run from 1 to 10
var thread = new Thread();
thread.getPriority() == Thread.NORM_PRIORITY; // => true
thread.setPriority(Thread.MAX_PRIORITY);
thread.getPriority(); // => 10
thread.setPriority(Thread.MIN_PRIORITY - 1); // throws IllegalArgumentException
thread.setPriority(11); // throws IllegalArgumentException

// scenario: daemon status is set before the start
var thread = new Thread();
thread.setDaemon(true);
thread.isDaemon(); // => true
thread.setDaemon(false);
thread.isDaemon(); // => false
Thread.currentThread().setDaemon(true); // throws IllegalThreadStateException

// scenario: interrupted clears the flag, and isInterrupted does not
Thread.currentThread().interrupt();
Thread.currentThread().isInterrupted(); // => true
Thread.interrupted(); // => true
Thread.interrupted(); // => false

// scenario: yield and onSpinWait leave the flag alone
Thread.currentThread().interrupt();
Thread.yield();
Thread.onSpinWait();
Thread.interrupted(); // => true

// scenario: an interrupt before or during sleep ends it
Thread.currentThread().interrupt();
Thread.sleep(86400000); // throws InterruptedException: "sleep interrupted"
t1: Thread.sleep(86400000); // blocks
t1.getState(); // => TIMED_WAITING
t1.interrupt(); // t1 resumes throws InterruptedException: "sleep interrupted"
t1.isInterrupted(); // => false

// scenario: sleep ends when its time is up
Thread.sleep(0);
Thread.sleep(5);

// scenario: an interrupt before or during sleep with nanoseconds ends it
Thread.currentThread().interrupt();
Thread.sleep(86400000, 1); // throws InterruptedException: "sleep interrupted"
t1: Thread.sleep(86400000, 1); // blocks
t1.getState(); // => TIMED_WAITING
t1.interrupt(); // t1 resumes throws InterruptedException: "sleep interrupted"
t1.isInterrupted(); // => false

// scenario: sleep with nanoseconds ends when its time is up
Thread.sleep(1, 500);

// scenario: an interrupt before or during join ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join(); // throws InterruptedException
t1: t2.join(); // blocks
t1.getState(); // => WAITING
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false

// scenario: join waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join(); // blocks
go.release(); // t1 resumes
thread.join();

// scenario: an interrupt before or during a timed join ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join(86400000); // throws InterruptedException
t1: t2.join(86400000); // blocks
t1.getState(); // => TIMED_WAITING
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false

// scenario: a timed join ends when its time is up
t2: Thread.yield();
t2.join(5);

// scenario: a timed join waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join(86400000); // blocks
go.release(); // t1 resumes
thread.join(86400000);

// scenario: an interrupt before or during a join with nanoseconds ends it
t2: Thread.yield();
Thread.currentThread().interrupt();
t2.join(86400000, 1); // throws InterruptedException
t1: t2.join(86400000, 1); // blocks
t1.getState(); // => TIMED_WAITING
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false

// scenario: a join with nanoseconds ends when its time is up
t2: Thread.yield();
t2.join(0, 1);

// scenario: a join with nanoseconds waits for the end of the thread, and not after it
var go = new Semaphore(0);
var thread = new Thread(() -> go.acquireUninterruptibly());
thread.start();
t1: thread.join(86400000, 1); // blocks
go.release(); // t1 resumes
thread.join(86400000, 1);

// scenario: sleep and join refuse a bad time
Thread.sleep(-1); // throws IllegalArgumentException: "timeout value is negative"
Thread.sleep(0, -1); // throws IllegalArgumentException: "nanosecond timeout value out of range"
Thread.sleep(0, 1000000); // throws IllegalArgumentException: "nanosecond timeout value out of range"
new Thread().join(-1); // throws IllegalArgumentException: "timeout value is negative"
new Thread().join(0, 1000000); // throws IllegalArgumentException: "nanosecond timeout value out of range"

// scenario: join returns at once for a thread that has not started
Thread.currentThread().interrupt();
new Thread().join();
Thread.interrupted(); // => true

// scenario: an exception that ends a thread goes to its handler
var log = new Log();
var thread = new Thread(() -> { throw new IllegalStateException("out"); }, "worker");
thread.setUncaughtExceptionHandler((t, e) -> log.add(t.getName() + ": " + e));
thread.start();
thread.join();
log; // => <"[worker: java.lang.IllegalStateException: out]">
thread.getUncaughtExceptionHandler(); // => null

// scenario: a handler can be called directly
var log = new Log();
var thread = new Thread("worker");
thread.setUncaughtExceptionHandler((t, e) -> log.add(e.getMessage()));
thread.getUncaughtExceptionHandler().uncaughtException(thread, new RuntimeException("out"));
log; // => <"[out]">

// scenario: the default handler serves a thread that has none
var log = new Log();
var before = new Thread.UncaughtExceptionHandler[] {Thread.getDefaultUncaughtExceptionHandler()};
Thread.setDefaultUncaughtExceptionHandler((t, e) -> log.add(e.getMessage()));
var thread = new Thread(() -> { throw new IllegalStateException("out"); });
thread.start();
thread.join();
Thread.setDefaultUncaughtExceptionHandler(before[0]);
log; // => <"[out]">

// scenario: no two threads have one id
new Thread().getId() == new Thread().getId(); // => false

// scenario: threadId is getId
// since: 21
var thread = new Thread();
thread.threadId() == thread.getId(); // => true

// scenario: the text of a thread has its name and priority
// since: 21
new Thread("worker").toString(); // => "Thread[#<id>,worker,5,main]"

// scenario: the running thread counts as active
Thread.activeCount() > 0; // => true
Thread.enumerate(new Thread[1]); // => 1

// scenario: the states are an enum
Thread.State.values(); // => [NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED]
Thread.State.valueOf("BLOCKED") == Thread.State.BLOCKED; // => true
Thread.State.valueOf("ASLEEP"); // throws IllegalArgumentException: "No enum constant java.lang.Thread.State.ASLEEP"

// scenario: each state has its place
Thread.State.NEW.ordinal(); // => 0
Thread.State.RUNNABLE.compareTo(Thread.State.TERMINATED); // => -4
Thread.State.WAITING.name(); // => "WAITING"
Thread.State.TIMED_WAITING.toString(); // => "TIMED_WAITING"

// scenario: a state equals only itself
Thread.State.NEW.equals(Thread.State.NEW); // => true
Thread.State.NEW.equals("NEW"); // => false
