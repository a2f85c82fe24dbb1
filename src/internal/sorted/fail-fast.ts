// The rules of TreeMap and its views: live entries, and traversals that fail once a key has come or gone.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Iterator } from '../../java/util/Iterator.js';
import { DISTINCT, ORDERED, SIZED } from '../characteristics.js';
import { declareClass } from '../classes.js';
import { canonical } from '../equality.js';
import { EntryBase } from '../maps/entries.js';
import { IteratorSpliterator } from '../spliterators.js';
import { FailFastIterator, keyOf } from './iterators.js';
import { SortedEntries, SortedKeys, SortedValues } from './parts.js';
import { RangeMap } from './RangeMap.js';
import type { Rules, Scope } from './Rules.js';
import { slotOf, type Slot } from './ShapedTree.js';
import { ShapeSpliterator, SORTED_SET, ViewSpliterator } from './spliterators.js';

/** Reads and writes the mapping in a slot. */
class LiveEntry<K, V> extends EntryBase<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$Entry');
  }

  readonly #slot: Slot<K, V>;

  constructor(slot: Slot<K, V>) {
    super();
    this.#slot = slot;
  }

  getKey(): K {
    return this.#slot.node.key;
  }

  getValue(): V {
    return this.#slot.node.value;
  }

  setValue(value: V): V {
    const previous = this.#slot.node.value;
    this.#slot.node.value = canonical(value);
    return previous;
  }
}

class TreeKeys<K, V> extends SortedKeys<K, V> {
  readonly #scope: Scope<K, V>;

  constructor(scope: Scope<K, V>) {
    super(scope);
    this.#scope = scope;
  }

  override descendingIterator(): Iterator<K> {
    return this.#scope.rules.iterator({ ...this.#scope, range: this.#scope.range.reversed() }, keyOf);
  }

  override remove(key: unknown): boolean {
    const { range } = this.#scope;
    // Observed: the JDK counts the view first. Only a bound that cannot be compared shows that, so the O(n) waits for one.
    try {
      range.first();
      range.last();
    } catch {
      range.size();
    }
    return super.remove(key);
  }
}

class TreeRangeMap<K, V> extends RangeMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$NavigableSubMap', 'Serializable');
  }
}

const rules: Rules<unknown, unknown> = {
  toKey: canonical,
  nearest: (range, side, key, inclusive) => range[side](canonical(key), inclusive),

  narrow(range, from, to) {
    // A bound that excludes its key may stand on one that does too.
    if (from && !range.includes(from.key, !from.inclusive)) throw new IllegalArgumentException('fromKey out of range');
    if (to && !range.includes(to.key, !to.inclusive)) throw new IllegalArgumentException('toKey out of range');
    const narrowed = range.between(from, to);
    if (narrowed.isInverted()) throw new IllegalArgumentException('fromKey > toKey');
    if (narrowed.low === null || narrowed.high === null) {
      // A lone bound is compared with itself, which refuses one that cannot be compared.
      const { key } = (from ?? to)!;
      range.tree.compare(key, key);
    }
    return narrowed;
  },

  view: (root, range) => new TreeRangeMap(range, rules, root),
  keys: (scope) => new TreeKeys(scope),
  values: (scope) => new SortedValues(scope),
  entries: (scope) => new SortedEntries(scope),
  entryOf: (node) => new LiveEntry(slotOf(node)!),
  iterator: ({ map, root, range }, project) =>
    new FailFastIterator(range, project, map !== root && project === keyOf ? 'on use' : 'at once'),

  spliterator(scope, part, project) {
    const { map, root, range } = scope;
    const subject = { scope, part, project };
    if (map === root) return new ShapeSpliterator(subject, SIZED | (part === 'values' ? ORDERED : SORTED_SET));
    // Observed: a view reports less than it could.
    if (part !== 'keys') {
      const source = { iterator: () => new FailFastIterator(range, project), size: () => range.size() };
      return new IteratorSpliterator(source, part === 'entries' ? DISTINCT : 0);
    }
    if (!range.descending) return new ViewSpliterator(subject, SORTED_SET);
    if (map === root.descendingMap()) return new ShapeSpliterator(subject, SIZED | DISTINCT | ORDERED);
    return new ViewSpliterator(subject, DISTINCT | ORDERED);
  },
};

export function failFastRules<K, V>(): Rules<K, V> {
  return rules as Rules<K, V>;
}
