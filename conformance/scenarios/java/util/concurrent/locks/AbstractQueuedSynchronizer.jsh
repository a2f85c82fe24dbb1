// scenario: acquire asks the hook at once
var sync = new Turnstile();
sync.acquire(1);
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 1, empty queue]"

// scenario: acquire waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquire(1); // blocks
sync.release(1); // => true; t1 resumes
sync.hasContended(); // => true

// scenario: acquire meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquire(1); // blocks
t1.interrupt();
sync.release(1); // => true; t1 resumes
t1.isInterrupted(); // => true

// scenario: acquire meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.acquire(1);
Thread.interrupted(); // => true

// scenario: acquireInterruptibly asks the hook at once
var sync = new Turnstile();
sync.acquireInterruptibly(1);
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 1, empty queue]"

// scenario: acquireInterruptibly waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireInterruptibly(1); // blocks
sync.release(1); // => true; t1 resumes
sync.hasContended(); // => true

// scenario: acquireInterruptibly meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireInterruptibly(1); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
sync.release(1); // => true
t1.isInterrupted(); // => false

// scenario: acquireInterruptibly meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.acquireInterruptibly(1); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: tryAcquireNanos asks the hook at once
var sync = new Turnstile();
sync.tryAcquireNanos(1, 3_600_000_000_000L); // => true
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 1, empty queue]"

// scenario: tryAcquireNanos waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.tryAcquireNanos(1, 3_600_000_000_000L); // blocks
sync.release(1); // => true; t1 resumes => true
sync.hasContended(); // => true

// scenario: tryAcquireNanos meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.tryAcquireNanos(1, 3_600_000_000_000L); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
sync.release(1); // => true
t1.isInterrupted(); // => false

// scenario: tryAcquireNanos meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.tryAcquireNanos(1, 3_600_000_000_000L); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: tryAcquireNanos runs out of time
var sync = new Turnstile();
t1: sync.acquire(1);
sync.tryAcquireNanos(1, 5_000_000); // => false
sync.hasQueuedThreads(); // => false

// scenario: acquireShared asks the hook at once
var sync = new Turnstile();
sync.acquireShared(1);
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 0, empty queue]"

// scenario: acquireShared waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireShared(1); // blocks
sync.release(1); // => true; t1 resumes
sync.hasContended(); // => true

// scenario: acquireShared meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireShared(1); // blocks
t1.interrupt();
sync.release(1); // => true; t1 resumes
t1.isInterrupted(); // => true

// scenario: acquireShared meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.acquireShared(1);
Thread.interrupted(); // => true

// scenario: acquireSharedInterruptibly asks the hook at once
var sync = new Turnstile();
sync.acquireSharedInterruptibly(1);
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 0, empty queue]"

// scenario: acquireSharedInterruptibly waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireSharedInterruptibly(1); // blocks
sync.release(1); // => true; t1 resumes
sync.hasContended(); // => true

// scenario: acquireSharedInterruptibly meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireSharedInterruptibly(1); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
sync.release(1); // => true
t1.isInterrupted(); // => false

// scenario: acquireSharedInterruptibly meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.acquireSharedInterruptibly(1); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: tryAcquireSharedNanos asks the hook at once
var sync = new Turnstile();
sync.tryAcquireSharedNanos(1, 3_600_000_000_000L); // => true
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 0, empty queue]"

// scenario: tryAcquireSharedNanos waits for a release
var sync = new Turnstile();
sync.acquire(1);
t1: sync.tryAcquireSharedNanos(1, 3_600_000_000_000L); // blocks
sync.release(1); // => true; t1 resumes => true
sync.hasContended(); // => true

// scenario: tryAcquireSharedNanos meets an interrupt during the wait
var sync = new Turnstile();
sync.acquire(1);
t1: sync.tryAcquireSharedNanos(1, 3_600_000_000_000L); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
sync.release(1); // => true
t1.isInterrupted(); // => false

// scenario: tryAcquireSharedNanos meets an earlier interrupt
var sync = new Turnstile();
Thread.currentThread().interrupt();
sync.tryAcquireSharedNanos(1, 3_600_000_000_000L); // throws InterruptedException
Thread.interrupted(); // => false

// scenario: tryAcquireSharedNanos runs out of time
var sync = new Turnstile();
t1: sync.acquire(1);
sync.tryAcquireSharedNanos(1, 5_000_000); // => false
sync.hasQueuedThreads(); // => false

// scenario: a release lets in the shared waiters up to the next exclusive one
var sync = new Turnstile();
sync.acquire(1);
t1: sync.acquireShared(1); // blocks
t2: sync.acquireShared(1); // blocks
t3: sync.acquire(1); // blocks
sync.getQueueLength(); // => 3
sync.getQueuedThreads(); // => [<object>, <object>, <object>]
sync.getSharedQueuedThreads(); // => [<object>, <object>]
sync.getExclusiveQueuedThreads(); // => [<object>]
sync.release(1); // => true; t1 resumes; t2 resumes
sync.releaseShared(1); // => true; t3 resumes

// scenario: the queue can be asked who waits
var sync = new Turnstile();
sync.getFirstQueuedThread(); // => null
sync.acquire(1);
t1: sync.acquire(1); // blocks
sync.isQueued(t1); // => true
sync.getFirstQueuedThread() == t1; // => true
sync.hasQueuedPredecessors(); // => true
sync.isQueued(null); // throws NullPointerException

// scenario: what a hook throws reaches the caller
var sync = new Turnstile();
sync.release(1); // throws IllegalMonitorStateException
sync.acquire(0); // throws IllegalArgumentException

// scenario: a condition gives up every hold, and takes them back
var sync = new Turnstile();
var ready = sync.newCondition();
t1: sync.acquire(2);
t1: ready.await(); // blocks
sync.acquire(1);
sync.hasWaiters(ready); // => true
sync.getWaitQueueLength(ready); // => 1
sync.getWaitingThreads(ready); // => [<object>]
ready.signal();
sync.release(1); // => true; t1 resumes
sync.toString(); // => "juc.fixtures.Turnstile@<hash>[State = 2, empty queue]"

// scenario: a condition needs its own synchronizer held
var sync = new Turnstile();
var ready = sync.newCondition();
sync.owns(ready); // => true
ready.signal(); // throws IllegalMonitorStateException
ready.await(); // throws IllegalMonitorStateException
sync.hasWaiters(ready); // throws IllegalMonitorStateException
new Turnstile().hasWaiters(ready); // throws IllegalArgumentException: "Not owner"

// scenario: the timed waits of a condition run out
var sync = new Turnstile();
var ready = sync.newCondition();
sync.acquire(1);
ready.await(5, TimeUnit.MILLISECONDS); // => false
ready.awaitNanos(1000) <= 0; // => true
ready.awaitUntil(new Date(0)); // => false

// scenario: an interrupt ends await, but not awaitUninterruptibly
var sync = new Turnstile();
var ready = sync.newCondition();
t1: sync.acquire(1);
t1: ready.awaitUninterruptibly(); // blocks
t2: sync.acquire(1);
t2: ready.await(); // blocks
t1.interrupt();
t2.interrupt(); // t2 resumes throws InterruptedException
t2: ready.signalAll();
t2: sync.release(1); // => true; t1 resumes
