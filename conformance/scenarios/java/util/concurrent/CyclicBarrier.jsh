// scenario: await succeeds at once
var barrier = new CyclicBarrier(2);
t2: barrier.await(); // blocks
barrier.await(); // => 0; t2 resumes => 1
barrier.isBroken(); // => false

// scenario: await succeeds after waiting
var barrier = new CyclicBarrier(2);
t1: barrier.await(); // blocks
t1.getState(); // => WAITING
barrier.await(); // => 0; t1 resumes => 1
barrier.isBroken(); // => false

// scenario: await meets an interrupt during the wait
var barrier = new CyclicBarrier(2);
t1: barrier.await(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
barrier.isBroken(); // => true
barrier.await(); // throws BrokenBarrierException
t1.isInterrupted(); // => false

// scenario: await meets an earlier interrupt
var barrier = new CyclicBarrier(2);
t2: barrier.await(); // blocks
t1: Thread.currentThread().interrupt();
t1: barrier.await(); // throws InterruptedException; t2 resumes throws BrokenBarrierException
t1.isInterrupted(); // => false
barrier.isBroken(); // => true

// scenario: a timed await succeeds at once
var barrier = new CyclicBarrier(2);
t2: barrier.await(); // blocks
barrier.await(1, TimeUnit.HOURS); // => 0; t2 resumes => 1
barrier.isBroken(); // => false

// scenario: a timed await succeeds after waiting
var barrier = new CyclicBarrier(2);
t1: barrier.await(1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
barrier.await(); // => 0; t1 resumes => 1
barrier.isBroken(); // => false

// scenario: a timed await runs out of time
var barrier = new CyclicBarrier(2);
barrier.await(5, TimeUnit.MILLISECONDS); // throws TimeoutException
barrier.isBroken(); // => true

// scenario: a timed await meets an interrupt during the wait
var barrier = new CyclicBarrier(2);
t1: barrier.await(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
barrier.isBroken(); // => true
barrier.await(); // throws BrokenBarrierException
t1.isInterrupted(); // => false

// scenario: a timed await meets an earlier interrupt
var barrier = new CyclicBarrier(2);
t2: barrier.await(); // blocks
t1: Thread.currentThread().interrupt();
t1: barrier.await(1, TimeUnit.HOURS); // throws InterruptedException; t2 resumes throws BrokenBarrierException
t1.isInterrupted(); // => false
barrier.isBroken(); // => true

// scenario: the last to arrive runs the action, and the barrier starts over
var log = new Log();
var barrier = new CyclicBarrier(3, () -> log.add(Thread.currentThread().getName()));
barrier.getParties(); // => 3
t1: barrier.await(); // blocks
t2: barrier.await(); // blocks
barrier.getNumberWaiting(); // => 2
t3: barrier.await(); // => 0; t1 resumes => 2; t2 resumes => 1
log; // => <"[t3]">
t1: barrier.await(); // blocks

// scenario: an action that waits holds its round and the next
var gate = new Semaphore(0);
var barrier = new CyclicBarrier(2, () -> gate.acquireUninterruptibly());
t1: barrier.await(); // blocks
t2: barrier.await(); // blocks
t3: barrier.await(); // blocks
gate.release(); // t1 resumes => 1; t2 resumes => 0
barrier.getNumberWaiting(); // => 1

// scenario: an action that throws breaks the barrier
var barrier = new CyclicBarrier(2, () -> { throw new IllegalStateException("boom"); });
t1: barrier.await(); // blocks
barrier.await(); // throws IllegalStateException: "boom"; t1 resumes throws BrokenBarrierException
barrier.isBroken(); // => true
barrier.await(); // throws BrokenBarrierException

// scenario: one that times out breaks the barrier for all
var barrier = new CyclicBarrier(3);
t1: barrier.await(); // blocks
barrier.await(5, TimeUnit.MILLISECONDS); // throws TimeoutException; t1 resumes throws BrokenBarrierException
barrier.getNumberWaiting(); // => 0
barrier.reset();
barrier.isBroken(); // => false

// scenario: reset fails the waiters
var barrier = new CyclicBarrier(2);
t1: barrier.await(); // blocks
barrier.reset(); // t1 resumes throws BrokenBarrierException
barrier.isBroken(); // => false
new CyclicBarrier(0); // throws IllegalArgumentException
new CyclicBarrier(1, null).await(0, TimeUnit.SECONDS); // => 0
