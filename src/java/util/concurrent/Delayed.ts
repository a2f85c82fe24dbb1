import { hasMethod, interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Comparable } from '../../lang/Comparable.js';
import type { TimeUnit } from './TimeUnit.js';

/** Something that falls due. Its `compareTo` must put what is due sooner first. */
export interface Delayed extends Comparable<Delayed> {
  /** The time until it is due, in `unit`. Zero or less means that it is. */
  getDelay(unit: TimeUnit): number;
}

/** Supports `instanceof`, which holds for any object with `getDelay` and `compareTo`. */
export const Delayed: InterfaceValue<Delayed> = interfaceValue(
  'Delayed',
  (value) => hasMethod(value, 'getDelay') && hasMethod(value, 'compareTo'),
);
