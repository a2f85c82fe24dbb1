import { declareClass } from '../../internal/classes.js';
import { stringHash } from '../../internal/hash.js';

/** One frame of a stack trace. */
export class StackTraceElement {
  static {
    declareClass(this, 'java.lang.StackTraceElement', 'Serializable');
  }

  private readonly parts: [className: string, methodName: string, fileName: string | null, lineNumber: number];

  /** Makes a frame. `null` and a negative number stand for an unknown file and line. */
  constructor(className: string, methodName: string, fileName: string | null, lineNumber: number) {
    this.parts = [className, methodName, fileName ?? null, lineNumber];
  }

  /** @internal Reads a frame as V8 or {@link toString} writes it. */
  static parse(frame: string): StackTraceElement {
    const [, owner = '', method = '', file, line = -1] =
      /^(?:(?:([^(]*)\.)?([^(]*?) ?\()?(.*?)(?::(\d+))?(?::\d+)?\)?$/.exec(frame)!;
    return new StackTraceElement(owner, method, file === 'Unknown Source' ? null : file, +line);
  }

  /** The class. It is empty for a plain function. */
  getClassName(): string {
    return this.parts[0];
  }

  /** The method or function. It is empty for one with no name. */
  getMethodName(): string {
    return this.parts[1];
  }

  /** The source file, or `null` if that is unknown. */
  getFileName(): string | null {
    return this.parts[2];
  }

  /** The line, or a negative number if that is unknown. */
  getLineNumber(): number {
    return this.parts[3];
  }

  /** Whether `other` is a frame of the same place. */
  equals(other: unknown): boolean {
    return other instanceof StackTraceElement && other.parts.every((part, index) => part === this.parts[index]);
  }

  /** A hash of the text. It is not the JDK's. */
  hashCode(): number {
    return stringHash(this.toString());
  }

  /** The frame in Java's layout. */
  toString(): string {
    const [owner, method, file, line] = this.parts;
    return `${owner && `${owner}.`}${method}(${file ?? 'Unknown Source'}${file && line >= 0 ? `:${line}` : ''})`;
  }
}
