import type { LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { TransferChannel } from '../../../internal/queues/meeting-channels.js';
import { filled, toElement } from '../../../internal/queues/Store.js';
import { UnboundedQueueBase } from '../../../internal/queues/UnboundedQueueBase.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking } from '../../../internal/threads/WaitQueue.js';
import type { TimeUnit } from './TimeUnit.js';
import type { TransferQueue } from './TransferQueue.js';

/** A first-in, first-out queue without a bound, at which a producer can wait until its element has been taken. */
export class LinkedTransferQueue<E> extends UnboundedQueueBase<E> implements TransferQueue<E> {
  static {
    declareClass(this, 'java.util.concurrent.LinkedTransferQueue', 'TransferQueue', 'Serializable');
  }

  readonly #channel: TransferChannel<E>;

  /** A queue that starts with the elements of `source`. */
  constructor(source: CollectionLike<E> = []) {
    const channel = new TransferChannel<E>();
    filled(channel.store, source);
    super(channel);
    this.#channel = channel;
  }

  transfer(element: E): Promise<void> {
    return blocking(() => this.#channel.transfer(toElement(element)));
  }

  tryTransfer(element: E): boolean;
  tryTransfer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  tryTransfer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (timeout === undefined && unit === undefined) return this.#channel.handOver(toElement(element));
    return blocking(() => this.#channel.transferWithin(toElement(element), nanosOf(timeout!, unit!)));
  }

  hasWaitingConsumer(): boolean {
    return this.#channel.takers.size > 0;
  }

  getWaitingConsumerCount(): number {
    return this.#channel.takers.size;
  }
}
