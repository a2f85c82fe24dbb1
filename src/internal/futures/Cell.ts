// The engine of CompletableFuture: an outcome that is set once, and the dependents that wait for it.
//
// Dependents run in the thread that sets the outcome. One that completes another cell does not run that cell's
// dependents itself, but hands the cell back to the loop in `release`, so a chain of any length needs no stack.
import { CompletionException } from '../../java/util/concurrent/CompletionException.js';
import { captureContext, runInContext, type Context } from '../threads/context.js';
import { WaitQueue } from '../threads/WaitQueue.js';

/** A value, or what was thrown. */
export type Outcome = { readonly failed: boolean; readonly value: unknown };

export const success = (value: unknown): Outcome => ({ failed: false, value });
export const failure = (value: unknown): Outcome => ({ failed: true, value });

/** A failure as a later stage has it: in one CompletionException, however many stages lie between. */
export function passedOn(outcome: Outcome): Outcome {
  const { failed, value } = outcome;
  return failed && !(value instanceof CompletionException) ? failure(wrapped(CompletionException, value)) : outcome;
}

/** An exception of `type` whose cause is `thrown`, which may be any value. */
export function wrapped<T>(type: new (message: string, cause: unknown) => T, thrown: unknown): T {
  return new type(String(thrown), thrown);
}

/** What a failure was before a stage wrapped it. */
export function unwrapped(thrown: unknown): unknown {
  return thrown instanceof CompletionException ? (thrown.getCause() ?? thrown) : thrown;
}

/** Is called when a cell has its outcome. Returns the cell that it has completed in turn, if any. */
export type Reaction = () => Cell | undefined;

export interface Dependent {
  readonly react: Reaction;
  readonly context: Context | null;
}

export class Cell {
  outcome: Outcome | null = null;
  /** Oldest first. A Set, so that the loser of a race can leave at once. */
  #dependents: Set<Dependent> | null = null;
  /** What a release has still to run. One that a dependent starts meanwhile goes on with these. */
  #pending: Dependent[] | null = null;
  #waiters: WaitQueue<null, Outcome> | null = null;

  /** The threads that wait count too. */
  get dependentCount(): number {
    return (this.#dependents?.size ?? 0) + (this.#waiters?.size ?? 0);
  }

  waiters(blocker: object): WaitQueue<null, Outcome> {
    this.#waiters ??= new WaitQueue(blocker);
    return this.#waiters;
  }

  /** The reaction will see the caller's values of the program's own AsyncLocalStorages. */
  add(react: Reaction): Dependent {
    const dependent = { react, context: captureContext() };
    this.#dependents ??= new Set();
    this.#dependents.add(dependent);
    return dependent;
  }

  remove(dependent: Dependent): void {
    this.#dependents?.delete(dependent);
  }

  /** Sets the outcome unless there is one. Whoever gets the cell back must see that it is released. */
  set(outcome: Outcome): this {
    this.outcome ??= outcome;
    return this;
  }

  /** Sets the outcome unless there is one, and runs the dependents. Returns whether it did set it. */
  complete(outcome: Outcome): boolean {
    const wasOpen = !this.outcome;
    this.set(outcome).release();
    return wasOpen;
  }

  #take(): Dependent[] {
    this.#waiters?.wakeAll(this.outcome!);
    const taken = [...(this.#dependents ?? [])];
    this.#dependents = null;
    return taken;
  }

  /** Goes on with a release that is under way, or yet to start, further up the stack. */
  finishRelease(): void {
    if (this.outcome) this.release();
  }

  /**
   * Runs the dependents, and theirs, depth first. The JDK is observed to run those of this cell newest first, and those
   * further down oldest first; it specifies no order.
   */
  release(): void {
    const pending = (this.#pending ??= []);
    for (const dependent of this.#take()) pending.push(dependent);
    while (pending.length > 0) {
      const { react, context } = pending.pop()!;
      const completed = runInContext(context, react);
      if (!completed) continue;
      // A cell that was complete already may be in the midst of its own release. What that has left comes here too.
      const left = completed === this ? [] : (completed.#pending?.splice(0) ?? []);
      for (const dependent of left.concat(completed.#take()).reverse()) pending.push(dependent);
    }
    this.#pending = null;
  }
}
