import { declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { andThen } from '../../../internal/executors/tasks.js';
import { ForkJoinTask } from './ForkJoinTask.js';

/**
 * A ForkJoinTask with a result. Override {@link compute}.
 *
 * @example
 * ```ts
 * import { ForkJoinPool, RecursiveTask } from 'juc-ts';
 *
 * class Fibonacci extends RecursiveTask<number> {
 *   constructor(private readonly n: number) {
 *     super();
 *   }
 *
 *   protected async compute(): Promise<number> {
 *     if (this.n < 2) return this.n;
 *     const first = new Fibonacci(this.n - 1).fork();
 *     return (await new Fibonacci(this.n - 2).compute()) + (await first.join());
 *   }
 * }
 *
 * console.log(await ForkJoinPool.commonPool().invoke(new Fibonacci(10)));
 * ```
 */
export abstract class RecursiveTask<V> extends ForkJoinTask<V> {
  static {
    declareClass(this, 'java.util.concurrent.RecursiveTask');
  }

  #result: V | null = null;

  /** Works out the result. It may be async. */
  protected abstract compute(): V | PromiseLike<V>;

  getRawResult(): V | null {
    return this.#result;
  }

  protected setRawResult(value: V): void {
    this.#result = canonical(value);
  }

  protected exec(): boolean | PromiseLike<boolean> {
    return andThen(this.compute(), (result) => {
      this.setRawResult(result);
      return true;
    });
  }
}
