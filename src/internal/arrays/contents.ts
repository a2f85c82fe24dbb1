// Equality, hash and text of an array by its contents. The deep forms treat an element that is an array the same way.
import { identityText } from '../text.js';
import { isArray, kindOf, toArray, typedName, type JavaArray } from './kinds.js';
import { firstDifference, sliceOf } from './slices.js';

type Elements = JavaArray<unknown>;

/** `Objects.deepEquals`. */
export function deepEquals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isArray(left) || !isArray(right)) return kindOf(null).equals(left, right);
  if (left.length !== right.length || typedName(left) !== typedName(right)) return false;
  const equals = Array.isArray(left) ? deepEquals : kindOf(left).equals;
  return !firstDifference(sliceOf(left), sliceOf(right), (ours, theirs) => !equals(ours, theirs));
}

export function contentHash(array: Elements, depth: 'deep' | 'shallow'): number {
  const kind = kindOf(toArray(array));
  let hash = 1;
  for (let index = 0; index < array.length; index++) {
    const element = array[index];
    hash =
      (Math.imul(hash, 31) +
        (depth === 'deep' && isArray(element) ? contentHash(element, depth) : kind.hash(element))) |
      0;
  }
  return hash;
}

/** Given `enclosing`, the arrays that are being printed, it is the deep form. */
export function contentText(array: Elements, enclosing?: Set<unknown>): string {
  if (enclosing?.has(array)) return '[...]';
  const kind = kindOf(toArray(array));
  enclosing?.add(array);
  const texts = Array.from(array, (element) => {
    if (!isArray(element)) return kind.text(element);
    return enclosing ? contentText(element, enclosing) : identityText(element);
  });
  enclosing?.delete(array);
  return `[${texts.join(', ')}]`;
}
