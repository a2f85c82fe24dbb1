// All that AbstractQueuedSynchronizer and its long twin share, which is all but the type of their state.
import { IllegalMonitorStateException } from '../../java/lang/IllegalMonitorStateException.js';
import { Thread } from '../../java/lang/Thread.js';
import { UnsupportedOperationException } from '../../java/lang/UnsupportedOperationException.js';
import type { Collection } from '../../java/util/Collection.js';
import { AbstractOwnableSynchronizer } from '../../java/util/concurrent/locks/AbstractOwnableSynchronizer.js';
import type { Condition } from '../../java/util/concurrent/locks/Condition.js';
import { nonNull, toCount, type LongLike } from '../arguments.js';
import { hasMethod } from '../classes.js';
import { identityText } from '../text.js';
import { BoundCondition } from '../threads/BoundCondition.js';
import type { ConditionHost, ConditionQueue } from '../threads/ConditionQueue.js';
import { threadsOf } from '../threads/queued-threads.js';
import { blocking } from '../threads/WaitQueue.js';
import { Admission, type Request } from './Admission.js';

const HOST = Symbol('condition host');

/** A Promise is truthy, so an async hook would let everybody in. */
function answered<T>(answer: T): T {
  if (hasMethod(answer, 'then'))
    throw new UnsupportedOperationException('The hooks of a synchronizer must not be async');
  return answer;
}

/** A state, and a queue of the threads that wait for it to let them in. `Given` is what counts as a state in a call. */
export abstract class QueuedSynchronizer<
  State extends LongLike,
  Given extends LongLike,
