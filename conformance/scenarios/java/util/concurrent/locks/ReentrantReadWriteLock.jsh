// scenario: lock takes a free read lock at once
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.getReadHoldCount();
lock.readLock().unlock();
lock.getReadHoldCount();

// scenario: lock waits until the read lock can be had
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock();
lock.writeLock().unlock();
t1: lock.getReadHoldCount();

// scenario: an interrupt does not end lock on the read lock, and the flag stays
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock();
t1.interrupt();
lock.writeLock().unlock();
t1: Thread.interrupted();

// scenario: lock on the read lock ignores an earlier interrupt
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.readLock().lock();
Thread.interrupted();

// scenario: lockInterruptibly takes the read lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.readLock().lockInterruptibly();
lock.readLock().unlock();
lock.writeLock().lock();
t1: lock.readLock().lockInterruptibly();
lock.writeLock().unlock();

// scenario: an earlier interrupt refuses even a free read lock
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.readLock().lockInterruptibly();
Thread.currentThread().interrupt();
lock.readLock().tryLock(1, TimeUnit.DAYS);
Thread.interrupted();
lock.getReadHoldCount();

// scenario: an interrupt ends the interruptible waits for the read lock
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lockInterruptibly();
t1.interrupt();
t1: lock.readLock().tryLock(1, TimeUnit.DAYS);
t1.interrupt();
t1.isInterrupted();
lock.getQueueLength();

// scenario: tryLock never waits for the read lock
var lock = new ReentrantReadWriteLock();
t1: lock.writeLock().lock();
lock.readLock().tryLock();
t1: lock.writeLock().unlock();
lock.readLock().tryLock();
lock.readLock().tryLock();
lock.getReadHoldCount();

// scenario: a timed tryLock takes the read lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.readLock().tryLock(0, TimeUnit.DAYS);
lock.readLock().unlock();
lock.writeLock().lock();
t1: lock.readLock().tryLock(1, TimeUnit.DAYS);
t1.getState();
lock.writeLock().unlock();

// scenario: a tryLock on the read lock that times out leaves the queue
var lock = new ReentrantReadWriteLock();
t1: lock.writeLock().lock();
lock.readLock().tryLock(5, TimeUnit.MILLISECONDS);
lock.readLock().tryLock(-1, TimeUnit.DAYS);
lock.readLock().tryLock(1, null);
lock.hasQueuedThreads();

// scenario: only a holder may unlock the read lock
var lock = new ReentrantReadWriteLock();
lock.readLock().unlock();
t1: lock.readLock().lock();
lock.readLock().unlock();
t1: lock.getReadHoldCount();

// scenario: the text of the read lock shows its state
var lock = new ReentrantReadWriteLock();
lock.readLock().toString();
t1: lock.readLock().lock();
lock.readLock().toString();
lock.readLock() instanceof Lock;

// scenario: lock takes a free write lock at once
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
lock.getWriteHoldCount();
lock.writeLock().unlock();
lock.getWriteHoldCount();

// scenario: lock waits until the write lock can be had
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock();
lock.readLock().unlock();
t1: lock.getWriteHoldCount();

// scenario: an interrupt does not end lock on the write lock, and the flag stays
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock();
t1.interrupt();
lock.readLock().unlock();
t1: Thread.interrupted();

// scenario: lock on the write lock ignores an earlier interrupt
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.writeLock().lock();
Thread.interrupted();

// scenario: lockInterruptibly takes the write lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.writeLock().lockInterruptibly();
lock.writeLock().unlock();
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly();
lock.readLock().unlock();

// scenario: an earlier interrupt refuses even a free write lock
var lock = new ReentrantReadWriteLock();
Thread.currentThread().interrupt();
lock.writeLock().lockInterruptibly();
Thread.currentThread().interrupt();
lock.writeLock().tryLock(1, TimeUnit.DAYS);
Thread.interrupted();
lock.getWriteHoldCount();

// scenario: an interrupt ends the interruptible waits for the write lock
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly();
t1.interrupt();
t1: lock.writeLock().tryLock(1, TimeUnit.DAYS);
t1.interrupt();
t1.isInterrupted();
lock.getQueueLength();

// scenario: tryLock never waits for the write lock
var lock = new ReentrantReadWriteLock();
t1: lock.readLock().lock();
lock.writeLock().tryLock();
t1: lock.readLock().unlock();
lock.writeLock().tryLock();
lock.writeLock().tryLock();
lock.getWriteHoldCount();

// scenario: a timed tryLock takes the write lock at once, or after waiting
var lock = new ReentrantReadWriteLock();
lock.writeLock().tryLock(0, TimeUnit.DAYS);
lock.writeLock().unlock();
lock.readLock().lock();
t1: lock.writeLock().tryLock(1, TimeUnit.DAYS);
t1.getState();
lock.readLock().unlock();

// scenario: a tryLock on the write lock that times out leaves the queue
var lock = new ReentrantReadWriteLock();
t1: lock.readLock().lock();
lock.writeLock().tryLock(5, TimeUnit.MILLISECONDS);
lock.writeLock().tryLock(-1, TimeUnit.DAYS);
lock.writeLock().tryLock(1, null);
lock.hasQueuedThreads();

