import type { Consumer } from '../../java/util/function/Consumer.js';
import { toFunction } from '../arguments.js';
import { SpliteratorBase } from '../spliterators.js';

/** Feeds a pipeline one element of its source. Returns false once it has ended the pipeline instead. */
type Step = () => boolean;

/** The ways to ask a pipeline about its results. */
export type Results = [
  characteristics: () => number,
  estimate: () => number,
  all: (accept: (element: unknown) => void) => void,
  stepwise: (accept: (element: unknown) => void) => Step,
];

/** Pulls from a pipeline, which can only push: one source element may give many results, and those wait in a buffer. */
export class PipelineSpliterator extends SpliteratorBase<unknown> {
  readonly #results: Results;
  #step: Step | undefined;
  #ended = false;
  /** The results that wait, the next one last. */
  readonly #buffer: unknown[] = [];

  constructor(...results: Results) {
    super(0);
    this.#results = results;
  }

  tryAdvance(action: Consumer<unknown>): boolean {
    const accept = toFunction(action, 'accept');
    const buffer = this.#buffer;
    this.#step ??= this.#results[3]((element) => buffer.push(element));
    while (!buffer.length) {
      if (this.#ended) return false;
      try {
        this.#ended = !this.#step();
      } catch (thrown) {
        // Observed: the first result of a step that fails is lost, and the others are given later.
        buffer.shift();
        throw thrown;
      } finally {
        buffer.reverse();
      }
    }
    accept(buffer.pop());
    return true;
  }

  override forEachRemaining(action: Consumer<unknown>): void {
    if (this.#step || this.#ended) return super.forEachRemaining(action);
    this.#results[2](toFunction(action, 'accept'));
    this.#ended = true;
  }

  override characteristics(): number {
    return this.#results[0]();
  }

  trySplit(): null {
    return null;
  }

  estimateSize(): number {
    return this.#results[1]();
  }
}
