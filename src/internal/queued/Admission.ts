// The queue of a porter's synchronizer: a Gate whose rule is the porter's hooks, called as the thread that waits.
//
// A hook tells its owner by `Thread.currentThread()`, which is the same for all flows outside a Thread. So while the
// synchronizer names the caller's thread as its owner, the hook is asked only for the flow that holds it (ownership.ts).
import { checkInterrupt, currentFlow, hasThreads, runIn } from '../threads/context.js';
import { Gate } from '../threads/Gate.js';
import { Hold } from '../threads/ownership.js';
import type { Strand } from '../threads/Strand.js';
import type { Waiter } from '../threads/WaitQueue.js';

export interface Request<State> {
  readonly amount: State;
  readonly isShared: boolean;
  /** The claim of an exclusive request. */
  readonly hold: Hold | null;
}

export interface Hooks<State> {
  tryAcquire(request: Request<State>): boolean;
  owner(): Strand | undefined;
}

/** The JDK is observed to pass a release on only from one shared waiter to the next. Any other waits for a new release. */
class Line<State> extends Gate<Request<State>> {
  #admitted: Request<State> | null = null;

  override admit(): void {
    this.#admitted = null;
    super.admit();
  }

  mayTry({ isShared }: Request<State>): boolean {
    return !this.#admitted || (this.#admitted.isShared && isShared);
  }

  protected override letIn(waiter: Waiter<Request<State>>): void {
    this.#admitted = waiter.item;
    super.letIn(waiter);
  }
}

export class Admission<State> {
  readonly gate: Line<State>;
  hasContended = false;
  readonly #synchronizer: object;
  readonly #hooks: Hooks<State>;
  /** The waiter for which the hook is being asked. */
  #trying: Waiter<Request<State>> | null = null;
  #hold: Hold | null = null;

  constructor(synchronizer: object, hooks: Hooks<State>) {
    this.#synchronizer = synchronizer;
    this.#hooks = hooks;
    const holders = (): Strand[] => [hooks.owner() ?? []].flat();
    this.gate = new Line(synchronizer, (waiter) => this.#admit(waiter), { holders });
  }

  get hasPredecessors(): boolean {
    return this.gate.first !== null && this.gate.first !== this.#trying;
  }

  #take(request: Request<State>): boolean {
    if (!this.#hooks.tryAcquire(request)) return false;
    if (request.hold) {
      this.#hold = request.hold;
      request.hold.grant();
    }
    return true;
  }

  #admit(waiter: Waiter<Request<State>>): boolean {
    if (!this.gate.mayTry(waiter.item) || (waiter.item.hold && this.#hooks.owner() === waiter.strand)) return false;
    this.#trying = waiter;
    try {
      return runIn(waiter.strand.flow, () => this.#take(waiter.item));
    } finally {
      this.#trying = null;
    }
  }

  /** A wait without a limit, for which `nanos` is Infinity, gives `undefined`. */
  acquire(amount: State, isShared: boolean, interruptible: boolean, nanos = Infinity): Promise<boolean | void> {
    if (interruptible) checkInterrupt();
    const flow = currentFlow();
    const isOwner = !isShared && this.#hooks.owner() === flow.strand;
    const reenters = isOwner && (this.#hold?.readmits(flow) ?? !flow.strand.hasManyFlows);
    const hold = isShared || reenters || !hasThreads() ? null : new Hold(this.#synchronizer, flow.strand, 'promise');
    const request = { amount, isShared, hold };
    const isTimed = nanos !== Infinity;
    if ((reenters || !isOwner) && this.#take(request)) {
      const granted = Promise.resolve(isTimed || undefined);
      return hold?.promiseTo(granted, null) ?? granted;
    }
    if (nanos <= 0) return Promise.resolve(false);
    this.hasContended = true;
    const passed: Promise<boolean | void> = isTimed
      ? this.gate.passWithin(request, nanos)
      : this.gate.pass(request, interruptible);
    return hold?.promiseTo(passed, this.gate.last) ?? passed;
  }

  /** Call it when a release has freed the synchronizer. */
  released(): void {
    if (this.#hold && this.#hooks.owner() !== this.#hold.strand) {
      this.#hold.count = 0;
      this.#hold = null;
    }
    this.gate.admit();
  }

  /** What the holder brings to the gate after a wait on a condition. */
  requestToResume(amount: State): Request<State> {
    this.hasContended = true;
    return { amount, isShared: false, hold: this.#hold };
  }
}
