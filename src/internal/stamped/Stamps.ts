// The state of a StampedLock, and its queue. Stamps have the values that the JDK is observed to give: 256 for each
// write that has ended, starting at one; plus 128 while a writer holds the lock, or else the readers, up to 126.
import { Gate } from '../threads/Gate.js';
import type { Waiter } from '../threads/WaitQueue.js';

export type Mode = 'read' | 'write';

const WRITING = 128n;
const MOST_READERS_SHOWN = 126;

/** The stamp without its readers. */
export const versionOf = (stamp: bigint): bigint => stamp & -WRITING;
export const showsWriter = (stamp: bigint): boolean => (stamp & WRITING) !== 0n;
export const showsReaders = (stamp: bigint): boolean => (stamp & (WRITING - 1n)) !== 0n;

export class Stamps extends Gate<Mode> {
  /** It goes up by 128 when a write begins, and again when it ends. */
  version = 2n * WRITING;
  readers = 0;

  constructor(lock: object) {
    super(lock, ({ item }) => this.tryLock(item) !== 0n);
  }

  get isWriting(): boolean {
    return showsWriter(this.version);
  }

  get stamp(): bigint {
    return this.version + BigInt(Math.min(this.readers, MOST_READERS_SHOWN));
  }

  /** The new stamp, or 0. */
  tryLock(mode: Mode): bigint {
    if (this.isWriting || (mode === 'write' && this.readers > 0)) return 0n;
    if (mode === 'write') this.version += WRITING;
    else this.readers++;
    return this.stamp;
  }

  /** Gives up one hold of this mode and, with `next`, takes one of that mode before any waiter can. Returns its stamp. */
  release(mode: Mode, next?: Mode): bigint {
    if (mode === 'write') this.version += WRITING;
    else this.readers--;
    const stamp = next ? this.tryLock(next) : this.version;
    this.admit();
    return stamp;
  }

  override interrupt(waiter: Waiter<Mode>): void {
    this.#giveUp(waiter, () => super.interrupt(waiter));
  }

  protected override expire(waiter: Waiter<Mode>, late: unknown): void {
    this.#giveUp(waiter, () => super.expire(waiter, late));
  }

  /** Observed: when the first of a row of readers gives up, the others try again, and may overtake a writer. */
  #giveUp({ item, previous, next }: Waiter<Mode>, leave: () => void): void {
    const row: Waiter<Mode>[] = [];
    if (item === 'read' && previous?.item !== 'read')
      for (let reader = next; reader?.item === 'read'; reader = reader.next) row.push(reader);
    leave();
    for (const reader of row) if (reader.queue && this.tryLock('read')) this.letIn(reader);
  }

  protected override letIn(waiter: Waiter<Mode>): void {
    this.wake(waiter, this.stamp);
  }
}
