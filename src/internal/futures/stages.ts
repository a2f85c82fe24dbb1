// How one cell comes from others. A stage is a trigger, which says when it is due and with which outcome, and a rule,
// which says what to make of that outcome.
import { hasMethod } from '../classes.js';
import { canonical } from '../equality.js';
import { failure, passedOn, success, type Cell, type Outcome } from './Cell.js';
import { isFailure, RELAY, type Rule } from './rules.js';

/** Hands a task to an executor. */
export type Execute = (task: () => unknown) => unknown;

/** Calls `start` once the stage is due: at once, or from a dependent, which names the sources and returns what `start` does. */
export type Trigger = (
  start: (input: Outcome, sources?: readonly Cell[], isRace?: boolean) => Cell | undefined,
) => void;

/** Due when `source` is complete. */
export function after(source: Cell): Trigger {
  return (start) => void (source.outcome ? start(source.outcome) : source.add(() => start(source.outcome!, [source])));
}

/** Due when all are complete, with the leftmost failure, or else the array of their values. */
export function afterAll(sources: readonly Cell[]): Trigger {
  return (start) => {
    let complete = 0;
    // Observed: it starts at the first turn that it gets once all are complete, whichever source gives it that.
    const look = (): Cell | undefined => {
      while (sources[complete]?.outcome) complete++;
      if (complete !== sources.length) return undefined;
      complete++;
      const outcomes = sources.map(({ outcome }) => outcome!);
      return start(outcomes.find(isFailure) ?? success(outcomes.map(({ value }) => value)), sources);
    };
    const open = sources.filter(({ outcome }) => !outcome);
    if (open.length === 0) look();
    for (const source of open) source.add(look);
  };
}

/** Due when one is complete, with its outcome. The others then forget the stage, so a long-lived one gathers none. */
export function afterAny(sources: readonly Cell[]): Trigger {
  return (start) => {
    const first = (): Outcome | null | undefined => sources.find(({ outcome }) => outcome)?.outcome;
    if (first()) return void start(first()!);
    let isDue = false;
    const dependents = sources.map((source) =>
      source.add(() => {
        if (isDue) return undefined;
        isDue = true;
        sources.forEach((other, index) => other.remove(dependents[index]));
        return start(first()!, sources, true);
      }),
    );
  };
}

/** Gives the cell back if it now has its outcome. */
function finish(target: Cell, rule: Rule, result: Outcome, input: Outcome): Cell | undefined {
  let next: Outcome | Cell;
  try {
    next = rule.finish?.(result, input) ?? result;
  } catch (thrown) {
    next = failure(thrown);
  }
  if ('failed' in next) return target.set(passedOn(next));
  follow(target, after(next), RELAY);
  return target.outcome ? target : undefined;
}

/** Gives the cell if it has its outcome at once, and a Promise while the user's function has not settled. */
function perform(target: Cell, rule: Rule, input: Outcome): Cell | Promise<void> | undefined {
  if (target.outcome || rule.skips(input)) return target.set(passedOn(input));
  let result: unknown;
  try {
    result = rule.call(input);
  } catch (thrown) {
    return finish(target, rule, failure(thrown), input);
  }
  if (!hasMethod(result, 'then')) return finish(target, rule, success(canonical(result)), input);
  return Promise.resolve(result as unknown).then(
    (value) => finish(target, rule, success(canonical(value)), input)?.release(),
    (thrown) => finish(target, rule, failure(thrown), input)?.release(),
  );
}

/** Runs a rule as a task, which holds its thread until the user's function has settled. */
export function taskOf(target: Cell, rule: Rule, input: Outcome, sources: readonly Cell[] = []): () => unknown {
  return () => {
    const done = perform(target, rule, input);
    if (done instanceof Promise) return done;
    // Observed with an executor that runs the task at once: the sources' other dependents come before this stage's,
    // and the second source's before the first's.
    for (const source of [...sources].reverse()) source.finishRelease();
    return done?.release();
  };
}

/** Makes `target` the stage with this trigger and rule. Without `execute`, it runs in the thread that makes it due. */
export function follow(target: Cell, trigger: Trigger, rule: Rule, execute?: Execute): void {
  trigger((input, sources, isRace) => {
    // Observed: the winner of a race goes through the executor even with a failure that the stage only passes on.
    if (target.outcome || (rule.skips(input) && !isRace)) return target.set(passedOn(input));
    if (!execute) {
      const done = perform(target, rule, input);
      return done instanceof Promise ? undefined : done;
    }
    try {
      execute(taskOf(target, rule, input, sources));
      return undefined;
    } catch (refusal) {
      return target.set(passedOn(failure(refusal)));
    }
  });
}
