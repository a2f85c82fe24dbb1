// A tree of phasers shares the root's phase and its waiters. A child with parties counts as one party of its parent,
// and notices that the phase has moved on only when it is next used.
import { toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass, hasMethod } from '../../../internal/classes.js';
import { identityText } from '../../../internal/text.js';
import { checkInterrupt } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, THROW_TIMEOUT, WaitQueue } from '../../../internal/threads/WaitQueue.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import { IllegalStateException } from '../../lang/IllegalStateException.js';
import type { TimeUnit } from './TimeUnit.js';

const MOST_PARTIES = 0xffff;
const TERMINATED = 1 << 31;

/** A barrier with numbered phases, whose parties may come and go. Once it has terminated, its phase is negative. */
export class Phaser {
  static {
    declareClass(this, 'java.util.concurrent.Phaser');
  }

  readonly #parent: Phaser | null;
  readonly #root: Phaser;
  readonly #waiters: WaitQueue<null, number>;
  /** The phase that the counts belong to. */
  #phase = 0;
  #parties: number;
  #unarrived: number;

  /**
   * Makes a phaser in phase 0, with this many parties.
   * @throws IllegalArgumentException unless `parties` is from 0 to 65535.
   */
  constructor(parties?: number);
  /**
   * Makes a child of `parent`, which counts as one party there while it has any itself.
   * @throws IllegalStateException where Java would wait for the next phase: make it empty, and await {@link bulkRegister}.
   */
  constructor(parent: Phaser | null, parties?: number);
  constructor(first?: Phaser | number | null, second = 0) {
    const hasParent = first == null || first instanceof Phaser;
    const parent = hasParent ? (first ?? null) : null;
    const parties = toInt(hasParent ? second : first);
    if (parties < 0 || parties > MOST_PARTIES) throw new IllegalArgumentException('Illegal number of parties');
    this.#parent = parent;
    this.#root = parent ? parent.#root : this;
    this.#waiters = parent ? parent.#waiters : new WaitQueue(this);
    this.#parties = this.#unarrived = parties;
    if (!parent || parties === 0) return;
    const phase = parent.#tryRegister(1);
    if (phase === null)
      throw new IllegalStateException(
        'All parties of the parent have arrived. Make the child empty, and await bulkRegister',
      );
    this.#phase = phase;
  }

  /** Brings a child's counts into the root's phase, and returns that. */
  #current(): number {
    const phase = this.#root.#phase;
    if (phase !== this.#phase && phase >= 0) this.#unarrived = this.#parties;
    this.#phase = phase;
    return phase;
  }

