// The keys of a fixed set or map: in the order given, with an index by hash.
import { nonNull } from '../arguments.js';
import { callEquals, canonical } from '../equality.js';
import { hashOf } from '../hash.js';

/** Distinct keys, none of them null, each with a position. */
export class KeyList<K> {
  readonly keys: K[] = [];
  readonly #primitives = new Map<unknown, number>();
  readonly #objectsByHash = new Map<number, number[]>();

  /** The position of `key`, or -1. */
  indexOf(key: unknown): number {
    const wanted = nonNull(canonical(key));
    if (Object(wanted) !== wanted) return this.#primitives.get(wanted) ?? -1;
    return this.#objectsByHash.get(hashOf(wanted))?.find((index) => callEquals(wanted, this.keys[index])) ?? -1;
  }

  /** Appends `key` unless it is there. Returns whether it did. */
  add(key: K): boolean {
    if (this.indexOf(key) >= 0) return false;
    const stored = canonical(key);
    const index = this.keys.push(stored) - 1;
    if (Object(stored) !== stored) this.#primitives.set(stored, index);
    else {
      const hash = hashOf(stored);
      if (!this.#objectsByHash.get(hash)?.push(index)) this.#objectsByHash.set(hash, [index]);
    }
    return true;
  }
}
