import { declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { folding, summarizing } from '../../../internal/streams/folding-collectors.js';
import { toCallback } from '../../../internal/streams/kinds.js';
import { grouped, keyed, partitioned } from '../../../internal/streams/map-collectors.js';
import { toInner } from '../../../internal/streams/Pipeline.js';
import {
  CONCURRENT,
  IDENTITY_FINISH,
  partsOf,
  Recipe,
  UNORDERED,
  type Parts,
} from '../../../internal/streams/Recipe.js';
import { runAll } from '../../../internal/streams/run-all.js';
import { NullPointerException } from '../../lang/NullPointerException.js';
import { ArrayList } from '../ArrayList.js';
import type { Collection } from '../Collection.js';
import type { Comparator } from '../Comparator.js';
import { ConcurrentHashMap } from '../concurrent/ConcurrentHashMap.js';
import type { ConcurrentMap } from '../concurrent/ConcurrentMap.js';
import { DoubleSummaryStatistics } from '../DoubleSummaryStatistics.js';
import type { BiFunction } from '../function/BiFunction.js';
import { BinaryOperator } from '../function/BinaryOperator.js';
import type { Function } from '../function/Function.js';
import type { Predicate } from '../function/Predicate.js';
import type { Supplier } from '../function/Supplier.js';
import type { ToDoubleFunction } from '../function/ToDoubleFunction.js';
import type { ToIntFunction } from '../function/ToIntFunction.js';
import type { ToLongFunction } from '../function/ToLongFunction.js';
import { HashMap } from '../HashMap.js';
import { HashSet } from '../HashSet.js';
import { IntSummaryStatistics } from '../IntSummaryStatistics.js';
import { List } from '../List.js';
import { LongSummaryStatistics } from '../LongSummaryStatistics.js';
import { Map } from '../Map.js';
import { Optional } from '../Optional.js';
import { Set } from '../Set.js';
import { StringJoiner } from '../StringJoiner.js';
import type { Collector } from './Collector.js';
import type { Stream } from './Stream.js';

/** A collector of these parts, which keeps the type of its container to itself. */
function recipe<T, A, R>(parts: Parts<T, A, R>): Collector<T, unknown, R> {
  return new Recipe(parts) as Collector<T, unknown, R>;
}

function filling<T, C extends Collection<T>>(start: () => C, merge: (left: C, right: C) => C = addAll): Parts<T, C, C> {
  return { start, add: (collection, element) => collection.add(element), merge };
}

function addAll<T, C extends Collection<T>>(left: C, right: C): C {
  left.addAll(right);
  return left;
}

/** `downstream` with another accumulator, made by `adapt` from its own. */
function feeding<T, U, A, R>(
  downstream: Collector<U, A, R>,
  adapt: (element: T, add: (element: unknown) => void) => void,
): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  return recipe<T, A, R>({
    ...parts,
    add: (container, element) => adapt(element, (result) => parts.add(container, canonical(result) as U)),
  });
}

/** The map factory and the downstream collector among the arguments that follow a classifier. */
function grouping(rest: unknown[], defaultMap: () => unknown): [unknown, unknown] {
  return [rest.length > 1 ? rest[0] : defaultMap, rest.length > 0 ? rest.at(-1) : Collectors.toList()];
}

function named<T>(value: T, name: string): T {
  if (value == null) throw new NullPointerException(name);
  return value;
}

/**
 * The usual collectors. Lists are ArrayLists, sets HashSets and maps HashMaps, so they iterate as the JDK's do. A null
 * argument is a NullPointerException at once.
 *
 * @example
 * ```ts
 * import { Collectors, Stream } from 'juc-ts';
 *
 * const words = Stream.of('pear', 'fig', 'plum');
 * words.collect(Collectors.groupingBy((word) => word.length)).toString(); // '{3=[fig], 4=[pear, plum]}'
 * ```
 */
export class Collectors {
  static {
    declareClass(this, 'java.util.stream.Collectors');
  }

  private constructor() {}

  /** Adds the elements to the collection that `factory` makes. */
  static toCollection<T, C extends Collection<T>>(factory: Supplier<C>): Collector<T, unknown, C> {
    return recipe(filling<T, C>(toCallback<C>(factory, 'get')));
  }

  /** Gathers the elements in an ArrayList. */
  static toList<T>(): Collector<T, unknown, List<T>> {
    return recipe(filling<T, List<T>>(() => new ArrayList<T>()));
  }

