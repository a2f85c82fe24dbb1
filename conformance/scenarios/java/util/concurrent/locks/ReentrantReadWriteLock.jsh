// scenario: lock takes a free read lock at once
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.getReadHoldCount(); // => 1
lock.readLock().unlock();
lock.getReadHoldCount(); // => 0

// scenario: lock waits until the read lock can be had
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock(); // blocks
lock.writeLock().unlock(); // t1 resumes
t1: lock.getReadHoldCount(); // => 1

// scenario: an interrupt does not end lock on the read lock, and the flag stays
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock(); // blocks
t1.interrupt();
lock.writeLock().unlock(); // t1 resumes
t1: Thread.interrupted(); // => true

// scenario: lock on the read lock ignores an earlier interrupt
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.readLock().lock();
Thread.interrupted(); // => true

// scenario: lockInterruptibly takes the read lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.readLock().lockInterruptibly();
lock.readLock().unlock();
lock.writeLock().lock();
t1: lock.readLock().lockInterruptibly(); // blocks
lock.writeLock().unlock(); // t1 resumes

// scenario: an earlier interrupt refuses even a free read lock
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.readLock().lockInterruptibly(); // throws InterruptedException
Thread.currentThread().interrupt();
lock.readLock().tryLock(1, TimeUnit.DAYS); // throws InterruptedException
Thread.interrupted(); // => false
lock.getReadHoldCount(); // => 0

