// The intermediate operations that keep state while a stream runs. Each is a Stage: it knows the sink that follows it,
// and nothing of the pipeline.
import { SORTED } from '../characteristics.js';
import { areEqual, hasEquals } from '../equality.js';
import { hashOf } from '../hash.js';
import type { Callback, Kind } from './kinds.js';

/** Takes one element. */
export type Push = (element: unknown) => void;

/** Takes elements. `done` says that it wants no more. `end` tells it that no more will come, and `begin` that some may. */
export type Sink = [push: Push, done: () => boolean, end: () => void, begin: () => void];

/** Makes the sink of an operation from the one that follows it. What it leaves out is passed on. */
export type Stage = (...next: Sink) => [push: Push, done?: Sink[1], end?: Sink[2], begin?: Sink[3]];

/** The `done` of a sink that wants everything, and the `end` of one that need not be told. */
export const never = (): boolean => false;

/** Passes everything on. */
export const passing: Stage = (push) => [push];

/** Passes on the first of each group of equal elements, which have the characteristics `flags`. */
export function deduplicating(kind: Kind, flags: number): Stage {
  return (push) => {
    const seen = new Map<unknown, unknown[]>();
    return [
      (element) => {
        const value = kind && Object.is(element, -0) ? '-0' : element;
        // Observed: where the elements are sorted, each is compared with the one before it only.
        const key = flags & SORTED ? 0 : hasEquals(value) ? hashOf(value) : value;
        const bucket = seen.get(key) ?? [];
        if (bucket.some((other) => areEqual(value, other))) return;
        seen.set(key, flags & SORTED ? [value] : [...bucket, value]);
        push(element);
      },
    ];
  };
}

/** Takes all elements in, and passes them on in order once they end. */
export function sorting(kind: Kind, compare: Callback<number>): Stage {
  return (push, done, end, begin) => {
    const buffer: unknown[] = [];
    return [
      (element) => buffer.push(element),
      never,
      () => {
        const sorted = kind === 'Double' ? new Float64Array(buffer as number[]).sort() : buffer.sort(compare);
        begin();
        for (const element of sorted) {
          if (done()) break;
          push(element);
        }
        end();
      },
      never,
    ];
  };
}

/** Passes on the elements at the positions `from..to`. */
export function slicing(from: number, to: number): Stage {
  return (push, done) => {
    let position = 0;
    return [(element) => position++ >= from && position <= to && push(element), () => position >= to || done()];
  };
}

/** Passes elements on until `test` rejects one. */
export function taking(test: Callback): Stage {
  return (push, done) => {
    let wanted: unknown = true;
    return [(element) => (wanted &&= test(element)) && push(element), () => !wanted || done()];
  };
}
