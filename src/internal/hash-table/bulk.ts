// ConcurrentHashMap's forEach, search and reduce families. Each is a walk with a function from a node to a result, where
// `null` means that the node has none. There is one thread, so a threshold is checked and then has no effect.
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { DoubleBinaryOperator } from '../../java/util/function/DoubleBinaryOperator.js';
import type { IntBinaryOperator } from '../../java/util/function/IntBinaryOperator.js';
import type { LongBinaryOperator } from '../../java/util/function/LongBinaryOperator.js';
import { toDouble, toFunction, toInt, toLong, type LongLike } from '../arguments.js';
import { canonical } from '../equality.js';
import { ConcurrentCursor, visitAll } from './concurrent-traversal.js';
import type { ConcurrentTable } from './ConcurrentTable.js';
import type { HashNode, Show } from './HashNode.js';

type Callback<R> = (...args: unknown[]) => R;

/** One bulk call. Callbacks get what `show` makes of a node, or without it the key and the value. */
export class Bulk<K, V> {
  readonly #table: ConcurrentTable<K, V>;
  readonly #show: Show<K, V, unknown> | undefined;

  constructor(table: ConcurrentTable<K, V>, threshold: LongLike, show?: Show<K, V, unknown>) {
    toLong(threshold);
    this.#table = table;
    this.#show = show;
  }

  /** A callback as a function of a node. */
  #onNode<R>(callback: unknown, method: string): Show<K, V, R> {
    const call = toFunction(callback as Callback<R>, method);
    const show = this.#show;
    return (node: HashNode<K, V>) => canonical(show ? call(show(node)) : call(node.key, node.value));
  }

  /** `callbacks` is an action, or a transformer and an action. */
  forEach(callbacks: unknown[]): void {
    if (callbacks.length < 2) return visitAll(this.#table, this.#onNode(callbacks[0], 'accept'));
    const transform = this.#onNode(callbacks[0], 'apply');
    const accept = toFunction(callbacks[1] as Consumer<unknown>, 'accept');
    visitAll(this.#table, (node) => {
      const result = transform(node);
      if (result !== null) accept(result);
    });
  }

  search<U>(finder: unknown): U | null {
    const find = this.#onNode<U | null>(finder, 'apply');
    const cursor = new ConcurrentCursor(this.#table);
    for (let node = cursor.advance(); node !== undefined; node = cursor.advance()) {
      const result = find(node);
      if (result !== null) return result;
    }
    return null;
  }

  /** `callbacks` is a reducer, or a transformer and a reducer. */
  reduce(callbacks: unknown[]): unknown {
    const transform = callbacks.length < 2 ? this.#show! : this.#onNode(callbacks[0], 'apply');
    const combine = toFunction(callbacks.at(-1) as BiFunction<unknown, unknown, unknown>, 'apply');
    let total: unknown = null;
    visitAll(this.#table, (node) => {
      const result = transform(node);
      if (result !== null) total = total === null ? result : canonical(combine(total, result));
    });
    return total;
  }

  toInt(transformer: unknown, basis: number, reducer: IntBinaryOperator): number {
    return this.#fold(transformer, basis, reducer, 'applyAsInt', wrapInt);
  }

  toLong(transformer: unknown, basis: LongLike, reducer: LongBinaryOperator): bigint {
    return this.#fold(transformer, basis, reducer, 'applyAsLong', wrapLong);
  }

  toDouble(transformer: unknown, basis: number, reducer: DoubleBinaryOperator): number {
    return this.#fold(transformer, basis, reducer, 'applyAsDouble', toDouble);
  }

  #fold<N>(transformer: unknown, basis: unknown, reducer: unknown, method: string, convert: (value: unknown) => N): N {
    const transform = this.#onNode(transformer, method);
    const combine = toFunction(reducer as Callback<unknown>, method);
    let total = convert(basis);
    visitAll(this.#table, (node) => (total = convert(combine(total, convert(transform(node))))));
    return total;
  }
}

/** A callback's `int` result. A sum that is too large wraps, as it would have in Java. */
function wrapInt(value: unknown): number {
  return Number.isInteger(value) ? (value as number) | 0 : toInt(value);
}

function wrapLong(value: unknown): bigint {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) : toLong(value);
}
