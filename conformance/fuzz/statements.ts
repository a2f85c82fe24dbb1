// Compiling the statements that the fuzzer writes. They go through the parser and compiler of `juc check`, which is
// why a printed scenario does the same there. Most recur, so each is compiled once.
import type { Program, Step } from '../program.js';
import { parseFile } from '../scenario/parse.js';
import { Mistake } from '../scenario/syntax.js';
import type { Classes } from '../typing/classes.js';
import { Compiler } from '../typing/compiler.js';
import { Scope } from '../typing/context.js';
import { classType, type Type } from '../typing/types.js';
import type { Variable } from './arguments.js';

export interface Statement {
  readonly text: string;
  readonly step: Step;
  /** The variables that it uses. */
  readonly uses: readonly string[];
  /** The type of the variable that it declares. */
  readonly declared?: Type;
}

/** The call log that callbacks write to. */
export const LOG: Variable = { name: 'log', type: classType('juc.fixtures.Log'), key: 'Log' };

/** The labels of a threaded sequence. */
export const THREADS: readonly Variable[] = ['t1', 't2', 't3'].map((name) => ({
  name,
  type: classType('java.lang.Thread'),
  key: 'Thread',
}));

const MOST_KEPT = 150_000;

export class Statements {
  readonly #compiler: Compiler;
  readonly #compiled = new Map<string, Statement | undefined>();

  constructor(classes: Classes) {
    this.#compiler = new Compiler(classes, []);
  }

  /** `undefined` if Java would not compile it, as when a drawn argument makes a call ambiguous. */
  compile(text: string, variables: readonly Variable[]): Statement | undefined {
    let key = text;
    for (const variable of variables) key += `|${variable.name} ${variable.key}`;
    if (this.#compiled.has(key)) return this.#compiled.get(key);
    if (this.#compiled.size >= MOST_KEPT) this.#compiled.clear();
    let statement: Statement | undefined;
    try {
      const scope = new Scope();
      for (const { name, type } of variables) scope.declare(name, type, 0);
      const step = this.#compiler.step(parseFile(text).scenarios[0].steps[0], scope);
      statement = {
        text,
        step,
        uses: variables.map(({ name }) => name),
        declared: step.declares[0] && scope.typeOf(step.declares[0].name),
      };
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
    }
    this.#compiled.set(key, statement);
    return statement;
  }
}

/** The labels that the statements run on. */
function labelsOf(sequence: readonly Statement[]): string[] {
  return THREADS.map(({ name }) => name).filter((name) => sequence.some(({ step }) => step.label === name));
}

/** A drawn sequence starts no thread other than its labels', so only with those must the two sides settle. */
export function programOf(sequence: readonly Statement[]): Program {
  const threads = labelsOf(sequence);
  return { steps: sequence.map(({ step }) => step), threads, concurrent: threads.length > 0, skipsBusyThreads: true };
}

/** The sequence without the statements that use a variable or a label which it lacks. */
export function wellFormed(sequence: readonly Statement[]): Statement[] {
  const defined = new Set(labelsOf(sequence));
  const kept = sequence.filter(({ uses, step }) => {
    if (!uses.every((name) => defined.has(name))) return false;
    for (const { name } of step.declares) defined.add(name);
    return true;
  });
  return kept.length === sequence.length ? kept : wellFormed(kept);
}
