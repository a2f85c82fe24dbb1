// The one class behind Stream, IntStream, LongStream and DoubleStream. Those interfaces type and document it, and say
// which of its methods a kind has.
//
// An intermediate operation only records how to put its sink in front of the next one. A terminal operation builds the
// chain of sinks and pushes the source through it: in bulk, or one element at a time if any operation can stop early.
//
// Every collection imports this file, so all that it reaches counts toward their bundle size: keep factories and
// collectors out. It is part of import cycles, so it extends nothing and uses no import at load.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { DoubleSummaryStatistics } from '../../java/util/DoubleSummaryStatistics.js';
import { IntSummaryStatistics } from '../../java/util/IntSummaryStatistics.js';
import { LongSummaryStatistics } from '../../java/util/LongSummaryStatistics.js';
import { Optional } from '../../java/util/Optional.js';
import { OptionalDouble } from '../../java/util/OptionalDouble.js';
import { OptionalInt } from '../../java/util/OptionalInt.js';
import { OptionalLong } from '../../java/util/OptionalLong.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Collector } from '../../java/util/stream/Collector.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { nonNull, toCount, toLong, wrongArgument } from '../arguments.js';
import { DISTINCT, IMMUTABLE, ORDERED, SIZED, SORTED, SUBSIZED } from '../characteristics.js';
import { canonical } from '../equality.js';
import { NativeIterator } from '../iteration.js';
import { ImmutableList } from '../lists/ImmutableList.js';
import { compareNatural } from '../order.js';
import { ArraySpliterator } from '../spliterators.js';
import { larger, smaller, toCallback, toElement, toProducer, type Kind } from './kinds.js';
import { PipelineSpliterator } from './PipelineSpliterator.js';
import { runAll } from './run-all.js';
import { SpliteratorIterator } from './SpliteratorIterator.js';
import { deduplicating, never, passing, slicing, sorting, taking, type Push, type Sink, type Stage } from './stages.js';
import type { StatisticsBase } from './StatisticsBase.js';

/** What the stages of one pipeline share. */
interface Shared {
  /** Absent once the first stage is closed. */
  source?: Spliterator<unknown>;
  /** The kind of the source's elements. */
  readonly kind: Kind;
  parallel: boolean;
  /** Whether some operation may stop before the source ends. */
  stops?: boolean;
  readonly onClose: (() => void)[];
}

/** Takes the count of `limit` or `skip`. */
function toSize(count: unknown): number {
  if (toLong(count) < 0) throw new IllegalArgumentException(`${toLong(count)}`);
  return toCount(count);
}

/** A stream of any kind. */
export class Pipeline {
  readonly #shared: Shared;
  readonly #kind: Kind;
  /** The characteristics of this stage's results. */
  readonly #flags: number;
  /** Puts the sinks of all stages up to this one in front of a sink. Absent on the first stage. */
  #wrap: ((sink: Sink) => Sink) | undefined;
  /** How many elements reach this stage from a source of a given size, while the flags say SIZED. */
  #resize = (size: number): number => size;
  #used = false;

  constructor(shared: Shared, kind: Kind, flags: number) {
    this.#shared = shared;
    this.#kind = kind;
    this.#flags = flags;
  }

  /** The kind of `value` if it is a stream. */
  static kindOf(value: unknown): Kind | false {
    return value instanceof Pipeline && value.#kind;
  }

  #use(): void {
    if (this.#used) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#used = true;
  }

  /** Uses this stream up, and returns its source. */
  #open(): Spliterator<unknown> {
    this.#use();
    if (!this.#shared.source) throw new IllegalStateException('source already consumed or closed');
    return this.#shared.source;
  }

