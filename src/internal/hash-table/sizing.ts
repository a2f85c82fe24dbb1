// The arguments that size a hashed map or set.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { toDouble, toInt } from '../arguments.js';
import { doubleText } from '../text.js';
import type { FailFastTable } from './FailFastTable.js';
import { binsFor } from './HashTable.js';

/** Whether the first argument of a constructor is a capacity, rather than a source of contents. */
export function isCapacity(value: unknown): value is number {
  return typeof value === 'number' || value instanceof Number;
}

/** Gives a new table the capacity and the load factor that its constructor was given. */
export function configure(table: FailFastTable<unknown, unknown>, capacity: unknown, loadFactor: unknown = 0.75): void {
  const wanted = toInt(capacity);
  if (wanted < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${wanted}`);
  const factor = toDouble(loadFactor);
  if (!(Math.fround(factor) > 0)) throw new IllegalArgumentException(`Illegal load factor: ${doubleText(factor)}`);
  table.plannedBins = binsFor(wanted);
  table.loadFactor = Math.fround(factor);
}

/** The capacity that holds `count` entries without growing. */
export function capacityFor(count: number, noun: 'mappings' | 'elements'): number {
  if (toInt(count) < 0) throw new IllegalArgumentException(`Negative number of ${noun}: ${count}`);
  return Math.min(Math.ceil(count / 0.75), 2 ** 31 - 1);
}
