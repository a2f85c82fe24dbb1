// The lock and the wait set that every Java object has. They are made on first use, and go when the object does.
import { nonNull, wrongArgument } from '../arguments.js';
import { ConditionQueue } from './ConditionQueue.js';
import { checkInterrupt, currentFlow, runIn } from './context.js';
import { labelOf } from './deadlock.js';
import { Mutex } from './Mutex.js';
import type { Hold } from './ownership.js';

const NOT_OWNER = 'current thread is not owner';

let monitors: WeakMap<object, Monitor> | undefined;

/** The monitor of one object. */
export class Monitor extends Mutex {
  readonly #waitSet: ConditionQueue<Hold>;

  private constructor(object: object) {
    super(object, { blocks: true, parks: false, describe: () => `the monitor of ${labelOf(object)}` });
    this.#waitSet = new ConditionQueue(object, this, {
      parks: false,
      describe: () => `a notify on ${labelOf(object)}`,
    });
  }

  /** The monitor of `object`. A string or a number has no identity, and so has none. */
  static of(object: object): Monitor {
    if (Object(nonNull(object)) !== object) throw wrongArgument('an object to synchronize on', object);
    monitors ??= new WeakMap();
    if (!monitors.has(object)) monitors.set(object, new Monitor(object));
    return monitors.get(object)!;
  }

  /** Runs `body` inside the monitor: at once, if that is free. */
  enter<T>(body: () => T | PromiseLike<T>): Promise<T> {
    const held = this.reenter();
    const hold = held ?? this.newHold('block');
    if (held || this.take(hold)) return this.#run(hold, body);
    return this.gate.pass(hold, false).then(() => this.#run(hold, body));
  }

  async #run<T>(hold: Hold, body: () => T | PromiseLike<T>): Promise<T> {
    try {
      const flow = currentFlow();
      const result = runIn(flow.hold === hold ? flow : hold.tag(flow), body);
      return typeof (result as PromiseLike<T> | null)?.then === 'function' ? await result : (result as T);
    } finally {
      this.#exit(hold);
    }
  }

  #exit(hold: Hold): void {
    if (this.owner !== hold) throw this.notHeld('The synchronized block ended during a wait. Is an await missing?');
    this.releaseOnce();
  }

  /** `Object.wait`. With 0 there is no limit. It may throw. */
  wait(nanos: number): Promise<void> {
    this.checkHeld(NOT_OWNER);
    checkInterrupt();
    return this.#waitSet.await('interruptible', nanos || Infinity, () => {});
  }

  /** `Object.notify`. */
  notify(): void {
    this.checkHeld(NOT_OWNER);
    this.#waitSet.signal();
  }

  /** `Object.notifyAll`. */
  notifyAll(): void {
    this.checkHeld(NOT_OWNER);
    this.#waitSet.signalAll();
  }
}
