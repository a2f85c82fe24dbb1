// SequencedMap's methods for the entries at the ends, in terms of a view that starts at the end in question.
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { removeCurrent } from '../iteration.js';
import { FixedEntry } from './entries.js';

/** A copy of the first of `entries`, or `null`. `poll` also removes it. */
export function leadingEntry<K, V>(entries: Set<Map.Entry<K, V>>, action: 'peek' | 'poll'): Map.Entry<K, V> | null {
  const iterator = entries.iterator();
  if (!iterator.hasNext()) return null;
  const copy = new FixedEntry(iterator.next());
  if (action === 'poll') removeCurrent(iterator);
  return copy;
}
