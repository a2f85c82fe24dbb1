import { DISTINCT } from '../../internal/characteristics.js';
import { declareClass, isA } from '../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { removeEachOf } from '../../internal/CollectionBase.js';
import { hashOf } from '../../internal/hash.js';
import { IteratorSpliterator } from '../../internal/spliterators.js';
import { ClassCastException } from '../lang/ClassCastException.js';
import { NullPointerException } from '../lang/NullPointerException.js';
import { AbstractCollection } from './AbstractCollection.js';
import type { Set } from './Set.js';
import type { Spliterator } from './Spliterator.js';

/** The base for a set of your own. Supply what {@link AbstractCollection} needs, and keep duplicates out. */
export abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
  static {
    declareClass(this, 'java.util.AbstractSet', 'Set');
  }

  /** Removes `element`. Returns whether it was there. */
  override remove(element: unknown): boolean {
    return super.remove(element);
  }

  /** Removes each element that `other` contains. It walks the smaller of the two, whose equality then does not count. */
  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.size() <= unwanted.size() ? super.removeAll(other) : removeEachOf(this, unwanted);
  }

  /** A spliterator over the elements, which are distinct. */
  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, DISTINCT);
  }

  /** Whether `other` is a Set with the same elements, in any order. A JavaScript Set is not one. */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isA<Set<unknown>>(other, 'Set') || other.size() !== this.size()) return false;
    try {
      return this.containsAll(other);
    } catch (error) {
      // An element that this set refuses to look for is one that it does not have.
      if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
      throw error;
    }
  }

  /** The sum of the hashes of the elements. */
  override hashCode(): number {
    let sum = 0;
    for (const element of this) sum = (sum + hashOf(element)) | 0;
    return sum;
  }
}
