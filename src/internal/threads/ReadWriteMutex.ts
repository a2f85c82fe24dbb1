// A Mutex that readers may share while it has no owner. Waiters are admitted as soon as they can be, so whenever
// readers hold it and someone waits, the first waiter is a writer. New readers queue behind it in both modes.
import { checkInterrupt, currentFlow, requireThreads, type Flow } from './context.js';
import { Mutex, type Patience } from './Mutex.js';
import { Hold, taggedHold } from './ownership.js';
import type { Strand } from './Strand.js';

/** The engine of ReentrantReadWriteLock. What it inherits is the write lock. */
export class ReadWriteMutex extends Mutex {
  /** The read holds of all threads. */
  reads = 0;
  /** A Thread has one Hold. Outside any Thread each flow has its own. */
  readonly #readers = new Map<Strand, Set<Hold>>();

  /** @param readLock The public read lock. */
  constructor(
    lock: object,
    readonly readLock: object,
  ) {
    super(lock);
  }

  protected override holders(): Iterable<Strand> {
    return this.owner ? super.holders() : this.#readers.keys();
  }

  override take(hold: Hold): boolean {
    if (hold.isShared) {
      if (!this.owner) this.#addReader(hold);
      return !this.owner;
    }
    if (this.reads > 0 || !super.take(hold)) return false;
    this.reads = hold.readsDue;
    return true;
  }

  /** As in the JDK, a writer that waits on a condition gives up its read holds too. */
  override releaseAll(): Hold {
    this.owner!.readsDue = this.reads;
    this.reads = 0;
    return super.releaseAll();
  }

  #addReader(hold: Hold): void {
    const holds = this.#readers.get(hold.strand);
    this.reads++;
    if (holds && !hold.strand.hasManyFlows) this.#anyHoldOf(hold.strand)!.count++;
    else {
      this.#readers.set(hold.strand, (holds ?? new Set<Hold>()).add(hold));
      hold.grant();
    }
  }

  #anyHoldOf(strand: Strand): Hold | null {
    return this.#readers.get(strand)?.values().next().value ?? null;
  }

  #readHoldOf(flow: Flow): Hold | null {
    return flow.strand.hasManyFlows ? taggedHold(flow, this.readLock) : this.#anyHoldOf(flow.strand);
  }

  /** One more reader breaks no exclusion, so a tag is good for this at any time. */
  #reenterRead(flow: Flow): boolean {
    requireThreads('A lock with an owner');
    const hold = this.#readHoldOf(flow);
    if (!hold || (this.owner ? !this.owner.belongsTo(flow) : this.reads === 0)) return false;
    hold.count++;
    this.reads++;
    return true;
  }

  /** Every form of the read lock's `lock` that may wait. It may throw. */
  acquireRead(patience: Patience): Promise<unknown> {
    if (patience !== 'uninterruptible') checkInterrupt();
    const flow = currentFlow();
    if (this.#reenterRead(flow)) return this.succeed(patience);
    const hold = new Hold(this.readLock, flow.strand, 'promise', true);
    const mayEnter = this.owner ? this.owner.readmits(flow) : !this.gate.first;
    if (mayEnter) this.#addReader(hold);
    return this.promise(hold, mayEnter, patience);
  }

  /** The read lock's `tryLock()`, which overtakes waiting writers. */
  tryAcquireRead(): boolean {
    const flow = currentFlow();
    if (this.#reenterRead(flow)) return true;
    if (this.owner && !this.owner.readmits(flow)) return false;
    const hold = new Hold(this.readLock, flow.strand, 'try', true);
    this.#addReader(hold);
    hold.giveToCaller();
    return true;
  }

  /** How often the running code holds the read lock. */
  readHoldCount(): number {
    return this.#readHoldOf(currentFlow())?.count ?? 0;
  }

  /** The read lock's `unlock()`. */
  releaseRead(): void {
    const flow = currentFlow();
    const hold = this.#readHoldOf(flow) ?? this.#anyHoldOf(flow.strand);
    if (!hold || this.reads === 0 || !this.mayRelease(hold, flow)) {
      throw this.notHeld('attempt to unlock read lock, not locked by current thread', this.readLock);
    }
    this.warnIfUnawaited(hold);
    const holds = this.#readers.get(hold.strand)!;
    if (--hold.count === 0) holds.delete(hold);
    if (holds.size === 0) this.#readers.delete(hold.strand);
    if (--this.reads === 0) this.gate.admit();
  }
}
