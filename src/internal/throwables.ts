// Throwable and the subclasses that its own methods throw. They share a file because, apart, they would form an import
// cycle through `extends`. Each is published from a file of its own name in java/lang.
import { StackTraceElement } from '../java/lang/StackTraceElement.js';
import { classNameOf, declareClass } from './classes.js';
import { framesOf, stackTraceOf } from './stack-trace.js';

/**
 * The root of Java's exceptions. It is a JavaScript `Error`: `name` is the simple class name, `message` is the message
 * or the empty string, and `cause` is what {@link getCause} returns.
 */
export class Throwable extends Error {
  static {
    declareClass(this, 'java.lang.Throwable', 'Serializable');
    // An accessor, so that the first line of `stack` names the class, a porter's subclass included.
    Object.defineProperty(this.prototype, 'name', {
      get(this: Throwable): string {
        return this.constructor.name;
      },
      set(this: Throwable, value: string): void {
        Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
      },
    });
  }

  readonly #hasMessage: boolean;
  readonly #suppressed: unknown[] = [];

  /** Makes an exception with a message, a cause, both or neither. */
  constructor(message?: string | null, cause?: unknown);
  /** Wraps `cause`, whose text becomes the message. */
  constructor(cause: unknown);
  constructor(...args: unknown[]) {
    const [first] = args;
    const wraps = args.length === 1 && first != null && typeof first !== 'string';
    const cause = wraps ? first : args[1];
    super(first == null ? undefined : String(first), cause === undefined ? undefined : { cause });
    this.#hasMessage = first != null;
  }

  /** The message, or `null` if there is none. */
  getMessage(): string | null {
    return this.#hasMessage ? this.message : this.message || null;
  }

  /** The message that {@link toString} shows. Subclasses may translate it. */
  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  /** What led to this exception, or `null`. It can be any value, since JavaScript can throw any. */
  getCause(): unknown {
    return this.cause ?? null;
  }

  /**
   * Sets the cause of an exception that was made without one.
   * @throws IllegalStateException if it already has one.
   * @throws IllegalArgumentException if `cause` is this exception.
   */
  initCause(cause: unknown): this {
    if ('cause' in this) throw new IllegalStateException(`Can't overwrite cause with ${cause ?? 'a null'}`, this);
    if (cause === this) throw new IllegalArgumentException('Self-causation not permitted', this);
    return Object.defineProperty(this, 'cause', { value: cause ?? null, writable: true, configurable: true });
  }

  /**
   * Notes another failure that happened while this one was on its way.
   * @throws IllegalArgumentException if `exception` is this exception.
   * @throws NullPointerException if it is null.
   */
  addSuppressed(exception: unknown): void {
    if (exception === this) throw new IllegalArgumentException('Self-suppression not permitted', this);
    if (exception == null) throw new NullPointerException('Cannot suppress a null exception.');
    this.#suppressed.push(exception);
  }

  /** What {@link addSuppressed} was given, in a new array. */
  getSuppressed(): unknown[] {
    return [...this.#suppressed];
  }

  /** The frames of `stack`, innermost first, in a new array. They are JavaScript's frames. */
  getStackTrace(): StackTraceElement[] {
    return framesOf(this).map((frame) => StackTraceElement.parse(frame));
  }

  /**
   * Replaces the frames of `stack`.
   * @throws NullPointerException if the array or one of its elements is null.
   */
  setStackTrace(frames: readonly StackTraceElement[]): void {
    if (frames == null) throw new NullPointerException();
    const gap = frames.findIndex((frame) => frame == null);
    if (gap >= 0) throw new NullPointerException(`stackTrace[${gap}]`);
    this.stack = [this, ...frames].join('\n    at ');
  }

  /** Makes `stack` that of the caller. The constructor does not call it, so an override saves no time. */
  fillInStackTrace(): this {
    this.stack = [this, ...framesOf(new Error()).slice(1)].join('\n    at ');
    return this;
  }

  /** Prints this exception, its frames, and its suppressed exceptions and causes to standard error. */
  printStackTrace(): void {
    console.error(stackTraceOf(this));
  }

  /** The qualified class name, then the message if there is one. */
  override toString(): string {
    const message = this.getLocalizedMessage();
    return classNameOf(this) + (message === null ? '' : `: ${message}`);
  }
}

/** A failure that a program may want to catch. */
export class Exception extends Throwable {
  static {
    declareClass(this, 'java.lang.Exception');
  }
}

/** An exception that Java does not make callers declare. */
export class RuntimeException extends Exception {
  static {
    declareClass(this, 'java.lang.RuntimeException');
  }
}

/** An argument has a value that the method does not take. */
export class IllegalArgumentException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.IllegalArgumentException');
  }
}

/** The object is in no state to take this call. */
export class IllegalStateException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.IllegalStateException');
  }
}

/** `null` or `undefined` was given where a value is needed. */
export class NullPointerException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.NullPointerException');
  }
}
