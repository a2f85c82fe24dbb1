// `juc check`: scenario files, run on the JDK and on the port.
import { compare, type Evidence } from './compare.js';
import { InputError } from './errors.js';
import type { Halt, Jvm, Trace } from './jvm/client.js';
import { summarize, type CheckReport, type ScenarioResult } from './report.js';
import { readSource, writeSource } from './scenario/encoding.js';
import { findScenarioFiles, ScenarioFile, SHIPPED_SCENARIOS, type CompiledScenario } from './scenario/file.js';
import { withRecordings } from './scenario/record.js';
import { Session, type SessionOptions } from './session.js';

/** What to check, and against what. */
export interface CheckOptions extends SessionOptions {
  /** Scenario files, and folders to search for `.jsh` files. By default, the scenarios that ship in the package. */
  readonly files?: readonly string[];
  /** Scenarios as text, in place of files. */
  readonly source?: string;
  /** Writes the JDK's outcomes into the files first. */
  readonly record?: boolean;
  /** Checks against the outcomes in the files, with no JVM. */
  readonly recorded?: boolean;
  /** Called after each scenario. */
  readonly onProgress?: (done: number, total: number) => void;
}

interface Unit {
  readonly file: ScenarioFile;
  readonly scenarios: CompiledScenario[];
}

/** What each JVM did with each scenario of a file. A scenario that is too new for it has no trace. */
type Traces = (Trace | undefined)[][];

function explain({ reason, detail }: Halt, jvm: Jvm, { timeout }: Session): string {
  const jdk = `JDK ${jvm.jdk.version}`;
  return {
    blocks: `this step hangs on ${jdk}: it waits, and no thread is left to wake it. To let it block, give it a thread, as in "t1: …"`,
    busy: `${detail} cannot run this step: on ${jdk} it is still blocked in an earlier one`,
    missing: `${jdk} has no ${detail}. Use a newer JDK, or give the scenario a line such as "// since: 21"`,
    hangs: `this step hangs on ${jdk}: it had not ended after ${timeout / 1000} s. --timeout raises the limit`,
    memory: `this step used up the memory of ${jdk}, which is limited to 1 GiB`,
    killed: `this step killed the JVM of ${jdk} (${detail})`,
    crash: `${jdk} could not report on this step: ${detail}`,
  }[reason];
}

async function runOnJdk({ file, scenarios }: Unit, jvm: Jvm, session: Session): Promise<(Trace | undefined)[]> {
  const runnable = scenarios.filter(({ since }) => (since ?? 0) <= jvm.jdk.version);
  const traces = await jvm.run(
    runnable.map(({ program }) => program),
    session.timeout,
  );
  traces.forEach(({ halt }, index) => {
    if (halt) throw new InputError(explain(halt, jvm, session), file.locate(runnable[index].steps[halt.step].from));
  });
  const byScenario = new Map(runnable.map((scenario, index) => [scenario, traces[index]]));
  return scenarios.map((scenario) => byScenario.get(scenario));
}

/** A step with a value and no outcome would pass whatever the port did. */
function requireRecordings({ file, scenarios }: Unit): void {
  for (const { steps, program } of scenarios) {
    const index = program.steps.findIndex(
      ({ quiet, type }, at) => !quiet && type !== 'void' && !steps[at].expectation?.outcome,
    );
    if (index >= 0)
      throw new InputError(
        'this step has no recorded outcome. Run juc check --record with a JDK first',
        file.locate(steps[index].from),
      );
  }
}

/** Writes the outcomes into the file. Returns the file as it then is, if that changed anything. */
function record({ file, scenarios }: Unit, traces: Traces, jvms: readonly Jvm[]): ScenarioFile | undefined {
  const recordings = scenarios.flatMap(({ steps, program }, scenario) =>
    steps.map((parsed, index) => ({
      parsed,
      step: program.steps[index],
      outcomes: jvms.flatMap(({ jdk: { version } }, at) => {
        const outcome = traces[at][scenario]?.steps[index].outcome;
        return outcome ? [{ version, outcome }] : [];
      }),
    })),
  );
  const source = { ...file.source, text: withRecordings(file.source.text, recordings) };
  if (source.text === file.source.text) return undefined;
  if (readSource(file.name, file.name).text !== file.source.text)
    throw new InputError(`${file.name} was edited during the run, so it was not recorded`);
  const fresh = new ScenarioFile(file.name, source);
  writeSource(file.name, source);
  return fresh;
}

