// How the linked map and set reach into their parents. The keys are symbols, so no member of a porter's subclass collides.
import type { HashMap } from '../../java/util/HashMap.js';

/** The getter for a map's table. */
export const TABLE = Symbol('table');
/** The method by which a map's constructor gets its table. */
export const NEW_TABLE = Symbol('new table');
/** The method that fills a new, empty clone. */
export const FILL_CLONE = Symbol('fill clone');

/** An argument that tells HashSet's constructor to use this map as it is. */
export class Backing<E> {
  constructor(readonly map: HashMap<E, boolean>) {}
}