// scenario: an interrupt ends the interruptible waits for the read lock
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lockInterruptibly(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: lock.readLock().tryLock(1, TimeUnit.DAYS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false
lock.getQueueLength(); // => 0

// scenario: tryLock never waits for the read lock
var lock = new ReentrantReadWriteLock();
t1: lock.writeLock().lock();
lock.readLock().tryLock(); // => false
t1: lock.writeLock().unlock();
lock.readLock().tryLock(); // => true
lock.readLock().tryLock(); // => true
lock.getReadHoldCount(); // => 2

// scenario: a timed tryLock takes the read lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.readLock().tryLock(0, TimeUnit.DAYS); // => true
lock.readLock().unlock();
lock.writeLock().lock();
t1: lock.readLock().tryLock(1, TimeUnit.DAYS); // blocks
t1.getState(); // => TIMED_WAITING
lock.writeLock().unlock(); // t1 resumes => true

// scenario: a tryLock on the read lock that times out leaves the queue
var lock = new ReentrantReadWriteLock();
t1: lock.writeLock().lock();
lock.readLock().tryLock(5, TimeUnit.MILLISECONDS); // => false
lock.readLock().tryLock(-1, TimeUnit.DAYS); // => false
lock.readLock().tryLock(1, null); // throws NullPointerException
lock.hasQueuedThreads(); // => false

// scenario: only a holder may unlock the read lock
var lock = new ReentrantReadWriteLock();
lock.readLock().unlock(); // throws IllegalMonitorStateException: "attempt to unlock read lock, not locked by current thread"
t1: lock.readLock().lock();
lock.readLock().unlock(); // throws IllegalMonitorStateException: "attempt to unlock read lock, not locked by current thread"
t1: lock.getReadHoldCount(); // => 1

// scenario: the text of the read lock shows its state
var lock = new ReentrantReadWriteLock();
lock.readLock().toString(); // => "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock@<hash>[Read locks = 0]"
t1: lock.readLock().lock();
lock.readLock().toString(); // => "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock@<hash>[Read locks = 1]"
lock.readLock() instanceof Lock; // => true

// scenario: lock takes a free write lock at once
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
lock.getWriteHoldCount(); // => 1
lock.writeLock().unlock();
lock.getWriteHoldCount(); // => 0

// scenario: lock waits until the write lock can be had
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock(); // blocks
lock.readLock().unlock(); // t1 resumes
t1: lock.getWriteHoldCount(); // => 1

// scenario: an interrupt does not end lock on the write lock, and the flag stays
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock(); // blocks
t1.interrupt();
lock.readLock().unlock(); // t1 resumes
t1: Thread.interrupted(); // => true

// scenario: lock on the write lock ignores an earlier interrupt
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.writeLock().lock();
Thread.interrupted(); // => true

// scenario: lockInterruptibly takes the write lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.writeLock().lockInterruptibly();
lock.writeLock().unlock();
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly(); // blocks
lock.readLock().unlock(); // t1 resumes

// scenario: an earlier interrupt refuses even a free write lock
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.writeLock().lockInterruptibly(); // throws InterruptedException
Thread.currentThread().interrupt();
lock.writeLock().tryLock(1, TimeUnit.DAYS); // throws InterruptedException
Thread.interrupted(); // => false
lock.getWriteHoldCount(); // => 0

// scenario: an interrupt ends the interruptible waits for the write lock
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: lock.writeLock().tryLock(1, TimeUnit.DAYS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1.isInterrupted(); // => false
lock.getQueueLength(); // => 0

// scenario: tryLock never waits for the write lock
var lock = new ReentrantReadWriteLock();
t1: lock.readLock().lock();
lock.writeLock().tryLock(); // => false
t1: lock.readLock().unlock();
lock.writeLock().tryLock(); // => true
lock.writeLock().tryLock(); // => true
lock.getWriteHoldCount(); // => 2

// scenario: a timed tryLock takes the write lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.writeLock().tryLock(0, TimeUnit.DAYS); // => true
lock.writeLock().unlock();
lock.readLock().lock();
t1: lock.writeLock().tryLock(1, TimeUnit.DAYS); // blocks
t1.getState(); // => TIMED_WAITING
lock.readLock().unlock(); // t1 resumes => true

// scenario: a tryLock on the write lock that times out leaves the queue
var lock = new ReentrantReadWriteLock();
t1: lock.readLock().lock();
lock.writeLock().tryLock(5, TimeUnit.MILLISECONDS); // => false
lock.writeLock().tryLock(-1, TimeUnit.DAYS); // => false
lock.writeLock().tryLock(1, null); // throws NullPointerException
lock.hasQueuedThreads(); // => false

// scenario: only a holder may unlock the write lock
var lock = new ReentrantReadWriteLock();
lock.writeLock().unlock(); // throws IllegalMonitorStateException
t1: lock.writeLock().lock();
lock.writeLock().unlock(); // throws IllegalMonitorStateException
t1: lock.getWriteHoldCount(); // => 1

// scenario: the text of the write lock shows its state
var lock = new ReentrantReadWriteLock();
lock.writeLock().toString(); // => "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock@<hash>[Unlocked]"
t1: lock.writeLock().lock();
lock.writeLock().toString(); // => "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock@<hash>[Locked by thread t1]"
lock.writeLock() instanceof Lock; // => true

// scenario: a lock is unfair unless asked
new ReentrantReadWriteLock().isFair(); // => false
new ReentrantReadWriteLock(true).isFair(); // => true

// scenario: the queue queries see who waits
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.writeLock().lock(); // blocks
lock.hasQueuedThreads(); // => true
lock.getQueueLength(); // => 1
lock.hasQueuedThread(t1); // => true
lock.hasQueuedThread(Thread.currentThread()); // => false
lock.hasQueuedThread(null); // throws NullPointerException
lock.writeLock().unlock(); // t1 resumes

// scenario: a fair lock goes to its waiters in order
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.writeLock().lock(); // blocks
t2: lock.writeLock().lockInterruptibly(); // blocks
t3: lock.writeLock().lock(); // blocks
t2.interrupt(); // t2 resumes throws InterruptedException
lock.writeLock().unlock(); // t1 resumes
t1: lock.writeLock().unlock(); // t3 resumes

// scenario: the holder can count a condition's waiters
var lock = new ReentrantReadWriteLock(true);
var ready = lock.writeLock().newCondition();
t1: lock.writeLock().lock();
t1: ready.await(); // blocks
lock.writeLock().lock();
lock.hasWaiters(ready); // => true
lock.getWaitQueueLength(ready); // => 1
ready.signal();
lock.hasWaiters(ready); // => false
lock.getQueueLength(); // => 1
lock.writeLock().unlock(); // t1 resumes

// scenario: condition queries need the lock, and a condition of its own
var lock = new ReentrantReadWriteLock(true);
var other = new ReentrantLock().newCondition();
lock.hasWaiters(lock.writeLock().newCondition()); // throws IllegalMonitorStateException
lock.getWaitQueueLength(lock.writeLock().newCondition()); // throws IllegalMonitorStateException
lock.hasWaiters(other); // throws IllegalArgumentException: "not owner" | jdk 17: throws IllegalArgumentException: "Not owner"
lock.getWaitQueueLength(other); // throws IllegalArgumentException: "not owner" | jdk 17: throws IllegalArgumentException: "Not owner"
lock.hasWaiters(null); // throws NullPointerException

// scenario: readers share the lock, and each has a count of its own
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.readLock().lock();
t1: lock.readLock().lock();
lock.getReadLockCount(); // => 3
lock.getReadHoldCount(); // => 2
lock.toString(); // => "java.util.concurrent.locks.ReentrantReadWriteLock@<hash>[Write locks = 0, Read locks = 3]"

// scenario: the writer may lock again
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
lock.writeLock().lock();
lock.writeLock().getHoldCount(); // => 2
lock.writeLock().isHeldByCurrentThread(); // => true
lock.isWriteLockedByCurrentThread(); // => true
t1: lock.isWriteLockedByCurrentThread(); // => false
t1: lock.isWriteLocked(); // => true

// scenario: a writer downgrades, which lets readers in and keeps writers out
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock(); // blocks
t2: lock.writeLock().lock(); // blocks
lock.readLock().lock();
lock.writeLock().unlock(); // t1 resumes
t1: lock.readLock().unlock();
lock.readLock().unlock(); // t2 resumes

// scenario: a reader cannot upgrade
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.writeLock().tryLock(); // => false
lock.writeLock().tryLock(5, TimeUnit.MILLISECONDS); // => false

// scenario: a new reader queues behind a writer, also when the lock is unfair
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock(); // blocks
t2: lock.readLock().lock(); // blocks
lock.readLock().unlock(); // t1 resumes
t1: lock.writeLock().unlock(); // t2 resumes

// scenario: a reader that holds the lock, or only tries, overtakes a waiting writer
var lock = new ReentrantReadWriteLock(true);
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly(); // blocks
lock.readLock().lock();
t2: lock.readLock().tryLock(0, TimeUnit.DAYS); // => false
t2: lock.readLock().tryLock(); // => true

// scenario: a writer that gives up lets in the readers behind it
var lock = new ReentrantReadWriteLock(true);
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly(); // blocks
t2: lock.readLock().lock(); // blocks
t3: lock.readLock().lock(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException; t2 resumes; t3 resumes

// scenario: a fair lock admits readers together, as far as the next writer
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.readLock().lock(); // blocks
t2: lock.readLock().lock(); // blocks
t3: lock.writeLock().lockInterruptibly(); // blocks
t4: lock.readLock().lock(); // blocks
lock.writeLock().unlock(); // t1 resumes; t2 resumes

// scenario: the read lock has no conditions
var lock = new ReentrantReadWriteLock();
lock.readLock().newCondition(); // throws UnsupportedOperationException

// scenario: a writer that waits on a condition gives up its read holds too
var lock = new ReentrantReadWriteLock();
var ready = lock.writeLock().newCondition();
t1: lock.writeLock().lock();
t1: lock.readLock().lock();
t1: ready.await(); // blocks
lock.writeLock().lock();
lock.getReadLockCount(); // => 0
ready.signal();
lock.writeLock().unlock(); // t1 resumes
lock.getReadLockCount(); // => 1
t1: lock.readLock().unlock();

// scenario: both halves are reached through the interfaces
ReadWriteLock lock = new ReentrantReadWriteLock();
lock instanceof ReadWriteLock; // => true
lock.readLock().lock();
lock.readLock().tryLock(); // => true
lock.writeLock().tryLock(0, TimeUnit.DAYS); // => false
lock.readLock().lockInterruptibly();
lock.readLock().unlock();
lock.writeLock().newCondition() instanceof Condition; // => true

// scenario: the condition of another read-write lock is refused
var lock = new ReentrantReadWriteLock();
lock.hasWaiters(new ReentrantReadWriteLock().writeLock().newCondition()); // throws IllegalArgumentException: "Not owner"
