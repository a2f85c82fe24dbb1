// Java's Lock over the engines: what ReentrantLock and the two halves of ReentrantReadWriteLock have in common.
import { UnsupportedOperationException } from '../../java/lang/UnsupportedOperationException.js';
import type { Condition } from '../../java/util/concurrent/locks/Condition.js';
import type { Lock } from '../../java/util/concurrent/locks/Lock.js';
import type { ReentrantReadWriteLock } from '../../java/util/concurrent/locks/ReentrantReadWriteLock.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull, type LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';
import { identityText } from '../text.js';
import { BoundCondition } from './BoundCondition.js';
import { nanosOf } from './durations.js';
import { Mutex, type Patience } from './Mutex.js';
import type { ReadWriteMutex } from './ReadWriteMutex.js';
import { blocking } from './WaitQueue.js';

// Internal members have symbols for keys, so that a subclass may use any name.
/** @internal */
export const MUTEX = Symbol('mutex');
const ACQUIRE = Symbol('acquire');
const TRY_ACQUIRE = Symbol('try to acquire');

/** The ways to take a lock. */
export abstract class LockBase {
  /** @internal */
  protected abstract [ACQUIRE](patience: Patience): Promise<unknown>;
  /** @internal */
  protected abstract [TRY_ACQUIRE](): boolean;

  /** Takes the lock, waiting for as long as that takes. An interrupt only sets the thread's flag. */
  lock(): Promise<void> {
    return blocking(() => this[ACQUIRE]('uninterruptible') as Promise<void>);
  }

  /**
   * Takes the lock, waiting for as long as that takes.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  lockInterruptibly(): Promise<void> {
    return blocking(() => this[ACQUIRE]('interruptible') as Promise<void>);
  }

  /** Takes the lock if that needs no wait, even ahead of the waiters of a fair one. */
  tryLock(): boolean;
  /**
   * Waits at most this long for the lock, and tells whether it took it.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryLock(time: LongLike, unit: TimeUnit): Promise<boolean>;
  tryLock(...args: [] | [LongLike, TimeUnit]): boolean | Promise<boolean> {
    if (args.length === 0) return this[TRY_ACQUIRE]();
    return blocking(() => this[ACQUIRE](nanosOf(...args)) as Promise<boolean>);
  }
}

/** A reentrant lock with one owner. */
export abstract class ExclusiveLock extends LockBase implements Lock {
  readonly #mutex: Mutex;

  /** @internal */
  constructor(mutex?: Mutex) {
    super();
    this.#mutex = mutex ?? new Mutex(this);
  }

  /** @internal */
  get [MUTEX](): Mutex {
    return this.#mutex;
  }

  /** @internal */
  protected [ACQUIRE](patience: Patience): Promise<unknown> {
    return this.#mutex.acquire(patience);
  }

  /** @internal */
  protected [TRY_ACQUIRE](): boolean {
    return this.#mutex.tryAcquire();
  }

  /**
   * Gives back one hold. With the last, the lock goes to the longest waiter.
   * @throws IllegalMonitorStateException if the thread has none.
   */
  unlock(): void {
    this.#mutex.release();
  }

  /** A new condition, on which the holder of this lock can wait. */
  newCondition(): Condition {
    return new BoundCondition(this.#mutex);
  }

  /** How many holds the running thread has. */
  getHoldCount(): number {
    return this.#mutex.holdCount();
  }

  /** Whether the running thread holds the lock. */
  isHeldByCurrentThread(): boolean {
    return this.#mutex.holdCount() > 0;
  }

  /** The identity of the lock, and the name of its owner. */
  override toString(): string {
    const { owner } = this.#mutex;
    return `${identityText(this)}[${owner ? `Locked by thread ${owner.strand.name}` : 'Unlocked'}]`;
  }
}

/** `ReentrantReadWriteLock.WriteLock`: it waits until no other thread writes and no thread reads. */
export class WriteLock extends ExclusiveLock {
  static {
    declareClass(this, 'java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock', 'Lock', 'Serializable');
  }

  /** A write lock over the state of `lock`. */
  constructor(lock: ReentrantReadWriteLock) {
    super(nonNull(lock)[MUTEX]);
  }
}

/** `ReentrantReadWriteLock.ReadLock`: it waits while another thread writes, and a new reader also behind a writer. */
export class ReadLock extends LockBase implements Lock {
  static {
    declareClass(this, 'java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock', 'Lock', 'Serializable');
  }

  readonly #lock: { readonly [MUTEX]: ReadWriteMutex };

  /** A read lock over the state of `lock`. */
  constructor(lock: ReentrantReadWriteLock) {
    super();
    this.#lock = nonNull(lock);
  }

  /** @internal */
  protected [ACQUIRE](patience: Patience): Promise<unknown> {
    return this.#lock[MUTEX].acquireRead(patience);
  }

  /** @internal */
  protected [TRY_ACQUIRE](): boolean {
    return this.#lock[MUTEX].tryAcquireRead();
  }

  /**
   * Gives back one read hold.
   * @throws IllegalMonitorStateException if the thread has none.
   */
  unlock(): void {
    this.#lock[MUTEX].releaseRead();
  }

  /** @throws UnsupportedOperationException always: readers cannot wait on a condition. */
  newCondition(): Condition {
    throw new UnsupportedOperationException();
  }

  /** The identity of the lock, and the read holds of all threads. */
  override toString(): string {
    return `${identityText(this)}[Read locks = ${this.#lock[MUTEX].reads}]`;
  }
}
