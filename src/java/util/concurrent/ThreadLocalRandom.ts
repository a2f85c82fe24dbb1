// Threads never contend here and nobody can set the seed, so all of them share one generator, fed by `Math.random`.
import type { LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException.js';
import { Random } from '../Random.js';

/** Pseudorandom numbers with no seed to choose. They are not fit for secrets. Get it from {@link current}. */
export class ThreadLocalRandom extends Random {
  static {
    declareClass(this, 'java.util.concurrent.ThreadLocalRandom');
  }

  static #instance: ThreadLocalRandom | undefined;

  private constructor() {
    super(0);
  }

  /** The generator. It needs no thread identity, so it works in a browser too. */
  static current(): ThreadLocalRandom {
    ThreadLocalRandom.#instance ??= new ThreadLocalRandom();
    return ThreadLocalRandom.#instance;
  }

  /**
   * Refuses: the seed cannot be chosen.
   * @throws UnsupportedOperationException always.
   */
  override setSeed(_seed: LongLike): void {
    // Random's constructor calls this too, before there is an instance.
    if (ThreadLocalRandom.#instance) throw new UnsupportedOperationException();
  }

  protected override next(bits: number): number {
    return ((Math.random() * 2 ** 32) >>> (32 - bits)) | 0;
  }
}
