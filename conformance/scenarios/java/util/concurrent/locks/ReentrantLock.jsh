// scenario: lock takes a free lock at once
var lock = new ReentrantLock();
lock.lock();
lock.getHoldCount();
lock.unlock();
lock.getHoldCount();

// scenario: lock waits until the lock can be had
var lock = new ReentrantLock();
lock.lock();
t1: lock.lock();
lock.unlock();
t1: lock.getHoldCount();

// scenario: an interrupt does not end lock on the lock, and the flag stays
var lock = new ReentrantLock();
lock.lock();
t1: lock.lock();
t1.interrupt();
lock.unlock();
t1: Thread.interrupted();

// scenario: lock on the lock ignores an earlier interrupt
var lock = new ReentrantLock();
Thread.currentThread().interrupt();
lock.lock();
Thread.interrupted();

// scenario: lockInterruptibly takes the lock at once, or after waiting
var lock = new ReentrantLock();
lock.lockInterruptibly();
lock.unlock();
lock.lock();
t1: lock.lockInterruptibly();
lock.unlock();

// scenario: an earlier interrupt refuses even a free lock
var lock = new ReentrantLock();
Thread.currentThread().interrupt();
lock.lockInterruptibly();
Thread.currentThread().interrupt();
lock.tryLock(1, TimeUnit.DAYS);
Thread.interrupted();
lock.getHoldCount();

// scenario: an interrupt ends the interruptible waits for the lock
var lock = new ReentrantLock();
lock.lock();
t1: lock.lockInterruptibly();
t1.interrupt();
t1: lock.tryLock(1, TimeUnit.DAYS);
t1.interrupt();
t1.isInterrupted();
lock.getQueueLength();

// scenario: tryLock never waits for the lock
var lock = new ReentrantLock();
t1: lock.lock();
lock.tryLock();
t1: lock.unlock();
lock.tryLock();
lock.tryLock();
lock.getHoldCount();

// scenario: a timed tryLock takes the lock at once, or after waiting
var lock = new ReentrantLock();
lock.tryLock(0, TimeUnit.DAYS);
lock.unlock();
lock.lock();
t1: lock.tryLock(1, TimeUnit.DAYS);
t1.getState();
lock.unlock();

// scenario: a tryLock on the lock that times out leaves the queue
var lock = new ReentrantLock();
t1: lock.lock();
lock.tryLock(5, TimeUnit.MILLISECONDS);
lock.tryLock(-1, TimeUnit.DAYS);
lock.tryLock(1, null);
lock.hasQueuedThreads();

// scenario: only a holder may unlock the lock
var lock = new ReentrantLock();
lock.unlock();
t1: lock.lock();
lock.unlock();
t1: lock.getHoldCount();

// scenario: the text of the lock shows its state
var lock = new ReentrantLock();
lock.toString();
t1: lock.lock();
lock.toString();
lock instanceof Lock;

// scenario: a lock is unfair unless asked
new ReentrantLock().isFair();
new ReentrantLock(true).isFair();

// scenario: the queue queries see who waits
var lock = new ReentrantLock(true);
lock.lock();
t1: lock.lock();
lock.hasQueuedThreads();
lock.getQueueLength();
lock.hasQueuedThread(t1);
lock.hasQueuedThread(Thread.currentThread());
lock.hasQueuedThread(null);
lock.unlock();

// scenario: a fair lock goes to its waiters in order
var lock = new ReentrantLock(true);
lock.lock();
t1: lock.lock();
t2: lock.lockInterruptibly();
t3: lock.lock();
t2.interrupt();
lock.unlock();
t1: lock.unlock();

// scenario: the holder can count a condition's waiters
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await();
lock.lock();
lock.hasWaiters(ready);
lock.getWaitQueueLength(ready);
ready.signal();
lock.hasWaiters(ready);
lock.getQueueLength();
lock.unlock();

// scenario: condition queries need the lock, and a condition of its own
var lock = new ReentrantLock(true);
var other = new ReentrantLock().newCondition();
lock.hasWaiters(lock.newCondition());
lock.getWaitQueueLength(lock.newCondition());
lock.hasWaiters(other);
lock.getWaitQueueLength(other);
lock.hasWaiters(null);

// scenario: the holder may lock again, and must unlock as often
var lock = new ReentrantLock();
lock.lock();
lock.lock();
t1: lock.lock();
lock.unlock();
lock.isHeldByCurrentThread();
lock.unlock();
lock.isHeldByCurrentThread();
lock.isLocked();

// scenario: a thread that ends keeps its lock
var lock = new ReentrantLock();
var thread = new Thread(() -> lock.lock(), "gone");
thread.start();
thread.join();
lock.isLocked();
lock.tryLock();
