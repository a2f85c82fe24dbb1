import { declareClass } from '../../internal/classes.js';
import type { CollectionLike } from '../../internal/collection-arguments.js';
import { present } from '../../internal/deques/present.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { IllegalStateException } from '../lang/IllegalStateException.js';
import { AbstractCollection } from './AbstractCollection.js';
import type { Queue } from './Queue.js';

/** The base for a queue of your own that holds no null. Supply `offer`, `poll`, `peek`, `iterator` and `size`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  static {
    declareClass(this, 'java.util.AbstractQueue', 'Queue');
  }

  /** Adds `element` if there is room. Returns whether there was. */
  abstract offer(element: E): boolean;
  /** Removes the head and returns it, or returns `null` if the queue is empty. */
  abstract poll(): E | null;
  /** The head, or `null` if the queue is empty. */
  abstract peek(): E | null;

  /**
   * Adds `element`, and returns true.
   * @throws IllegalStateException if there is no room.
   */
  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException('Queue full');
    return true;
  }

  /**
   * Adds each element of `other`. Returns whether there was any.
   * @throws IllegalArgumentException if `other` is this queue.
   */
  override addAll(other: CollectionLike<E>): boolean {
    if (other === this) throw new IllegalArgumentException();
    return super.addAll(other);
  }

  /**
   * The head.
   * @throws NoSuchElementException if the queue is empty.
   */
  element(): E {
    return present(this.peek());
  }

  /**
   * Removes the head, and returns it.
   * @throws NoSuchElementException if the queue is empty.
   */
  override remove(): NoInfer<E>;
  /** Removes one element that equals `element`. Returns whether there was one. */
  override remove(element: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length === 0 ? present(this.poll()) : this.removeElement(args[0]);
  }

  /** Java's `remove(Object)`. A subclass overrides this one, and so leaves `remove()` as it is. */
  override removeElement(element: unknown): boolean {
    return super.remove(element);
  }

  /** Polls until the queue is empty. */
  override clear(): void {
    while (this.poll() != null);
  }
}
