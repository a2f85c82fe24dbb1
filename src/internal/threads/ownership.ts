// Which code holds a lock. Inside a Thread it is the thread, once the promise of the lock has been delivered; whoever
// comes before that is a sibling, as in `Promise.all([f(), f()])`.
//
// Outside any Thread many unrelated flows share one identity, so there the holder is only what awaits the lock's own
// promise. A promise hook sees which reaction is chained to it, and puts the Hold into that reaction's Flow as a tag.
// Tagging at the call would hand the tag to the caller's siblings too. A tag is also inherited by the timers and
// handlers that its bearer sets up, so it proves the right to enter again only until the microtasks run dry.
//
// Hooks slow every await in the process. They are on only in a drain that asks for or delivers such a promise, and
// while a queued one has not been awaited.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { currentFlow, enterFlow, enterReaction, startStorage, type Flow, type Tag } from './context.js';
import { labelOf } from './deadlock.js';
import { afterMicrotasks, nodeModule } from './host.js';
import type { Strand } from './Strand.js';
import type { Waiter } from './WaitQueue.js';

/** How the holder gets a lock: by awaiting a promise, from a synchronous `tryLock`, or as the body of `synchronized`. */
export type Manner = 'promise' | 'try' | 'block';

const GRANTS = Symbol('grants a lock');
const RECEIVES = Symbol('receives a lock');

interface Marked {
  [GRANTS]?: Hold;
  [RECEIVES]?: Hold;
}

let drain = 0;
let isDrainWatched = false;
let isDrainExtended = false;
let stopHooks: (() => void) | null = null;
const unawaited = new Map<Hold, Waiter>();

/** One holder's claim on one lock, from the request to the last unlock. */
export class Hold implements Tag {
  /** How often it is held. That is 0 before the grant, during a wait on a condition, and after the last unlock. */
  count = 0;
  /** The count that a grant gives it. */
  due = 1;
  /** The read holds that a writer gave up to wait on a condition. */
  readsDue = 0;
  /** Whether its promise has reached the holder. It is known only inside a Thread. */
  isDelivered = false;
  /** Whether anything was chained to its promise. It is known only outside a Thread. */
  isAwaited = false;
  #drain = -1;

  /** @param lock The public object. */
  constructor(
    readonly lock: object,
    readonly strand: Strand,
    readonly manner: Manner,
    readonly isShared = false,
  ) {}

  /** Makes it held. Call this just before its promise is resolved. */
  grant(): void {
    this.count = this.due;
    if (this.strand.hasManyFlows) {
      this.#drain = watchDrain();
      if (this.manner === 'promise') startHooks();
    } else {
      this.isDelivered = this.manner === 'try';
      if (!this.isDelivered) void Promise.resolve().then(() => (this.isDelivered = true));
    }
  }

  /** Whether `flow` is the holder, as far as a query can tell. */
  belongsTo(flow: Flow): boolean {
    if (flow.strand !== this.strand) return false;
    return !this.strand.hasManyFlows || this.#marks(flow) || (this.manner === 'promise' && !this.isAwaited);
  }

  /**
   * Whether `flow` is sure enough to be the holder to be let in again.
   * @throws IllegalStateException if it may be the holder, and may be something that the holder started.
   */
  readmits(flow: Flow): boolean {
    if (flow.strand !== this.strand) return false;
    if (!this.strand.hasManyFlows) return this.isDelivered || this.#marks(flow);
    if (this.manner === 'try' || !this.#marks(flow)) return false;
    if (this.#drain === drain) return true;
    throw new IllegalStateException(
      `${labelOf(this.lock)} was locked again outside any Thread, after a timer or I/O. There its holder cannot be ` +
        'told from a callback that the holder set up. Run the code in Thread.spawn(async () => { ... }).',
    );
  }

  #marks(flow: Flow): boolean {
    for (let link: Flow | null = flow; link; link = link.outer) if (link.hold === this) return true;
    return false;
  }

  /** `flow` with this tag, and without those that are spent. */
  tag(flow: Flow): Flow {
    return { strand: flow.strand, hold: this, outer: liveTags(flow) };
  }

  /** Makes what awaits `promise` the holder. `waiter` is its place in the queue, if it has to wait. */
  promiseTo<T>(promise: Promise<T>, waiter: Waiter | null): Promise<T> {
    if (!this.strand.hasManyFlows) return promise;
    watchDrain();
    startHooks();
    (promise as Marked)[GRANTS] = this;
    if (waiter) unawaited.set(this, waiter);
    return promise;
  }

  /** Tags the running code, and so its callers too. That answers queries, but lets nobody in. */
  giveToCaller(): void {
    if (this.strand.hasManyFlows) enterFlow(this.tag(currentFlow()));
  }
}

function liveTags(flow: Flow | null): Flow | null {
  if (!flow?.hold) return null;
  const outer = liveTags(flow.outer);
  if (flow.hold.count === 0) return outer;
  return outer === flow.outer ? flow : { strand: flow.strand, hold: flow.hold, outer };
}

/** The live hold on `lock` that `flow` is tagged with. */
export function taggedHold(flow: Flow, lock: object): Hold | null {
  for (let link: Flow | null = flow; link; link = link.outer) {
    if (link.hold?.lock === lock && link.hold.count > 0) return link.hold as Hold;
  }
  return null;
}

/** Whether `strand`, outside a Thread, is queued for `lock` with a promise that nothing awaits. */
export function hasUnawaitedRequest(strand: Strand, lock: object): boolean {
  for (const [hold, waiter] of unawaited) if (hold.lock === lock && hold.strand === strand && waiter.queue) return true;
  return false;
}

/** The number of this run of microtasks. */
function watchDrain(): number {
  if (isDrainWatched) isDrainExtended = true;
  else afterMicrotasks(endDrain);
  isDrainWatched = true;
  return drain;
}

function endDrain(): void {
  // The last grant may have come from a `nextTick` callback just before this one, and not be delivered yet.
  if (isDrainExtended) {
    isDrainExtended = false;
    afterMicrotasks(endDrain);
    return;
  }
  drain++;
  isDrainWatched = false;
  for (const [hold, waiter] of unawaited) if (!waiter.queue) unawaited.delete(hold);
  if (unawaited.size > 0) return;
  stopHooks?.();
  stopHooks = null;
}

function startHooks(): void {
  if (stopHooks) return;
  startStorage();
  stopHooks = nodeModule('v8')!.promiseHooks.createHook({ init: noteReaction, before: tagReaction }) as () => void;
}

function noteReaction(promise: Promise<unknown>, parent: Promise<unknown> | undefined): void {
  const hold = (parent as Marked | undefined)?.[GRANTS];
  if (!hold) return;
  (promise as Marked)[RECEIVES] = hold;
  hold.isAwaited = true;
  unawaited.delete(hold);
}

function tagReaction(promise: Promise<unknown>): void {
  const hold = (promise as Marked)[RECEIVES];
  if (hold && hold.count > 0) enterReaction(promise, (inherited) => hold.tag(inherited));
}
