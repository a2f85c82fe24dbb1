// scenario: await succeeds at once
var latch = new CountDownLatch(1);
latch.countDown();
latch.await();
latch.getCount(); // => 0

// scenario: await succeeds after waiting
var latch = new CountDownLatch(1);
t1: latch.await(); // blocks
t1.getState(); // => WAITING
latch.countDown(); // t1 resumes
latch.getCount(); // => 0

// scenario: await meets an interrupt during the wait
var latch = new CountDownLatch(1);
t1: latch.await(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
latch.getCount(); // => 1
latch.countDown();
t1.isInterrupted(); // => false

// scenario: await meets an earlier interrupt
var latch = new CountDownLatch(1);
latch.countDown();
t1: Thread.currentThread().interrupt();
t1: latch.await(); // throws InterruptedException
t1.isInterrupted(); // => false
latch.getCount(); // => 0

// scenario: a timed await succeeds at once
var latch = new CountDownLatch(1);
latch.countDown();
latch.await(1, TimeUnit.HOURS); // => true
latch.getCount(); // => 0

// scenario: a timed await succeeds after waiting
var latch = new CountDownLatch(1);
t1: latch.await(1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
latch.countDown(); // t1 resumes => true
latch.getCount(); // => 0

// scenario: a timed await runs out of time
var latch = new CountDownLatch(1);
latch.await(5, TimeUnit.MILLISECONDS); // => false
latch.getCount(); // => 1

// scenario: a timed await meets an interrupt during the wait
var latch = new CountDownLatch(1);
t1: latch.await(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
latch.getCount(); // => 1
latch.countDown();
t1.isInterrupted(); // => false

// scenario: a timed await meets an earlier interrupt
var latch = new CountDownLatch(1);
latch.countDown();
t1: Thread.currentThread().interrupt();
t1: latch.await(1, TimeUnit.HOURS); // throws InterruptedException
t1.isInterrupted(); // => false
latch.getCount(); // => 0

// scenario: the last count lets every waiter go
var latch = new CountDownLatch(2);
t1: latch.await(); // blocks
t2: latch.await(); // blocks
latch.countDown();
latch.toString(); // => "java.util.concurrent.CountDownLatch@<hash>[Count = 1]"
latch.countDown(); // t1 resumes; t2 resumes
latch.countDown();
latch.getCount(); // => 0
new CountDownLatch(-1); // throws IllegalArgumentException: "count < 0"
