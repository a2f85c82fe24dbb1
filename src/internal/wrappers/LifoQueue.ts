import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Deque } from '../../java/util/Deque.js';
import { declareClass } from '../classes.js';
import type { CollectionLike } from '../collection-arguments.js';
import { CollectionBase } from '../CollectionBase.js';
import { CollectionWrapper } from './CollectionWrapper.js';

/** A deque as a queue that both adds and takes at its front. */
export class LifoQueue<E> extends CollectionWrapper<E, Deque<E>> {
  static {
    declareClass(this, 'java.util.Collections$AsLIFOQueue', 'Queue');
  }

  override add(element: E): boolean {
    this.source.addFirst(element);
    return true;
  }

  override addAll(other: CollectionLike<E>): boolean {
    if ((other as unknown) === this) throw new IllegalArgumentException();
    return CollectionBase.prototype.addAll.call(this, other);
  }

  offer(element: E): boolean {
    return this.source.offerFirst(element);
  }

  /** With no argument it takes the head. `never` makes it fit each overload of Queue. */
  override remove(...element: unknown[]): never {
    return (element.length === 0 ? this.source.removeFirst() : this.removeElement(element[0])) as never;
  }

  poll(): E | null {
    return this.source.pollFirst();
  }

  element(): E {
    return this.source.getFirst();
  }

  peek(): E | null {
    return this.source.peekFirst();
  }
}
