// scenario: acquire succeeds at once
var permits = new Semaphore(0);
permits.release();
permits.acquire();
permits.availablePermits(); // => 0

// scenario: acquire succeeds after waiting
var permits = new Semaphore(0);
t1: permits.acquire(); // blocks
t1.getState(); // => WAITING
permits.release(); // t1 resumes
permits.availablePermits(); // => 0

// scenario: acquire meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.acquire(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
permits.availablePermits(); // => 0
permits.release();
t1.isInterrupted(); // => false

// scenario: acquire meets an earlier interrupt
var permits = new Semaphore(0);
permits.release();
t1: Thread.currentThread().interrupt();
t1: permits.acquire(); // throws InterruptedException
t1.isInterrupted(); // => false
permits.availablePermits(); // => 1

// scenario: acquire of several succeeds at once
var permits = new Semaphore(0);
permits.release(2);
permits.acquire(2);
permits.availablePermits(); // => 0

// scenario: acquire of several succeeds after waiting
var permits = new Semaphore(0);
t1: permits.acquire(2); // blocks
t1.getState(); // => WAITING
permits.release(2); // t1 resumes
permits.availablePermits(); // => 0

// scenario: acquire of several meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.acquire(2); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
permits.availablePermits(); // => 0
permits.release(2);
t1.isInterrupted(); // => false

// scenario: acquire of several meets an earlier interrupt
var permits = new Semaphore(0);
permits.release(2);
t1: Thread.currentThread().interrupt();
t1: permits.acquire(2); // throws InterruptedException
t1.isInterrupted(); // => false
permits.availablePermits(); // => 2

// scenario: acquireUninterruptibly succeeds at once
var permits = new Semaphore(0);
permits.release();
permits.acquireUninterruptibly();
permits.availablePermits(); // => 0

// scenario: acquireUninterruptibly succeeds after waiting
var permits = new Semaphore(0);
t1: permits.acquireUninterruptibly(); // blocks
t1.getState(); // => WAITING
permits.release(); // t1 resumes
permits.availablePermits(); // => 0

// scenario: acquireUninterruptibly meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.acquireUninterruptibly(); // blocks
t1.interrupt();
permits.availablePermits(); // => 0
permits.release(); // t1 resumes
t1.isInterrupted(); // => true

// scenario: acquireUninterruptibly meets an earlier interrupt
var permits = new Semaphore(0);
permits.release();
t1: Thread.currentThread().interrupt();
t1: permits.acquireUninterruptibly();
t1.isInterrupted(); // => true
permits.availablePermits(); // => 0

// scenario: acquireUninterruptibly of several succeeds at once
var permits = new Semaphore(0);
permits.release(2);
permits.acquireUninterruptibly(2);
permits.availablePermits(); // => 0

// scenario: acquireUninterruptibly of several succeeds after waiting
var permits = new Semaphore(0);
t1: permits.acquireUninterruptibly(2); // blocks
t1.getState(); // => WAITING
permits.release(2); // t1 resumes
permits.availablePermits(); // => 0

// scenario: acquireUninterruptibly of several meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.acquireUninterruptibly(2); // blocks
t1.interrupt();
permits.availablePermits(); // => 0
permits.release(2); // t1 resumes
t1.isInterrupted(); // => true

