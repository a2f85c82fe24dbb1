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
import { compareComparables } from '../order.js';
import { ArraySpliterator, SingleSpliterator } from '../spliterators.js';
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
  #flags: number;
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

  /** Uses this stream up, and returns its source. Observed: an operation that ignores order leaves it unordered. */
  #open(lost = 0): Spliterator<unknown> {
    this.#use();
    const source = this.#source();
    this.#flags &= ~lost;
    return source;
  }

  #source(): Spliterator<unknown> {
    if (!this.#shared.source) throw new IllegalStateException('source already consumed or closed');
    return this.#shared.source;
  }

  #chain(push: Push, done = never, begin: Sink[3] = never): Sink {
    const sink: Sink = [push, done, never, begin];
    const [first, ...rest] = this.#wrap?.(sink) ?? sink;
    return [(element) => first(toElement(this.#shared.kind, element)), ...rest];
  }

  #run(source: Spliterator<unknown>, accept: Push, satisfied?: () => boolean, onBegin?: () => void): void {
    if (satisfied) this.#shared.stops = true;
    const [push, done, end, begin] = this.#chain(accept, satisfied, onBegin);
    // Asking for the size makes the source take its range, before any callback can change the collection.
    source.getExactSizeIfKnown();
    begin();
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
      const own = Object.assign([...sink], stage(...sink)) as Sink;
      return this.#wrap?.(own) ?? own;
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
    if (order.length) {
      // Observed: a null comparator uses the stream up.
      if (order[0] == null) this.#use();
      return this.#then(flags & ~SORTED, sorting(this.#kind, toCallback(order[0], 'compare')));
    }
    return this.#then(flags | SORTED, flags & SORTED ? passing : sorting(this.#kind, compareComparables));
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

  #forEach(action: unknown, lost?: number): void {
    const accept = toCallback(action, 'accept');
    this.#run(this.#open(lost), accept);
  }

  /** Observed: a stream without stages hands the action straight to its source, even if it is null. */
  #visit(action: unknown, lost?: number): void {
    if (this.#wrap) return this.#forEach(action, lost);
    this.#open().forEachRemaining((action && this.#chain(toCallback(action, 'accept'))[0]) as Push);
  }

  forEach(action: unknown): void {
    this.#visit(action, ORDERED);
  }

  forEachOrdered(action: unknown): void {
    this.#visit(action);
  }

  toArray(...generator: unknown[]): unknown[] {
    const source = this.#open();
    const make = (size: number): unknown[] => nonNull(toCallback<unknown[]>(generator[0], 'apply')(size));
    // Observed: where the size is known, the array is made before any element is.
    const size = generator.length ? this.#exactSize(source) : -1;
    const array = size >= 0 && make(size);
    if (array && array.length !== this.#exactSize(source))
      throw new IllegalStateException(
        `Begin size ${this.#exactSize(source)} is not equal to fixed size ${array.length}`,
      );
    const elements: unknown[] = [];
    this.#run(source, (element) => elements.push(element));
    return generator.length ? Object.assign(array || make(elements.length), elements) : elements;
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
    this.#forEach(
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
    const traits = collector ? `${[...collector.characteristics()]}` : '';
    const source = this.#open(traits.includes('UNORDERED') ? ORDERED : 0);
    let container: unknown;
    this.#run(
      source,
      (element) => accept(container, element),
      undefined,
      () => (container = canonical(get())),
    );
    if (!collector || traits.includes('IDENTITY_FINISH')) return container;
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
    const source = this.#open(ORDERED);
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
    this.#forEach(statistics);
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
  #find(predicate: unknown, wanted: boolean, lost = ORDERED): unknown {
    const test = toCallback(predicate, 'test');
    let found: unknown;
    const check = (element: unknown): void => {
      if (found === undefined && !test(element) !== wanted) found = element;
    };
    this.#run(this.#open(lost), check, () => found !== undefined);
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
    return this.#optional(this.#find(never, false, 0));
  }

  findAny(): unknown {
    return this.#optional(this.#find(never, false));
  }

  spliterator(): Spliterator<unknown> {
    if (!this.#wrap) return this.#open();
    this.#use();
    // Observed: it takes the source only at its first use, and does not call itself sorted unless it is ordered.
    let taken: Spliterator<unknown>;
    const source = (): Spliterator<unknown> => (taken ??= this.#source());
    const flags = this.#flags & ORDERED ? this.#flags : this.#flags & ~SORTED;
    return new PipelineSpliterator(
      () => (flags & ~SIZED) | (source().characteristics() & (flags & SIZED && SIZED | SUBSIZED)),
      () => (this.#exactSize(source()) < 0 ? source().estimateSize() : this.#exactSize(source())),
      (accept) => this.#run(source(), accept),
      (accept) => {
        const [push, done, end] = this.#chain(accept);
        source().getExactSizeIfKnown();
        return () => (!done() && source().tryAdvance(push)) || (end(), false);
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

/** A stream of one value or of none; `S` is its interface. */
export function streamOfAtMostOne<S>(kind: Kind, array: readonly unknown[]): S {
  const source = array.length
    ? new SingleSpliterator(array[0], ORDERED | IMMUTABLE)
    : new ArraySpliterator([], 0, 0, 0);
  return streamOf(source, false, kind);
}
