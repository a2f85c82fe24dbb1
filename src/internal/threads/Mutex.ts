// A reentrant lock with one owner: the engine of ReentrantLock, of monitors and of a write lock. An unlock hands the
// lock to the first waiter at once, so it is never free while someone waits, and fair and unfair are the same.
import { IllegalMonitorStateException } from '../../java/lang/IllegalMonitorStateException.js';
import type { ConditionHost } from './ConditionQueue.js';
import { checkInterrupt, currentFlow, currentStrand, requireThreads, type Flow } from './context.js';
import { awaitedBy, labelOf, quoted } from './deadlock.js';
import { Gate } from './Gate.js';
import { warn } from './host.js';
import { hasUnawaitedRequest, Hold, type Manner } from './ownership.js';
import type { Strand } from './Strand.js';
import type { QueueOptions } from './WaitQueue.js';

/** How a request waits: with no limit, or interruptibly for so many nanoseconds. Then it gives a boolean. */
export type Patience = 'interruptible' | 'uninterruptible' | number;

/** The state and the rules of an owned lock. */
export class Mutex implements ConditionHost<Hold> {
  owner: Hold | null = null;
  readonly gate: Gate<Hold>;
  #hasWarned = false;

  /** @param lock The public object. */
  constructor(
    readonly lock: object,
    options?: QueueOptions,
  ) {
    this.gate = new Gate(lock, ({ item }) => this.take(item), { ...options, holders: () => this.holders() });
  }

  /** The threads that keep a waiter out. */
  protected holders(): Iterable<Strand> {
    return this.owner ? [this.owner.strand] : [];
  }

  /** Grants `hold` if the lock is free. */
  take(hold: Hold): boolean {
    if (this.owner) return false;
    this.owner = hold;
    hold.grant();
    return true;
  }

  /** A request of the running thread. */
  newHold(manner: Manner): Hold {
    return new Hold(this.lock, currentStrand(), manner);
  }

  /** Counts one more hold if the running code is the owner, and then gives its Hold. */
  reenter(): Hold | null {
    requireThreads('A lock with an owner');
    if (!this.owner?.readmits(currentFlow())) return null;
    this.owner.count++;
    return this.owner;
  }

  /** Every form of `lock` that may wait. It may throw. */
  acquire(patience: Patience): Promise<unknown> {
    if (patience !== 'uninterruptible') checkInterrupt();
    if (this.reenter()) return this.succeed(patience);
    const hold = this.newHold('promise');
    return this.promise(hold, this.take(hold), patience);
  }

  /** What a request gives that need not wait. */
  protected succeed(patience: Patience): Promise<unknown> {
    return Promise.resolve(typeof patience === 'number' ? true : undefined);
  }

  /** The promise of a new hold, which is queued unless it has been taken. */
  protected promise(hold: Hold, isTaken: boolean, patience: Patience): Promise<unknown> {
    if (isTaken) return hold.promiseTo(this.succeed(patience), null);
    const { gate } = this;
    const admitted: Promise<unknown> =
      typeof patience === 'number' ? gate.passWithin(hold, patience) : gate.pass(hold, patience === 'interruptible');
    return hold.promiseTo(admitted, gate.last?.item === hold ? gate.last : null);
  }

  /** `tryLock()`. */
  tryAcquire(): boolean {
    if (this.reenter()) return true;
    const hold = this.newHold('try');
    if (!this.take(hold)) return false;
    hold.giveToCaller();
    return true;
  }

  /** How often the running code holds the lock. */
  holdCount(): number {
    return this.owner?.belongsTo(currentFlow()) ? this.owner.count : 0;
  }

  /** Whether `flow` may give up `hold`. Code that locked through a helper has no tag, and must be able to. */
  protected mayRelease(hold: Hold, flow: Flow): boolean {
    if (hold.belongsTo(flow)) return true;
    return hold.strand === flow.strand && hold.manner !== 'block' && !hasUnawaitedRequest(flow.strand, hold.lock);
  }

  /** The exception for code that does not hold `lock`. It has Java's message, unless an await seems to be missing. */
  notHeld(message: string | null = null, lock = this.lock): IllegalMonitorStateException {
    const strand = currentStrand();
    let awaited = hasUnawaitedRequest(strand, lock) ? labelOf(lock) : null;
    if (!strand.hasManyFlows && strand.wait) awaited = awaitedBy(strand.wait);
    if (awaited === null) return new IllegalMonitorStateException(message);
    return new IllegalMonitorStateException(
      `Thread ${quoted(strand)} does not hold the lock: it is still waiting for ${awaited}. Is an await missing?`,
    );
  }

  checkHeld(message: string | null = null): void {
    if (!this.owner || !this.mayRelease(this.owner, currentFlow())) throw this.notHeld(message);
  }

  /** `unlock()`. */
  release(): void {
    this.checkHeld();
    this.warnIfUnawaited(this.owner!);
    this.releaseOnce();
  }

  /** A missing await does no harm while the lock is free, so it would else show only under load. */
  protected warnIfUnawaited({ manner, strand, isAwaited, isDelivered, lock }: Hold): void {
    if (this.#hasWarned || manner !== 'promise' || (strand.hasManyFlows ? isAwaited : isDelivered)) return;
    this.#hasWarned = true;
    const message = `Thread ${quoted(strand)} unlocked ${labelOf(lock)} without having awaited it. Is an await missing?`;
    warn(message, 'JUC_MISSING_AWAIT');
  }

  /** Takes one hold from the owner, whoever asks. */
  releaseOnce(): void {
    if (--this.owner!.count > 0) return;
    this.owner = null;
    this.gate.admit();
  }

  releaseAll(): Hold {
    const hold = this.owner!;
    hold.due = hold.count;
    hold.count = 1;
    this.releaseOnce();
    return hold;
  }
}
