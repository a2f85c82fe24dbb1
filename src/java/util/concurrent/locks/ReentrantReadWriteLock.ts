import { nonNull } from '../../../../internal/arguments.js';
import { declareClass } from '../../../../internal/classes.js';
import { identityText } from '../../../../internal/text.js';
import { BoundCondition } from '../../../../internal/threads/BoundCondition.js';
import { MUTEX, ReadLock, WriteLock } from '../../../../internal/threads/locks.js';
import { threadsOf } from '../../../../internal/threads/queued-threads.js';
import { ReadWriteMutex } from '../../../../internal/threads/ReadWriteMutex.js';
import { Thread } from '../../../lang/Thread.js';
import type { Collection } from '../../Collection.js';
import type { Condition } from './Condition.js';
import type { ReadWriteLock } from './ReadWriteLock.js';

type Reader = ReadLock;
type Writer = WriteLock;

/**
 * Admits many readers or one writer, and both reentrantly. A writer may take the read lock too, and so downgrade. A
 * reader that asks for the write lock waits for itself.
 */
export class ReentrantReadWriteLock implements ReadWriteLock {
  static {
    declareClass(this, 'java.util.concurrent.locks.ReentrantReadWriteLock', 'ReadWriteLock', 'Serializable');
  }

  /** The class of {@link readLock}. */
  static readonly ReadLock = ReadLock;
  /** The class of {@link writeLock}. */
  static readonly WriteLock = WriteLock;

  readonly #fair: boolean;
  readonly #readLock: ReadLock = new ReadLock(this);
  readonly #mutex = new ReadWriteMutex(this, this.#readLock);
  readonly #writeLock: WriteLock = new WriteLock(this);

  /** Makes a free lock. Waiters get it in order of arrival, whether or not it is `fair`. */
  constructor(fair = false) {
    this.#fair = fair;
  }

  /** @internal */
  get [MUTEX](): ReadWriteMutex {
    return this.#mutex;
  }

  readLock(): ReentrantReadWriteLock.ReadLock {
    return this.#readLock;
  }

  writeLock(): ReentrantReadWriteLock.WriteLock {
    return this.#writeLock;
  }

  /** The read holds of all threads together. */
  getReadLockCount(): number {
    return this.#mutex.reads;
  }

  /** How many read holds the running thread has. */
  getReadHoldCount(): number {
    return this.#mutex.readHoldCount();
  }

  /** Whether any thread holds the write lock. */
  isWriteLocked(): boolean {
    return this.#mutex.owner !== null;
  }

  /** Whether the running thread holds the write lock. */
  isWriteLockedByCurrentThread(): boolean {
    return this.#mutex.holdCount() > 0;
  }

  /** How many write holds the running thread has. */
  getWriteHoldCount(): number {
    return this.#mutex.holdCount();
  }

  #queued(readers: boolean): Collection<Thread> {
    const waiters = this.#mutex.gate.waiters().filter(({ item }) => item.isShared === readers);
    return threadsOf(waiters.reverse());
  }

  /** The threads that wait to write, newest first, in a new collection. */
  protected getQueuedWriterThreads(): Collection<Thread> {
    return this.#queued(false);
  }

  /** The threads that wait to read, newest first, in a new collection. */
  protected getQueuedReaderThreads(): Collection<Thread> {
    return this.#queued(true);
  }

  /** Whether the lock was made fair. */
  isFair(): boolean {
    return this.#fair;
  }

  /** The thread that holds the write lock, or null. */
  protected getOwner(): Thread | null {
    const { owner } = this.#mutex;
    return owner && Thread.of(owner.strand);
  }

  /** Whether anyone waits for either lock. */
  hasQueuedThreads(): boolean {
    return this.#mutex.gate.size > 0;
  }

  /** Whether `thread` waits for either lock. */
  hasQueuedThread(thread: Thread): boolean {
    return this.#mutex.gate.has(nonNull(thread).strand);
  }

  /** How many wait for either lock. O(1). */
  getQueueLength(): number {
    return this.#mutex.gate.size;
  }

  /** The threads that wait for either lock, newest first, in a new collection. */
  protected getQueuedThreads(): Collection<Thread> {
    return threadsOf(this.#mutex.gate.waiters().reverse());
  }

  /**
   * Whether anyone waits on `condition`.
   * @throws IllegalArgumentException if it belongs to another lock.
   * @throws IllegalMonitorStateException unless the running thread holds the write lock.
   */
  hasWaiters(condition: Condition): boolean {
    return BoundCondition.inspect(condition, this.#mutex).size > 0;
  }

  /** How many wait on `condition`. It throws as {@link hasWaiters} does. */
  getWaitQueueLength(condition: Condition): number {
    return BoundCondition.inspect(condition, this.#mutex).size;
  }

  /** The threads that wait on `condition`, longest first. It throws as {@link hasWaiters} does. */
  protected getWaitingThreads(condition: Condition): Collection<Thread> {
    return threadsOf(BoundCondition.inspect(condition, this.#mutex).waiters());
  }

  /** The identity of the lock, and its write and read holds. */
  toString(): string {
    const { owner, reads } = this.#mutex;
    return `${identityText(this)}[Write locks = ${owner?.count ?? 0}, Read locks = ${reads}]`;
  }
}

export declare namespace ReentrantReadWriteLock {
  /** The lock that readers share. */
  type ReadLock = Reader;
  /** The lock that keeps everyone else out. */
  type WriteLock = Writer;
}
