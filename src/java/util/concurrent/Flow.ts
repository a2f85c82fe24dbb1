import { iterableOf, publisherOf } from '../../../internal/flow/bridges.js';
import type { LongLike } from '../../../internal/arguments.js';

/** The interfaces of streams with back-pressure, and two bridges to JavaScript's async iterators. */
export const Flow = {
  /** How many items a publisher buffers for a subscriber unless it is told otherwise: 256. */
  defaultBufferSize(): number {
    return 256;
  },

  /**
   * The items of `publisher`, for `for await`. Each loop subscribes anew, asks for one item at a time, and cancels when
   * it is left early. Not in the JDK.
   */
  toAsyncIterable<T>(publisher: Flow.Publisher<T>): AsyncIterable<T> {
    return iterableOf(publisher);
  },

  /** A publisher that loops over `source` for each subscriber, no further than that has asked for. Not in the JDK. */
  fromAsyncIterable<T>(source: AsyncIterable<T>): { subscribe(subscriber: Flow.Subscriber<T>): void } {
    return publisherOf(source);
  },
};

export declare namespace Flow {
  /** A source of items. A function, or an object with `subscribe`. */
  type Publisher<T> = ((subscriber: Subscriber<T>) => void) | { subscribe(subscriber: Subscriber<T>): void };

  /** Takes the signals of a publisher, one at a time. A method may be async: the next signal then waits for it. */
  interface Subscriber<T> {
    /** The first signal. No item comes until the subscription has asked for some. */
    onSubscribe(subscription: Subscription): unknown;
    /** An item that was asked for. */
    onNext(item: T): unknown;
    /** The last signal of a subscription that has failed. */
    onError(failure: unknown): unknown;
    /** The last signal of a subscription whose publisher has no more items. */
    onComplete(): unknown;
  }

  /** A subscriber's hold on its publisher. */
  interface Subscription {
    /** Asks for `count` more items. A count below 1 ends the subscription with IllegalArgumentException. */
    request(count: LongLike): void;
    /** Ends the subscription, with no further signal. */
    cancel(): void;
  }

  /** A subscriber that publishes in turn. */
  interface Processor<T, R> extends Subscriber<T> {
    /** Adds a subscriber for the processor's own items. */
    subscribe(subscriber: Subscriber<R>): void;
  }
}
