import type { LongLike } from '../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { BlockingQueue } from './BlockingQueue.js';
import type { TimeUnit } from './TimeUnit.js';

/** A blocking queue at which a producer can also wait until its element has been taken. */
export interface TransferQueue<E> extends BlockingQueue<E> {
  /**
   * Adds `element`, and waits until it has left the queue.
   * @throws InterruptedException if the thread is interrupted before or meanwhile. The element is then withdrawn.
   */
  transfer(element: E): Promise<void>;
  /** Gives `element` to a consumer that is waiting now, or else adds nothing. Returns whether there was one. */
  tryTransfer(element: E): boolean;
  /**
   * Adds `element`, and waits at most this long until it has left the queue. Tells whether it has, or else withdraws it.
   * @throws InterruptedException if the thread is interrupted while no consumer waits. The element is then withdrawn.
   */
  tryTransfer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /** Whether anyone waits for an element. */
  hasWaitingConsumer(): boolean;
  /** How many wait for an element. */
  getWaitingConsumerCount(): number;
}

/** Supports `instanceof`. */
export const TransferQueue: InterfaceValue<TransferQueue<unknown>> = interfaceValue('TransferQueue');
