// A set over a map of the user's. It is that map's key set, whose equality may be its own, with an `add`.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Map } from '../../java/util/Map.js';
import type { SequencedMap } from '../../java/util/SequencedMap.js';
import type { CollectionLike } from '../collection-arguments.js';
import { CollectionBase } from '../CollectionBase.js';
import { SetWrapper } from './CollectionWrapper.js';
import { SequencedSetWrapper } from './sequenced.js';

export function requireEmpty<M extends Map<unknown, boolean>>(map: M): M {
  if (!map.isEmpty()) throw new IllegalArgumentException('Map is non-empty');
  return map;
}

export class SetFromMap<E> extends SetWrapper<E> {
  readonly #map: Map<E, boolean>;

  constructor(map: Map<E, boolean>) {
    super(map.keySet(), 'write');
    this.#map = map;
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) == null;
  }

  override addAll(other: CollectionLike<E>): boolean {
    return CollectionBase.prototype.addAll.call(this, other);
  }
}

export class SequencedSetFromMap<E> extends SequencedSetWrapper<E> {
  readonly #map: SequencedMap<E, boolean>;

  constructor(map: SequencedMap<E, boolean>) {
    super(map.sequencedKeySet(), 'write');
    this.#map = map;
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) == null;
  }

  override addAll(other: CollectionLike<E>): boolean {
    return CollectionBase.prototype.addAll.call(this, other);
  }

  override addFirst(element: E): void {
    this.#map.putFirst(element, true);
  }

  override addLast(element: E): void {
    this.#map.putLast(element, true);
  }

  override reversed(): this {
    return new SequencedSetFromMap(this.#map.reversed()) as this;
  }
}
