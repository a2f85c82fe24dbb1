// Running drawn sequences on both sides, and shrinking one that differs.
import { compare, type Case, type Mismatch } from '../compare.js';
import type { Jvm, Trace } from '../jvm/client.js';
import type { Session } from '../session.js';
import { CUTS } from './cuts.js';
import { programOf, wellFormed, type Statement } from './statements.js';

export type Sequence = readonly Statement[];

/** A sequence that ends with the step at which the two sides part. */
export interface Failure {
  readonly sequence: Sequence;
  readonly trace: Trace;
  readonly mismatch: Mismatch;
}

/** Drawn steps are tiny, so one that takes this many milliseconds will never end. */
const JDK_TIMEOUT = 3000;
/** The JDK has ended the step without a timer, so the port needs none either. */
const PATIENCE = 500;
/** How often the JDK must repeat itself before a difference counts. Threads may race; the rest may hold randomness. */
const REPEATS = { threaded: 25, plain: 3 };

/** The trace up to the step `end`, or all of it for -1. */
function before(end: number, trace: Trace): Trace {
  return end < 0 ? trace : { steps: trace.steps.slice(0, end) };
}

export class Trial {
  readonly #session: Session;
  readonly #jvm: Jvm;

  constructor(session: Session, jvm: Jvm) {
    this.#session = session;
    this.#jvm = jvm;
  }

  async onJdk(sequences: readonly Sequence[]): Promise<Trace[]> {
    const traces = await this.#jvm.run(sequences.map(programOf), Math.min(JDK_TIMEOUT, this.#session.timeout));
    return traces.map((trace, index) => CUTS.reduce((rest, cut) => before(cut(sequences[index], rest), rest), trace));
  }

  /** Runs the sequences on the port, until `most` have failed. For each that ran, it gives its failure, if any. */
  async onPort(
    sequences: readonly Sequence[],
    traces: readonly Trace[],
    most: number,
  ): Promise<(Failure | undefined)[]> {
    const { port, timeout } = this.#session;
    const limits = { timeout: Math.min(JDK_TIMEOUT, timeout), patience: PATIENCE };
    const { version } = this.#jvm.jdk;
    const cases = sequences.map((sequence, index): Case => [
      programOf(sequence),
      { live: { version, trace: traces[index] } },
    ]);
    const verdicts: (Failure | undefined)[] = [];
    await this.#jvm.delivered();
    while (verdicts.length < cases.length && verdicts.filter(Boolean).length < most) {
      for (const { mismatch } of await compare(cases.slice(verdicts.length), port, limits)) {
        const [sequence, trace] = [sequences[verdicts.length], traces[verdicts.length]];
        verdicts.push(mismatch && { sequence: sequence.slice(0, mismatch.step + 1), trace, mismatch });
      }
    }
    return verdicts;
  }

  /** Whether the JDK does the same each time. Where it may go more than one way, the port cannot be wrong. */
  async isRepeatable({ sequence, trace }: Failure): Promise<boolean> {
    const times = programOf(sequence).concurrent ? REPEATS.threaded : REPEATS.plain;
    const expected = JSON.stringify(trace.steps.slice(0, sequence.length));
    return (await this.onJdk(Array<Sequence>(times).fill(sequence))).every(
      ({ steps }) => JSON.stringify(steps) === expected,
    );
  }

  async #firstFailure(candidates: Sequence[]): Promise<Failure | undefined> {
    return (await this.onPort(candidates, await this.onJdk(candidates), 1)).at(-1);
  }

  /** Drops runs of steps, long ones first, for as long as a difference remains. */
  async shrink(original: Failure): Promise<Failure> {
    let failure = original;
    for (let size = failure.sequence.length >> 1; size >= 1;) {
      const { sequence } = failure;
      const starts = sequence.map((_, index) => index).filter((index) => size <= 3 || index % size === 0);
      const candidates = starts.map((start) =>
        wellFormed([...sequence.slice(0, start), ...sequence.slice(start + size)]),
      );
      const smaller = await this.#firstFailure(candidates.filter(({ length }) => length > 0));
      if (smaller) failure = smaller;
      size = smaller
        ? Math.max(size, Math.min(3, failure.sequence.length - 1))
        : size > 3
          ? Math.max(3, size >> 1)
          : size - 1;
    }
    return failure;
  }
}
