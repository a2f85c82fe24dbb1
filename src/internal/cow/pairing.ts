// How a copy-on-write set compares itself with another Set. Observed: it never asks the other for its size or whether
// it contains anything, and offers each of the other's elements only those of its own that are still unpaired.
import { areEqual, hasEquals } from '../equality.js';

/** Pairs each of `theirs` with one of `ours`. Returns how many of `ours` are left, or -1 if one found no partner. */
export function countUnpaired(ours: readonly unknown[], theirs: Iterable<unknown>): number {
  const paired = new Uint8Array(ours.length);
  let positions: Map<unknown, number> | undefined;
  let firstUnpaired = 0;
  let left = ours.length;
  for (const element of theirs) {
    let index = firstUnpaired;
    if (hasEquals(element)) {
      while (index < ours.length && (paired[index] || !areEqual(element, ours[index]))) index++;
    } else {
      positions ??= new Map(ours.map((own, position) => [own, position]));
      index = positions.get(element) ?? ours.length;
    }
    if (index === ours.length || paired[index]) return -1;
    paired[index] = 1;
    left--;
    while (paired[firstUnpaired]) firstUnpaired++;
  }
  return left;
}