  /** Gathers the elements in a list that cannot change. A null element is a NullPointerException. */
  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return Collectors.collectingAndThen(Collectors.toList<T>(), (list) => List.copyOf(list));
  }

  /** Gathers the elements in a HashSet. */
  static toSet<T>(): Collector<T, unknown, Set<T>> {
    // Observed: of two sets, the smaller is added to the larger.
    const merge = (left: Set<T>, right: Set<T>): Set<T> =>
      left.size() < right.size() ? addAll<T, Set<T>>(right, left) : addAll<T, Set<T>>(left, right);
    return recipe({ ...filling<T, Set<T>>(() => new HashSet<T>(), merge), traits: UNORDERED });
  }

  /** Gathers the distinct elements in a set that cannot change. A null element is a NullPointerException. */
  static toUnmodifiableSet<T>(): Collector<T, unknown, Set<T>> {
    return Collectors.collectingAndThen(Collectors.toSet<T>(), (set) => Set.copyOf(set));
  }

  /** Joins the texts, with `delimiter` between them if there is one. Null is joined as `null`. */
  static joining(delimiter?: string): Collector<string | null, unknown, string>;
  /** Joins the texts, with `delimiter` between them, `prefix` before them all and `suffix` after. */
  static joining(delimiter: string, prefix: string, suffix: string): Collector<string | null, unknown, string>;
  static joining(...texts: (string | undefined)[]): Collector<string | null, unknown, string> {
    const args = (texts.length > 0 ? texts : ['']) as [string, string, string];
    return recipe<string | null, StringJoiner, string>({
      start: () => new StringJoiner(...args),
      add: (joiner, text) => joiner.add(text),
      merge: (left, right) => left.merge(right),
      finish: String,
    });
  }

  /** Gives `downstream` what `mapper` makes of each element. */
  static mapping<T, U, A, R>(mapper: Function<T, U>, downstream: Collector<U, A, R>): Collector<T, unknown, R> {
    const apply = toCallback(mapper, 'apply');
    return feeding(downstream, (element, add) => add(apply(element)));
  }

  /** Gives `downstream` the elements of each stream that `mapper` makes, and closes it. Null counts as empty. */
  static flatMapping<T, U, A, R>(
    mapper: Function<T, Stream<U> | null>,
    downstream: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    const apply = toCallback(mapper, 'apply');
    return feeding(downstream, (element, add) => {
      const inner = toInner('', apply(element));
      if (inner) runAll([() => inner.forEach(add), () => inner.close()]);
    });
  }

  /** Gives `downstream` the elements that `predicate` accepts. */
  static filtering<T, A, R>(predicate: Predicate<T>, downstream: Collector<T, A, R>): Collector<T, unknown, R> {
    const test = toCallback(predicate, 'test');
    return feeding(downstream, (element, add) => test(element) && add(element));
  }

  /** Gives what `finisher` makes of the result of `downstream`. */
  static collectingAndThen<T, A, R, Final>(
    downstream: Collector<T, A, R>,
    finisher: Function<R, Final>,
  ): Collector<T, A, Final> {
    const parts = partsOf(downstream);
    const apply = toCallback<Final>(finisher, 'apply');
    return new Recipe<T, A, Final>({
      ...parts,
      finish: (container) => canonical(apply(parts.finish(container))),
      traits: parts.traits & ~IDENTITY_FINISH,
    });
  }

  /** Counts the elements. */
  static counting<T>(): Collector<T, unknown, number> {
    return folding(
      0,
      () => 1,
      (left: number, right: number) => left + right,
    );
  }

  /** Finds the first of the least elements, if there is one. */
  static minBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.minBy(order));
  }

  /** Finds the first of the greatest elements, if there is one. */
  static maxBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.maxBy(order));
  }

  /** Adds up the `int` that `mapper` gives for each element. The sum wraps at 32 bits. */
  static summingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, number> {
    return summarizing('Int', IntSummaryStatistics, mapper, (statistics) =>
      Number(BigInt.asIntN(32, statistics.getSum())),
    );
  }

  /** The mean of the `int` that `mapper` gives for each element, or 0 if there are none. */
  static averagingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, number> {
    return summarizing('Int', IntSummaryStatistics, mapper, (statistics) => statistics.getAverage());
  }

  /** The count, sum, minimum, maximum and mean of the `int` that `mapper` gives for each element. */
  static summarizingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, IntSummaryStatistics> {
    return summarizing('Int', IntSummaryStatistics, mapper);
  }

  /** Adds up the `long` that `mapper` gives for each element. The sum wraps at 64 bits. */
  static summingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, bigint> {
    return summarizing('Long', LongSummaryStatistics, mapper, (statistics) => statistics.getSum());
  }

  /** The mean of the `long` that `mapper` gives for each element, or 0 if there are none. */
  static averagingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, number> {
    return summarizing('Long', LongSummaryStatistics, mapper, (statistics) => statistics.getAverage());
  }

  /** The count, sum, minimum, maximum and mean of the `long` that `mapper` gives for each element. */
  static summarizingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, LongSummaryStatistics> {
    return summarizing('Long', LongSummaryStatistics, mapper);
  }

  /** Adds up the `double` that `mapper` gives for each element. The sum is compensated for rounding. */
  static summingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, number> {
    return summarizing('Double', DoubleSummaryStatistics, mapper, (statistics) => statistics.getSum());
  }

  /** The mean of the `double` that `mapper` gives for each element, or 0 if there are none. */
  static averagingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, number> {
    return summarizing('Double', DoubleSummaryStatistics, mapper, (statistics) => statistics.getAverage());
  }

  /** The count, sum, minimum, maximum and mean of the `double` that `mapper` gives for each element. */
  static summarizingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, DoubleSummaryStatistics> {
    return summarizing('Double', DoubleSummaryStatistics, mapper);
  }

  /** Folds the elements from the left, starting with the first. A null result gives an empty Optional. */
  static reducing<T>(operator: BinaryOperator<T>): Collector<T, unknown, Optional<T>>;
  /** Folds the elements from the left, starting with `identity`. */
  static reducing<T>(identity: T, operator: BinaryOperator<T>): Collector<T, unknown, T>;
  /** Folds what `mapper` makes of the elements from the left, starting with `identity`. */
  static reducing<T, U>(identity: U, mapper: Function<T, U>, operator: BinaryOperator<U>): Collector<T, unknown, U>;
  static reducing(...args: unknown[]): unknown {
    if (args.length < 2) return folding(undefined, canonical, args[0], (value) => Optional.ofNullable(value));
    return folding(canonical(args[0]), args.length > 2 ? args[1] : canonical, args.at(-1));
  }

  /** Lists the elements in a HashMap, under the key that `classifier` gives each. A null key is a NullPointerException. */
  static groupingBy<T, K>(classifier: Function<T, K>): Collector<T, unknown, Map<K, List<T>>>;
  /** Maps each key that `classifier` gives to what `downstream` makes of its elements, in a HashMap. */
  static groupingBy<T, K, A, D>(
    classifier: Function<T, K>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, Map<K, D>>;
  /** Maps each key that `classifier` gives to what `downstream` makes of its elements, in the map that `factory` makes. */
  static groupingBy<T, K, A, D, M extends Map<K, D>>(
    classifier: Function<T, K>,
    factory: Supplier<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, M>;
  static groupingBy(classifier: unknown, ...rest: unknown[]): unknown {
    return recipe(grouped(classifier, ...grouping(rest, () => new HashMap())));
  }

  /** Lists the elements in a ConcurrentHashMap, under the key that `classifier` gives each. A null key is a NullPointerException. */
  static groupingByConcurrent<T, K>(classifier: Function<T, K>): Collector<T, unknown, ConcurrentMap<K, List<T>>>;
  /** Maps each key that `classifier` gives to what `downstream` makes of its elements, in a ConcurrentHashMap. */
  static groupingByConcurrent<T, K, A, D>(
    classifier: Function<T, K>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, ConcurrentMap<K, D>>;
  /** Maps each key that `classifier` gives to what `downstream` makes of its elements, in the map that `factory` makes. */
  static groupingByConcurrent<T, K, A, D, M extends ConcurrentMap<K, D>>(
    classifier: Function<T, K>,
    factory: Supplier<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, M>;
  static groupingByConcurrent(classifier: unknown, ...rest: unknown[]): unknown {
    return recipe({
      ...grouped(classifier, ...grouping(rest, () => new ConcurrentHashMap())),
      traits: CONCURRENT | UNORDERED,
    });
  }

  /** Lists the elements under false and true, as `predicate` says. The map always has both keys, and cannot change. */
  static partitioningBy<T>(predicate: Predicate<T>): Collector<T, unknown, Map<boolean, List<T>>>;
  /** Maps false and true to what `downstream` makes of the elements that `predicate` rejects and accepts. */
  static partitioningBy<T, A, D>(
    predicate: Predicate<T>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, Map<boolean, D>>;
  static partitioningBy(predicate: unknown, ...downstream: unknown[]): unknown {
    return recipe(partitioned(predicate, downstream.length > 0 ? downstream[0] : Collectors.toList()));
  }

  /**
   * Puts a key and a value for each element in a HashMap. Collecting throws IllegalStateException if two keys are equal,
   * and NullPointerException if a value is null.
   */
  static toMap<T, K, V>(keyOf: Function<T, K>, valueOf: Function<T, V>): Collector<T, unknown, Map<K, V>>;
  /** Puts a key and a value for each element in a HashMap. `merge` joins the values of equal keys; null removes the key. */
  static toMap<T, K, V>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
    merge: BinaryOperator<V>,
  ): Collector<T, unknown, Map<K, V>>;
  /** Merges a key and a value for each element into the map that `factory` makes. */
  static toMap<T, K, V, M extends Map<K, V>>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
    merge: BinaryOperator<V>,
    factory: Supplier<M>,
  ): Collector<T, unknown, M>;
  static toMap(...args: unknown[]): unknown {
    return recipe(keyed(args, () => new HashMap()));
  }

  /**
   * Puts a key and a value for each element in a ConcurrentHashMap. Collecting throws IllegalStateException if two keys are equal,
   * and NullPointerException if a key or a value is null.
   */
  static toConcurrentMap<T, K, V>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
  ): Collector<T, unknown, ConcurrentMap<K, V>>;
  /** Puts a key and a value for each element in a ConcurrentHashMap. `merge` joins the values of equal keys; null removes the key. */
  static toConcurrentMap<T, K, V>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
    merge: BinaryOperator<V>,
  ): Collector<T, unknown, ConcurrentMap<K, V>>;
  /** Merges a key and a value for each element into the map that `factory` makes. */
  static toConcurrentMap<T, K, V, M extends ConcurrentMap<K, V>>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
    merge: BinaryOperator<V>,
    factory: Supplier<M>,
  ): Collector<T, unknown, M>;
  static toConcurrentMap(...args: unknown[]): unknown {
    return recipe({ ...keyed(args, () => new ConcurrentHashMap()), traits: CONCURRENT | UNORDERED });
  }

  /**
   * Puts a key and a value for each element in a map that cannot change. Collecting throws IllegalStateException if two keys are equal,
   * and NullPointerException if a key or a value is null.
   */
  static toUnmodifiableMap<T, K, V>(keyOf: Function<T, K>, valueOf: Function<T, V>): Collector<T, unknown, Map<K, V>>;
  /** Puts a key and a value for each element in a map that cannot change. `merge` joins the values of equal keys; null removes the key. */
  static toUnmodifiableMap<T, K, V>(
    keyOf: Function<T, K>,
    valueOf: Function<T, V>,
    merge: BinaryOperator<V>,
  ): Collector<T, unknown, Map<K, V>>;
  static toUnmodifiableMap(...args: unknown[]): unknown {
    args.forEach((argument, index) => named(argument, ['keyMapper', 'valueMapper', 'mergeFunction'][index]));
    return recipe({ ...keyed(args, () => new HashMap()), finish: (map) => Map.copyOf(map) });
  }

  /** Gives each element to both collectors, and their two results to `merger`. */
  static teeing<T, A, B, First, Second, R>(
    first: Collector<T, A, First>,
    second: Collector<T, B, Second>,
    merger: BiFunction<First, Second, R>,
  ): Collector<T, unknown, R> {
    const one = partsOf(named(first, 'downstream1'));
    const two = partsOf(named(second, 'downstream2'));
    const apply = toCallback<R>(named(merger, 'merger'), 'apply');
    return recipe<T, [A, B], R>({
      start: () => [one.start(), two.start()],
      add(pair, element) {
        one.add(pair[0], element);
        two.add(pair[1], element);
      },
      merge: (left, right) => [one.merge(left[0], right[0]), two.merge(left[1], right[1])],
      finish: (pair) => canonical(apply(one.finish(pair[0]), two.finish(pair[1]))),
      traits: one.traits & two.traits & ~IDENTITY_FINISH,
    });
  }
}
