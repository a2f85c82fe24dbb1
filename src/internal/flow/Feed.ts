// One subscription of a SubmissionPublisher: a bounded buffer, and the task that carries its signals to the subscriber.
// At most one such task exists at a time, so signals never overlap. It ends when there is nothing to signal.
import type { Flow } from '../../java/util/concurrent/Flow.js';
import { toLong, type LongLike } from '../arguments.js';
import { hasMethod } from '../classes.js';
import { WaitQueue } from '../threads/WaitQueue.js';
import { badRequest } from './bridges.js';

const UNLIMITED = 2n ** 63n - 1n;

export interface FeedOptions<T> {
  readonly publisher: object;
  readonly capacity: number;
  readonly execute: (task: () => unknown) => unknown;
  /** Is told of what `onNext` throws. */
  readonly handler: ((subscriber: Flow.Subscriber<T>, thrown: unknown) => unknown) | null;
}

/** Calls `action`, and `onFailure` if it throws or rejects. The result is a Promise only if there is something to wait for. */
function attempt(action: () => unknown, onFailure: (thrown: unknown) => unknown): unknown {
  try {
    const result = action();
    return hasMethod(result, 'then') ? Promise.resolve(result as unknown).catch(onFailure) : undefined;
  } catch (thrown) {
    return onFailure(thrown);
  }
}

const ignore = (): void => {};

export class Feed<T> implements Flow.Subscription {
  readonly subscriber: Flow.Subscriber<T>;
  /** The publishing thread, while the buffer is full. */
  readonly room: WaitQueue<null, void>;
  demand = 0n;
  /** No signal will follow but, at most, the last. */
  isClosed = false;
  readonly #options: FeedOptions<T>;
  /** The buffer, by the number of each item. */
  readonly #items = new Map<number, T>();
  #taken = 0;
  #isRunning = false;
  #isOpen = false;
  #isCompleting = false;
  /** The failure to signal. A cancellation has none. */
  #ending: { failure?: unknown } | undefined;

  constructor(subscriber: Flow.Subscriber<T>, options: FeedOptions<T>) {
    this.subscriber = subscriber;
    this.#options = options;
    this.room = new WaitQueue(options.publisher);
  }

  get lag(): number {
    return this.#items.size;
  }

  get isFull(): boolean {
    return !this.isClosed && this.lag >= this.#options.capacity;
  }

  /** Buffers an item, for which there must be room. Returns the lag with it, or 0 if the subscription has ended. */
  push(item: T): number {
    if (this.isClosed) return 0;
    this.#items.set(this.#taken + this.lag, item);
    const { lag } = this;
    if (this.demand > 0n) this.start();
    return lag;
  }

  request(count: LongLike): void {
    if (toLong(count) <= 0n) return this.fail(badRequest());
    const total = this.demand + toLong(count);
    this.demand = total > UNLIMITED ? UNLIMITED : total;
    this.start();
  }

  cancel(): void {
    this.#end({});
  }

  /** Signals the failure next, and drops what is buffered. */
  fail(failure: unknown): void {
    this.#end({ failure });
  }

  /** Signals the end once the buffer is empty. */
  complete(): void {
    this.#isCompleting = true;
    this.start();
  }

  #end(ending: { failure?: unknown }): void {
    if (this.isClosed || this.#ending) return;
    this.#ending = ending;
    this.start();
  }

  #close(): void {
    this.isClosed = true;
    this.#items.clear();
    this.room.wakeAll();
  }

  /** Sees that a task runs. If the executor refuses it, the subscription ends and the caller gets the refusal. */
  start(): void {
    if (this.#isRunning || this.isClosed) return;
    this.#isRunning = true;
    try {
      this.#options.execute(() => this.#run());
    } catch (refusal) {
      this.#close();
      throw refusal;
    }
  }

  /** It stays synchronous for as long as the subscriber is, as a caller-runs executor needs. */
  #run(): unknown {
    for (let signal = this.#nextSignal(); signal; signal = this.#nextSignal()) {
      const pending = signal();
      if (pending instanceof Promise) return this.#runAfter(pending);
    }
    this.#isRunning = false;
    return undefined;
  }

  async #runAfter(pending: Promise<unknown>): Promise<void> {
    await pending;
    for (let signal = this.#nextSignal(); signal; signal = this.#nextSignal()) await signal();
    this.#isRunning = false;
  }

  #nextSignal(): (() => unknown) | undefined {
    const { subscriber } = this;
    const ending = this.#ending;
    if (this.isClosed) return undefined;
    if (!this.#isOpen) {
      this.#isOpen = true;
      return () =>
        attempt(
          () => subscriber.onSubscribe(this),
          (thrown) => this.fail(thrown),
        );
    }
    if (ending || (this.#isCompleting && this.lag === 0)) {
      this.#close();
      if (!ending) return () => attempt(() => subscriber.onComplete(), ignore);
      return 'failure' in ending ? () => attempt(() => subscriber.onError(ending.failure), ignore) : undefined;
    }
    return this.lag > 0 && this.demand > 0n ? () => this.#deliver() : undefined;
  }

  #deliver(): unknown {
    const item = this.#items.get(this.#taken)!;
    this.#items.delete(this.#taken++);
    this.demand--;
    this.room.wakeAll();
    return attempt(
      () => this.subscriber.onNext(item),
      (thrown) => {
        this.fail(thrown);
        return attempt(() => this.#options.handler?.(this.subscriber, thrown), ignore);
      },
    );
  }
}
