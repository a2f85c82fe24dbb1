// The collectors whose result is a map. The plain and the concurrent ones differ only in their default map and traits.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { NullPointerException } from '../../java/lang/NullPointerException.js';
import type { Map } from '../../java/util/Map.js';
import type { Collector } from '../../java/util/stream/Collector.js';
import { nonNull } from '../arguments.js';
import { canonical } from '../equality.js';
import { textOf } from '../text.js';
import { toCallback } from './kinds.js';
import { Partition } from './Partition.js';
import { IDENTITY_FINISH, partsOf, type Parts } from './Recipe.js';

type AnyMap = Map<unknown, unknown>;
type Put = (map: AnyMap, key: unknown, value: unknown) => void;

function putUnique(map: AnyMap, key: unknown, value: unknown): void {
  const present = map.putIfAbsent(key, nonNull(value));
  if (present == null) return;
  throw new IllegalStateException(
    `Duplicate key ${textOf(key)} (attempted merging values ${textOf(present)} and ${textOf(value)})`,
  );
}

function mergeWith(put: Put): (left: AnyMap, right: AnyMap) => AnyMap {
  return (left, right) => {
    for (const [key, value] of right) put(left, key, value);
    return left;
  };
}

/** `toMap`, given its Java arguments. */
export function keyed(args: unknown[], defaultMap: () => AnyMap): Parts<unknown, AnyMap, AnyMap> {
  const keyOf = toCallback(args[0], 'apply');
  const valueOf = toCallback(args[1], 'apply');
  const combine = args.length > 2 ? toCallback(args[2], 'apply') : null;
  const put: Put = combine ? (map, key, value) => map.merge(key, value, combine) : putUnique;
  return {
    start: args.length > 3 ? toCallback(args[3], 'get') : defaultMap,
    add: (map, element) => put(map, canonical(keyOf(element)), canonical(valueOf(element))),
    merge: mergeWith(put),
  };
}

/** `groupingBy`. The map holds each group's container, until the finisher puts the result in its place. */
export function grouped(classifier: unknown, mapFactory: unknown, downstream: unknown): Parts<unknown, AnyMap, AnyMap> {
  const classify = toCallback(classifier, 'apply');
  const group = partsOf(downstream as Collector<unknown, unknown, unknown>);
  const finish = (map: AnyMap): AnyMap => {
    map.replaceAll((_key, container) => group.finish(container));
    return map;
  };
  return {
    start: toCallback(mapFactory, 'get'),
    add(map, element) {
      const key = canonical(classify(element));
      if (key === null) throw new NullPointerException('element cannot be mapped to a null key');
      group.add(map.computeIfAbsent(key, group.start), element);
    },
    merge: mergeWith((map, key, container) => map.merge(key, container, group.merge)),
    finish: group.traits & IDENTITY_FINISH ? undefined : finish,
  };
}

/** `partitioningBy`. */
export function partitioned(predicate: unknown, downstream: unknown): Parts<unknown, AnyMap, AnyMap> {
  const test = toCallback(predicate, 'test');
  const side = partsOf(downstream as Collector<unknown, unknown, unknown>);
  // Observed: the true side is always seen to first.
  const both = (make: (key: boolean) => unknown): AnyMap => {
    const accepted = make(true);
    return new Partition(make(false), accepted);
  };
  return {
    start: () => both(side.start),
    add: (map, element) => side.add(map.get(Boolean(test(element))), element),
    merge: (left, right) => both((key) => side.merge(left.get(key), right.get(key))),
    finish: side.traits & IDENTITY_FINISH ? undefined : (map) => both((key) => side.finish(map.get(key))),
  };
}
