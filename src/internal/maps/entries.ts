// What all map entries share, and the entries that hold a key and a value of their own. Those keep both under symbols,
// where deep equality sees them and no field of a subclass collides with them.
import { UnsupportedOperationException } from '../../java/lang/UnsupportedOperationException.js';
import type { Map } from '../../java/util/Map.js';
import { nonNull, wrongArgument } from '../arguments.js';
import { INSPECT, jsonValue, type Inspect } from '../at-home.js';
import { declareClass, hasMethod } from '../classes.js';
import { areEqual, canonical } from '../equality.js';
import { hashOf } from '../hash.js';
import { unsupported } from '../iteration.js';
import { textOf } from '../text.js';

const KEY = Symbol('key');
const VALUE = Symbol('value');

/** Whether `value` is a `Map.Entry`, a porter's own included. */
export function isEntry<K = unknown, V = unknown>(value: unknown): value is Map.Entry<K, V> {
  return hasMethod(value, 'getKey') && hasMethod(value, 'getValue');
}

/** Takes a `Map.Entry` parameter. */
export function toEntry<K, V>(value: unknown): Map.Entry<K, V> {
  if (isEntry<K, V>(value)) return value;
  throw wrongArgument('a Map.Entry', nonNull(value));
}

/** The methods that an entry derives from its key and its value. */
export abstract class EntryBase<K, V> implements Map.Entry<K, V> {
  /** The key. */
  abstract getKey(): K;

  /** The value. */
  abstract getValue(): V;

  /** Stores `value`, and returns the one that was there. */
  abstract setValue(value: V): V;

  /** Whether `other` is an entry with an equal key and an equal value. */
  equals(other: unknown): boolean {
    return (
      isEntry(other) &&
      areEqual(this.getKey(), canonical(other.getKey())) &&
      areEqual(this.getValue(), canonical(other.getValue()))
    );
  }

  /** The hash of the key, exclusive-or that of the value. */
  hashCode(): number {
    return hashOf(this.getKey()) ^ hashOf(this.getValue());
  }

  /** The entry as Java prints it: `key=value`. */
  toString(): string {
    return `${textOf(this.getKey())}=${textOf(this.getValue())}`;
  }

  /** `[key, value]`, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown[] {
    return [jsonValue(this.getKey()), jsonValue(this.getValue())];
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    const inner = { ...options, depth: Math.min(depth ?? 16, 16) - 1 };
    return inner.depth < -1 ? '[Entry]' : `${inspect(this.getKey(), inner)} => ${inspect(this.getValue(), inner)}`;
  }
}

/** An entry that belongs to no map. */
export abstract class HeldEntry<K, V> extends EntryBase<K, V> {
  /** @internal */
  readonly [KEY]: K;
  /** @internal */
  [VALUE]: V;

  /** Holds `key` and `value`. */
  constructor(key: K, value: V);
  /** Holds the key and the value that `entry` has now. */
  constructor(entry: Map.Entry<K, V>);
  constructor(key: K | Map.Entry<K, V>, value?: V) {
    super();
    const entry = arguments.length === 1 ? toEntry<K, V>(key) : null;
    this[KEY] = canonical(entry ? entry.getKey() : (key as K));
    this[VALUE] = canonical(entry ? entry.getValue() : (value as V));
  }

  getKey(): K {
    return this[KEY];
  }

  getValue(): V {
    return this[VALUE];
  }
}

/** A key with a value that can be replaced. It belongs to no map. */
export class SimpleEntry<K, V> extends HeldEntry<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap$SimpleEntry', 'Serializable');
  }

  setValue(value: V): V {
    const previous = this[VALUE];
    this[VALUE] = canonical(value);
    return previous;
  }
}

/** A key with a value, both fixed. It belongs to no map. */
export class SimpleImmutableEntry<K, V> extends HeldEntry<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap$SimpleImmutableEntry', 'Serializable');
  }

  /** @throws UnsupportedOperationException always. */
  setValue(_value: V): V {
    return unsupported();
  }
}

/** What `Map.entry`, `firstEntry` and their kin return. Unlike SimpleImmutableEntry, it refuses with a message. */
export class FixedEntry<K, V> extends HeldEntry<K, V> {
  setValue(_value: V): V {
    throw new UnsupportedOperationException('not supported');
  }
}
