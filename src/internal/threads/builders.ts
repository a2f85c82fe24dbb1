// What `Thread.ofPlatform()` and `Thread.ofVirtual()` return. Thread hands in the way to make a thread, so that this
// file need not import it.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Thread } from '../../java/lang/Thread.js';
import { nonNull, toCount, toInt, toLong, type LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';

/** Makes an unstarted thread. With no name, it gets the default one. */
type MakeThread = (task: Runnable, name: string | null, inherits: boolean) => Thread;

interface Settings {
  name: string | null;
  counter: bigint | null;
  inherits: boolean;
  handler?: Thread.UncaughtExceptionHandler;
  daemon?: boolean;
  priority?: number;
}

/** Takes a thread's priority. */
export function toPriority(priority: number): number {
  if (toInt(priority) < 1 || priority > 10) throw new IllegalArgumentException();
  return toInt(priority);
}

/** `Thread.Builder`: collects settings, and makes threads that have them. */
export class ThreadBuilder {
  static {
    declareClass(this, 'java.lang.Thread$Builder');
  }

  /** @internal */
  protected readonly settings: Settings = { name: null, counter: null, inherits: true };
  readonly #make: MakeThread;

  /** @internal */
  constructor(make: MakeThread) {
    this.#make = make;
  }

  /**
   * Names the threads. With `start`, each gets `name` and then a number, counting from there.
   * @throws IllegalArgumentException if `start` is negative.
   */
  name(name: string, start?: LongLike): this {
    nonNull(name);
    const counter = start === undefined ? null : toLong(start);
    if (counter !== null && counter < 0) throw new IllegalArgumentException("'start' is negative");
    Object.assign(this.settings, { name, counter });
    return this;
  }

  /** Sets whether the threads start with their maker's InheritableThreadLocal values. By default they do. */
  inheritInheritableThreadLocals(inherit: boolean): this {
    this.settings.inherits = inherit;
    return this;
  }

  /** Sets who is told when an exception ends one of the threads. */
  uncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler): this {
    this.settings.handler = nonNull(handler);
    return this;
  }

  /** Makes a thread for `task`. */
  unstarted(task: Runnable): Thread {
    return this.#build(this.settings, task);
  }

  /** Makes a thread for `task`, and starts it. */
  start(task: Runnable): Thread {
    const thread = this.unstarted(task);
    thread.start();
    return thread;
  }

  /** A ThreadFactory with the settings as they are now. */
  factory(): { newThread(task: Runnable): Thread } {
    const settings = { ...this.settings };
    return { newThread: (task) => this.#build(settings, task) };
  }

  #build(settings: Settings, task: Runnable): Thread {
    nonNull(task);
    const name = settings.counter === null ? settings.name : `${settings.name}${settings.counter++}`;
    const thread = this.#make(task, name, settings.inherits);
    if (settings.handler) thread.setUncaughtExceptionHandler(settings.handler);
    if (settings.daemon !== undefined) thread.setDaemon(settings.daemon);
    if (settings.priority !== undefined) thread.setPriority(settings.priority);
    return thread;
  }
}

/** `Thread.Builder.OfPlatform`: a builder of ordinary threads. */
export class PlatformThreadBuilder extends ThreadBuilder {
  static {
    declareClass(this, 'java.lang.Thread$Builder$OfPlatform');
  }

  /** Sets whether the threads are daemons. */
  daemon(on = true): this {
    this.settings.daemon = on;
    return this;
  }

  /**
   * Sets the priority, which has no effect on scheduling.
   * @throws IllegalArgumentException if it is not from 1 to 10.
   */
  priority(priority: number): this {
    this.settings.priority = toPriority(priority);
    return this;
  }

  /**
   * Takes a stack size. In Java it is a hint that may be ignored, and here it is.
   * @throws IllegalArgumentException if it is negative.
   */
  stackSize(size: LongLike): this {
    if (toCount(size) < 0) throw new IllegalArgumentException();
    return this;
  }
}
