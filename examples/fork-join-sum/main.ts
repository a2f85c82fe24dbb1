// A sum that splits itself in halves. Its joins finish on a pool of one too.
import { ForkJoinPool, List, RecursiveTask } from 'juc-ts';

class Sum extends RecursiveTask<bigint> {
  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {
    super();
  }

  protected async compute(): Promise<bigint> {
    if (this.to - this.from <= 100) {
      let sum = 0n;
      for (let number = this.from; number < this.to; number++) sum += BigInt(number) ** 4n;
      return BigInt.asIntN(64, sum);
    }
    const middle = (this.from + this.to) >>> 1;
    const left = new Sum(this.from, middle).fork();
    return BigInt.asIntN(64, (await new Sum(middle, this.to).compute()) + (await left.join()));
  }
}

for (const parallelism of List.of(1, 4)) {
  const pool = new ForkJoinPool(parallelism);
  console.log('pool of ' + parallelism + ': ' + (await pool.invoke(new Sum(0, 100_000))));
  pool.shutdown();
}
