import { Random } from '../../src/index.js';

/** Seeded choices. */
export class Dice {
  readonly #random: Random;

  constructor(seed: number) {
    this.#random = new Random(seed);
  }

  below(bound: number): number {
    return this.#random.nextInt(bound);
  }

  /** True this many times in a hundred. */
  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)];
  }
}
