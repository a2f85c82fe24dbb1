// Where a trace stops counting, because from there on the JDK does what it happens to do. Each rule gives the index of
// the first such step, or -1. Scenarios mark those that are intended differences.
import type { Observation, Trace } from '../jvm/client.js';
import type { Member } from '../program.js';
import { LOG, type Statement } from './statements.js';

/** Whether the step has a call of each of these kinds, given as patterns for `Class.method`. */
function hasCalls({ step }: Statement, kinds: readonly RegExp[]): boolean {
  return kinds.every((kind) => step.calls.some(({ owner, name }) => kind.test(`${owner}.${name}`)));
}

function firstCalling(sequence: readonly Statement[], ...kinds: RegExp[]): number {
  return sequence.findIndex((statement) => hasCalls(statement, kinds));
}

/** The first step that has this outcome, and a call of each kind. */
function firstWith(sequence: readonly Statement[], { steps }: Trace, outcome: RegExp, ...kinds: RegExp[]): number {
  return steps.findIndex((observed, index) => outcome.test(observed.outcome) && hasCalls(sequence[index], kinds));
}

/** The first step that has this outcome, after one with a call that matches `kind`. */
function firstAfter(sequence: readonly Statement[], { steps }: Trace, kind: RegExp, outcome: RegExp): number {
  const start = firstCalling(sequence, kind);
  return start < 0 ? -1 : steps.findIndex((observed, index) => index > start && outcome.test(observed.outcome));
}

/** The first step at which a thread resumes for the given reason while at least `least` threads wait. */
function firstResuming(
  sequence: readonly Statement[],
  { steps }: Trace,
  reason: 'served' | 'interrupted',
  least: number,
): number {
  let waiting = 0;
  return steps.findIndex(({ outcome }, index) => {
    const resumed = outcome.split(' resumes').length - 1;
    const interrupts = sequence[index].step.calls.some(({ name }) => name === 'interrupt');
    if (resumed > 0 && waiting >= least && interrupts === (reason === 'interrupted')) return true;
    waiting += Number(outcome.startsWith('blocks')) - resumed;
    return false;
  });
}

/** A cursor shows where even a single element stands: in which half of a split, or before or after one that has left. */
function movesCursor({ owner, name }: Member): boolean {
  return /^java\.util\.(Iterator|Spliterator)$/.test(owner) || /^(stream|parallelStream)$/.test(name);
}

function walks({ owner, name }: Member): boolean {
  // A collection that is no set removes the first of its equal elements.
  return (
    /^(forEach|removeIf|replaceAll|toArray|toString)$/.test(name) ||
    (owner === 'java.util.Collection' && name === 'remove')
  );
}

/**
 * The order of some collections rests on identity hashes or on a salt, and a JVM keeps both for as long as it runs. So a
 * step that shows such an order looks repeatable, and has to be known by its calls.
 */
function unfixedOrder(sequence: readonly Statement[], { steps }: Trace): number {
  const unordered = new Set<string>();
  let isByIdentity = false;
  return steps.findIndex(({ outcome, changes = {} }, index) => {
    const before = unordered.size;
    for (const [name, contents] of Object.entries(changes)) {
      if (contents?.startsWith('unordered')) unordered.add(name);
      else unordered.delete(name);
    }
    const { calls } = sequence[index].step;
    const isUnordered = before + unordered.size > 0;
    isByIdentity ||= calls.some(({ owner }) => owner === 'java.util.IdentityHashMap');
    const stopsMidway = outcome.startsWith('throws') && calls.some(({ name }) => name.endsWith('All'));
    const showsOrder = isUnordered && (stopsMidway || calls.some(walks));
    return showsOrder || ((isUnordered || isByIdentity) && calls.some(movesCursor));
  });
}

/** What a step does when the stack or the memory runs out depends on how much there was. */
function exhaustion(_: readonly Statement[], { steps }: Trace): number {
  return steps.findIndex(({ outcome }) => /^throws (OutOfMemoryError|StackOverflowError)/.test(outcome));
}

function changesCollection({ changes = {} }: Observation): boolean {
  return Object.keys(changes).some((name) => name !== LOG.name);
}

function sweepsRing({ owner, name }: Member): boolean {
  return owner.endsWith('.ArrayBlockingQueue') && /^(removeIf|removeAll|retainAll)$/.test(name);
}

/** The JDK forgets to wake a putter when a bulk removal makes room in an ArrayBlockingQueue. */
function forgottenPutter(sequence: readonly Statement[], { steps }: Trace): number {
  const blocked = steps.findIndex(({ outcome }) => outcome.startsWith('blocks'));
  return steps.findIndex(
    (observed, index) =>
      blocked >= 0 && index > blocked && changesCollection(observed) && sequence[index].step.calls.some(sweepsRing),
  );
}

