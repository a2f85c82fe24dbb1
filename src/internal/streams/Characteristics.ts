import { declareClass } from '../classes.js';
import { constantNamed, EnumConstant } from '../threads/EnumConstant.js';

/** What a collector may say of itself. */
export class Characteristics extends EnumConstant {
  static {
    declareClass(this, 'java.util.stream.Collector$Characteristics', 'Serializable');
  }

  /** Several threads may add to one container. */
  static readonly CONCURRENT = new this('CONCURRENT', 0);
  /** The result does not keep the order of the elements. */
  static readonly UNORDERED = new this('UNORDERED', 1);
  /** The container is the result, so the finisher need not be called. */
  static readonly IDENTITY_FINISH = new this('IDENTITY_FINISH', 2);

  /** All three, in a new array. */
  static values(): Characteristics[] {
    return [Characteristics.CONCURRENT, Characteristics.UNORDERED, Characteristics.IDENTITY_FINISH];
  }

  /**
   * The one with this name.
   * @throws IllegalArgumentException if there is none.
   */
  static override valueOf(name: string): Characteristics {
    return constantNamed(Characteristics.values(), name);
  }
}
