// `juc fuzz`: random sequences of calls, run on the JDK and on the port.
import { randomInt } from 'node:crypto';
import { InputError } from '../errors.js';
import type { Jvm } from '../jvm/client.js';
import { parseFile } from '../scenario/parse.js';
import { withRecordings } from '../scenario/record.js';
import { Session, type SessionOptions } from '../session.js';
import { showMember } from '../typing/calls.js';
import type { JavaClass } from '../typing/classes.js';
import { Names } from '../typing/names.js';
import { shortName } from '../typing/types.js';
import { Dice } from './dice.js';
import { Generator } from './generator.js';
import { membersOf } from './members.js';
import type { FuzzReport, FuzzResult } from './report.js';
import type { Statement } from './statements.js';
import { defaultSubjects } from './subjects.js';
import { Trial, type Failure, type Sequence } from './trial.js';

/** What to fuzz, and for how long. */
export interface FuzzOptions extends SessionOptions {
  /** Java classes, by simple or qualified name. By default, the library's collections, atomics and synchronizers. */
  readonly classes?: readonly string[];
  /** By default a new one each time. The report gives it. */
  readonly seed?: number;
  /** How many sequences to draw for each class. Each has up to 40 steps. By default 2,500, or 100 if no class is named. */
  readonly runs?: number;
  /** In place of `runs`: goes on until this many steps have run for each class. */
  readonly steps?: number;
  /** Called after each batch of sequences. */
  readonly onProgress?: (className: string, steps: number) => void;
}

const BATCH = 100;
/** Shrinking can get stuck above the shortest form, so several failures are tried unless one is already this short. */
const SHORT_ENOUGH = 4;
const SHRINK_ATTEMPTS = 8;

function finding(
  { sequence, trace, mismatch }: Failure,
  subject: JavaClass,
  seed: number,
  version: number,
): Pick<FuzzResult, 'scenario' | 'difference'> {
  const text = [
    `// scenario: ${shortName(subject.name)} with seed ${seed}`,
    ...sequence.map((statement) => statement.text),
    '',
  ].join('\n');
  const recordings = parseFile(text).scenarios[0].steps.map((parsed, index) => ({
    parsed,
    step: sequence[index].step,
    outcomes: [{ version, outcome: trace.steps[index].outcome }],
  }));
  const { step, ...sides } = mismatch;
  return {
    scenario: withRecordings(text, recordings),
    difference: { file: '<scenario>', line: step + 2, statement: sequence[step].text, ...sides },
  };
}

class ClassFuzz {
  readonly #generator: Generator;
  readonly #trial: Trial;
  readonly #ran = new Set<Statement>();
  runs = 0;
  steps = 0;
  unrepeatable = 0;

  constructor(generator: Generator, trial: Trial) {
    this.#generator = generator;
    this.#trial = trial;
  }

  #draw(count: number): Sequence[] {
    return Array.from({ length: count }, () => this.#generator.sequence());
  }

