// Runs one program on the port, and holds each step against the JDK's outcome: a live one, a recorded one, or both.
import type { Trace } from './jvm/client.js';
import { REFERENCE_VERSION } from './jvm/jdks.js';
import { contentsAgree, outcomesAgree } from './outcome.js';
import type { Evaluation } from './port/interpreter.js';
import type { Port } from './port/port.js';
import { PortHangs, Stage, type Limits } from './port/stage.js';
import type { Program, Step } from './program.js';
import type { Expectation } from './scenario/expectation.js';

/**
 * `outcome`: the port's step did something else. `contents`: after the step a variable holds something else.
 * `recording`: the live JDK contradicts the outcome in the file. `stale-mark`: a step marked `differs:` agrees.
 */
export type DifferenceKind = 'outcome' | 'contents' | 'recording' | 'stale-mark';

export interface Mismatch {
  readonly step: number;
  readonly kind: DifferenceKind;
  readonly variable?: string;
  readonly jdk: string;
  readonly port?: string;
  readonly recorded?: string;
}

export interface Comparison {
  /** The first one. What follows it would only repeat it. */
  readonly mismatch?: Mismatch;
  readonly stepsRun: number;
  /** The steps that differed as their marks say. */
  readonly intended: number;
}

/** What the JDK did. With no `live` run, every step must have its outcome among the `expectations`, or give none. */
export interface Evidence {
  readonly live?: { readonly version: number; readonly trace: Trace };
  readonly expectations?: readonly (Expectation | undefined)[];
}

function agreesWithRecording(recorded: string, step: Step, outcome: string): boolean {
  return outcomesAgree(recorded, outcome, { message: true, value: step.quiet });
}

class Judge {
  readonly #program: Program;
  readonly #evidence: Evidence;
  readonly #stage: Stage;
  /** What each watched variable holds on the JDK. */
  readonly #contents = new Map<string, string>();
  /** The variables that an intended difference has set apart, until they agree again. */
  readonly #excused = new Set<string>();
  /** This JDK has gone another way than the reference, so its variables say nothing about the port's. */
  readonly #departs: boolean;
  index = 0;
  intended = 0;

  constructor(program: Program, evidence: Evidence, stage: Stage) {
    this.#program = program;
    this.#evidence = evidence;
    this.#stage = stage;
    this.#departs = !!evidence.expectations?.some((expectation) => this.#ownRecordings(expectation).length > 0);
  }

  /** The outcomes, other than the reference's, that the file allows the live JDK. One that it does not name may give any. */
  #ownRecordings(expectation: Expectation | undefined): string[] {
    const version = this.#evidence.live?.version;
    if (!expectation || !version || version >= REFERENCE_VERSION) return [];
    return expectation.versions.has(version)
      ? [expectation.versions.get(version)!]
      : [...expectation.versions.values()];
  }

  *run(): Evaluation<Mismatch | undefined> {
    const count = this.#evidence.live?.trace.steps.length ?? this.#program.steps.length;
    for (; this.index < count; this.index++) {
      const step = this.#program.steps[this.index];
      const mismatch = this.#checkRecording(step) ?? this.#checkPort(step, yield* this.#stage.perform(step));
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  /** The JDK's outcome at the current step, as it is shown. */
  get jdkOutcome(): string {
    return (
      this.#evidence.live?.trace.steps[this.index].outcome ??
      this.#evidence.expectations?.[this.index]?.outcome ??
      'completes'
    );
  }

  #checkRecording(step: Step): Mismatch | undefined {
    const { live, expectations } = this.#evidence;
    const expectation = expectations?.[this.index];
    if (!live || !expectation) return undefined;
    const own = this.#ownRecordings(expectation);
    const allowed =
      expectation.versions.has(live.version) && own.length > 0 ? own : [expectation.outcome ?? [], own].flat();
    if (allowed.length === 0 || allowed.some((recorded) => agreesWithRecording(recorded, step, this.jdkOutcome)))
      return undefined;
    return { step: this.index, kind: 'recording', jdk: this.jdkOutcome, recorded: allowed[0] };
  }

  #checkPort(step: Step, port: string): Mismatch | undefined {
    const expectation = this.#evidence.expectations?.[this.index];
    const byRecording = !this.#evidence.live || this.#ownRecordings(expectation).length > 0;
    const jdk = byRecording ? (expectation?.outcome ?? 'completes') : this.jdkOutcome;
    // A declaration's value is not recorded, so where this JDK departs there is nothing to hold it against.
    const expected =
      this.#departs && step.quiet && jdk.startsWith('=>') && !jdk.includes(' resumes') ? 'completes' : jdk;
    const agrees =
      byRecording || expected !== jdk ? agreesWithRecording(expected, step, port) : outcomesAgree(jdk, port);
    const changed = this.#differingContents();
    if (!expectation?.differs) return agrees ? changed[0] : { step: this.index, kind: 'outcome', jdk, port };

    for (const { variable } of changed) this.#excused.add(variable!);
    if (agrees) return { step: this.index, kind: 'stale-mark', jdk, port };
    this.intended++;
    return undefined;
  }

  #differingContents(): Mismatch[] {
    if (this.#departs) return [];
    for (const [name, now] of Object.entries(this.#evidence.live?.trace.steps[this.index].changes ?? {})) {
      if (now === null) this.#contents.delete(name);
      else this.#contents.set(name, now);
    }
    const mismatches: Mismatch[] = [];
    for (const [variable, jdk] of this.#contents) {
      const port = this.#stage.contents(variable);
      if (contentsAgree(jdk, port)) this.#excused.delete(variable);
      else if (!this.#excused.has(variable))
        mismatches.push({ step: this.index, kind: 'contents', variable, jdk, port });
    }
    return mismatches;
  }
}

/** Scenarios share the event loop, and each must see it go quiet, so a process runs one at a time. */
let turn: Promise<unknown> = Promise.resolve();

/** A program, and what the JDK did with it. */
export type Case = readonly [program: Program, evidence: Evidence];

async function play(cases: readonly Case[], port: Port, limits: Limits): Promise<Comparison[]> {
  const stages = cases.map(([program]) => new Stage(port, program, limits));
  const judges = cases.map(([program, evidence], index) => new Judge(program, evidence, stages[index]));
  const comparisons: Comparison[] = [];
  const note = (mismatch: Mismatch | undefined): void => {
    const { index, intended } = judges[comparisons.length];
    comparisons.push({ mismatch, stepsRun: index + Number(!!mismatch), intended });
  };
  function* script(): Evaluation<void> {
    for (const judge of judges) {
      note(yield* judge.run());
      if (comparisons.at(-1)!.mismatch) return;
    }
  }
  await Stage.play(stages, script()).catch((error: unknown) => {
    if (!(error instanceof PortHangs)) throw error;
    const { index, jdkOutcome } = judges[comparisons.length];
    note({
      step: index,
      kind: 'outcome',
      jdk: jdkOutcome,
      port: `hangs: it still ran after ${limits.timeout / 1000} s`,
    });
  });
  return comparisons;
}

/** Runs the steps that the JDK ran, one case after another, up to the first mismatch. Many cases at once cost less. */
export function compare(cases: readonly Case[], port: Port, limits: Limits): Promise<Comparison[]> {
  const run = (): Promise<Comparison[]> => play(cases, port, limits);
  const result = turn.then(run, run);
  turn = result;
  return result;
}
