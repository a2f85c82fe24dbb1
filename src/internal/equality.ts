// Java's `equals` for JavaScript values.

interface MaybeEquatable {
  equals?: (other: unknown) => boolean;
}

/** The form in which a value is stored and returned: `undefined` becomes `null`, and a boxed number its number. */
export function canonical<T>(value: T): T {
  if (typeof value === 'object') return value instanceof Number ? (value.valueOf() as T) : value;
  return value ?? (null as T);
}

/** Whether `value` is an object that defines its own equality. */
export function hasEquals(value: unknown): value is Required<MaybeEquatable> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as MaybeEquatable | null)?.equals === 'function'
  );
}

/** Java's `==` on canonical values. NaN is itself, and 0 is -0, because ported `int` arithmetic yields -0. */
export function isSame(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}

/** `left == null ? right == null : left.equals(right)`, on canonical values. It asks `equals` even about itself. */
export function callEquals(left: unknown, right: unknown): boolean {
  return hasEquals(left) ? left.equals(right) : isSame(left, right);
}

/** `Objects.equals` on canonical values: an object equals itself without being asked. */
export function areEqual(left: unknown, right: unknown): boolean {
  return left === right || callEquals(left, right);
}

/** The first index in `from..to` whose element `wanted` equals, or -1. */
export function indexIn(wanted: unknown, array: readonly unknown[], from: number, to: number): number {
  const target = canonical(wanted);
  if (to === array.length && target === target && !hasEquals(target)) return array.indexOf(target, from);
  for (let index = from; index < to; index++) if (callEquals(target, array[index])) return index;
  return -1;
}

/** The last index in `from..to` whose element `wanted` equals, or -1. */
export function lastIndexIn(wanted: unknown, array: readonly unknown[], from: number, to: number): number {
  const target = canonical(wanted);
  for (let index = to - 1; index >= from; index--) if (callEquals(target, array[index])) return index;
  return -1;
}
