// The collector behind `Collector.of` and all of `Collectors`. Its four parts are plain functions with canonical
// results, so that one collector can build on another without asking which form each part has.
import type { Set } from '../../java/util/Set.js';
import type { Collector } from '../../java/util/stream/Collector.js';
import { nonNull, toFunction } from '../arguments.js';
import { canonical } from '../equality.js';
import { FixedSet } from '../maps/FixedSet.js';
import { Characteristics } from './Characteristics.js';

// One bit for each of the Characteristics, at its ordinal.
export const CONCURRENT = 1;
export const UNORDERED = 2;
export const IDENTITY_FINISH = 4;

/** The parts of a collector. */
export interface Parts<T, A, R> {
  start(): A;
  add(container: A, element: T): void;
  merge(left: A, right: A): A;
  /** If it is absent, the container is the result, and the collector has IDENTITY_FINISH. */
  finish?(container: A): R;
  traits?: number;
}

/** The bits for some Characteristics. */
export function traitsOf(characteristics: Iterable<Characteristics>): number {
  let traits = 0;
  for (const characteristic of characteristics) traits |= 1 << nonNull(characteristic).ordinal();
  return traits;
}

/** The parts of any collector. */
export function partsOf<T, A, R>(collector: Collector<T, A, R>): Required<Parts<T, A, R>> {
  const start = toFunction(nonNull(collector).supplier(), 'get');
  const merge = toFunction(collector.combiner(), 'apply');
  const finish = toFunction(collector.finisher(), 'apply');
  return {
    start: () => canonical(start()),
    add: toFunction(collector.accumulator(), 'accept'),
    merge: (left, right) => canonical(merge(left, right)),
    finish: (container) => canonical(finish(container)),
    traits: traitsOf(collector.characteristics()),
  };
}

const setsByTraits: Set<Characteristics>[] = [];

/** A collector made of its parts. */
export class Recipe<T, A, R> implements Collector<T, A, R> {
  readonly #parts: Parts<T, A, R>;

  constructor(parts: Parts<T, A, R>) {
    this.#parts = parts;
  }

  supplier(): () => A {
    return this.#parts.start;
  }

  accumulator(): (container: A, element: T) => void {
    return this.#parts.add;
  }

  combiner(): (left: A, right: A) => A {
    return this.#parts.merge;
  }

  finisher(): (container: A) => R {
    return this.#parts.finish ?? (canonical as (container: unknown) => R);
  }

  characteristics(): Set<Characteristics> {
    const traits = (this.#parts.traits ?? 0) | (this.#parts.finish ? 0 : IDENTITY_FINISH);
    return (setsByTraits[traits] ??= new FixedSet(
      Characteristics.values().filter((characteristic) => traits & traitsOf([characteristic])),
      'drop',
    ));
  }
}
