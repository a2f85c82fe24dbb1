// scenario: lock takes a free lock at once
var lock = new ReentrantLock();
lock.lock();
lock.getHoldCount(); // => 1
lock.unlock();
lock.getHoldCount(); // => 0

// scenario: lock waits until the lock can be had
var lock = new ReentrantLock();
lock.lock();
t1: lock.lock(); // blocks
lock.unlock(); // t1 resumes
t1: lock.getHoldCount(); // => 1

// scenario: an interrupt does not end lock on the lock, and the flag stays
var lock = new ReentrantLock();
lock.lock();
t1: lock.lock(); // blocks
t1.interrupt();
lock.unlock(); // t1 resumes
t1: Thread.interrupted(); // => true

// scenario: lock on the lock ignores an earlier interrupt
var lock = new ReentrantLock();
Thread.currentThread().interrupt();
lock.lock();
Thread.interrupted(); // => true

// scenario: lockInterruptibly takes the lock at once, or after waiting
var lock = new ReentrantLock();
lock.lockInterruptibly();
lock.unlock();
lock.lock();
t1: lock.lockInterruptibly(); // blocks
lock.unlock(); // t1 resumes

// scenario: an earlier interrupt refuses even a free lock
var lock = new ReentrantLock();
Thread.currentThread().interrupt();
lock.lockInterruptibly(); // throws InterruptedException
Thread.currentThread().interrupt();
lock.tryLock(1, TimeUnit.DAYS); // throws InterruptedException
Thread.interrupted(); // => false
lock.getHoldCount(); // => 0

// scenario: an interrupt ends the interruptible waits for the lock
var lock = new ReentrantLock();
lock.lock();
t1: lock.lockInterruptibly(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: lock.tryLock(1, TimeUnit.DAYS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false
lock.getQueueLength(); // => 0

// scenario: tryLock never waits for the lock
var lock = new ReentrantLock();
t1: lock.lock();
lock.tryLock(); // => false
t1: lock.unlock();
lock.tryLock(); // => true
lock.tryLock(); // => true
lock.getHoldCount(); // => 2

// scenario: a timed tryLock takes the lock at once, or after waiting
var lock = new ReentrantLock();
lock.tryLock(0, TimeUnit.DAYS); // => true
lock.unlock();
lock.lock();
t1: lock.tryLock(1, TimeUnit.DAYS); // blocks
t1.getState(); // => TIMED_WAITING
lock.unlock(); // t1 resumes => true

// scenario: a tryLock on the lock that times out leaves the queue
var lock = new ReentrantLock();
t1: lock.lock();
lock.tryLock(5, TimeUnit.MILLISECONDS); // => false
lock.tryLock(-1, TimeUnit.DAYS); // => false
lock.tryLock(1, null); // throws NullPointerException
lock.hasQueuedThreads(); // => false

// scenario: only a holder may unlock the lock
var lock = new ReentrantLock();
lock.unlock(); // throws IllegalMonitorStateException
t1: lock.lock();
lock.unlock(); // throws IllegalMonitorStateException
t1: lock.getHoldCount(); // => 1

// scenario: the text of the lock shows its state
var lock = new ReentrantLock();
lock.toString(); // => "java.util.concurrent.locks.ReentrantLock@<hash>[Unlocked]"
t1: lock.lock();
lock.toString(); // => "java.util.concurrent.locks.ReentrantLock@<hash>[Locked by thread t1]"
lock instanceof Lock; // => true

// scenario: a lock is unfair unless asked
new ReentrantLock().isFair(); // => false
new ReentrantLock(true).isFair(); // => true

// scenario: the queue queries see who waits
var lock = new ReentrantLock(true);
lock.lock();
t1: lock.lock(); // blocks
lock.hasQueuedThreads(); // => true
lock.getQueueLength(); // => 1
lock.hasQueuedThread(t1); // => true
lock.hasQueuedThread(Thread.currentThread()); // => false
lock.hasQueuedThread(null); // throws NullPointerException
lock.unlock(); // t1 resumes

// scenario: a fair lock goes to its waiters in order
var lock = new ReentrantLock(true);
lock.lock();
t1: lock.lock(); // blocks
t2: lock.lockInterruptibly(); // blocks
t3: lock.lock(); // blocks
t2.interrupt(); // t2 resumes throws InterruptedException
lock.unlock(); // t1 resumes
t1: lock.unlock(); // t3 resumes

// scenario: the holder can count a condition's waiters
var lock = new ReentrantLock(true);
var ready = lock.newCondition();
t1: lock.lock();
t1: ready.await(); // blocks
lock.lock();
lock.hasWaiters(ready); // => true
lock.getWaitQueueLength(ready); // => 1
ready.signal();
lock.hasWaiters(ready); // => false
lock.getQueueLength(); // => 1
lock.unlock(); // t1 resumes

// scenario: condition queries need the lock, and a condition of its own
var lock = new ReentrantLock(true);
var other = new ReentrantLock().newCondition();
lock.hasWaiters(lock.newCondition()); // throws IllegalMonitorStateException
lock.getWaitQueueLength(lock.newCondition()); // throws IllegalMonitorStateException
lock.hasWaiters(other); // throws IllegalArgumentException: "Not owner"
lock.getWaitQueueLength(other); // throws IllegalArgumentException: "Not owner"
lock.hasWaiters(null); // throws NullPointerException

// scenario: the holder may lock again, and must unlock as often
var lock = new ReentrantLock();
lock.lock();
lock.lock();
t1: lock.lock(); // blocks
lock.unlock();
lock.isHeldByCurrentThread(); // => true
lock.unlock(); // t1 resumes
lock.isHeldByCurrentThread(); // => false
lock.isLocked(); // => true

// scenario: a thread that ends keeps its lock
var lock = new ReentrantLock();
var thread = new Thread(() -> lock.lock(), "gone");
thread.start();
thread.join();
lock.isLocked(); // => true
lock.tryLock(); // => false
