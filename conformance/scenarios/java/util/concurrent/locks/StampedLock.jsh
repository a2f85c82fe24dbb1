// scenario: writeLock succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.writeLock(); // => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: writeLock succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.writeLock(); // blocks
t1.getState(); // => WAITING
lock.unlockWrite(held); // t1 resumes => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: writeLock meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.writeLock(); // blocks
t1.interrupt();
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held); // t1 resumes => 640
t1.isInterrupted(); // => true

// scenario: writeLock meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.writeLock(); // => 640
t1.isInterrupted(); // => true
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: readLock succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.readLock(); // => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: readLock succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.readLock(); // blocks
t1.getState(); // => WAITING
lock.unlockWrite(held); // t1 resumes => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: readLock meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.readLock(); // blocks
t1.interrupt();
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held); // t1 resumes => 513
t1.isInterrupted(); // => true

// scenario: readLock meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.readLock(); // => 513
t1.isInterrupted(); // => true
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: writeLockInterruptibly succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.writeLockInterruptibly(); // => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: writeLockInterruptibly succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.writeLockInterruptibly(); // blocks
t1.getState(); // => WAITING
lock.unlockWrite(held); // t1 resumes => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: writeLockInterruptibly meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.writeLockInterruptibly(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held);
t1.isInterrupted(); // => false

// scenario: writeLockInterruptibly meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.writeLockInterruptibly(); // throws InterruptedException
t1.isInterrupted(); // => false
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Unlocked]"

// scenario: readLockInterruptibly succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.readLockInterruptibly(); // => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: readLockInterruptibly succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.readLockInterruptibly(); // blocks
t1.getState(); // => WAITING
lock.unlockWrite(held); // t1 resumes => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: readLockInterruptibly meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.readLockInterruptibly(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held);
t1.isInterrupted(); // => false

// scenario: readLockInterruptibly meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.readLockInterruptibly(); // throws InterruptedException
t1.isInterrupted(); // => false
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Unlocked]"

// scenario: a timed tryWriteLock succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.tryWriteLock(1, TimeUnit.HOURS); // => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: a timed tryWriteLock succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.tryWriteLock(1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
lock.unlockWrite(held); // t1 resumes => 640
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: a timed tryWriteLock runs out of time
var lock = new StampedLock();
long held = lock.writeLock();
lock.tryWriteLock(5, TimeUnit.MILLISECONDS); // => 0
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: a timed tryWriteLock meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.tryWriteLock(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held);
t1.isInterrupted(); // => false

// scenario: a timed tryWriteLock meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.tryWriteLock(1, TimeUnit.HOURS); // throws InterruptedException
t1.isInterrupted(); // => false
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Unlocked]"

// scenario: a timed tryReadLock succeeds at once
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
lock.tryReadLock(1, TimeUnit.HOURS); // => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: a timed tryReadLock succeeds after waiting
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.tryReadLock(1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
lock.unlockWrite(held); // t1 resumes => 513
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:1]"

// scenario: a timed tryReadLock runs out of time
var lock = new StampedLock();
long held = lock.writeLock();
lock.tryReadLock(5, TimeUnit.MILLISECONDS); // => 0
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"

// scenario: a timed tryReadLock meets an interrupt during the wait
var lock = new StampedLock();
long held = lock.writeLock();
t1: lock.tryReadLock(1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Write-locked]"
lock.unlockWrite(held);
t1.isInterrupted(); // => false

// scenario: a timed tryReadLock meets an earlier interrupt
var lock = new StampedLock();
long held = lock.writeLock();
lock.unlock(held);
t1: Thread.currentThread().interrupt();
t1: lock.tryReadLock(1, TimeUnit.HOURS); // throws InterruptedException
t1.isInterrupted(); // => false
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Unlocked]"

// scenario: a write spoils an optimistic read
var lock = new StampedLock();
long stamp = lock.tryOptimisticRead();
lock.validate(stamp); // => true
lock.tryWriteLock(); // => 384
lock.tryOptimisticRead(); // => 0
lock.isWriteLocked(); // => true
lock.tryUnlockWrite(); // => true
lock.validate(stamp); // => false

// scenario: readers share the lock, and a writer waits for all
var lock = new StampedLock();
long stamp = lock.tryReadLock();
lock.tryReadLock(); // => 258
lock.getReadLockCount(); // => 2
t1: lock.writeLock(); // blocks
lock.unlockRead(stamp);
lock.isReadLocked(); // => true
lock.tryUnlockRead(); // => true; t1 resumes => 384
lock.unlockRead(stamp); // throws IllegalMonitorStateException

// scenario: a reader overtakes a waiting writer, unless it has a time limit
var lock = new StampedLock();
lock.readLock(); // => 257
t1: lock.writeLock(); // blocks
t2: lock.readLock(); // => 258
t2: lock.readLockInterruptibly(); // => 259
lock.tryReadLock(5, TimeUnit.MILLISECONDS); // => 0

// scenario: a stamp converts between the modes
var lock = new StampedLock();
long stamp = lock.tryOptimisticRead();
StampedLock.isOptimisticReadStamp(stamp); // => true
stamp = lock.tryConvertToReadLock(stamp);
StampedLock.isReadLockStamp(stamp); // => true
stamp = lock.tryConvertToWriteLock(stamp);
StampedLock.isWriteLockStamp(stamp); // => true
stamp = lock.tryConvertToReadLock(stamp);
stamp = lock.tryConvertToOptimisticRead(stamp);
StampedLock.isLockStamp(stamp); // => false
stamp; // => 512

// scenario: one of several readers cannot convert to writing
var lock = new StampedLock();
long stamp = lock.readLock();
lock.readLock(); // => 258
lock.tryConvertToWriteLock(stamp); // => 0
lock.unlockWrite(stamp); // throws IllegalMonitorStateException
lock.unlock(0); // throws IllegalMonitorStateException

// scenario: there may be more readers than a stamp shows
var lock = new StampedLock();
IntStream.range(0, 200).forEach(i -> lock.tryReadLock());
lock.tryReadLock(); // => 382
lock.getReadLockCount(); // => 201
lock.toString(); // => "java.util.concurrent.locks.StampedLock@<hash>[Read-locks:201]"

// scenario: the views need no stamps
var lock = new StampedLock();
lock.asWriteLock().lock();
lock.asReadLock().tryLock(); // => false
t1: lock.asReadLock().tryLock(1, TimeUnit.HOURS); // blocks
lock.asReadWriteLock().writeLock().unlock(); // t1 resumes => true
lock.asReadLock().lockInterruptibly();
lock.asWriteLock().unlock(); // throws IllegalMonitorStateException
lock.asReadLock().newCondition(); // throws UnsupportedOperationException

// scenario: when the first of a row of readers gives up, the next overtakes the writer
var lock = new StampedLock();
lock.tryReadLock(); // => 257
t1: lock.writeLockInterruptibly(); // blocks
t2: lock.tryReadLock(1, TimeUnit.HOURS); // blocks
t3: lock.tryReadLock(1, TimeUnit.HOURS); // blocks
t2.interrupt(); // t2 resumes throws InterruptedException; t3 resumes => 258
t1.interrupt(); // t1 resumes throws InterruptedException

// scenario: a reader gives up while another reader and a writer wait behind it
var lock = new StampedLock();
var stamp = lock.writeLock();
t1: lock.readLockInterruptibly(); // blocks
t2: lock.readLock(); // blocks
t3: lock.writeLock(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
lock.unlockWrite(stamp); // t3 resumes => 640 | differs: the port's waiters keep their places; the JDK sends a reader to the back when the reader ahead of it gives up
