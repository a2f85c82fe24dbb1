import { toLong, type LongLike } from '../../../../internal/arguments.js';
import { declareClass } from '../../../../internal/classes.js';
import { showsReaders, showsWriter, Stamps, versionOf, type Mode } from '../../../../internal/stamped/Stamps.js';
import { identityText } from '../../../../internal/text.js';
import { checkInterrupt } from '../../../../internal/threads/context.js';
import { nanosOf } from '../../../../internal/threads/durations.js';
import { blocking } from '../../../../internal/threads/WaitQueue.js';
import { IllegalMonitorStateException } from '../../../lang/IllegalMonitorStateException.js';
import { LockView, ReadWriteView } from '../../../../internal/stamped/views.js';
import type { TimeUnit } from '../TimeUnit.js';
import type { Lock } from './Lock.js';
import type { ReadWriteLock } from './ReadWriteLock.js';

/**
 * A read-write lock with optimistic reads. It has no owner and is not reentrant: taking it gives a stamp, a bigint, with
 * which anyone can release or convert the hold. The stamp `0n` means failure.
 */
export class StampedLock {
  static {
    declareClass(this, 'java.util.concurrent.locks.StampedLock', 'Serializable');
  }

  readonly #stamps = new Stamps(this);
  #views: ReadWriteView | undefined;

  /** Makes a lock that nobody holds. */
  constructor() {}

  /** Whether `stamp` came from taking the write lock. */
  static isWriteLockStamp(stamp: LongLike): boolean {
    return showsWriter(toLong(stamp)) && !showsReaders(toLong(stamp));
  }

  /** Whether `stamp` came from taking a read lock. */
  static isReadLockStamp(stamp: LongLike): boolean {
    return showsReaders(toLong(stamp));
  }

  /** Whether `stamp` came from taking either lock. */
  static isLockStamp(stamp: LongLike): boolean {
    return showsWriter(toLong(stamp)) || showsReaders(toLong(stamp));
  }

  /** Whether `stamp` came from an optimistic read that succeeded. */
  static isOptimisticReadStamp(stamp: LongLike): boolean {
    return toLong(stamp) !== 0n && !StampedLock.isLockStamp(stamp);
  }

