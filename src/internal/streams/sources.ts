// The static factories of the four stream types. The pipeline does not import this file.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { nonNull, toFunction, varargs } from '../arguments.js';
import { IMMUTABLE, NONNULL, ORDERED } from '../characteristics.js';
import { interfaceValue, type InterfaceValue } from '../classes.js';
import { ArraySpliterator, SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';
import { ConcatSpliterator } from './ConcatSpliterator.js';
import { toCallback, toElement, toProducer, type Kind } from './kinds.js';
import { Pipeline, streamOf, streamOfAtMostOne, toInner } from './Pipeline.js';
import { runAll } from './run-all.js';

/** Gives the results of `next` until one is undefined. */
class ComputedSpliterator extends SpliteratorBase<unknown> {
  readonly #next: () => unknown;

  constructor(characteristics: number, next: () => unknown) {
    super(characteristics);
    this.#next = next;
  }

  tryAdvance(action: Consumer<unknown>): boolean {
    const accept = toFunction(action, 'accept');
    const element = this.#next();
    if (element !== undefined) accept(element);
    return element !== undefined;
  }

  trySplit(): null {
    return null;
  }

  estimateSize(): number {
    return UNKNOWN_SIZE;
  }
}

/** The builder of every kind of stream. */
class Builder {
  readonly #kind: Kind;
  #elements: unknown[] | undefined = [];

  constructor(kind: Kind) {
    this.#kind = kind;
  }

  #unbuilt(): unknown[] {
    if (!this.#elements) throw new IllegalStateException();
    return this.#elements;
  }

  accept(element: unknown): void {
    this.#unbuilt().push(toElement(this.#kind, element));
  }

  add(element: unknown): this {
    this.accept(element);
    return this;
  }

  build(): unknown {
    const elements = this.#unbuilt();
    this.#elements = undefined;
    return (elements.length === 1 ? streamOfAtMostOne : streamOver)(this.#kind, elements);
  }
}

/** An ordered stream over all of an array, even an empty one. */
function streamOver(kind: Kind, array: readonly unknown[]): unknown {
  return streamOf(new ArraySpliterator(array, 0, array.length, ORDERED | IMMUTABLE), false, kind);
}

function iterate(kind: Kind, seed: unknown, steps: unknown[]): unknown {
  const first = toElement(kind, seed);
  const advance = toProducer(kind, steps.at(-1));
  const test = steps.length > 1 ? toCallback(steps[0], 'test') : () => true;
  let current: unknown;
  let ended = false;
  const next = (): unknown => {
    if (ended) return undefined;
    current = current === undefined ? first : toElement(kind, advance(current));
    ended = !test(current);
    return ended ? undefined : current;
  };
  return streamOf(new ComputedSpliterator(ORDERED | IMMUTABLE | (kind ? NONNULL : 0), next), false, kind);
}

function concat(kind: Kind, ...parts: [Pipeline, Pipeline]): unknown {
  const [first, second] = parts.map((part) => nonNull(toInner(kind, part)));
  const source: Spliterator<unknown> = new ConcatSpliterator(first.spliterator(), second.spliterator());
  const joined = streamOf<Pipeline>(source, first.isParallel() || second.isParallel(), kind);
  return joined.onClose(() => runAll([() => first.close(), () => second.close()]));
}

/** The statics that the four stream types share; `Statics` is the interface that types and documents them. */
export function streamStatics<Statics extends InterfaceValue<unknown>>(kind: Kind, more?: Partial<Statics>): Statics {
  return {
    ...interfaceValue(`${kind}Stream`, (value) => Pipeline.kindOf(value) === kind),
    builder: () => new Builder(kind),
    empty: () => streamOfAtMostOne(kind, []),
    of(...elements: unknown[]): unknown {
      const array = varargs(elements);
      if (kind) for (const element of array) toElement(kind, element);
      return (array === elements && array.length === 1 ? streamOfAtMostOne : streamOver)(kind, array);
    },
    iterate: (seed: unknown, ...steps: unknown[]) => iterate(kind, seed, steps),
    generate(supplier: unknown): unknown {
      const get = toCallback(supplier, kind ? `getAs${kind}` : 'get');
      return streamOf(new ComputedSpliterator(IMMUTABLE, () => toElement(kind, get())), false, kind);
    },
    concat: (first: Pipeline, second: Pipeline) => concat(kind, first, second),
    ...more,
  } as unknown as Statics;
}
