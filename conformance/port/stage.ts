// One run of a scenario on the port: its variables, its threads, and the limit on a step's time.
import { setImmediate } from 'node:timers/promises';
import { isPromise } from 'node:util/types';
import { createContext, Script, type Context } from 'node:vm';
import { Thread } from '../../src/index.js';
import { withoutIdentities } from '../outcome.js';
import type { Program, Step } from '../program.js';
import { describe, describeThrown } from './describe.js';
import { drive, Frame, Interpreter, type Evaluation } from './interpreter.js';
import { PortFault, type Port } from './port.js';
import { defaultOf } from './values.js';

/** How long the port may take, in milliseconds. */
export interface Limits {
  /** To compute one step. */
  readonly timeout: number;
  /** To end a step on the main thread that waits. */
  readonly patience: number;
}

/** The port computed for longer than a step may. */
export class PortHangs extends Error {}

let watchdog: { script: Script; context: Context } | undefined;

/** Only `vm` can end code that never returns. It starts a thread for that, so one call should cover many steps. */
function withinTime<T>(run: () => T, timeout: number): T {
  watchdog ??= { script: new Script('run()'), context: createContext() };
  watchdog.context.run = run;
  try {
    return watchdog.script.runInContext(watchdog.context, { timeout, displayErrors: false }) as T;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new PortHangs() : error;
  }
}

/** A Thread that does nothing by itself. Steps are run in its context, from outside. */
interface Actor {
  readonly thread: Thread;
  readonly enter: <T>(run: () => T) => T;
  readonly retire: () => void;
  busy?: boolean;
  /** The outcome of a step that has ended, until it is reported. */
  outcome?: string;
}

function startActor(name: string): Promise<Actor> {
  return new Promise((started) => {
    // Not `AsyncLocalStorage.snapshot`: Node aborts if the watchdog ends code inside the async scope that it opens.
    const enter = <T>(run: () => T): T => Thread.runAs(thread, run);
    const thread: Thread = new Thread(() => new Promise<void>((retire) => started({ thread, enter, retire })), name);
    thread.start();
  });
}

/** Lets every thread run until it waits. The library hands work on through microtasks and immediates only. */
async function settle(timeout: number): Promise<void> {
  const deadline = performance.now() + timeout;
  for (let quietTurns = 0; quietTurns < 2;) {
    await setImmediate();
    // The immediate that has just fired still counts as one.
    const pending = process.getActiveResourcesInfo().filter((resource) => resource === 'Immediate').length;
    quietTurns = pending > 1 ? 0 : quietTurns + 1;
    if (performance.now() > deadline) throw new PortHangs();
  }
}

/** Asks a thread or a pool to stop. How a thread then ends is of no interest. */
function stop(value: unknown): void {
  if (value instanceof Thread) {
    value.setUncaughtExceptionHandler(() => {});
    value.interrupt();
    return;
  }
  try {
    (value as { shutdownNow?(): void } | null)?.shutdownNow?.();
  } catch {
    // A view of a pool may refuse. The scenario is over, so nothing rests on it.
  }
}

/** Ends the waits that no interrupt ends, which would else be reported as a deadlock when the process exits. */
function abandon({ strand }: Thread): void {
  for (const wait of strand.waits()) wait.queue?.fail(wait, new PortFault('was still blocked at the end'));
}

/** How long steps run under one watchdog before the event loop gets a turn. */
const STRETCH = 100;

let stretchStarted = 0;

export class Stage {
  readonly #port: Port;
  readonly #program: Program;
  readonly #limits: Limits;
  readonly #interpreter: Interpreter;
  readonly #frame = new Frame();
  readonly #actors = new Map<string | undefined, Actor>();

  constructor(port: Port, program: Program, limits: Limits) {
    this.#port = port;
    this.#program = program;
    this.#limits = limits;
    this.#interpreter = new Interpreter(port);
  }

  /** Starts the stages' threads, runs `script`, which calls their `perform` and `contents`, and lets the threads go. */
  static async play<T>(stages: readonly Stage[], script: Evaluation<T>): Promise<T> {
    await Promise.all(stages.map((stage) => stage.#setUp()));
    try {
      return await drive(script, (run) => {
        stretchStarted = performance.now();
        return withinTime(run, stages[0].#limits.timeout + STRETCH);
      });
    } finally {
      await Promise.all(stages.map((stage) => stage.#cleanUp()));
    }
  }

  async #setUp(): Promise<void> {
    const { threads } = this.#program;
    for (const label of [undefined, ...threads]) this.#actors.set(label, await startActor(label ?? 'main'));
    for (const label of threads) this.#frame.variables.set(label, this.#actors.get(label)!.thread);
  }

  async #cleanUp(): Promise<void> {
    if (this.#program.concurrent || this.#actors.get(undefined)!.busy) {
      const values = [...this.#frame.variables.values(), this.#actors.get(undefined)!.thread];
      for (const value of values) stop(value);
      await setImmediate();
      for (const value of values) if (value instanceof Thread) abandon(value);
    }
    for (const { retire } of this.#actors.values()) retire();
  }

  /** Runs a step, and gives its outcome. */
  *perform(step: Step): Evaluation<string> {
    if (performance.now() - stretchStarted > STRETCH) yield setImmediate();
    const actor = this.#actors.get(step.label)!;
    if (actor.busy) return 'is still blocked in an earlier step';
    const running = actor.enter(() => drive(this.#run(step, actor)));
    if (isPromise(running) && !step.label) yield this.#patiently(running);
    if (this.#program.concurrent) yield settle(this.#limits.timeout);

    const results = [actor.outcome ?? 'blocks'];
    actor.outcome = undefined;
    for (const [label, other] of this.#actors) {
      if (other.outcome)
        results.push(`${label ?? 'main'} resumes ${other.outcome}`.replace(/ resumes completes$/, ' resumes'));
      other.outcome = undefined;
    }
    return withoutIdentities(results.length === 1 ? results[0] : results.join('; ').replace(/^completes; /, ''));
  }

  *#run({ node, type, declares }: Step, actor: Actor): Evaluation<void> {
    for (const variable of declares) this.#frame.variables.set(variable.name, defaultOf(variable.type));
    actor.busy = true;
    try {
      const value = yield* this.#interpreter.evaluate(node, this.#frame);
      actor.outcome = type === 'void' ? 'completes' : `=> ${describe(value, this.#port, type)}`;
    } catch (thrown) {
      actor.outcome = describeThrown(thrown);
    }
    actor.busy = false;
  }

  async #patiently(running: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([running, new Promise((expire) => (timer = setTimeout(expire, this.#limits.patience)))]);
    clearTimeout(timer);
  }

  /** What a variable holds now. */
  contents(name: string): string {
    return describe(this.#frame.variables.get(name), this.#port);
  }
}
