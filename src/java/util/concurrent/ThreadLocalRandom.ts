// Threads never contend here and nobody can set the seed, so all of them share one generator, fed by `Math.random`.
import { toDouble, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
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

  /** A value from the normal distribution with mean 0 and standard deviation 1. */
  override nextGaussian(): number;
  /**
   * A value from the normal distribution with this `mean` and standard `deviation`.
   * @throws IllegalArgumentException if `deviation` is negative.
   */
  override nextGaussian(mean: number, deviation: number): number;
  override nextGaussian(mean = 0, deviation = 1): number {
    if (toDouble(deviation) < 0) throw new IllegalArgumentException('standard deviation must be non-negative');
    return toDouble(mean) + deviation * super.nextGaussian();
  }

  /** A value from the exponential distribution with mean 1. It is never negative. */
  nextExponential(): number {
    return -Math.log1p(-this.nextDouble());
  }

  protected override next(bits: number): number {
    return ((Math.random() * 2 ** 32) >>> (32 - bits)) | 0;
  }
}
