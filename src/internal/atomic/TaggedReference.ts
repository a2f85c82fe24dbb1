// A reference with a mark or a stamp. Both are kept under symbols, where deep equality and `console.log` see them.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { nonNull, wrongArgument } from '../arguments.js';
import { checkIndex } from '../bounds.js';
import { canonical, isSame } from '../equality.js';

const REFERENCE = Symbol('reference');
/** The key of the mark or the stamp. */
export const TAG = Symbol('tag');

/** A reference and a tag that change together. References are compared by identity; strings and numbers by value. */
export abstract class TaggedReference<V, Tag> {
  /** @internal */
  [REFERENCE]: V;
  /** @internal */
  [TAG]: Tag;
  readonly #takeTag: (value: unknown) => Tag;

  protected constructor(takeTag: (value: unknown) => Tag, reference: V, tag: Tag) {
    this.#takeTag = takeTag;
    this[TAG] = takeTag(tag);
    this[REFERENCE] = canonical(reference);
  }

  /** The reference. */
  getReference(): V {
    return this[REFERENCE];
  }

  /**
   * Returns the reference, and puts the mark or stamp in `holder[0]`.
   * @throws ArrayIndexOutOfBoundsException if `holder` is empty.
   */
  get(holder: { [index: number]: Tag; readonly length: number }): V {
    if (!Array.isArray(nonNull(holder)) && !ArrayBuffer.isView(holder)) throw wrongArgument('an array', holder);
    holder[checkIndex(0, holder.length, ArrayIndexOutOfBoundsException)] = this[TAG];
    return this[REFERENCE];
  }

  /** Replaces the reference and its mark or stamp. */
  set(reference: V, tag: Tag): void {
    this[TAG] = this.#takeTag(tag);
    this[REFERENCE] = canonical(reference);
  }

  /** Stores `reference` and `tag` if both present values are the expected ones. Returns whether they were. */
  compareAndSet(expectedReference: V, reference: V, expectedTag: Tag, tag: Tag): boolean {
    const next = this.#takeTag(tag);
    const matches = this[TAG] === this.#takeTag(expectedTag) && isSame(this[REFERENCE], canonical(expectedReference));
    if (matches) {
      this[TAG] = next;
      this[REFERENCE] = canonical(reference);
    }
    return matches;
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSet(expectedReference: V, reference: V, expectedTag: Tag, tag: Tag): boolean {
    return this.compareAndSet(expectedReference, reference, expectedTag, tag);
  }
}
