import { declareClass, isA } from '../../internal/classes.js';
import { CollectionBase } from '../../internal/CollectionBase.js';
import { streamOf } from '../../internal/streams/Pipeline.js';
import type { Collection } from './Collection.js';
import type { Stream } from './stream/Stream.js';

/**
 * The base for a collection of your own. Supply `iterator` and `size`; to make it writable, also `add` and the
 * iterator's `remove`.
 */
export abstract class AbstractCollection<E> extends CollectionBase<E> implements Collection<E> {
  static {
    declareClass(this, 'java.util.AbstractCollection', 'AbstractCollection');
  }

  /** A lazy stream of the elements. It meets changes to the collection as the spliterator does. */
  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  /** A stream that is marked as parallel. It still runs in sequence. */
  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }

  /** Supports `instanceof`. As in Java it holds for an AbstractList, which here has another parent. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === AbstractCollection) return isA(value, 'AbstractCollection');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