  #chain(push: Push, done = never): Sink {
    const sink: Sink = [push, done, never];
    const [first, ...rest] = this.#wrap?.(sink) ?? sink;
    return [(element) => first(toElement(this.#shared.kind, element)), ...rest];
  }

  #run(source: Spliterator<unknown>, accept: Push, satisfied?: () => boolean): void {
    if (satisfied) this.#shared.stops = true;
    const [push, done, end] = this.#chain(accept, satisfied);
    if (this.#shared.stops) while (!done() && source.tryAdvance(push));
    else source.forEachRemaining(push);
    end();
  }

  /** Adds a stage, whose results have the characteristics `flags`. */
  #then(flags: number, stage: Stage, kind = this.#kind): Pipeline {
    this.#use();
    const next = new Pipeline(this.#shared, kind, flags);
    next.#resize = this.#resize;
    next.#wrap = (sink) => {
      const [push, done = sink[1], end = sink[2]] = stage(...sink);
      return this.#wrap?.([push, done, end]) ?? [push, done, end];
    };
    return next;
  }

  filter(predicate: unknown): Pipeline {
    const test = toCallback(predicate, 'test');
    return this.#then(this.#flags & ~SIZED, (push) => [(element) => test(element) && push(element)]);
  }

  #map(kind: Kind, mapper: unknown, kept = ORDERED | SIZED): Pipeline {
    const apply = toProducer(kind, mapper);
    return this.#then(this.#flags & kept, (push) => [(element) => push(toElement(kind, apply(element)))], kind);
  }

  map(mapper: unknown): Pipeline {
    return this.#map(this.#kind, mapper);
  }

  mapToObj(mapper: unknown): Pipeline {
    return this.#map('', mapper);
  }

  mapToInt(mapper: unknown): Pipeline {
    return this.#map('Int', mapper);
  }

  mapToLong(mapper: unknown): Pipeline {
    return this.#map('Long', mapper);
  }

  mapToDouble(mapper: unknown): Pipeline {
    return this.#map('Double', mapper);
  }

  boxed(): Pipeline {
    return this.#map('', canonical, -1);
  }

  asLongStream(): Pipeline {
    return this.#map('Long', canonical, -1);
  }

  asDoubleStream(): Pipeline {
    return this.#map('Double', Number, this.#kind === 'Int' ? -1 : ~DISTINCT);
  }

  #flatMap(kind: Kind, mapper: unknown): Pipeline {
    const apply = toCallback(mapper, 'apply');
    const stage: Stage = (push, done) => {
      let wanted = true;
      const pushWhileWanted = (element: unknown): boolean => (wanted &&= (push(element), !done()));
      return [
        (element) => {
          const inner = toInner(kind, apply(element));
          if (!inner) return;
          runAll([
            () => (this.#shared.stops ? inner.allMatch(pushWhileWanted) : inner.forEach(push)),
            () => inner.close(),
          ]);
        },
      ];
    };
    return this.#then(this.#flags & ORDERED, stage, kind);
  }

  flatMap(mapper: unknown): Pipeline {
    return this.#flatMap(this.#kind, mapper);
  }

  flatMapToInt(mapper: unknown): Pipeline {
    return this.#flatMap('Int', mapper);
  }

  flatMapToLong(mapper: unknown): Pipeline {
    return this.#flatMap('Long', mapper);
  }

  flatMapToDouble(mapper: unknown): Pipeline {
    return this.#flatMap('Double', mapper);
  }

