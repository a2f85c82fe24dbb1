// IdentityHashMap's table and views, in which keys, values and entries all compare and hash by identity.
import type { Consumer } from '../../java/util/function/Consumer.js';
import { CollectionBase } from '../CollectionBase.js';
import type { CollectionLike } from '../collection-arguments.js';
import { canonical, isSame } from '../equality.js';
import { hashOf, identityHash } from '../hash.js';
import { isEntry } from '../maps/entries.js';
import { FailFastTable } from './FailFastTable.js';
import { NodeEntry, TableSet, TableValues } from './table-views.js';

/** `System.identityHashCode`. A primitive has no identity apart from its value. */
function hashOfIdentity(value: unknown): number {
  return Object(value) === value ? identityHash(value!) : hashOf(value);
}

/** A table that calls neither `equals` nor `hashCode`. */
export class IdentityTable<K, V> extends FailFastTable<K, V> {
  override hashFor(key: unknown): number {
    const hash = hashOfIdentity(key);
    return hash ^ (hash >>> 16);
  }

  override matches(wanted: unknown, stored: unknown): boolean {
    return isSame(wanted, stored);
  }
}

/** A live entry that compares by identity. */
export class IdentityEntry<K, V> extends NodeEntry<K, V> {
  override equals(other: unknown): boolean {
    return (
      isEntry(other) &&
      isSame(this.getKey(), canonical(other.getKey())) &&
      isSame(this.getValue(), canonical(other.getValue()))
    );
  }

  override hashCode(): number {
    return hashOfIdentity(this.getKey()) ^ hashOfIdentity(this.getValue());
  }
}

/** The live keys or entries. */
export class IdentitySet<K, V, E> extends TableSet<K, V, E> {
  /** It goes through the iterator, and so misses a change made at the last element, as the JDK's does. */
  override forEach(action: Consumer<E>): void {
    CollectionBase.prototype.forEach.call(this, action);
  }

  /** It always asks `other`, so that the result does not depend on which of the two is larger. */
  override removeAll(other: CollectionLike<unknown>): boolean {
    return CollectionBase.prototype.removeAll.call(this, other);
  }
}

/** The live keys. */
export class IdentityKeys<K, V> extends IdentitySet<K, V, K> {
  override hashCode(): number {
    return this.toArray().reduce((sum, key) => (sum + hashOfIdentity(key)) | 0, 0);
  }
}

/** The live values. */
export class IdentityValues<K, V> extends TableValues<K, V> {
  override forEach(action: Consumer<V>): void {
    CollectionBase.prototype.forEach.call(this, action);
  }

  override remove(value: unknown): boolean {
    let found = false;
    for (const iterator = this.iterator(); !found && iterator.hasNext();) {
      found = isSame(iterator.next(), canonical(value));
      if (found) iterator.remove();
    }
    return found;
  }
}
