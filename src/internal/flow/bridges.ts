// Between Java's publishers and JavaScript's async iterators. Both directions pull one item at a time.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Flow } from '../../java/util/concurrent/Flow.js';
import { nonNull, toCount, toFunction, wrongArgument } from '../arguments.js';
import { WaitQueue } from '../threads/WaitQueue.js';

export function badRequest(): IllegalArgumentException {
  return new IllegalArgumentException('non-positive subscription request');
}

/** The subscriber behind one `for await`. It subscribes at once, so that no item is missed before the first `next`. */
class Puller<T> implements Flow.Subscriber<T>, AsyncIterableIterator<T> {
  readonly #readers = new WaitQueue<null, IteratorResult<T>>(this, { describe: () => 'the next item of a publisher' });
  /** Items whose reader was interrupted before they came. */
  readonly #unread: T[] = [];
  #subscription: Flow.Subscription | undefined;
  #requested = 0;
  #ended = false;
  #failure: { thrown: unknown } | undefined;

  #ask(): void {
    const wanted = this.#readers.size - this.#requested;
    if (wanted <= 0 || !this.#subscription) return;
    this.#requested += wanted;
    this.#subscription.request(wanted);
  }

  onSubscribe(subscription: Flow.Subscription): void {
    this.#subscription = subscription;
    if (this.#ended) subscription.cancel();
    else this.#ask();
  }

  onNext(value: T): void {
    this.#requested--;
    if (this.#readers.first) this.#readers.wake(this.#readers.first, { done: false, value });
    else this.#unread.push(value);
  }

  onError(thrown: unknown): void {
    if (this.#readers.first) this.#readers.fail(this.#readers.first, thrown);
    else this.#failure = { thrown };
    this.onComplete();
  }

  onComplete(): void {
    this.#ended = true;
    this.#readers.wakeAll({ done: true, value: undefined });
  }

  async next(): Promise<IteratorResult<T>> {
    if (this.#unread.length > 0) return { done: false, value: this.#unread.shift()! };
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.thrown;
    if (this.#ended) return { done: true, value: undefined };
    const item = this.#readers.wait(null);
    this.#ask();
    try {
      return await item;
    } catch (thrown) {
      // A loop that ends with an exception does not call `return`.
      await this.return();
      throw thrown;
    }
  }

  async return(): Promise<IteratorResult<T>> {
    if (!this.#ended) this.#subscription?.cancel();
    this.onComplete();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

export function iterableOf<T>(publisher: Flow.Publisher<T>): { [Symbol.asyncIterator](): AsyncIterableIterator<T> } {
  const subscribe = toFunction(publisher, 'subscribe');
  return {
    [Symbol.asyncIterator]() {
      const puller = new Puller<T>();
      subscribe(puller);
      return puller;
    },
  };
}

async function pump<T>(source: AsyncIterable<T>, subscriber: Flow.Subscriber<T>): Promise<void> {
  let demand = 0;
  let state: 'open' | 'cancelled' | 'misused' = 'open';
  let wake = (): void => {};
  const mayGoOn = async (): Promise<boolean> => {
    while (demand === 0 && state === 'open') await new Promise<void>((resolve) => (wake = resolve));
    if (state === 'misused') throw badRequest();
    return state === 'open';
  };
  const subscription: Flow.Subscription = {
    request(count) {
      if (toCount(count) > 0) demand += toCount(count);
      else if (state === 'open') state = 'misused';
      wake();
    },
    cancel() {
      state = 'cancelled';
      wake();
    },
  };
  const isCancelled = (): boolean => state === 'cancelled';
  try {
    await subscriber.onSubscribe(subscription);
    if (!(await mayGoOn())) return;
    for await (const item of source) {
      if (isCancelled()) return;
      demand--;
      await subscriber.onNext(nonNull(item));
      if (!(await mayGoOn())) return;
    }
  } catch (thrown) {
    if (!isCancelled()) await subscriber.onError(thrown);
    return;
  }
  if (!isCancelled()) await subscriber.onComplete();
}

export function publisherOf<T>(source: AsyncIterable<T>): { subscribe(subscriber: Flow.Subscriber<T>): void } {
  if (typeof nonNull(source)[Symbol.asyncIterator] !== 'function') throw wrongArgument('an async iterable', source);
  return { subscribe: (subscriber) => void pump(source, nonNull(subscriber)) };
}
