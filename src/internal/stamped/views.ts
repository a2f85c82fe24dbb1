// A StampedLock behind the interfaces Lock and ReadWriteLock.
import { IllegalMonitorStateException } from '../../java/lang/IllegalMonitorStateException.js';
import { UnsupportedOperationException } from '../../java/lang/UnsupportedOperationException.js';
import type { Lock } from '../../java/util/concurrent/locks/Lock.js';
import type { ReadWriteLock } from '../../java/util/concurrent/locks/ReadWriteLock.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';

/** One mode of the lock. */
interface Side {
  lock(interruptible: boolean): Promise<bigint>;
  tryLock(limit: [] | [LongLike, TimeUnit]): bigint | Promise<bigint>;
  tryUnlock(): boolean;
}

export class LockView implements Lock {
  static {
    declareClass(this, 'java.util.concurrent.locks.StampedLock$LockView', 'Lock');
  }

  readonly #side: Side;

  constructor(side: Side) {
    this.#side = side;
  }

  async lock(): Promise<void> {
    await this.#side.lock(false);
  }

  async lockInterruptibly(): Promise<void> {
    await this.#side.lock(true);
  }

  tryLock(): boolean;
  tryLock(time: LongLike, unit: TimeUnit): Promise<boolean>;
  tryLock(...limit: [] | [LongLike, TimeUnit]): boolean | Promise<boolean> {
    const stamp = this.#side.tryLock(limit);
    return typeof stamp === 'bigint' ? stamp !== 0n : stamp.then(Boolean);
  }

  unlock(): void {
    if (!this.#side.tryUnlock()) throw new IllegalMonitorStateException();
  }

  newCondition(): never {
    throw new UnsupportedOperationException();
  }
}

export class ReadWriteView implements ReadWriteLock {
  static {
    declareClass(this, 'java.util.concurrent.locks.StampedLock$ReadWriteLockView', 'ReadWriteLock');
  }

  readonly #read: Lock;
  readonly #write: Lock;

  constructor(read: Lock, write: Lock) {
    this.#read = read;
    this.#write = write;
  }

  readLock(): Lock {
    return this.#read;
  }

  writeLock(): Lock {
    return this.#write;
  }
}