> extends AbstractOwnableSynchronizer {
  readonly #toState: (value: unknown) => State;
  #state: State;
  readonly #admission: Admission<State> = new Admission(this, {
    tryAcquire: ({ amount, isShared }) =>
      isShared ? answered(this.tryAcquireShared(amount)) >= 0 : answered(this.tryAcquire(amount)),
    owner: () => this.getExclusiveOwnerThread()?.strand,
  });
  readonly #host: ConditionHost<Request<State>> = {
    gate: this.#admission.gate,
    checkHeld: () => {
      if (!this.isHeldExclusively()) throw new IllegalMonitorStateException();
    },
    releaseAll: () => {
      const request = this.#admission.requestToResume(this.#state);
      if (!this.release(request.amount as LongLike as Given)) throw new IllegalMonitorStateException();
      return request;
    },
  };

  /** @internal */
  constructor(toState: (value: unknown) => State) {
    super();
    this.#toState = toState;
    this.#state = toState(0);
  }

  /** @internal */
  get [HOST](): ConditionHost<unknown> {
    return this.#host as ConditionHost<unknown>;
  }

  /** The state, which starts at 0. */
  protected getState(): State {
    return this.#state;
  }

  /** Sets the state. That wakes nobody: a release does. */
  protected setState(state: Given): void {
    this.#state = this.#toState(state);
  }

  /** Sets the state to `update` if it is `expected`. Returns whether it was. */
  protected compareAndSetState(expected: Given, update: Given): boolean {
    const matches = this.#state === this.#toState(expected);
    if (matches) this.#state = this.#toState(update);
    return matches;
  }

  /**
   * The hook that takes it exclusively if it can, and tells whether it did. It runs as the thread that asks.
   * @throws UnsupportedOperationException unless it is overridden.
   */
  protected tryAcquire(_amount: State): boolean {
    throw new UnsupportedOperationException();
  }

  /**
   * The hook that gives up an exclusive hold, and tells whether a waiter may now get in.
   * @throws UnsupportedOperationException unless it is overridden.
   */
  protected tryRelease(_amount: State): boolean {
    throw new UnsupportedOperationException();
  }

  /**
   * The hook that takes a share if it can. A negative result means that it could not.
   * @throws UnsupportedOperationException unless it is overridden.
   */
  protected tryAcquireShared(_amount: State): Given {
    throw new UnsupportedOperationException();
  }

  /**
   * The hook that gives up a share, and tells whether a waiter may now get in.
   * @throws UnsupportedOperationException unless it is overridden.
   */
  protected tryReleaseShared(_amount: State): boolean {
    throw new UnsupportedOperationException();
  }

  /**
   * The hook that tells whether the running thread holds it exclusively. Only conditions need it.
   * @throws UnsupportedOperationException unless it is overridden.
   */
  protected isHeldExclusively(): boolean {
    throw new UnsupportedOperationException();
  }

  #acquire<T>(
    amount: Given,
    mode: 'shared' | 'exclusive',
    wait: 'interruptible' | 'uninterruptible',
    nanos?: LongLike,
  ): Promise<T> {
    return blocking(() => {
      const limit = nanos === undefined ? Infinity : toCount(nanos);
      return this.#admission.acquire(
        this.#toState(amount),
        mode === 'shared',
        wait === 'interruptible',
        limit,
      ) as Promise<T>;
    });
  }

  /** Waits until {@link tryAcquire} succeeds. An interrupt does not end the wait. */
  acquire(amount: Given): Promise<void> {
    return this.#acquire(amount, 'exclusive', 'uninterruptible');
  }

  /**
   * Waits until {@link tryAcquire} succeeds.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  acquireInterruptibly(amount: Given): Promise<void> {
    return this.#acquire(amount, 'exclusive', 'interruptible');
  }

  /**
   * Waits at most `nanos` for {@link tryAcquire} to succeed, and tells whether it did.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryAcquireNanos(amount: Given, nanos: LongLike): Promise<boolean> {
    return this.#acquire(amount, 'exclusive', 'interruptible', nanos ?? NaN);
  }

  /** Waits until {@link tryAcquireShared} succeeds. An interrupt does not end the wait. */
  acquireShared(amount: Given): Promise<void> {
    return this.#acquire(amount, 'shared', 'uninterruptible');
  }

  /**
   * Waits until {@link tryAcquireShared} succeeds.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  acquireSharedInterruptibly(amount: Given): Promise<void> {
    return this.#acquire(amount, 'shared', 'interruptible');
  }

  /**
   * Waits at most `nanos` for {@link tryAcquireShared} to succeed, and tells whether it did.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryAcquireSharedNanos(amount: Given, nanos: LongLike): Promise<boolean> {
    return this.#acquire(amount, 'shared', 'interruptible', nanos ?? NaN);
  }

  #letIn(isFree: boolean): boolean {
    if (answered(isFree)) this.#admission.released();
    return isFree;
  }

  /** Calls {@link tryRelease} and, if that returns true, lets waiters try. Returns what it returned. */
  release(amount: Given): boolean {
    return this.#letIn(this.tryRelease(this.#toState(amount)));
  }

  /** Calls {@link tryReleaseShared} and, if that returns true, lets waiters try. Returns what it returned. */
  releaseShared(amount: Given): boolean {
    return this.#letIn(this.tryReleaseShared(this.#toState(amount)));
  }

  /** Whether a thread waits. */
  hasQueuedThreads(): boolean {
    return this.#admission.gate.size > 0;
  }

  /** Whether a thread has ever had to wait. */
  hasContended(): boolean {
    return this.#admission.hasContended;
  }

  /** The thread that has waited longest, or `null`. */
  getFirstQueuedThread(): Thread | null {
    const { first } = this.#admission.gate;
    return first && Thread.of(first.strand);
  }

  /** Whether `thread` waits. */
  isQueued(thread: Thread): boolean {
    return this.#admission.gate.has(nonNull(thread).strand);
  }

  /** Whether another has waited longer than the caller. A fair hook refuses if so. */
  hasQueuedPredecessors(): boolean {
    return this.#admission.hasPredecessors;
  }

  /** How many threads wait. */
  getQueueLength(): number {
    return this.#admission.gate.size;
  }

  #queued(keep: (request: Request<State>) => boolean): Collection<Thread> {
    return threadsOf(
      this.#admission.gate
        .waiters()
        .filter(({ item }) => keep(item))
        .reverse(),
    );
  }

  /** The threads that wait, newest first. */
  getQueuedThreads(): Collection<Thread> {
    return this.#queued(() => true);
  }

  /** The threads that wait to hold it exclusively, newest first. */
  getExclusiveQueuedThreads(): Collection<Thread> {
    return this.#queued(({ isShared }) => !isShared);
  }

  /** The threads that wait for a share, newest first. */
  getSharedQueuedThreads(): Collection<Thread> {
    return this.#queued(({ isShared }) => isShared);
  }

  /** Whether `condition` was made for this synchronizer. */
  owns(condition: Condition): boolean {
    return BoundCondition.queueOf(condition, this.#host) !== null;
  }

  #waitersOn(condition: Condition): ConditionQueue<Request<State>> {
    return BoundCondition.inspect(condition, this.#host, 'Not owner');
  }

  /** Whether a thread waits on `condition`. It fails as {@link getWaitingThreads} does. */
  hasWaiters(condition: Condition): boolean {
    return this.#waitersOn(condition).size > 0;
  }

  /** How many threads wait on `condition`. It fails as {@link getWaitingThreads} does. */
  getWaitQueueLength(condition: Condition): number {
    return this.#waitersOn(condition).size;
  }

  /**
   * The threads that wait on `condition`, longest first.
   * @throws IllegalArgumentException if it is another synchronizer's.
   * @throws IllegalMonitorStateException unless the caller holds this one exclusively.
   */
  getWaitingThreads(condition: Condition): Collection<Thread> {
    return threadsOf(this.#waitersOn(condition).waiters());
  }

  /** The identity, the state, and whether a thread waits. */
  override toString(): string {
    return `${identityText(this)}[State = ${this.#state}, ${this.hasQueuedThreads() ? 'non' : ''}empty queue]`;
  }
}

type AnySynchronizer = QueuedSynchronizer<number, number> | QueuedSynchronizer<bigint, LongLike>;

/** A condition of a queued synchronizer. */
export class QueuedCondition extends BoundCondition {
  readonly #synchronizer: AnySynchronizer;

  /** Java's `new ConditionObject()`, which has the synchronizer as its outer instance. */
  constructor(synchronizer: AnySynchronizer) {
    super(nonNull(synchronizer)[HOST]);
    this.#synchronizer = synchronizer;
  }

  /** Whether a thread waits on it. The caller must hold the synchronizer. */
  protected hasWaiters(): boolean {
    return this.#synchronizer.hasWaiters(this);
  }

  /** How many threads wait on it. The caller must hold the synchronizer. */
  protected getWaitQueueLength(): number {
    return this.#synchronizer.getWaitQueueLength(this);
  }

  /** The threads that wait on it, longest first. The caller must hold the synchronizer. */
  protected getWaitingThreads(): Collection<Thread> {
    return this.#synchronizer.getWaitingThreads(this);
  }
}