async function checkScenario(
  file: ScenarioFile,
  scenario: CompiledScenario,
  live: Evidence['live'],
  session: Session,
): Promise<ScenarioResult> {
  const { title, steps, program } = scenario;
  const evidence = { live, expectations: steps.map(({ expectation }) => expectation) };
  const [{ mismatch, stepsRun, intended }] = await compare([[program, evidence]], session.port, {
    timeout: session.timeout,
    patience: session.timeout,
  });
  const result = { ...file.locate(scenario.at), title, jdk: live?.version ?? null, steps: stepsRun, intended };
  if (!mismatch) return { ...result, status: 'agrees' };
  const { step, ...sides } = mismatch;
  return {
    ...result,
    status: 'differs',
    difference: { ...file.locate(steps[step].from), statement: file.statement(steps[step]), ...sides },
  };
}

function openFiles({ files = [], source, record: records, recorded, jdks }: CheckOptions): ScenarioFile[] {
  if (records && recorded) throw new InputError('--record needs a JDK and --recorded runs none: choose one');
  if (recorded && jdks?.length) throw new InputError('--recorded runs no JDK, so it does not go with --jdk');
  if (source !== undefined && (records || files.length > 0))
    throw new InputError('a source text goes with neither files nor recording');
  const opened =
    source === undefined
      ? findScenarioFiles(files.length > 0 ? files : [SHIPPED_SCENARIOS]).map((name) => new ScenarioFile(name))
      : [new ScenarioFile('<source>', { text: source, encoding: 'utf-8' })];
  if (opened.every(({ scenarios }) => scenarios.length === 0))
    throw new InputError('there are no steps to run', opened[0].locate(0));
  if (!records) for (const file of opened) file.validateExpectations();
  return opened;
}

/**
 * Runs scenarios on the JDK and on the port, and reports where they differ. A difference does not make it reject.
 * @throws InputError if a file, an option or the set-up is at fault. No file has then been changed by a mistake in another.
 */
export async function check(options: CheckOptions = {}): Promise<CheckReport> {
  const files = openFiles(options);
  return Session.run(options, !options.recorded, async (session) => {
    const jvms = options.recorded ? [] : session.jvms;
    const compile = async (file: ScenarioFile): Promise<Unit> => ({
      file,
      scenarios: await session.withClasses(() => file.compile(session.classes)),
    });
    const units: Unit[] = [];
    for (const file of files) units.push(await compile(file));
    if (options.recorded) units.forEach(requireRecordings);

    // Each scenario counts once for its run on a JDK, and once for its run on the port.
    const total = units.reduce((sum, { scenarios }) => sum + scenarios.length, 0) * (jvms.length * 2 || 1);
    let done = 0;
    const advance = (count: number): void => options.onProgress?.((done += count), total);
    const allTraces: Traces[] = [];
    for (const unit of units) {
      allTraces.push(await Promise.all(jvms.map((jvm) => runOnJdk(unit, jvm, session))));
      advance(unit.scenarios.length * jvms.length);
    }

    const results: ScenarioResult[] = [];
    const rewritten: string[] = [];
    for (const [index, unit] of units.entries()) {
      const fresh = options.record ? record(unit, allTraces[index], jvms) : undefined;
      if (fresh) rewritten.push(fresh.name);
      const { file, scenarios } = fresh ? await compile(fresh) : unit;
      for (const [at, scenario] of scenarios.entries()) {
        const runs = options.recorded
          ? [undefined]
          : jvms.map(({ jdk }, side) => ({ version: jdk.version, trace: allTraces[index][side][at]! }));
        for (const live of runs) {
          if (!live || live.trace) results.push(await checkScenario(file, scenario, live, session));
          else
            results.push({
              ...file.locate(scenario.at),
              title: scenario.title,
              jdk: live.version,
              status: 'skipped',
              steps: 0,
              intended: 0,
            });
          advance(1);
        }
      }
    }
    return summarize(
      results,
      jvms.map(({ jdk }) => jdk.release),
      rewritten,
    );
  });
}
