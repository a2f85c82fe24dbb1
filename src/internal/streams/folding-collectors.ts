// The collectors that fold their elements into one value.
import type { Collector } from '../../java/util/stream/Collector.js';
import { canonical } from '../equality.js';
import { toCallback, toElement, toProducer, type PrimitiveKind } from './kinds.js';
import { Recipe } from './Recipe.js';
import type { StatisticsBase } from './StatisticsBase.js';

/** Holds the value so far, which is undefined before the first element if there is no identity. */
type Cell = [unknown];

/** Folds what `mapper` makes of each element with `operator`, starting with `identity` unless that is undefined. */
export function folding<T, R>(
  identity: unknown,
  mapper: unknown,
  operator: unknown,
  finish: (value: unknown) => unknown = canonical,
): Collector<T, unknown, R> {
  const map = toCallback(mapper, 'apply');
  const combine = toCallback(operator, 'apply');
  const fold = (cell: Cell, value: unknown): Cell => {
    if (value !== undefined) cell[0] = cell[0] === undefined ? value : canonical(combine(cell[0], value));
    return cell;
  };
  return new Recipe<T, Cell, R>({
    start: () => [identity],
    add: (cell, element) => fold(cell, canonical(map(element))),
    merge: (left, right) => fold(left, right[0]),
    finish: (cell) => finish(cell[0]) as R,
  }) as Collector<T, unknown, R>;
}

/** Records what `mapper` makes of each element in summary statistics. They are the result, unless `finish` is given. */
export function summarizing<T, S extends StatisticsBase<number | bigint>, R = S>(
  kind: PrimitiveKind,
  type: new () => S,
  mapper: unknown,
  finish?: (statistics: S) => R,
): Collector<T, unknown, R> {
  const measure = toProducer(kind, mapper);
  return new Recipe<T, S, R>({
    start: () => new type(),
    add: (statistics, element) => statistics.accept(toElement(kind, measure(element)) as number),
    merge: (left, right) => (left.combine(right), left),
    finish,
  }) as Collector<T, unknown, R>;
}