// scenario: acquireUninterruptibly of several meets an earlier interrupt
var permits = new Semaphore(0);
permits.release(2);
t1: Thread.currentThread().interrupt();
t1: permits.acquireUninterruptibly(2);
t1.isInterrupted(); // => true
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire succeeds at once
var permits = new Semaphore(0);
permits.release();
permits.tryAcquire(1, TimeUnit.HOURS); // => true
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire succeeds after waiting
var permits = new Semaphore(0);
t1: permits.tryAcquire(1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
permits.release(); // t1 resumes => true
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire runs out of time
var permits = new Semaphore(0);
permits.tryAcquire(5, TimeUnit.MILLISECONDS); // => false
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.tryAcquire(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
permits.availablePermits(); // => 0
permits.release();
t1.isInterrupted(); // => false

// scenario: a timed tryAcquire meets an earlier interrupt
var permits = new Semaphore(0);
permits.release();
t1: Thread.currentThread().interrupt();
t1: permits.tryAcquire(1, TimeUnit.HOURS); // throws InterruptedException
t1.isInterrupted(); // => false
permits.availablePermits(); // => 1

// scenario: a timed tryAcquire of several succeeds at once
var permits = new Semaphore(0);
permits.release(2);
permits.tryAcquire(2, 1, TimeUnit.HOURS); // => true
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire of several succeeds after waiting
var permits = new Semaphore(0);
t1: permits.tryAcquire(2, 1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
permits.release(2); // t1 resumes => true
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire of several runs out of time
var permits = new Semaphore(0);
permits.tryAcquire(2, 5, TimeUnit.MILLISECONDS); // => false
permits.availablePermits(); // => 0

// scenario: a timed tryAcquire of several meets an interrupt during the wait
var permits = new Semaphore(0);
t1: permits.tryAcquire(2, 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
permits.availablePermits(); // => 0
permits.release(2);
t1.isInterrupted(); // => false

// scenario: a timed tryAcquire of several meets an earlier interrupt
var permits = new Semaphore(0);
permits.release(2);
t1: Thread.currentThread().interrupt();
t1: permits.tryAcquire(2, 1, TimeUnit.HOURS); // throws InterruptedException
t1.isInterrupted(); // => false
permits.availablePermits(); // => 2

// scenario: a fair semaphore serves in order, also when a later thread asks for less
var permits = new Semaphore(0, true);
permits.isFair(); // => true
t1: permits.acquire(2); // blocks
t2: permits.acquire(); // blocks
permits.release();
permits.getQueueLength(); // => 2
permits.release(); // t1 resumes
permits.release(); // t2 resumes
permits.hasQueuedThreads(); // => false

// scenario: a waiter that leaves lets the next one in
var permits = new Semaphore(0, true);
t1: permits.acquire(2); // blocks
t2: permits.acquire(); // blocks
permits.release();
t1.interrupt(); // t1 resumes throws InterruptedException; t2 resumes

// scenario: tryAcquire overtakes the queue, unless it is timed and fair
var permits = new Semaphore(0, true);
t1: permits.acquire(3); // blocks
permits.release(2);
permits.tryAcquire(0, TimeUnit.SECONDS); // => false
permits.tryAcquire(); // => true
permits.tryAcquire(2); // => false
permits.tryAcquire(1); // => true

// scenario: a waiter that timed out does not stay behind
var permits = new Semaphore(0);
permits.tryAcquire(5, TimeUnit.MILLISECONDS); // => false
permits.release();
permits.availablePermits(); // => 1
permits.getQueueLength(); // => 0

// scenario: releasing more than was taken adds permits
var permits = new Semaphore(1);
permits.release();
permits.toString(); // => "java.util.concurrent.Semaphore@<hash>[Permits = 2]"
permits.drainPermits(); // => 2
permits.availablePermits(); // => 0

// scenario: counts may start negative, and may not overflow
var permits = new Semaphore(-1);
permits.tryAcquire(0); // => false
permits.drainPermits(); // => -1
permits.acquire(-1); // throws IllegalArgumentException
permits.release(-1); // throws IllegalArgumentException
permits.tryAcquire(-1); // throws IllegalArgumentException
permits.tryAcquire(-1, 1, TimeUnit.SECONDS); // throws IllegalArgumentException
permits.acquireUninterruptibly(-1); // throws IllegalArgumentException
permits.release(Integer.MAX_VALUE);
permits.release(); // throws Error: "Maximum permit count exceeded"

// scenario: taking from a negative count can wrap around
var permits = new Semaphore(-7);
permits.tryAcquire(Integer.MAX_VALUE); // => true
permits.availablePermits(); // => 2147483642

// scenario: a waiter that gives up further back does not make the first try again
var semaphore = new Semaphore(-3, true);
t1: semaphore.acquire(0); // blocks
semaphore.drainPermits(); // => -3
t2: semaphore.acquire(); // blocks
t2.interrupt(); // t2 resumes throws InterruptedException
semaphore.release(0); // t1 resumes
