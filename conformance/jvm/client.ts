// Running programs on a JDK. A JVM is started when one is needed, and again after a step has spoilt or killed it.
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../errors.js';
import { withoutIdentities } from '../outcome.js';
import type { Program, Step } from '../program.js';
import type { Classes } from '../typing/classes.js';
import type { ClassSignature } from '../typing/signatures.js';
import type { Jdk } from './jdks.js';
import { JvmDied, JvmProcess } from './process.js';

/** What the JDK did at one step. */
export interface Observation {
  readonly outcome: string;
  /** The variables whose contents changed; `null` for one that is no longer watched. */
  readonly changes?: Readonly<Record<string, string | null>>;
}

/** Why a scenario stopped before its end, at the step after the last one observed. */
export interface Halt {
  /**
   * `blocks`: main waits and nothing can wake it. `busy`: the step's thread is still blocked in an earlier one.
   * `missing`: this JDK lacks a member. `hangs`, `memory`, `killed`: the step ran out of time or memory, or ended the JVM.
   */
  readonly reason: 'blocks' | 'busy' | 'missing' | 'hangs' | 'memory' | 'killed' | 'crash';
  readonly detail: string;
  readonly step: number;
}

export interface Trace {
  readonly steps: readonly Observation[];
  readonly halt?: Halt;
}

interface RawTrace {
  steps: (string | [string, Record<string, string | null>])[];
  halt?: Omit<Halt, 'step'>;
}

function toTrace({ steps, halt }: RawTrace): Trace {
  return {
    steps: steps.map((step) =>
      typeof step === 'string'
        ? { outcome: withoutIdentities(step) }
        : { outcome: withoutIdentities(step[0]), changes: step[1] },
    ),
    halt: halt && { ...halt, step: steps.length },
  };
}

/** How much longer than a step may take the JVM may be silent, before it counts as stuck itself. */
const GRACE = 20_000;

export class Jvm {
  readonly jdk: Jdk;
  readonly #classpath: readonly string[];
  #process: JvmProcess | undefined;
  /** The JVM keeps each step that it was sent, under its position here. */
  #sent = new Map<Step, number>();

  constructor(jdk: Jdk, classpath: readonly string[] = []) {
    this.jdk = jdk;
    this.#classpath = classpath;
  }

  #running(): JvmProcess {
    this.#process ??= new JvmProcess(this.jdk, this.#classpath);
    return this.#process;
  }

  /** The signatures of the named classes that exist, with those that they need. `name.*` asks for a JDK package. */
  async describe(names: readonly string[]): Promise<ClassSignature[]> {
    try {
      return await this.#running().request({ names }, 60_000);
    } catch (error) {
      if (!(error instanceof InputError) || !/^java\.lang\.\w+/.test(error.message)) throw error;
      throw new InputError(`JDK ${this.jdk.version} cannot load a class from the class path: ${error.message}`);
    }
  }

  /** Runs `attempt` until it no longer looks for a class that `classes` lacks and this JVM might know. */
  async withClasses<T>(classes: Classes, attempt: () => T): Promise<T> {
    for (;;) {
      classes.missing.clear();
      let finish: () => T;
      try {
        const result = attempt();
        // Without a class path, a name that was found cannot also be a user's class.
        if (this.#classpath.length === 0) return result;
        finish = () => result;
      } catch (error) {
        finish = () => {
          throw error;
        };
      }
      const names = [...classes.missing];
      const signatures = names.length > 0 ? await this.describe(names) : [];
      classes.learn(names, signatures);
      if (signatures.length === 0) return finish();
    }
  }

  /** Runs each program from a fresh start. `timeout` is the most that one step may take, in milliseconds. */
  async run(programs: readonly Program[], timeout: number): Promise<Trace[]> {
    let traces: Trace[] = [];
    // Tracing costs a write at each step, so it starts only once a JVM has died and the cause must be found.
    for (let traced = false; traces.length < programs.length;) {
      const rest = programs.slice(traces.length);
      const process = this.#running();
      try {
        traces = traces.concat(await this.#request(process, rest, timeout, traced));
      } catch (error) {
        await this.close();
        if (!(error instanceof JvmDied)) throw error;
        if (traced) {
          const { position } = process;
          if (!position) throw new InputError(`the JVM ended before it ran a step (${error.message})`);
          traces = traces.concat(await this.run(rest.slice(0, position.scenario), timeout));
          traces.push({ steps: [], halt: { reason: 'killed', detail: error.message, step: position.step } });
        }
        traced = true;
      }
    }
    return traces;
  }

  async #request(
    process: JvmProcess,
    programs: readonly Program[],
    timeout: number,
    traced: boolean,
  ): Promise<Trace[]> {
    const newSteps: object[] = [];
    const idOf = (step: Step): number => {
      if (!this.#sent.has(step)) {
        this.#sent.set(step, this.#sent.size);
        newSteps.push({ ...step, calls: undefined });
      }
      return this.#sent.get(step)!;
    };
    const request = {
      programs: programs.map((program) => ({ ...program, steps: program.steps.map(idOf) })),
      newSteps,
      timeout,
      traced,
    };
    const patience = traced ? timeout + GRACE : timeout * 10 + GRACE;
    const { traces, spent } = await process.request<{ traces: RawTrace[]; spent: boolean }>(request, patience);
    // The bound keeps a long fuzz from filling the JVM with steps that it will not meet again.
    if (spent || this.#sent.size > 200_000) await this.close();
    return traces.map(toTrace);
  }

  /** Waits until the JVM has the request that was just made, so that it can work while this process does. */
  async delivered(): Promise<void> {
    await setImmediate();
    await this.#process?.delivered;
  }

  /** Ends the JVM's process, if there is one. */
  async close(): Promise<void> {
    const process = this.#process;
    this.#process = undefined;
    this.#sent = new Map();
    await process?.kill();
  }
}
