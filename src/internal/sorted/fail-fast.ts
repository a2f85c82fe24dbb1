// The rules of TreeMap and its views: live entries, and traversals that fail once a key has come or gone.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { DISTINCT, ORDERED, SIZED, SUBSIZED } from '../characteristics.js';
import { declareClass } from '../classes.js';
import { canonical } from '../equality.js';
import { EntryBase } from '../maps/entries.js';
import { FailFastIterator } from './iterators.js';
import { SortedEntries, SortedKeys, SortedValues } from './parts.js';
import { RangeMap } from './RangeMap.js';
import type { Part, Rules, Scope } from './Rules.js';
import { SORTED_SET, SortedSpliterator } from './SortedSpliterator.js';
import type { Node } from './Tree.js';

/** Reads and writes the value of a node. */
class LiveEntry<K, V> extends EntryBase<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$Entry');
  }

  readonly #node: Node<K, V>;

  constructor(node: Node<K, V>) {
    super();
    this.#node = node;
  }

  getKey(): K {
    return this.#node.key;
  }

  getValue(): V {
    return this.#node.value;
  }

  setValue(value: V): V {
    const previous = this.#node.value;
    this.#node.value = canonical(value);
    return previous;
  }
}

class TreeRangeMap<K, V> extends RangeMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$NavigableSubMap', 'Serializable');
  }
}

/** As observed on the JDK, whose views report less than they could. */
function characteristicsOf({ range, isView }: Scope<unknown, unknown>, part: Part): number {
  if (!isView) return SIZED | (part === 'values' ? ORDERED : SORTED_SET);
  if (part !== 'keys') return SIZED | SUBSIZED | (part === 'entries' ? DISTINCT : 0);
  return range.descending ? DISTINCT | ORDERED | (range.isUnbounded() ? SIZED : 0) : SORTED_SET;
}

const rules: Rules<unknown, unknown> = {
  toKey: canonical,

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
  keys: (scope) => new SortedKeys(scope),
  values: (scope) => new SortedValues(scope),
  entries: (scope) => new SortedEntries(scope),
  entryOf: (node) => new LiveEntry(node),
  iterator: (range, project) => new FailFastIterator(range, project),

  spliterator(scope, part, project) {
    const { range } = scope;
    const characteristics = characteristicsOf(scope, part);
    let version: number;
    return new SortedSpliterator(scope, part, {
      characteristics,
      iterator() {
        version = range.tree.version;
        return new FailFastIterator(range, project);
      },
      ...(characteristics & SIZED ? { size: () => range.size() } : {}),
      ...(scope.isView ? {} : { check: () => range.tree.expectVersion(version) }),
    });
  },
};

export function failFastRules<K, V>(): Rules<K, V> {
  return rules as Rules<K, V>;
}
