import { declareClass, isA } from '../../internal/classes.js';
import { CollectionBase } from '../../internal/CollectionBase.js';
import type { Collection } from './Collection.js';

/**
 * The base for a collection of your own. Supply `iterator` and `size`; to make it writable, also `add` and the
 * iterator's `remove`.
 */
export abstract class AbstractCollection<E> extends CollectionBase<E> implements Collection<E> {
  static {
    declareClass(this, 'java.util.AbstractCollection', 'AbstractCollection');
  }

  /** Supports `instanceof`. As in Java it holds for an AbstractList, which here has another parent. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === AbstractCollection) return isA(value, 'AbstractCollection');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