  /** `null` if all parties have arrived, so that the new ones belong to the next phase. */
  #tryRegister(count: number): number | null {
    const phase = this.#current();
    if (count > MOST_PARTIES - this.#parties)
      throw new IllegalStateException(`Attempt to register more than ${MOST_PARTIES} parties for ${this.#text()}`);
    if (phase < 0) return phase;
    if (this.#parties > 0 && this.#unarrived === 0) return null;
    if (this.#parties === 0 && this.#parent && this.#parent.#tryRegister(1) === null) return null;
    this.#parties += count;
    this.#unarrived += count;
    return phase;
  }

  /** Adds a party, and returns the phase that it joins. It fails and waits as {@link bulkRegister} does. */
  register(): Promise<number> {
    return this.bulkRegister(1);
  }

  /**
   * Adds parties, and returns the phase that they join. It waits only in a child whose parties have all arrived.
   * @throws IllegalArgumentException if `parties` is negative.
   * @throws IllegalStateException if there would be more than 65535.
   */
  async bulkRegister(parties: number): Promise<number> {
    if (toInt(parties) < 0) throw new IllegalArgumentException();
    if (parties === 0) return this.getPhase();
    for (;;) {
      const phase = this.#tryRegister(parties);
      if (phase !== null) return phase;
      await this.#waiters.wait(null, 'uninterruptible');
    }
  }

  #arrive(leaves: boolean): number {
    const phase = this.#current();
    if (phase < 0) return phase;
    if (this.#unarrived === 0)
      throw new IllegalStateException(`Attempted arrival of unregistered party for ${this.#text()}`);
    if (leaves) this.#parties--;
    if (--this.#unarrived > 0) return phase;
    if (this.#parent) return this.#parent.#arrive(this.#parties === 0);

    const ends = this.onAdvance(phase, this.#parties);
    if (hasMethod(ends, 'then')) throw new IllegalStateException('onAdvance must not be async, because arrive is not');
    // The hook may have forced termination.
    if (this.#phase < 0) return phase;
    this.#phase = ((phase + 1) & ~TERMINATED) | (ends ? TERMINATED : 0);
    if (!ends) this.#unarrived = this.#parties;
    this.#waiters.wakeAll(this.#phase);
    return phase;
  }

  /**
   * Counts a party as arrived, without waiting. Returns the phase that it arrived in.
   * @throws IllegalStateException if no party was still to arrive.
   */
  arrive(): number {
    return this.#arrive(false);
  }

  /**
   * Counts a party as arrived, and takes it out for good. Returns the phase that it arrived in.
   * @throws IllegalStateException if no party was still to arrive.
   */
  arriveAndDeregister(): number {
    return this.#arrive(true);
  }

  /**
   * Counts a party as arrived, and waits for the others. An interrupt does not end the wait. Returns the new phase.
   * @throws IllegalStateException if no party was still to arrive.
   */
  arriveAndAwaitAdvance(): Promise<number> {
    return blocking(() => {
      const phase = this.#arrive(false);
      if (phase < 0) return phase;
      // The JDK is observed to give the last party a phase that is not negative, even if it terminated the phaser.
      return phase === this.getPhase() ? this.#waiters.wait(null, 'uninterruptible') : (phase + 1) & ~TERMINATED;
    });
  }

  /** Waits while the phase is `phase`, and returns the phase then. An interrupt does not end the wait. */
  awaitAdvance(phase: number): Promise<number> {
    return blocking(() => this.#after(toInt(phase)) ?? this.#waiters.wait(null, 'uninterruptible'));
  }

  /**
   * Waits while the phase is `phase`, and returns the phase then.
   * @throws InterruptedException if it has to wait, and the thread is interrupted before or meanwhile.
   */
  awaitAdvanceInterruptibly(phase: number): Promise<number>;
  /**
   * Waits at most this long. It fails as the untimed form does.
   * @throws TimeoutException if the time runs out.
   */
  awaitAdvanceInterruptibly(phase: number, timeout: LongLike, unit: TimeUnit): Promise<number>;
  awaitAdvanceInterruptibly(phase: number, ...limit: [] | [LongLike, TimeUnit]): Promise<number> {
    return blocking(() => {
      const nanos = limit.length === 0 ? Infinity : nanosOf(...limit);
      const now = this.#after(toInt(phase));
      if (now !== null) return now;
      checkInterrupt();
      return this.#waiters.waitFor(nanos, null, THROW_TIMEOUT);
    });
  }

  /** What a wait for the end of `phase` returns, or `null` while that lasts. */
  #after(phase: number): number | null {
    if (phase < 0) return phase;
    return phase === this.getPhase() ? null : this.getPhase();
  }

  /** Terminates the whole tree, and lets every waiter go. The counts stay as they are. */
  forceTermination(): void {
    this.#root.#phase |= TERMINATED;
    this.#waiters.wakeAll(this.getPhase());
  }

  /** The phase. After termination it is negative: the last phase plus `Integer.MIN_VALUE`. */
  getPhase(): number {
    return this.#root.#phase;
  }

  /** How many parties it has. */
  getRegisteredParties(): number {
    return this.#parties;
  }

  /** How many have arrived in this phase. */
  getArrivedParties(): number {
    return this.#parties - this.getUnarrivedParties();
  }

  /** How many are still to arrive in this phase. */
  getUnarrivedParties(): number {
    this.#current();
    return this.#unarrived;
  }

  /** The parent, or `null`. */
  getParent(): Phaser | null {
    return this.#parent;
  }

  /** The top of its tree, which may be itself. */
  getRoot(): Phaser {
    return this.#root;
  }

  /** Whether it has terminated. */
  isTerminated(): boolean {
    return this.getPhase() < 0;
  }

  /**
   * Is called on the root by the last party to arrive. Returning true terminates the phaser, which by default happens
   * when it has no parties left. An override must not be async.
   */
  protected onAdvance(_phase: number, registeredParties: number): boolean {
    return registeredParties === 0;
  }

  #text(): string {
    return `${identityText(this)}[phase = ${this.getPhase()} parties = ${this.#parties} arrived = ${this.getArrivedParties()}]`;
  }

  /** The identity, the phase and the counts. */
  toString(): string {
    return this.#text();
  }
}