  #lock(mode: Mode, interruptible: boolean): Promise<bigint> {
    return blocking(() => {
      if (interruptible) checkInterrupt();
      const kind = interruptible ? 'interruptible' : 'uninterruptible';
      return this.#stamps.tryLock(mode) || (this.#stamps.wait(mode, kind) as Promise<bigint>);
    });
  }

  #tryLock(mode: Mode, limit: [] | [LongLike, TimeUnit]): bigint | Promise<bigint> {
    const stamps = this.#stamps;
    if (limit.length === 0) return stamps.tryLock(mode);
    return blocking(() => {
      const nanos = nanosOf(...limit);
      checkInterrupt();
      // The JDK is observed to let every reader overtake a waiting writer, except one with a time limit.
      const stamp = mode === 'read' && stamps.first ? 0n : stamps.tryLock(mode);
      return stamp || (stamps.waitFor(nanos, mode, 0n) as Promise<bigint>);
    });
  }

  /** Waits for the write lock. An interrupt does not end the wait. */
  writeLock(): Promise<bigint> {
    return this.#lock('write', false);
  }

  /**
   * Waits for the write lock.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  writeLockInterruptibly(): Promise<bigint> {
    return this.#lock('write', true);
  }

  /** Takes the write lock if nobody holds either lock. Else it returns `0n`. */
  tryWriteLock(): bigint;
  /**
   * Waits at most this long for the write lock, then returns `0n`.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryWriteLock(time: LongLike, unit: TimeUnit): Promise<bigint>;
  tryWriteLock(...limit: [] | [LongLike, TimeUnit]): bigint | Promise<bigint> {
    return this.#tryLock('write', limit);
  }

  /** Waits for a read lock. An interrupt does not end the wait. */
  readLock(): Promise<bigint> {
    return this.#lock('read', false);
  }

  /**
   * Waits for a read lock.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  readLockInterruptibly(): Promise<bigint> {
    return this.#lock('read', true);
  }

  /** Takes a read lock unless a writer holds the lock. Else it returns `0n`. */
  tryReadLock(): bigint;
  /**
   * Waits at most this long for a read lock, then returns `0n`.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryReadLock(time: LongLike, unit: TimeUnit): Promise<bigint>;
  tryReadLock(...limit: [] | [LongLike, TimeUnit]): bigint | Promise<bigint> {
    return this.#tryLock('read', limit);
  }

  /** A stamp to {@link validate} after reading, or `0n` while a writer holds the lock. */
  tryOptimisticRead(): bigint {
    return this.#stamps.isWriting ? 0n : this.#stamps.version;
  }

  /** Whether no write has begun or ended since `stamp` was given. */
  validate(stamp: LongLike): boolean {
    return versionOf(toLong(stamp)) === this.#stamps.version;
  }

  /** What `stamp` stands for now, or `null` if it is out of date or was never given. */
  #holdOf(given: LongLike): Mode | 'optimistic' | null {
    const stamp = toLong(given);
    if (!this.validate(stamp)) return null;
    if (showsReaders(stamp)) return this.#stamps.readers > 0 ? 'read' : null;
    return showsWriter(stamp) ? 'write' : 'optimistic';
  }

  #unlock(stamp: LongLike, mode: Mode): void {
    if (this.#holdOf(stamp) !== mode) throw new IllegalMonitorStateException();
    this.#stamps.release(mode);
  }

  /**
   * Releases the write lock.
   * @throws IllegalMonitorStateException unless `stamp` is that of the current write.
   */
  unlockWrite(stamp: LongLike): void {
    this.#unlock(stamp, 'write');
  }

  /**
   * Releases a read lock.
   * @throws IllegalMonitorStateException unless `stamp` is that of a current read.
   */
  unlockRead(stamp: LongLike): void {
    this.#unlock(stamp, 'read');
  }

  /**
   * Releases whichever lock `stamp` stands for.
   * @throws IllegalMonitorStateException if it stands for none now.
   */
  unlock(stamp: LongLike): void {
    this.#unlock(stamp, showsWriter(toLong(stamp)) ? 'write' : 'read');
  }

  /** The stamp of the write lock, if `stamp` is valid and no one else reads. Else `0n`, and any hold is kept. */
  tryConvertToWriteLock(stamp: LongLike): bigint {
    const hold = this.#holdOf(stamp);
    if (hold === 'write') return toLong(stamp);
    if (hold === 'optimistic') return this.#stamps.tryLock('write');
    return hold === 'read' && this.#stamps.readers === 1 ? this.#stamps.release('read', 'write') : 0n;
  }

  /** The stamp of a read lock in place of what `stamp` stands for, if it is valid. Else `0n`. */
  tryConvertToReadLock(stamp: LongLike): bigint {
    const hold = this.#holdOf(stamp);
    if (hold === 'read') return toLong(stamp);
    if (hold === 'optimistic') return this.#stamps.tryLock('read');
    return hold === 'write' ? this.#stamps.release('write', 'read') : 0n;
  }

  /** Releases what `stamp` stands for and gives an optimistic stamp, if it is valid. Else `0n`. */
  tryConvertToOptimisticRead(stamp: LongLike): bigint {
    const hold = this.#holdOf(stamp);
    if (hold === 'optimistic') return toLong(stamp);
    return hold ? this.#stamps.release(hold) : 0n;
  }

  /** Releases the write lock with no stamp. Returns whether it was held. */
  tryUnlockWrite(): boolean {
    return this.isWriteLocked() && this.#stamps.release('write') !== 0n;
  }

  /** Releases one read lock with no stamp. Returns whether one was held. */
  tryUnlockRead(): boolean {
    return this.isReadLocked() && this.#stamps.release('read') !== 0n;
  }

  /** Whether a writer holds it. */
  isWriteLocked(): boolean {
    return this.#stamps.isWriting;
  }

  /** Whether a reader holds it. */
  isReadLocked(): boolean {
    return this.#stamps.readers > 0;
  }

  /** How many read locks are held. */
  getReadLockCount(): number {
    return this.#stamps.readers;
  }

  /** The read lock as a Lock, which needs no stamps and has no conditions. */
  asReadLock(): Lock {
    return this.asReadWriteLock().readLock();
  }

  /** The write lock as a Lock, which needs no stamps and has no conditions. */
  asWriteLock(): Lock {
    return this.asReadWriteLock().writeLock();
  }

  /** The pair of {@link asReadLock} and {@link asWriteLock}. */
  asReadWriteLock(): ReadWriteLock {
    const view = (mode: Mode): Lock =>
      new LockView({
        lock: (interruptible) => this.#lock(mode, interruptible),
        tryLock: (limit) => this.#tryLock(mode, limit),
        tryUnlock: () => (mode === 'read' ? this.tryUnlockRead() : this.tryUnlockWrite()),
      });
    this.#views ??= new ReadWriteView(view('read'), view('write'));
    return this.#views;
  }

  /** The identity, and who holds it. */
  toString(): string {
    const { isWriting, readers } = this.#stamps;
    return `${identityText(this)}[${isWriting ? 'Write-locked' : readers > 0 ? `Read-locks:${readers}` : 'Unlocked'}]`;
  }
}
