import { nonNull } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { textOf } from '../../internal/text.js';
import { NullPointerException } from '../lang/NullPointerException.js';

function required(text: string | undefined, role: string): string {
  if (text == null) throw new NullPointerException(`The ${role} must not be null`);
  return textOf(text);
}

/** Builds a text from parts, with a delimiter between them, and a prefix and a suffix around them. */
export class StringJoiner {
  static {
    declareClass(this, 'java.util.StringJoiner');
  }

  readonly #prefix: string;
  readonly #delimiter: string;
  readonly #suffix: string;
  #emptyValue: string | undefined;
  /** The parts so far, joined. Absent until there is one. */
  #joined: string | undefined;

  /**
   * Starts with no parts, and has no prefix or suffix.
   * @throws NullPointerException if `delimiter` is null.
   */
  constructor(delimiter: string);
  /**
   * Starts with no parts.
   * @throws NullPointerException if an argument is null.
   */
  constructor(delimiter: string, prefix: string, suffix: string);
  constructor(delimiter: string, ...ends: string[]) {
    const [prefix, suffix] = ends.length > 0 ? ends : ['', ''];
    this.#prefix = required(prefix, 'prefix');
    this.#delimiter = required(delimiter, 'delimiter');
    this.#suffix = required(suffix, 'suffix');
  }

  /**
   * Sets the whole text for as long as there are no parts.
   * @throws NullPointerException if it is null.
   */
  setEmptyValue(text: string): this {
    this.#emptyValue = required(text, 'empty value');
    return this;
  }

  /** Adds a part. Null is added as `null`. */
  add(part: string | null): this {
    this.#joined = (this.#joined === undefined ? '' : this.#joined + this.#delimiter) + textOf(part);
    return this;
  }

  /** Adds the parts of `other`, if it has any, as one part: with its delimiter, but not its prefix or suffix. */
  merge(other: StringJoiner): this {
    const joined = nonNull(other).#joined;
    return joined === undefined ? this : this.add(joined);
  }

  /** The length of the text. */
  length(): number {
    return this.toString().length;
  }

  /** The text. */
  toString(): string {
    if (this.#joined !== undefined) return this.#prefix + this.#joined + this.#suffix;
    return this.#emptyValue ?? this.#prefix + this.#suffix;
  }
}
