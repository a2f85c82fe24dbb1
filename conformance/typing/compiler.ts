// From parsed steps to programs: the work that javac would do.
import type { Member, Program, Step } from '../program.js';
import type { ParsedStep } from '../scenario/parse.js';
import type { Import } from '../scenario/syntax.js';
import type { Classes } from './classes.js';
import { Inference, Scope, standalone, type Context } from './context.js';
import { compileAssigned, compileExpression } from './expressions.js';
import { Names } from './names.js';
import { Relations } from './relations.js';
import { compileBlock, compileDeclarator, compileStatement } from './statements.js';
import { classType, erasure } from './types.js';

/** The types through which a scenario can set other threads going. */
const THREAD_STARTERS = [
  'java.lang.Thread',
  'java.lang.Thread$Builder',
  ...['Executor', 'Executors', 'Future', 'CompletionStage', 'CompletionService', 'Flow$Publisher'].map(
    (name) => `java.util.concurrent.${name}`,
  ),
];

/** Compiles the steps of one file. A mistake in them is thrown as a Mistake. */
export class Compiler {
  readonly #shared: Pick<Context, 'classes' | 'names' | 'relations' | 'compile' | 'handled'>;

  constructor(classes: Classes, imports: readonly Import[]) {
    const names = new Names(classes, imports);
    names.checkImports();
    const compile = { expression: compileExpression, assigned: compileAssigned, block: compileBlock };
    this.#shared = { classes, names, relations: new Relations(classes), compile, handled: ['java.lang.Throwable'] };
  }

  /** Compiles one step, and declares its variables in `scope`. */
  step({ statement, label }: Pick<ParsedStep, 'statement' | 'label'>, scope: Scope): Step {
    const calls: Member[] = [];
    const context: Context = { ...this.#shared, scope, calls, inference: new Inference(this.#shared.relations) };
    if (statement.kind === 'evaluate') {
      const { node, type } = standalone(statement.value, context);
      return { node, type: erasure(type), label, declares: [], quiet: statement.value.kind === 'assign', calls };
    }
    if (statement.kind !== 'declare')
      return { node: compileStatement(statement, context), type: 'void', label, declares: [], quiet: true, calls };
    const parts = statement.variables.map((variable) => compileDeclarator(variable, statement.at, context));
    const declares = parts.map(({ type }, index) => ({ name: statement.variables[index].name, type: erasure(type) }));
    if (parts.length === 1) return { node: parts[0].node, type: declares[0].type, label, declares, quiet: true, calls };
    return {
      node: { op: 'block', statements: parts.map(({ node }) => node) },
      type: 'void',
      label,
      declares,
      quiet: true,
      calls,
    };
  }

  /** Puts compiled steps together. */
  program(steps: readonly Step[], threads: readonly string[]): Program {
    const startsThreads = ({ owner }: Member): boolean =>
      THREAD_STARTERS.some((starter) => this.#shared.classes.isSubclass(owner, starter));
    return { steps, threads, concurrent: threads.length > 0 || steps.some(({ calls }) => calls.some(startsThreads)) };
  }

  scenario(parsed: readonly ParsedStep[]): Program {
    const scope = new Scope();
    const threads = [...new Set(parsed.flatMap(({ label }) => label ?? []))].sort();
    for (const label of threads) scope.declare(label, classType('java.lang.Thread'), 0);
    return this.program(
      parsed.map((step) => this.step(step, scope)),
      threads,
    );
  }
}
