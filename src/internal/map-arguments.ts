// A `Map` parameter also takes a JavaScript Map.
import type { Map } from '../java/util/Map.js';
import { nonNull, wrongArgument } from './arguments.js';
import { hasMethod } from './classes.js';
import { canonical } from './equality.js';

/** What a `Map` parameter takes: a Java map or a JavaScript one. */
export type MapLike<K, V> = Map<K, V> | ReadonlyMap<K, V>;

/** What a method may ask of a `Map` parameter. Keys and values come out canonical. */
export interface MapArgument<K, V> extends Iterable<[K, V]> {
  size(): number;
}

/** Whether `value` is a Java map, rather than a JavaScript one. */
export function isMap<K, V>(value: unknown): value is Map<K, V> {
  return hasMethod(value, 'entrySet');
}

/** A `Map` parameter to traverse. A Java map is read through its entry set, and so stays live. */
export function asMap<K, V>(source: MapLike<K, V>): MapArgument<K, V> {
  if (isMap<K, V>(source)) {
    return {
      size: () => source.size(),
      *[Symbol.iterator]() {
        for (const entry of source.entrySet()) yield [canonical(entry.getKey()), canonical(entry.getValue())];
      },
    };
  }
  // The tag also finds a Map from another realm, such as Jest's.
  if ((nonNull(source) as globalThis.Map<K, V>)[Symbol.toStringTag] !== 'Map') throw wrongArgument('a Map', source);
  const pairs = Array.from(source, ([key, value]): [K, V] => [canonical(key), canonical(value)]);
  return { size: () => pairs.length, [Symbol.iterator]: () => pairs.values() };
}
