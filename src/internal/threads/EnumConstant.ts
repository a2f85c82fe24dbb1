// What the constants of Java's enums have in common.
import { ClassCastException } from '../../java/lang/ClassCastException.js';
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { NullPointerException } from '../../java/lang/NullPointerException.js';
import { nonNull } from '../arguments.js';
import { INSPECT } from '../at-home.js';
import { classNameOf } from '../classes.js';
import { identityHash } from '../hash.js';

/** A constant of an enum. */
export abstract class EnumConstant {
  // Not #private, so that deep equality tells constants apart.
  private readonly constantName: string;
  readonly #ordinal: number;

  protected constructor(name: string, ordinal: number) {
    this.constantName = name;
    this.#ordinal = ordinal;
  }

  /** The name of the constant. */
  name(): string {
    return this.constantName;
  }

  /** Its position among the constants, from 0. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** Orders constants by position. */
  compareTo(other: this): number {
    if (nonNull(other).constructor !== this.constructor) throw new ClassCastException();
    return this.#ordinal - other.#ordinal;
  }

  /** Whether `other` is this very constant. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** An identity hash. */
  hashCode(): number {
    return identityHash(this);
  }

  /** The class of the constant. */
  getDeclaringClass(): { readonly name: string; values(): EnumConstant[] } {
    return this.constructor as never;
  }

  /** The name of the constant. */
  toString(): string {
    return this.constantName;
  }

  /** The name of the constant. */
  toJSON(): string {
    return this.constantName;
  }

  /** @internal */
  [INSPECT](): string {
    return this.constantName;
  }
}

/** An enum's `valueOf`. */
export function constantNamed<E extends EnumConstant>(constants: E[], name: string): E {
  if (name == null) throw new NullPointerException('Name is null');
  const found = constants.find((constant) => constant.name() === name);
  if (found) return found;
  throw new IllegalArgumentException(`No enum constant ${classNameOf(constants[0]).replace('$', '.')}.${name}`);
}