  #mapMulti(kind: Kind, mapper: unknown): Pipeline {
    const accept = toCallback(mapper, 'accept');
    const stage: Stage = (push) => {
      const emit = (element: unknown): void => void push(toElement(kind, element));
      emit.accept = emit;
      return [(element) => accept(element, emit)];
    };
    return this.#then(this.#flags & ORDERED, stage, kind);
  }

  mapMulti(mapper: unknown): Pipeline {
    return this.#mapMulti(this.#kind, mapper);
  }

  mapMultiToInt(mapper: unknown): Pipeline {
    return this.#mapMulti('Int', mapper);
  }

  mapMultiToLong(mapper: unknown): Pipeline {
    return this.#mapMulti('Long', mapper);
  }

  mapMultiToDouble(mapper: unknown): Pipeline {
    return this.#mapMulti('Double', mapper);
  }

  peek(action: unknown): Pipeline {
    const accept = toCallback(action, 'accept');
    return this.#then(this.#flags, (push) => [(element) => (accept(element), push(element))]);
  }

  distinct(): Pipeline {
    const flags = this.#flags;
    const stage = flags & DISTINCT ? passing : deduplicating(this.#kind, flags);
    return this.#then(this.#kind ? flags & ORDERED : (flags & ~SIZED) | DISTINCT, stage);
  }

  sorted(...order: unknown[]): Pipeline {
    const flags = this.#flags | ORDERED;
    if (order.length) return this.#then(flags & ~SORTED, sorting(this.#kind, toCallback(order[0], 'compare')));
    return this.#then(flags | SORTED, flags & SORTED ? passing : sorting(this.#kind, compareNatural));
  }

  /** Keeps the elements at the positions `from..to`. */
  #slice(from: number, to: number): Pipeline {
    const next = this.#then(this.#flags, slicing(from, to));
    next.#resize = (size) => Math.max(Math.min(this.#resize(size), to) - from, 0);
    return next;
  }

  limit(count: unknown): Pipeline {
    const next = this.#slice(0, toSize(count));
    this.#shared.stops = true;
    return next;
  }

  skip(count: unknown): Pipeline {
    return toSize(count) ? this.#slice(toSize(count), Infinity) : this;
  }

  takeWhile(predicate: unknown): Pipeline {
    const next = this.#then(this.#flags & ~SIZED, taking(toCallback(predicate, 'test')));
    this.#shared.stops = true;
    return next;
  }

  dropWhile(predicate: unknown): Pipeline {
    const test = toCallback(predicate, 'test');
    let wanted = false;
    return this.filter((element: unknown) => (wanted ||= !test(element)));
  }

  unordered(): Pipeline {
    return this.#flags & ORDERED ? this.#then(this.#flags & ~ORDERED, passing) : this;
  }

  forEach(action: unknown): void {
    // Observed: a null action uses the stream up only if it has no stages.
    if (this.#wrap) nonNull(action);
    this.#run(this.#open(), toCallback(action, 'accept'));
  }

  forEachOrdered(action: unknown): void {
    this.forEach(action);
  }

  toArray(...generator: unknown[]): unknown[] {
    const make = generator.length ? toCallback<unknown[]>(generator[0], 'apply') : null;
    const elements: unknown[] = [];
    this.forEach((element: unknown) => elements.push(element));
    if (!make) return elements;
    const array = nonNull(make(elements.length));
    if (this.#flags & SIZED && array.length !== elements.length)
      throw new IllegalStateException(`Begin size ${elements.length} is not equal to fixed size ${array.length}`);
    return Object.assign(array, elements);
  }

  toList(): unknown {
    return new ImmutableList(this.toArray(), { nulls: true });
  }

  /** The Optional for `kind`, which is empty if `value` is undefined. No element is. */
  #optional(value: unknown, kind = this.#kind): unknown {
    const type = { '': Optional, Int: OptionalInt, Long: OptionalLong, Double: OptionalDouble }[kind];
    return value === undefined ? type.empty() : type.of(value as never);
  }

  reduce(...args: unknown[]): unknown {
    const kind = this.#kind;
    const seeded = args.length > 1;
    const apply = toProducer(kind, args[+seeded]);
    if (args.length > 2) nonNull(args[2]);
    let result = seeded ? toElement(kind, args[0]) : undefined;
    this.forEach(
      (element: unknown) => (result = result === undefined ? element : toElement(kind, apply(result, element))),
    );
    return seeded ? result : this.#optional(result);
  }

  collect(...args: unknown[]): unknown {
    const collector = args.length < 2 && (nonNull(args[0]) as Collector<unknown, unknown, unknown>);
    const [supplier, accumulator, combiner] = collector
      ? [collector.supplier(), collector.accumulator(), collector.combiner()]
      : args;
    const get = toCallback(supplier, 'get');
    const accept = toCallback(accumulator, 'accept');
    if (!collector) nonNull(combiner);
    const source = this.#open();
    const container = canonical(get());
    this.#run(source, (element) => accept(container, element));
    if (!collector || `${[...collector.characteristics()]}`.includes('IDENTITY_FINISH')) return container;
    return canonical(toCallback(collector.finisher(), 'apply')(container));
  }

  #extreme(primitive: unknown, sign: number, order: unknown): unknown {
    if (this.#kind) return this.reduce(primitive);
    const compare = toCallback<number>(order, 'compare');
    return this.reduce((left: unknown, right: unknown) => (compare(left, right) * sign < 0 ? right : left));
  }

  min(order?: unknown): unknown {
    return this.#extreme(smaller, -1, order);
  }

  max(order?: unknown): unknown {
    return this.#extreme(larger, 1, order);
  }

  /** How many elements reach this stage, or -1 if only running the pipeline can tell. */
  #exactSize(source: Spliterator<unknown>): number {
    const size = this.#flags & SIZED ? source.getExactSizeIfKnown() : -1;
    return size < 0 ? size : this.#resize(size);
  }

  count(): number {
    const source = this.#open();
    let count = this.#exactSize(source);
    if (count < 0) {
      count = 0;
      this.#run(source, () => count++);
    }
    return count;
  }

  summaryStatistics(): StatisticsBase<number | bigint> {
    const kind = this.#kind;
    const statistics = new (
      kind === 'Int' ? IntSummaryStatistics : kind === 'Long' ? LongSummaryStatistics : DoubleSummaryStatistics
    )();
    this.forEach(statistics);
    return statistics;
  }

  sum(): unknown {
    if (this.#kind !== 'Int') return this.summaryStatistics().getSum();
    return this.reduce(0, (left: number, right: number) => (left + right) | 0);
  }

  average(): unknown {
    const statistics = this.summaryStatistics();
    return this.#optional(statistics.getCount() ? statistics.getAverage() : undefined, 'Double');
  }

  /** The first element for which `predicate` gives `wanted`, or undefined. */
  #find(predicate: unknown, wanted: boolean): unknown {
    const test = toCallback(predicate, 'test');
    let found: unknown;
    const check = (element: unknown): void => {
      if (found === undefined && !test(element) !== wanted) found = element;
    };
    this.#run(this.#open(), check, () => found !== undefined);
    return found;
  }

  anyMatch(predicate: unknown): boolean {
    return this.#find(predicate, true) !== undefined;
  }

  allMatch(predicate: unknown): boolean {
    return this.#find(predicate, false) === undefined;
  }

  noneMatch(predicate: unknown): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): unknown {
    return this.#optional(this.#find(never, false));
  }

  findAny(): unknown {
    return this.findFirst();
  }

  spliterator(): Spliterator<unknown> {
    const source = this.#open();
    if (!this.#wrap) return source;
    return new PipelineSpliterator(
      this.#flags & SIZED ? this.#flags | (source.characteristics() & SUBSIZED) : this.#flags,
      () => (this.#flags & SIZED ? this.#exactSize(source) : source.estimateSize()),
      (accept) => this.#run(source, accept),
      (accept) => {
        const [push, done, end] = this.#chain(accept);
        return () => (!done() && source.tryAdvance(push)) || (end(), false);
      },
    );
  }

  iterator(): SpliteratorIterator<unknown> {
    return new SpliteratorIterator(this.spliterator());
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return new NativeIterator(this.iterator());
  }

  isParallel(): boolean {
    return this.#shared.parallel;
  }

  parallel(): this {
    this.#shared.parallel = true;
    return this;
  }

  sequential(): this {
    this.#shared.parallel = false;
    return this;
  }

  onClose(handler: unknown): this {
    this.#use();
    this.#used = false;
    this.#shared.onClose.push(toCallback(handler, 'run'));
    return this;
  }

  close(): void {
    this.#used = true;
    if (!this.#wrap) this.#shared.source = undefined;
    runAll(this.#shared.onClose.splice(0));
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** Takes a stream of `kind`, or null, that is to become part of another. */
export function toInner(kind: Kind, value: unknown): Pipeline | null {
  if (value != null && Pipeline.kindOf(value) !== kind) throw wrongArgument(`a stream of type ${kind}Stream`, value);
  return value as Pipeline | null;
}

/** A stream over a spliterator. `Collection.stream()` is `streamOf(this.spliterator())`. */
export function streamOf<T>(source: Spliterator<T>, parallel?: boolean): Stream<T>;
/** A stream of a primitive kind; `S` is its interface. */
export function streamOf<S>(source: Spliterator<unknown>, parallel: boolean, kind: Kind): S;
export function streamOf(source: Spliterator<unknown>, parallel = false, kind: Kind = ''): unknown {
  let flags = source.characteristics() & (ORDERED | SIZED | SORTED | DISTINCT);
  // To a pipeline, SORTED means the natural order.
  if (flags & SORTED && source.getComparator()) flags ^= SORTED;
  return new Pipeline({ source, kind, parallel, onClose: [] }, kind, flags);
}

/** A stream that reads an array when it runs; `S` is its interface. */
export function streamOfArray<S>(kind: Kind, array: readonly unknown[]): S {
  return streamOf(new ArraySpliterator(array, 0, array.length, array.length ? ORDERED | IMMUTABLE : 0), false, kind);
}
