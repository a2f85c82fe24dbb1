// The three ways in which the JDK's sorted collections are seen to serve a stream.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { DISTINCT, ORDERED, SIZED, SORTED } from '../characteristics.js';
import { byKey } from '../functions/comparators.js';
import { SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';
import type { Projection } from './iterators.js';
import type { Range } from './Range.js';
import type { Part, Scope } from './Rules.js';
import { slotOf, type ShapedTree, type Slot } from './ShapedTree.js';
import type { Node } from './Tree.js';

/** What the keys, and the entries, of an ascending map are. */
export const SORTED_SET = DISTINCT | SORTED | ORDERED;

/** What a spliterator goes over. */
export interface Subject<K, V, T> {
  readonly scope: Scope<K, V>;
  readonly part: Part;
  readonly project: Projection<K, V, T>;
}

abstract class SortedSpliterator<K, V, T> extends SpliteratorBase<T> {
  protected readonly subject: Subject<K, V, T>;

  constructor(subject: Subject<K, V, T>, characteristics: number) {
    super(characteristics);
    this.subject = subject;
  }

  trySplit(): Spliterator<T> | null {
    return null;
  }

  override getComparator(): Comparator<T> | null {
    if (!this.hasCharacteristics(SORTED)) return super.getComparator();
    const order = this.subject.scope.map.comparator();
    if (this.subject.part === 'keys') return order as Comparator<unknown> | null;
    return byKey((entry: T) => (entry as Map.Entry<K, V>).getKey(), order === null ? [] : [order]);
  }
}

/** For a view: its iterator, taken at once. It looks at the action only when it has an element for it. */
export class ViewSpliterator<K, V, T> extends SortedSpliterator<K, V, T> {
  readonly #iterator: Iterator<T>;

  constructor(subject: Subject<K, V, T>, characteristics: number) {
    super(subject, characteristics);
    this.#iterator = subject.scope.rules.iterator(subject.scope, subject.project);
  }

  tryAdvance(action: Consumer<T>): boolean {
    if (!this.#iterator.hasNext()) return false;
    const element = this.#iterator.next();
    toFunction(action, 'accept')(element);
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    while (this.tryAdvance(action));
  }

  estimateSize(): number {
    return UNKNOWN_SIZE;
  }
}

/** For a whole concurrent map. It passes over what has been removed. The JDK's splits by chance; this one halves. */
export class WeakSpliterator<K, V, T> extends SortedSpliterator<K, V, T> {
  #range: Range<K, V>;
  #next: Node<K, V> | null;
  #estimate: number;

  constructor(subject: Subject<K, V, T>, characteristics: number) {
    super(subject, characteristics);
    this.#range = subject.scope.range;
    this.#next = this.#range.first();
    this.#estimate = this.#range.size();
  }

  #peek(): Node<K, V> | null {
    return this.#next?.parent === null ? this.#range.following(this.#next) : this.#next;
  }

  tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    const node = this.#peek();
    this.#next = node && this.#range.following(node);
    if (node !== null) accept(this.subject.project(node, node.value));
    return node !== null;
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    let node = this.#peek();
    this.#next = null;
    for (; node !== null; node = this.#range.following(node)) accept(this.subject.project(node, node.value));
  }

  override trySplit(): Spliterator<T> | null {
    const first = this.#peek();
    const half = this.#estimate >>> 1;
    let cut = first;
    for (let passed = 0; cut !== null && passed < half; passed++) cut = this.#range.following(cut);
    if (cut === null || cut === first) return null;
    const front = new WeakSpliterator(this.subject, this.characteristics());
    front.#range = this.#range.between(null, { key: cut.key, inclusive: false });
    front.#next = first;
    front.#estimate = half;
    this.#next = cut;
    this.#estimate -= half;
    return front;
  }

  estimateSize(): number {
    return this.#estimate;
  }
}

/** What a {@link ShapeSpliterator} has left. */
interface Stretch<K, V> {
  next: Slot<K, V> | undefined;
  /** The slot after the last. */
  readonly end?: Slot<K, V>;
  estimate: number;
  /** What it became in the last split. */
  half?: 'front' | 'back';
  readonly version: number;
}

/** For a whole TreeMap. It starts on first use, and reports a change to the map only after the action has run. */
export class ShapeSpliterator<K, V, T> extends SortedSpliterator<K, V, T> {
  readonly #tree: ShapedTree<K, V>;
  readonly #forward: number;
  #stretch: Stretch<K, V> | undefined;

  constructor(subject: Subject<K, V, T>, characteristics: number, stretch?: Stretch<K, V>) {
    super(subject, characteristics);
    this.#tree = subject.scope.range.tree as ShapedTree<K, V>;
    this.#forward = subject.scope.range.descending ? 0 : 1;
    this.#stretch = stretch;
  }

  #started(): Stretch<K, V> {
    const { size, version } = this.#tree;
    return (this.#stretch ??= { next: slotOf(this.subject.scope.range.first()), estimate: size, version });
  }

  #shown({ node }: Slot<K, V>): T {
    return this.subject.project(node, node.value);
  }

  tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    const stretch = this.#started();
    const slot = stretch.next;
    if (!slot || slot === stretch.end) return false;
    stretch.next = slot.neighbour(this.#forward);
    accept(this.#shown(slot));
    this.#tree.expectVersion(stretch.version);
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    const stretch = this.#started();
    const { next, end } = stretch;
    if (!next || next === end) return;
    stretch.next = end;
    for (let slot: typeof end = next; slot && slot !== end; slot = slot.neighbour(this.#forward))
      accept(this.#shown(slot));
    this.#tree.expectVersion(stretch.version);
  }

  /** The root at first; from then on, the child of the last cut that lies in this half. */
  #cut({ next, end, half }: Stretch<K, V>): Slot<K, V> | undefined {
    if (half === undefined) return this.#tree.shape.root;
    // Observed: going down, each half looks where the other would going up.
    return half === (this.#forward ? 'back' : 'front')
      ? next?.children[this.#forward]
      : end?.children[1 - this.#forward];
  }

  override trySplit(): Spliterator<T> | null {
    const stretch = this.#started();
    const { next, end } = stretch;
    const cut = this.#cut(stretch);
    if (!next || !cut || next === end || cut === next || cut === end) return null;
    const order = this.#tree.compare(next.node.key, cut.node.key);
    if (this.#forward ? order >= 0 : order <= 0) return null;
    Object.assign(stretch, { next: cut, estimate: stretch.estimate >>> 1, half: 'back' });
    return new ShapeSpliterator(this.subject, this.characteristics(), { ...stretch, next, end: cut, half: 'front' });
  }

  override characteristics(): number {
    return super.characteristics() & ~(this.#stretch?.half ? SIZED : 0);
  }

  estimateSize(): number {
    return this.#started().estimate;
  }
}