// scenario: only a holder may unlock the write lock
var lock = new ReentrantReadWriteLock();
lock.writeLock().unlock();
t1: lock.writeLock().lock();
lock.writeLock().unlock();
t1: lock.getWriteHoldCount();

// scenario: the text of the write lock shows its state
var lock = new ReentrantReadWriteLock();
lock.writeLock().toString();
t1: lock.writeLock().lock();
lock.writeLock().toString();
lock.writeLock() instanceof Lock;

// scenario: a lock is unfair unless asked
new ReentrantReadWriteLock().isFair();
new ReentrantReadWriteLock(true).isFair();

// scenario: the queue queries see who waits
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.writeLock().lock();
lock.hasQueuedThreads();
lock.getQueueLength();
lock.hasQueuedThread(t1);
lock.hasQueuedThread(Thread.currentThread());
lock.hasQueuedThread(null);
lock.writeLock().unlock();

// scenario: a fair lock goes to its waiters in order
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.writeLock().lock();
t2: lock.writeLock().lockInterruptibly();
t3: lock.writeLock().lock();
t2.interrupt();
lock.writeLock().unlock();
t1: lock.writeLock().unlock();

// scenario: the holder can count a condition's waiters
var lock = new ReentrantReadWriteLock(true);
var ready = lock.writeLock().newCondition();
t1: lock.writeLock().lock();
t1: ready.await();
lock.writeLock().lock();
lock.hasWaiters(ready);
lock.getWaitQueueLength(ready);
ready.signal();
lock.hasWaiters(ready);
lock.getQueueLength();
lock.writeLock().unlock();

// scenario: condition queries need the lock, and a condition of its own
var lock = new ReentrantReadWriteLock(true);
var other = new ReentrantLock().newCondition();
lock.hasWaiters(lock.writeLock().newCondition());
lock.getWaitQueueLength(lock.writeLock().newCondition());
lock.hasWaiters(other);
lock.getWaitQueueLength(other);
lock.hasWaiters(null);

// scenario: readers share the lock, and each has a count of its own
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.readLock().lock();
t1: lock.readLock().lock();
lock.getReadLockCount();
lock.getReadHoldCount();
lock.toString();

// scenario: the writer may lock again
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
lock.writeLock().lock();
lock.writeLock().getHoldCount();
lock.writeLock().isHeldByCurrentThread();
lock.isWriteLockedByCurrentThread();
t1: lock.isWriteLockedByCurrentThread();
t1: lock.isWriteLocked();

// scenario: a writer downgrades, which lets readers in and keeps writers out
var lock = new ReentrantReadWriteLock();
lock.writeLock().lock();
t1: lock.readLock().lock();
t2: lock.writeLock().lock();
lock.readLock().lock();
lock.writeLock().unlock();
t1: lock.readLock().unlock();
lock.readLock().unlock();

// scenario: a reader cannot upgrade
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
lock.writeLock().tryLock();
lock.writeLock().tryLock(5, TimeUnit.MILLISECONDS);

// scenario: a new reader queues behind a writer, also when the lock is unfair
var lock = new ReentrantReadWriteLock();
lock.readLock().lock();
t1: lock.writeLock().lock();
t2: lock.readLock().lock();
lock.readLock().unlock();
t1: lock.writeLock().unlock();

// scenario: a reader that holds the lock, or only tries, overtakes a waiting writer
var lock = new ReentrantReadWriteLock(true);
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly();
lock.readLock().lock();
t2: lock.readLock().tryLock(0, TimeUnit.DAYS);
t2: lock.readLock().tryLock();

// scenario: a writer that gives up lets in the readers behind it
var lock = new ReentrantReadWriteLock(true);
lock.readLock().lock();
t1: lock.writeLock().lockInterruptibly();
t2: lock.readLock().lock();
t3: lock.readLock().lock();
t1.interrupt();

// scenario: a fair lock admits readers together, as far as the next writer
var lock = new ReentrantReadWriteLock(true);
lock.writeLock().lock();
t1: lock.readLock().lock();
t2: lock.readLock().lock();
t3: lock.writeLock().lockInterruptibly();
t4: lock.readLock().lock();
lock.writeLock().unlock();

// scenario: the read lock has no conditions
var lock = new ReentrantReadWriteLock();
lock.readLock().newCondition();

// scenario: a writer that waits on a condition gives up its read holds too
var lock = new ReentrantReadWriteLock();
var ready = lock.writeLock().newCondition();
t1: lock.writeLock().lock();
t1: lock.readLock().lock();
t1: ready.await();
lock.writeLock().lock();
lock.getReadLockCount();
ready.signal();
lock.writeLock().unlock();
lock.getReadLockCount();
t1: lock.readLock().unlock();

// scenario: both halves are reached through the interfaces
ReadWriteLock lock = new ReentrantReadWriteLock();
lock instanceof ReadWriteLock;
lock.readLock().lock();
lock.readLock().tryLock();
lock.writeLock().tryLock(0, TimeUnit.DAYS);
lock.readLock().lockInterruptibly();
lock.readLock().unlock();
lock.writeLock().newCondition() instanceof Condition;