  /** While the port runs one batch, the JVM runs the next. */
  async run(runs: number, steps: number, onBatch: () => void): Promise<Failure | undefined> {
    let batch = this.#draw(Math.min(BATCH, runs));
    let pending = this.#trial.onJdk(batch);
    while (batch.length > 0 && this.steps < steps) {
      const next = this.#draw(Math.min(BATCH, runs - this.runs - batch.length));
      const traces = await pending;
      pending = this.#trial.onJdk(next);
      const failures: Failure[] = [];
      for (const [index, failure] of (await this.#trial.onPort(batch, traces, SHRINK_ATTEMPTS)).entries()) {
        const [sequence, { steps: observed, halt }] = [batch[index], traces[index]];
        if (halt && halt.reason !== 'blocks') this.#generator.ban(sequence[halt.step]);
        if (failure) failures.push(failure);
        const count = failure?.sequence.length ?? observed.length;
        for (let step = 0; step < count; step++) this.#ran.add(sequence[step]);
        this.runs++;
        this.steps += count;
      }
      if (failures.length > 0) await pending;
      const shortest = await this.#shortest(failures);
      if (shortest) return shortest;
      onBatch();
      batch = next;
    }
    await pending;
    return undefined;
  }

  async #shortest(failures: Failure[]): Promise<Failure | undefined> {
    let shortest: Failure | undefined;
    for (const failure of failures.sort((left, right) => left.sequence.length - right.sequence.length)) {
      const shrunk = (await this.#trial.isRepeatable(failure)) ? await this.#trial.shrink(failure) : undefined;
      if (!shrunk || !(await this.#trial.isRepeatable(shrunk))) this.unrepeatable++;
      else if (shrunk.sequence.length < (shortest?.sequence.length ?? Infinity)) shortest = shrunk;
      // A step that hangs costs its whole timeout each time that it is tried.
      if (shortest && (shortest.sequence.length <= SHORT_ENOUGH || shortest.mismatch.port?.startsWith('hangs'))) break;
    }
    return shortest;
  }

  unreached(subject: JavaClass): string[] {
    const calls = [...this.#ran].flatMap(({ step }) => step.calls).filter(({ owner }) => owner === subject.name);
    const called = new Set(calls.map(({ name, parameters }) => `${name}(${parameters})`));
    return membersOf(subject)
      .filter(({ name, descriptor }) => !called.has(`${name}(${descriptor})`))
      .map(showMember);
  }
}

async function fuzzClass(
  subject: JavaClass,
  jvm: Jvm,
  session: Session,
  options: FuzzOptions & { seed: number },
): Promise<FuzzResult> {
  const { seed, steps = Infinity, runs = options.steps ?? (options.classes?.length ? 2500 : 100) } = options;
  const generator = new Generator(subject, session.classes, session.port, new Dice(seed));
  if (!generator.canStart)
    throw new InputError(`${subject.name} has no public constructor or static method to start from`);
  const run = new ClassFuzz(generator, new Trial(session, jvm));
  const failure = await run.run(runs, steps, () => options.onProgress?.(subject.name, run.steps));
  const members = membersOf(subject).length;
  const unreached = run.unreached(subject);
  if (unreached.length === members && !failure)
    throw new InputError(
      `no call on ${subject.name} could be made: no argument can be drawn for ${unreached.join(', ')}`,
    );
  const { version } = jvm.jdk;
  const figures = {
    className: subject.name,
    jdk: version,
    runs: run.runs,
    steps: run.steps,
    members,
    unreached,
    unrepeatable: run.unrepeatable,
  };
  return { ...figures, ...(failure && finding(failure, subject, seed, version)) };
}

function validate({ seed, runs, steps }: FuzzOptions): void {
  if (seed !== undefined && !Number.isSafeInteger(seed))
    throw new InputError(`the seed must be a whole number, not ${seed}`);
  for (const [name, count] of Object.entries({ runs, steps })) {
    if (count !== undefined && !(Number.isSafeInteger(count) && count > 0))
      throw new InputError(`${name} must be a whole number above 0, not ${count}`);
  }
}

function findSubjects({ classes = [], port }: FuzzOptions, session: Session): JavaClass[] {
  if (classes.length === 0 && port)
    throw new InputError(
      'name the Java classes to fuzz, as in: juc fuzz demo.Tally --classpath classes --port tally.js',
    );
  if (classes.length === 0) return defaultSubjects(session.classes, session.port);
  const names = new Names(session.classes, []);
  return classes.map((name) => {
    const found = names.findClass(name);
    if (!found)
      throw new InputError(
        names
          .unknownClass(name, 0)
          .message.replace(', and an import if it is in a package', ', and its qualified name'),
      );
    return found;
  });
}

/**
 * Runs random sequences of calls on the JDK and on the port, and shrinks one that differs to a short scenario.
 * A difference does not make it reject.
 * @throws InputError if an option or the set-up is at fault.
 */
export async function fuzz(options: FuzzOptions = {}): Promise<FuzzReport> {
  validate(options);
  const seed = options.seed ?? randomInt(2 ** 31);
  return Session.run(options, true, async (session) => {
    const subjects = await session.withClasses(() => findSubjects(options, session));
    await Promise.all(session.jvms.map((jvm) => jvm.describe([])));
    const started = performance.now();
    const classes: FuzzResult[] = [];
    // Most of the cost of an exception is its stack, which nothing here reads.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      for (const subject of subjects)
        for (const jvm of session.jvms) classes.push(await fuzzClass(subject, jvm, session, { ...options, seed }));
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
    const steps = classes.reduce((sum, result) => sum + result.steps, 0);
    return {
      ok: classes.every(({ difference }) => !difference),
      seed,
      steps,
      seconds: (performance.now() - started) / 1000,
      classes,
    };
  });
}
