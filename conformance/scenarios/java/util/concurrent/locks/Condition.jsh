// scenario: await goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
lock.lock();
t1.getState(); // => WAITING
ready.signal();
lock.unlock(); // t1 resumes

// scenario: await needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.await(); // throws IllegalMonitorStateException
lock.lock();
Thread.currentThread().interrupt();
ready.await(); // throws InterruptedException
lock.getHoldCount(); // => 1

// scenario: an interrupt ends await, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
lock.lock();
t1.interrupt();
lock.unlock(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: a timed await goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(1, TimeUnit.DAYS); // blocks
lock.lock();
t1.getState(); // => TIMED_WAITING
ready.signal();
lock.unlock(); // t1 resumes => true

// scenario: a timed await needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.await(1, TimeUnit.DAYS); // throws IllegalMonitorStateException
lock.lock();
Thread.currentThread().interrupt();
ready.await(1, TimeUnit.DAYS); // throws InterruptedException
lock.getHoldCount(); // => 1

// scenario: an interrupt ends a timed await, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(1, TimeUnit.DAYS); // blocks
lock.lock();
t1.interrupt();
lock.unlock(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: a timed await times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.await(5, TimeUnit.MILLISECONDS); // => false
ready.await(0, TimeUnit.DAYS); // => false
lock.getHoldCount(); // => 1
lock.hasWaiters(ready); // => false

// scenario: awaitNanos goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitNanos(86400000000000L) > 0; // blocks
lock.lock();
t1.getState(); // => TIMED_WAITING
ready.signal();
lock.unlock(); // t1 resumes => true

// scenario: awaitNanos needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitNanos(86400000000000L) > 0; // throws IllegalMonitorStateException
lock.lock();
Thread.currentThread().interrupt();
ready.awaitNanos(86400000000000L) > 0; // throws InterruptedException
lock.getHoldCount(); // => 1

// scenario: an interrupt ends awaitNanos, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitNanos(86400000000000L) > 0; // blocks
lock.lock();
t1.interrupt();
lock.unlock(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: awaitNanos times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.awaitNanos(5000000) <= 0; // => true
ready.awaitNanos(Long.MIN_VALUE) <= 0; // => true
lock.getHoldCount(); // => 1
lock.hasWaiters(ready); // => false

// scenario: awaitUntil goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000)); // blocks
lock.lock();
t1.getState(); // => TIMED_WAITING
ready.signal();
lock.unlock(); // t1 resumes => true

// scenario: awaitUntil needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000)); // throws IllegalMonitorStateException
lock.lock();
Thread.currentThread().interrupt();
ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000)); // throws InterruptedException
lock.getHoldCount(); // => 1

// scenario: an interrupt ends awaitUntil, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000)); // blocks
lock.lock();
t1.interrupt();
lock.unlock(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: awaitUntil times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.awaitUntil(new Date(System.currentTimeMillis() + 5)); // => false
ready.awaitUntil(new Date(0)); // => false
lock.getHoldCount(); // => 1
lock.hasWaiters(ready); // => false

// scenario: awaitUninterruptibly outlasts interrupts, and keeps the flag
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitUninterruptibly(); // throws IllegalMonitorStateException
t1: lock.lock();
t1.interrupt();
t1: ready.awaitUninterruptibly(); // blocks
t1.interrupt();
lock.lock();
ready.signal();
lock.unlock(); // t1 resumes
t1: Thread.interrupted(); // => true

// scenario: a wait gives up every hold, and gets them all back
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: lock.lock();
t1: ready.await(); // blocks
lock.tryLock(); // => true
ready.signal();
lock.unlock(); // t1 resumes
t1: lock.getHoldCount(); // => 2

// scenario: signal wakes the longest waiter only
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
t2: lock.lock();
t2: ready.await(); // blocks
lock.lock();
ready.signal();
lock.unlock(); // t1 resumes
t1: lock.unlock();

// scenario: signalAll wakes the waiters in order
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
t2: lock.lock();
t2: ready.await(); // blocks
lock.lock();
ready.signalAll();
lock.unlock(); // t1 resumes
t1: lock.unlock(); // t2 resumes

// scenario: a signal needs the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.signal(); // throws IllegalMonitorStateException
ready.signalAll(); // throws IllegalMonitorStateException

// scenario: an interrupt after the signal only sets the flag
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
lock.lock();
ready.signal();
t1.interrupt();
lock.unlock(); // t1 resumes
t1: Thread.interrupted(); // => true

// scenario: a signal passes over a waiter that was interrupted
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
t2: lock.lock();
t2: ready.await(); // blocks
lock.lock();
t1.interrupt();
ready.signal();
lock.unlock(); // t1 resumes throws InterruptedException
t1: lock.unlock(); // t2 resumes

// scenario: a second interrupt, while the waiter queues for the lock, is kept
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
lock.lock();
t1.interrupt();
t1.interrupt();
lock.unlock(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => true

// scenario: a wait of no time still lets a queued thread have the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t2: lock.lock(); // blocks
t1: ready.await(0, TimeUnit.DAYS); // blocks; t2 resumes
t2: lock.unlock(); // t1 resumes => false

// scenario: a missing unit or deadline is refused
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.await(1, null); // throws NullPointerException
ready.awaitUntil(null); // throws NullPointerException
lock.getHoldCount(); // => 1
