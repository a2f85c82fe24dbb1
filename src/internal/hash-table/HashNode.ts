/** One mapping in a hash table. A node that is removed keeps its `next`, so that a traversal on it can move on. */
export class HashNode<K, V> {
  // Declared only: a field that starts out undefined costs a second store for each node.
  declare readonly hash: number;
  declare readonly key: K;
  declare value: V;
  declare next: HashNode<K, V> | undefined;

  constructor(hash: number, key: K, value: V, next: HashNode<K, V> | undefined) {
    this.hash = hash;
    this.key = key;
    this.value = value;
    this.next = next;
  }
}

/** Gives one node after another, then `undefined`. It looks for each only when asked. */
export interface Cursor<K, V> {
  advance(): HashNode<K, V> | undefined;
}

/** What a view shows of a node. */
export type Show<K, V, E> = (node: HashNode<K, V>) => E;

/** Shows the key. */
export function keyOf<K>(node: HashNode<K, unknown>): K {
  return node.key;
}

/** Shows the value. */
export function valueOf<V>(node: HashNode<unknown, V>): V {
  return node.value;
}
