// The one set whose elements are the keys of a map. Every key maps to `true`.
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Spliterator } from '../../java/util/Spliterator.js';

/** The key of the getter by which a subclass reaches its map. */
export const BACKING_MAP = Symbol('backing map');

/** A set that keeps its elements as the keys of a map, and so has that map's order, costs and rules. */
export abstract class SetOverMap<E, M extends Map<E, boolean> = Map<E, boolean>> extends AbstractSet<E> {
  readonly #map: M;

  constructor(map: M) {
    super();
    this.#map = map;
  }

  /** @internal */
  get [BACKING_MAP](): M {
    return this.#map;
  }

  iterator(): Iterator<E> {
    return this.#map.keySet().iterator();
  }

  size(): number {
    return this.#map.size();
  }

  override isEmpty(): boolean {
    return this.#map.isEmpty();
  }

  override contains(element: unknown): boolean {
    return this.#map.containsKey(element);
  }

  /** Adds `element` unless it is there already. Returns whether it was added. */
  override add(element: E): boolean {
    return this.#map.put(element, true) == null;
  }

  override remove(element: unknown): boolean {
    return this.#map.remove(element) != null;
  }

  override clear(): void {
    this.#map.clear();
  }

  override spliterator(): Spliterator<E> {
    return this.#map.keySet().spliterator();
  }
}
