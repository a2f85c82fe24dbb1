// scenario: await goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
lock.lock();
t1.getState();
ready.signal();
lock.unlock();

// scenario: await needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.await();
lock.lock();
Thread.currentThread().interrupt();
ready.await();
lock.getHoldCount();

// scenario: an interrupt ends await, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
lock.lock();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: a timed await goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(1, TimeUnit.DAYS);
lock.lock();
t1.getState();
ready.signal();
lock.unlock();

// scenario: a timed await needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.await(1, TimeUnit.DAYS);
lock.lock();
Thread.currentThread().interrupt();
ready.await(1, TimeUnit.DAYS);
lock.getHoldCount();

// scenario: an interrupt ends a timed await, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(1, TimeUnit.DAYS);
lock.lock();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: a timed await times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.await(5, TimeUnit.MILLISECONDS);
ready.await(0, TimeUnit.DAYS);
lock.getHoldCount();
lock.hasWaiters(ready);

// scenario: awaitNanos goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitNanos(86400000000000L) > 0;
lock.lock();
t1.getState();
ready.signal();
lock.unlock();

// scenario: awaitNanos needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitNanos(86400000000000L) > 0;
lock.lock();
Thread.currentThread().interrupt();
ready.awaitNanos(86400000000000L) > 0;
lock.getHoldCount();

// scenario: an interrupt ends awaitNanos, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitNanos(86400000000000L) > 0;
lock.lock();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: awaitNanos times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.awaitNanos(5000000) <= 0;
ready.awaitNanos(Long.MIN_VALUE) <= 0;
lock.getHoldCount();
lock.hasWaiters(ready);

// scenario: awaitUntil goes on after a signal, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000));
lock.lock();
t1.getState();
ready.signal();
lock.unlock();

// scenario: awaitUntil needs the lock, and refuses an interrupted thread
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000));
lock.lock();
Thread.currentThread().interrupt();
ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000));
lock.getHoldCount();

// scenario: an interrupt ends awaitUntil, once it has the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.awaitUntil(new Date(System.currentTimeMillis() + 86400000));
lock.lock();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: awaitUntil times out, and has the lock again
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.awaitUntil(new Date(System.currentTimeMillis() + 5));
ready.awaitUntil(new Date(0));
lock.getHoldCount();
lock.hasWaiters(ready);

// scenario: awaitUninterruptibly outlasts interrupts, and keeps the flag
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.awaitUninterruptibly();
t1: lock.lock();
t1.interrupt();
t1: ready.awaitUninterruptibly();
t1.interrupt();
lock.lock();
ready.signal();
lock.unlock();
t1: Thread.interrupted();

// scenario: a wait gives up every hold, and gets them all back
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: lock.lock();
t1: ready.await();
lock.tryLock();
ready.signal();
lock.unlock();
t1: lock.getHoldCount();

// scenario: signal wakes the longest waiter only
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
t2: lock.lock();
t2: ready.await();
lock.lock();
ready.signal();
lock.unlock();
t1: lock.unlock();

// scenario: signalAll wakes the waiters in order
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
t2: lock.lock();
t2: ready.await();
lock.lock();
ready.signalAll();
lock.unlock();
t1: lock.unlock();

// scenario: a signal needs the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
ready.signal();
ready.signalAll();

// scenario: an interrupt after the signal only sets the flag
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
lock.lock();
ready.signal();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: a signal passes over a waiter that was interrupted
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
t2: lock.lock();
t2: ready.await();
lock.lock();
t1.interrupt();
ready.signal();
lock.unlock();
t1: lock.unlock();

// scenario: a second interrupt, while the waiter queues for the lock, is kept
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
lock.lock();
t1.interrupt();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: a wait of no time still lets a queued thread have the lock
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t2: lock.lock();
t1: ready.await(0, TimeUnit.DAYS);
t2: lock.unlock();

// scenario: a missing unit or deadline is refused
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
lock.lock();
ready.await(1, null);
ready.awaitUntil(null);
lock.getHoldCount();
