// A thread is an async task that carries its Strand through the thread context. This class is the public face: life
// cycle, naming and uncaught exceptions. Waiting and interrupts are the engine's, in internal/threads.
import { nonNull, toFunction, wrongArgument, type LongLike } from '../../internal/arguments.js';
import { INSPECT } from '../../internal/at-home.js';
import { classNameOf, declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import { stackTraceOf } from '../../internal/stack-trace.js';
import { PlatformThreadBuilder, ThreadBuilder, toPriority } from '../../internal/threads/builders.js';
import { currentStrand, requireThreads, runIn } from '../../internal/threads/context.js';
import { awaitedBy, quoted, watchForDeadlock } from '../../internal/threads/deadlock.js';
import { nanosOfMillis } from '../../internal/threads/durations.js';
import { warn } from '../../internal/threads/host.js';
import { Monitor } from '../../internal/threads/Monitor.js';
import { giveWay, sleep } from '../../internal/threads/sleep.js';
import { Strand, strands } from '../../internal/threads/Strand.js';
import { stateOf, ThreadState } from '../../internal/threads/ThreadState.js';
import { blocking, WaitQueue } from '../../internal/threads/WaitQueue.js';
import type { Callable } from '../util/concurrent/Callable.js';
import { CloneNotSupportedException } from './CloneNotSupportedException.js';
import { Exception } from './Exception.js';
import { IllegalArgumentException } from './IllegalArgumentException.js';
import { IllegalThreadStateException } from './IllegalThreadStateException.js';
import { NullPointerException } from './NullPointerException.js';
import type { Runnable } from './Runnable.js';

let threadsMade = 0;
let threadsNumbered = 0;
let defaultHandler: Thread.UncaughtExceptionHandler | null = null;

function toName(name: unknown): string {
  if (name == null) throw new NullPointerException("'name' is null");
  if (typeof name !== 'string') throw wrongArgument('a name', name);
  return name;
}

function toHandler(handler: Thread.UncaughtExceptionHandler | null): Thread.UncaughtExceptionHandler | null {
  if (handler != null) toFunction(handler, 'uncaughtException');
  return handler ?? null;
}

/** Sorts out the constructors. Those that begin with a ThreadGroup take null for it. */
function settingsOf(args: unknown[]): { task: Runnable | null; name: string | null; inherits: boolean } {
  const hasGroup = args.length > 2 || (args.length === 2 && args[0] == null && typeof (args[1] ?? '') !== 'string');
  if (hasGroup && args[0] != null) throw wrongArgument('null for the thread group', args[0]);
  const own = hasGroup ? args.slice(1) : args;
  const [task, ...rest] = typeof own[0] === 'string' ? [null, ...own] : own;
  if (task != null) toFunction(task, 'run');
  return {
    task: (task ?? null) as Runnable | null,
    name: rest.length > 0 ? toName(rest[0]) : null,
    inherits: rest[2] !== false,
  };
}

/**
 * A line of work with an identity of its own. It is an async task on the event loop: threads take turns at `await`, and
 * never run in parallel. Code outside any Thread is the thread `main`.
 *
 * @example
 * ```ts
 * import { Thread } from 'juc-ts';
 *
 * const worker = new Thread(async () => await Thread.sleep(10), 'worker');
 * worker.start();
 * await worker.join();
 * ```
 */
export class Thread {
  static {
    declareClass(this, 'java.lang.Thread', 'Runnable');
  }

  /** The lowest priority. */
  static readonly MIN_PRIORITY = 1;
  /** The priority of `main`. */
  static readonly NORM_PRIORITY = 5;
  /** The highest priority. */
  static readonly MAX_PRIORITY = 10;
  /** The states that {@link getState} reports. */
  static readonly State = ThreadState;

  #strand: Strand;
  #task: Runnable | null;
  #id: number;
  #priority: number;
  #virtual = false;
  #handler: Thread.UncaughtExceptionHandler | null = null;
  #joiners: WaitQueue | null = null;

  /**
   * Makes a thread that will run `task`, or an overridden {@link run}. It takes its daemon status, priority and
   * InheritableThreadLocal values from the running thread.
   */
  constructor(task?: Runnable | null, name?: string);
  /** Makes a named thread that will run an overridden {@link run}. */
  constructor(name: string);
  /** Java's forms with a thread group. There are no groups here, and the stack size is ignored. */
  constructor(group: null, task: Runnable | null, name?: string, stackSize?: LongLike, inheritThreadLocals?: boolean);
  constructor(...args: unknown[]) {
    const { task, name, inherits } = settingsOf(args);
    const parent = currentStrand();
    this.#task = task;
    this.#priority = parent.thread ? parent.thread.#priority : Thread.NORM_PRIORITY;
    this.#strand = new Strand(name ?? `Thread-${threadsNumbered++}`, parent.daemon);
    this.#strand.thread = this;
    this.#id = ++threadsMade + 1;
    if (inherits && parent.inheritables) {
      this.#strand.inheritables = new Map([...parent.inheritables].map(([key, value]) => [key, key.inherit(value)]));
    }
  }

  /** @internal The Thread of a strand. Only `main` has none until it is asked for. */
  static of(strand: Strand): Thread {
    if (strand.thread) return strand.thread;
    const main = new Thread(null, null, strand.name, 0, false);
    main.#strand = strand;
    main.#id = 1;
    main.#priority = Thread.NORM_PRIORITY;
    strand.thread = main;
    return main;
  }

  /** @internal Runs `action` at once, as `thread`. The harness runs a scenario's steps this way. */
  static runAs<T>(thread: Thread, action: () => T): T {
    return runIn(thread.#strand.flow, action);
  }

  /** @internal */
  get strand(): Strand {
    return this.#strand;
  }

  /**
   * The running thread.
   * @throws UnsupportedOperationException in a browser.
   */
  static currentThread(): Thread {
    requireThreads('Thread.currentThread');
    return Thread.of(currentStrand());
  }

  /**
   * Runs `task` in a new thread, and gives its result or its exception. Use it to give a request handler, or any other
   * flow outside a Thread, an identity of its own. Not in the JDK.
   */
  static spawn<T>(task: Callable<T>): Promise<T> {
    return blocking(() => {
      const call = toFunction(task, 'call');
      // The caller's wait keeps daemons' timers alive, and ends after the thread has.
      const watchers = new WaitQueue<null, T>(null);
      let settle: () => void;
      const thread = new Thread(async () => {
        try {
          const result = canonical(await call());
          settle = () => watchers.wakeAll(result);
        } catch (thrown) {
          settle = () => watchers.failAll(() => thrown);
        }
      });
      void thread.#launch().then(() => settle());
      return watchers.wait(null, 'watching');
    });
  }

  /** Lets other threads, timers and I/O run before this one goes on. */
  static yield(): Promise<void> {
    return giveWay();
  }

  /** Lets others run, as {@link yield} does. Await it: a loop that spins without awaiting stops every thread. */
  static onSpinWait(): Promise<void> {
    return giveWay();
  }

  /**
   * Waits for at least this long. The thread keeps its locks.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999,999.
   */
  static sleep(millis: LongLike, nanos = 0): Promise<void> {
    return blocking(() => sleep(nanosOfMillis(millis, nanos)));
  }

  /** Tells whether the running thread's interrupt flag is set, and clears it. */
  static interrupted(): boolean {
    return currentStrand().takeInterrupt();
  }

  /** Whether the running code is inside `synchronized` on `object`. */
  static holdsLock(object: object): boolean {
    return Monitor.of(object).holdCount() > 0;
  }

  /** A builder of ordinary threads. */
  static ofPlatform(): Thread.Builder.OfPlatform {
    return new PlatformThreadBuilder(
      (task, name, inherits) => new Thread(null, task, name ?? `Thread-${threadsNumbered++}`, 0, inherits),
    );
  }

  /** A builder of virtual threads. They run like any other here, but are always daemons and have no default name. */
  static ofVirtual(): Thread.Builder.OfVirtual {
    return new ThreadBuilder((task, name, inherits) => {
      const thread = new Thread(null, task, name ?? '', 0, inherits);
      thread.#virtual = thread.#strand.daemon = true;
      thread.#priority = Thread.NORM_PRIORITY;
      return thread;
    });
  }

  /** Starts a virtual thread for `task`. */
  static startVirtualThread(task: Runnable): Thread {
    return Thread.ofVirtual().start(task);
  }

  /** How many threads are alive, with `main` and without the virtual ones. O(n). */
  static activeCount(): number {
    return Thread.#active().length;
  }

  /** Copies as many of the threads that {@link activeCount} counts as fit into `array`. Returns how many it copied. */
  static enumerate(array: (Thread | null)[]): number {
    const threads = Thread.#active().slice(0, nonNull(array).length);
    threads.forEach((thread, index) => (array[index] = thread));
    return threads.length;
  }

  static #active(): Thread[] {
    currentStrand();
    const alive = [...strands].filter(({ phase }) => phase === 'alive');
    return alive.map(Thread.of).filter((thread) => !thread.#virtual);
  }

  /** Prints the caller's stack to standard error. */
  static dumpStack(): void {
    new Exception('Stack trace').printStackTrace();
  }

  /** Sets who is told when an exception ends a thread that has no handler of its own. With null it is printed. */
  static setDefaultUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    defaultHandler = toHandler(handler);
  }

  /** What {@link setDefaultUncaughtExceptionHandler} was given, or null. */
  static getDefaultUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return defaultHandler;
  }

  /**
   * Makes the thread alive. Its {@link run} begins once the caller awaits something.
   * @throws IllegalThreadStateException if it has been started before.
   * @throws UnsupportedOperationException in a browser.
   */
  start(): void {
    void this.#launch();
  }

  #launch(): Promise<void> {
    requireThreads('Starting a Thread');
    const strand = this.#strand;
    if (strand.phase !== 'new') throw new IllegalThreadStateException(this.#virtual ? 'Already started' : null);
    strand.phase = 'alive';
    strands.add(strand);
    watchForDeadlock();
    return runIn(strand.flow, async () => {
      await null;
      try {
        await this.run();
      } catch (thrown) {
        await this.#reportUncaught(thrown);
      } finally {
        this.#end();
      }
    });
  }

  async #reportUncaught(thrown: unknown): Promise<void> {
    try {
      await toFunction(this.getUncaughtExceptionHandler()!, 'uncaughtException')(this, thrown);
    } catch (second) {
      const type = classNameOf(Object(second));
      console.error(`\nException: ${type} thrown from the UncaughtExceptionHandler in thread "${this.getName()}"`);
    }
  }

  #end(): void {
    const strand = this.#strand;
    strand.phase = 'ended';
    strand.hasManyFlows = true;
    strand.locals = strand.inheritables = this.#task = this.#handler = null;
    if (!strand.wait) strands.delete(strand);
    else {
      const message = `Thread ${quoted(strand)} ended while waiting for ${awaitedBy(strand.wait)}. Is an await missing?`;
      warn(message, 'JUC_MISSING_AWAIT');
    }
    this.#joiners?.wakeAll();
  }

  /** The thread's work: by default, its task. An override may be async, and the thread lives until that settles. */
  run(): unknown {
    // As in Java, calling `run` on a virtual thread does nothing.
    if (this.#task === null || (this.#virtual && currentStrand() !== this.#strand)) return undefined;
    return toFunction(this.#task, 'run')();
  }

  /**
   * Waits until the thread is not alive, or for at most this long. A time of 0 means no limit.
   * @throws InterruptedException if the caller has to wait, and is interrupted before or meanwhile.
   * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999,999.
   */
  join(millis: LongLike = 0, nanos = 0): Promise<void> {
    return blocking(() => {
      const limit = nanosOfMillis(millis, nanos);
      if (!this.isAlive()) return undefined;
      this.#joiners ??= new WaitQueue(this, {
        parks: false,
        describe: () => `the end of thread ${quoted(this.#strand)}`,
        holders: () => [this.#strand],
      });
      return limit === 0 ? this.#joiners.wait(null) : this.#joiners.waitFor(limit, null, undefined);
    });
  }

  /**
   * Interrupts the thread. If it is in a wait that can be interrupted, that rejects with InterruptedException.
   * Otherwise its flag is set. Either way {@link signal} is aborted.
   */
  interrupt(): void {
    this.#strand.interrupt();
  }

  /** Whether the interrupt flag is set. */
  isInterrupted(): boolean {
    return this.#strand.interrupted;
  }

  /**
   * A signal for `fetch` and its kin, which an interrupt aborts with an InterruptedException. Once the flag has been
   * cleared this is a fresh signal, so read it for each call. Not in the JDK.
   */
  get signal(): AbortSignal {
    return this.#strand.signal;
  }

  /** Whether the thread has started and not ended. */
  isAlive(): boolean {
    return this.#strand.phase === 'alive';
  }

  /** Whether it was made by {@link ofVirtual} or {@link startVirtualThread}. */
  isVirtual(): boolean {
    return this.#virtual;
  }

  /** The state. A thread that awaits anything but this library counts as RUNNABLE, as one in I/O does in Java. */
  getState(): Thread.State {
    return stateOf(this.#strand);
  }

  /** The name, which need not be unique. */
  getName(): string {
    return this.#strand.name;
  }

  /** Renames the thread. */
  setName(name: string): void {
    if (name == null) throw new NullPointerException('name cannot be null');
    this.#strand.name = toName(name);
  }

  /** The priority. */
  getPriority(): number {
    return this.#priority;
  }

  /**
   * Sets the priority, which has no effect on scheduling. A virtual thread keeps NORM_PRIORITY.
   * @throws IllegalArgumentException if it is not from 1 to 10.
   */
  setPriority(priority: number): void {
    const checked = toPriority(priority);
    if (!this.#virtual && this.#strand.phase !== 'ended') this.#priority = checked;
  }

  /** Whether the thread is a daemon. */
  isDaemon(): boolean {
    return this.#strand.daemon;
  }

  /**
   * Sets whether the thread is a daemon. A daemon's sleeps and timeouts keep the process alive only while a non-daemon
   * thread waits in this library, and a daemon that waits for ever is no deadlock.
   * @throws IllegalThreadStateException if the thread is alive.
   * @throws IllegalArgumentException if it is virtual and `on` is false.
   */
  setDaemon(on: boolean): void {
    if (this.#virtual && !on) throw new IllegalArgumentException("'false' not legal for virtual threads");
    // The engine's counts rely on the status staying as it is during a wait, also one that an ended thread has left.
    if (this.isAlive() || this.#strand.wait) throw new IllegalThreadStateException();
    this.#strand.daemon = on;
  }

  /** A positive number that no other thread has. */
  threadId(): number {
    return this.#id;
  }

  /** The older name of {@link threadId}. */
  getId(): number {
    return this.#id;
  }

  /** Sets who is told when an exception ends this thread. A handler may be async. */
  setUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    this.#handler = toHandler(handler);
  }

  /** The thread's own handler; else one that goes to the default handler or prints; or null once it has ended. */
  getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return this.#strand.phase === 'ended' ? null : (this.#handler ?? LAST_RESORT);
  }

  /** @throws CloneNotSupportedException always. */
  protected clone(): never {
    throw new CloneNotSupportedException();
  }

  /** The id, name and priority, in Java's layout. */
  toString(): string {
    const { name, phase } = this.#strand;
    if (!this.#virtual) return `Thread[#${this.#id},${name},${this.#priority},${phase === 'ended' ? '' : 'main'}]`;
    return `VirtualThread[#${this.#id}${name && `,${name}`}]/${this.getState().name().toLowerCase()}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** Stands where Java has the thread's group. */
const LAST_RESORT = {
  uncaughtException(thread: Thread, thrown: unknown): unknown {
    if (defaultHandler) return toFunction(defaultHandler, 'uncaughtException')(thread, thrown);
    return console.error(`Exception in thread "${thread.getName()}" ${stackTraceOf(thrown)}`);
  },
};

export declare namespace Thread {
  /** Where a thread is in its life. */
  type State = ThreadState;
  /** Is told of the exception that ends a thread. A function, or an object with `uncaughtException`. */
  type UncaughtExceptionHandler =
    ((thread: Thread, thrown: unknown) => unknown) | { uncaughtException(thread: Thread, thrown: unknown): unknown };
  /** Collects settings, and makes threads that have them. */
  type Builder = ThreadBuilder;
  namespace Builder {
    /** A builder of ordinary threads. */
    type OfPlatform = PlatformThreadBuilder;
    /** A builder of virtual threads. */
    type OfVirtual = ThreadBuilder;
  }
}
