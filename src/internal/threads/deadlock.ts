// Where Java would hang, Node runs out of work and exits. This turns that silent exit into a report and a failure.
import { classNameOf } from '../classes.js';
import { identityHash } from '../hash.js';
import { strands, type Strand } from './Strand.js';
import type { Waiter } from './WaitQueue.js';

const MOST_LINES = 50;

let watching = false;

/** From now on, a process that runs out of work while non-daemon threads wait says so, and exits with 1. */
export function watchForDeadlock(): void {
  if (watching) return;
  watching = true;
  const { process } = globalThis;
  if (!process?.versions?.node) return;
  let outOfWork = false;
  process.on('beforeExit', () => {
    outOfWork = true;
    // This runs only if another listener finds more work.
    setImmediate(() => (outOfWork = false)).unref();
  });
  process.on('exit', (code) => {
    const report = outOfWork ? deadlockReport() : null;
    if (report === null) return;
    console.error(report);
    process.exitCode = code || 1;
  });
}

/** The class and identity of an object. It calls no method of the object. */
export function labelOf(object: object): string {
  return `${classNameOf(object)}@${identityHash(object).toString(16)}`;
}

/** What a waiter waits for. */
export function awaitedBy({ queue }: Waiter): string {
  return queue!.options.describe?.(queue!.blocker!) ?? (queue!.blocker ? labelOf(queue!.blocker) : 'a wake-up');
}

/** A thread's name, quoted for a message. */
export function quoted(strand: Strand): string {
  return JSON.stringify(strand.name);
}

function holdersFor({ queue }: Waiter): Strand[] {
  return [...(queue!.options.holders?.(queue!.blocker!) ?? [])];
}

function blockedWaits(strand: Strand): Waiter[] {
  return strand.waits().filter(({ kind }) => kind !== 'idle');
}

function linesFor(strand: Strand): string[] {
  if (!strand.wait && !strand.hasManyFlows) return [`${quoted(strand)} awaits a promise that nothing will settle`];
  return blockedWaits(strand).map((wait) => {
    const holders = holdersFor(wait).map((holder) => quoted(holder) + (holder.phase === 'ended' ? ' (ended)' : ''));
    return `${quoted(strand)} waits for ${awaitedBy(wait)}${holders.length > 0 ? `, held by ${holders.join(', ')}` : ''}`;
  });
}

/** A ring of threads, each waiting for the next. The search keeps its own stack, since a chain may be long. */
function findCycle(starts: Strand[]): Strand[] | null {
  const seen = new Set<Strand>();
  const path = new Set<Strand>();
  const stack: { strand: Strand | null; ahead: Strand[] }[] = [{ strand: null, ahead: starts.toReversed() }];
  while (stack.length > 0) {
    const strand = stack.at(-1)!.ahead.pop();
    if (!strand) path.delete(stack.pop()!.strand!);
    else if (path.has(strand)) return [...path].slice([...path].indexOf(strand));
    else if (!seen.has(strand)) {
      seen.add(strand);
      path.add(strand);
      stack.push({ strand, ahead: blockedWaits(strand).flatMap(holdersFor) });
    }
  }
  return null;
}

/** Who waits for what, or null if no non-daemon thread does. */
function deadlockReport(): string | null {
  const stuck = [...strands].filter((strand) => !strand.daemon && linesFor(strand).length > 0);
  if (stuck.length === 0) return null;
  const cycle = findCycle(stuck);
  const all = [...new Set([...(cycle ?? []), ...stuck])].flatMap(linesFor);
  const lines = all.slice(0, MOST_LINES).map((line) => `  ${line}`);
  if (all.length > MOST_LINES) lines.push(`  and ${all.length - MOST_LINES} more`);
  if (cycle) lines.push(`Cycle: ${[...cycle, cycle[0]].map(quoted).join(' -> ')}`);
  if (cycle?.length === 1 && cycle[0].hasManyFlows) {
    lines.push(
      'Outside any Thread, only the code that itself awaited a lock counts as its holder. ' +
        'To lock through a helper and lock again, run the code in Thread.spawn(async () => { ... }).',
    );
  }
  return ['Deadlock: the process has run out of work while threads still wait.', ...lines].join('\n');
}
