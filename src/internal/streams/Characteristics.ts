import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { nonNull } from '../arguments.js';
import { declareClass } from '../classes.js';

/** What a collector may say of itself. */
export class Characteristics {
  static {
    declareClass(this, 'java.util.stream.Collector$Characteristics', 'Serializable');
  }

  /** Several threads may add to one container. */
  static readonly CONCURRENT = new this('CONCURRENT', 0);
  /** The result does not keep the order of the elements. */
  static readonly UNORDERED = new this('UNORDERED', 1);
  /** The container is the result, so the finisher need not be called. */
  static readonly IDENTITY_FINISH = new this('IDENTITY_FINISH', 2);

  readonly #name: string;
  readonly #ordinal: number;

  private constructor(name: string, ordinal: number) {
    this.#name = name;
    this.#ordinal = ordinal;
  }

  /** All three, in a new array. */
  static values(): Characteristics[] {
    return [Characteristics.CONCURRENT, Characteristics.UNORDERED, Characteristics.IDENTITY_FINISH];
  }

  /**
   * The one with this name.
   * @throws IllegalArgumentException if there is none.
   */
  static valueOf(name: string): Characteristics {
    const found = Characteristics.values().find((value) => value.#name === nonNull(name));
    if (found) return found;
    throw new IllegalArgumentException(`No enum constant java.util.stream.Collector.Characteristics.${name}`);
  }

  /** The name of the constant. */
  name(): string {
    return this.#name;
  }

  /** Its position among the {@link values}. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** The distance between the two positions. */
  compareTo(other: Characteristics): number {
    return this.#ordinal - nonNull(other).#ordinal;
  }

  /** The name of the constant. */
  toString(): string {
    return this.#name;
  }
}