/** The JDK's clone of an emptied skip list stays tied to the original. */
function tiedClone(sequence: readonly Statement[], trace: Trace): number {
  return firstWith(sequence, trace, /^=> (\{\}|\[\])$/, /\.ConcurrentSkipList.*\.clone$/);
}

/**
 * A sort that throws halfway leaves the order that its algorithm had got to, where the port's moves nothing. What a bulk
 * removal that throws has taken from an ArrayBlockingQueue rests on whether an old iterator has been collected.
 */
function halfDone(sequence: readonly Statement[], { steps }: Trace): number {
  const isOpen = (call: Member): boolean => call.name === 'sort' || sweepsRing(call);
  return steps.findIndex(
    (observed, index) =>
      observed.outcome.startsWith('throws') && changesCollection(observed) && sequence[index].step.calls.some(isOpen),
  );
}

/** After a removal and an addition, a cursor over the lock-free deque sees what the JDK has not unlinked yet. */
function outlivedCursor(sequence: readonly Statement[], { steps }: Trace): number {
  if (!sequence.some(({ step }) => step.calls.some(({ owner }) => owner.endsWith('.ConcurrentLinkedDeque')))) return -1;
  const changesSince = new Map<string, number>();
  return steps.findIndex((observed, index) => {
    const { step, uses, text } = sequence[index];
    if (step.calls.some(movesCursor) && uses.some((name) => changesSince.get(name)! > 1)) return true;
    if (changesCollection(observed)) for (const [name, count] of changesSince) changesSince.set(name, count + 1);
    const cursor = /^(?:var )?(\w*iterator\d) = /.exec(text)?.[1];
    if (cursor) changesSince.set(cursor, 0);
    return false;
  });
}

/** A call that moves elements one by one races with the thread that its first move wakes. */
function wokenMidway(sequence: readonly Statement[], trace: Trace): number {
  return firstWith(sequence, trace, / resumes\b/, /\.addAll$/);
}

/** A count comes back as a `number`, which is not exact beyond 2^53. */
function inexactCount(sequence: readonly Statement[], trace: Trace): number {
  return firstWith(sequence, trace, /^=> -?\d{17}/, /SummaryStatistics\.getCount$/);
}

/** The JDK loses what it computes for a ConcurrentHashMap, yet counts it, if the callback has emptied the bin. */
function lostEntry(sequence: readonly Statement[]): number {
  return firstCalling(sequence, /\.ConcurrentHashMap\.compute(IfAbsent)?$/, /\.ConcurrentHashMap\.(clear|remove)$/);
}

/** A traversal whose callback makes the JDK's heap outgrow its array goes on in the old one. */
function outgrownHeap(sequence: readonly Statement[]): number {
  return firstCalling(sequence, /\.forEach\w*$/, /\.Priority\w*Queue\.(add|offer|put)$/);
}

/** Which of several takers the JDK's DelayQueue serves depends on how often its head has changed. */
function rivalTakers(sequence: readonly Statement[], trace: Trace): number {
  return firstCalling(sequence, /\.DelayQueue\./) < 0 ? -1 : firstResuming(sequence, trace, 'served', 2);
}

/** When a reader gives up on the JDK's StampedLock, the readers that waited with it lose their place. */
function scatteredReaders(sequence: readonly Statement[], trace: Trace): number {
  return firstCalling(sequence, /\.StampedLock\./) < 0 ? -1 : firstResuming(sequence, trace, 'interrupted', 3);
}

/** The JDK's sorted stream fails if its source has lost track of its size since the stream's spliterator asked for it. */
function forgottenSize(sequence: readonly Statement[], trace: Trace): number {
  return firstAfter(sequence, trace, /Stream\.sorted$/, /^throws NegativeArraySizeException: "-1"/);
}

/** Cloning a BitSet shortens the JDK's array, under any stream that is reading it. */
function trimmedBits(sequence: readonly Statement[], trace: Trace): number {
  return firstAfter(sequence, trace, /\.BitSet\.clone$/, /^throws ArrayIndexOutOfBoundsException/);
}

/** A `replaceAll` whose operator shortens the list leaves a result beyond its end in the JDK, which later steps may meet. */
function strayReplacement(sequence: readonly Statement[], trace: Trace): number {
  const kinds = [/\.(ArrayList|Vector|Stack)\.replaceAll$/, /\.(clear|pop|remove\w*)$/];
  const shortened = firstWith(sequence, trace, /^throws ConcurrentModificationException/, ...kinds);
  return shortened < 0 || shortened + 1 === trace.steps.length ? -1 : shortened + 1;
}

export const CUTS = [
  unfixedOrder,
  exhaustion,
  wokenMidway,
  forgottenPutter,
  tiedClone,
  halfDone,
  outlivedCursor,
  inexactCount,
  lostEntry,
  outgrownHeap,
  rivalTakers,
  forgottenSize,
  strayReplacement,
  scatteredReaders,
  trimmedBits,
];
