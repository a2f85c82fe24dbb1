import { nonNull, wrongArgument } from '../internal/arguments.js';
import { canonical } from '../internal/equality.js';
import { hasMethod } from '../internal/classes.js';
import type { MapLike } from '../internal/map-arguments.js';
import { ThreadLocal } from '../java/lang/ThreadLocal.js';
import { HashMap } from '../java/util/HashMap.js';

/**
 * Shared defaults that each thread can override for itself alone. Not in the JDK.
 *
 * @example
 * ```ts
 * import { CopyOnWriteCache, Thread } from 'juc-ts';
 *
 * const cache = new CopyOnWriteCache(new Map([['colour', 'red']]));
 * await Thread.spawn(() => cache.put('colour', 'blue'));
 * console.log(cache.get('colour')); // red
 * ```
 */
export class CopyOnWriteCache<K, V> {
  readonly #defaults: MapLike<K, V>;
  readonly #overlay = ThreadLocal.withInitial(() => new HashMap<K, V | null>());

  /** Reads through to `defaults`, which it neither copies nor changes. */
  constructor(defaults: MapLike<K, V>) {
    if (!hasMethod(nonNull(defaults), 'get')) throw wrongArgument('a Map', defaults);
    this.#defaults = defaults;
  }

  /** What the running thread has put for `key`, even if that is null; else the default; else null. */
  get(key: K): V | null {
    const overlay = this.#overlay.get();
    return overlay.containsKey(key) ? overlay.get(key) : canonical(this.#defaults.get(key) as V);
  }

  /** Sets the value of `key` for the running thread only. */
  put(key: K, value: V | null): void {
    this.#overlay.get().put(key, value);
  }
}
