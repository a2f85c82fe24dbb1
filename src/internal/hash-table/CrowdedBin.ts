// The index of a bin with many nodes. The nodes stay in their chain, which alone gives the iteration order; beside it
// stands a tree, ordered by hash and then by the keys' natural order where they have one. Each branch also knows its
// neighbours in the chain, so that a node leaves it without a walk.
import { classNameOf, hasMethod } from '../classes.js';
import { identityHash } from '../hash.js';
import { compareNatural } from '../order.js';
import type { HashNode } from './HashNode.js';
import { Branch, RedBlackTree } from './RedBlackTree.js';

/** A node's place in the tree and in the chain. */
export class Place<K, V> extends Branch<Place<K, V>> {
  earlier: Place<K, V> | undefined;
  later: Place<K, V> | undefined;

  constructor(readonly node: HashNode<K, V>) {
    super();
  }
}

/** Tells whether the key that is looked for is a key that is stored. */
export interface KeyMatcher {
  matches(wanted: unknown, stored: unknown): boolean;
}

/** The simple name of the Java class that a primitive stands for. */
function boxName(key: unknown): string | undefined {
  if (typeof key === 'string') return 'String';
  if (typeof key === 'number') return (key | 0) === key ? 'Integer' : Number.isSafeInteger(key) ? 'Long' : 'Double';
  return typeof key === 'bigint' ? 'Long' : typeof key === 'boolean' ? 'Boolean' : undefined;
}

/** The order of two keys with one hash, as far as a search may rely on it; 0 where an equal key could be on either side. */
function searchOrder(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') return left < right ? -1 : left === right ? 0 : 1;
  const leftBox = boxName(left);
  const rightBox = boxName(right);
  if (leftBox && rightBox) {
    if (leftBox !== rightBox) return leftBox < rightBox ? -1 : 1;
    return compareNatural(typeof left, typeof right) || compareNatural(left, right);
  }
  const ofOneKind =
    hasMethod(left, 'compareTo') &&
    hasMethod(right, 'compareTo') &&
    left.constructor === right.constructor &&
    left.compareTo === right.compareTo;
  return ofOneKind ? compareNatural(left, right) : 0;
}

/** Where a new key goes when {@link searchOrder} does not say: null first, then by class name, then by identity. */
function lastResortOrder(left: unknown, right: unknown): number {
  const nameOf = (key: unknown): string => (key === null ? '' : boxName(key) ? 'java.lang.' : classNameOf(key!));
  const identityOf = (key: unknown): number => (Object(key) === key ? identityHash(key!) : 0);
  return compareNatural(nameOf(left), nameOf(right)) || identityOf(left) - identityOf(right);
}

/** A chain of nodes with a search tree over it. */
export class CrowdedBin<K, V> {
  readonly #tree = new RedBlackTree<Place<K, V>>();
  readonly #matcher: KeyMatcher;
  #first: Place<K, V> | undefined;

  /** Indexes the chain that starts at `first`, and leaves it as it is. */
  constructor(first: HashNode<K, V>, matcher: KeyMatcher) {
    this.#matcher = matcher;
    let earlier: Place<K, V> | undefined;
    for (let node: HashNode<K, V> | undefined = first; node; node = node.next) {
      const place = new Place(node);
      this.#plant(place);
      place.earlier = earlier;
      if (earlier) earlier.later = place;
      else this.#first = place;
      earlier = place;
    }
  }

  /** The head of the chain. */
  get first(): HashNode<K, V> | undefined {
    return this.#first?.node;
  }

  /** Observed: the JDK gives a tree up by its shape before a removal, and not by its size. */
  get isSparse(): boolean {
    const [left, right] = this.#tree.root!.children;
    return !right || !left?.children[0];
  }

  /** The place of `key`. It takes logarithmic time unless keys of its hash have no order. */
  find(hash: number, key: unknown, from = this.#tree.root): Place<K, V> | undefined {
    for (let place = from; place;) {
      const { node, children } = place;
      if (hash === node.hash && this.#matcher.matches(key, node.key)) return place;
      const order = hash - node.hash || searchOrder(key, node.key);
      const found = order === 0 && children[1] && this.find(hash, key, children[1]);
      if (found) return found;
      place = children[order > 0 ? 1 : 0];
    }
    return undefined;
  }

  /** The place of a node of this bin. It does not ask `equals`. */
  #placeOf(node: HashNode<K, V>): Place<K, V> {
    let place = this.#tree.root;
    while (place && place.node !== node) place = place.children[this.#sideFor(node, place)];
    if (place) return place;
    // Keys whose order is not consistent can hide a node from the descent.
    for (place = this.#first!; place.node !== node;) place = place.later!;
    return place;
  }

  /** Adds a node with a new key. It joins the chain at the front, or behind the node under which the tree takes it. */
  add(node: HashNode<K, V>, position: 'front' | 'behind parent'): void {
    const place = new Place(node);
    const parent = this.#plant(place);
    this.#link(place, position === 'front' ? undefined : parent);
  }

  /** Takes a node out of the tree and the chain. */
  remove(node: HashNode<K, V>): void {
    const place = this.#placeOf(node);
    this.#unlink(place);
    this.#tree.detach(place);
  }

  /** Moves the root of the tree to the front of the chain. */
  leadWithRoot(): void {
    const root = this.#tree.root!;
    this.#unlink(root);
    this.#link(root, undefined);
  }

  #sideFor(node: HashNode<K, V>, { node: other }: Place<K, V>): number {
    return (node.hash - other.hash || searchOrder(node.key, other.key) || lastResortOrder(node.key, other.key)) > 0
      ? 1
      : 0;
  }

  /** Puts `place` into the tree, and returns the parent that it had before any rebalancing. */
  #plant(place: Place<K, V>): Place<K, V> | undefined {
    let parent: Place<K, V> | undefined;
    let side = 0;
    for (let below = this.#tree.root; below; below = below.children[side]) {
      parent = below;
      side = this.#sideFor(place.node, below);
    }
    this.#tree.attach(place, parent, side);
    return parent;
  }

  #link(place: Place<K, V>, earlier: Place<K, V> | undefined): void {
    this.#join(place, earlier ? earlier.later : this.#first);
    this.#join(earlier, place);
  }

  #unlink(place: Place<K, V>): void {
    this.#join(place.earlier, place.later);
  }

  #join(earlier: Place<K, V> | undefined, later: Place<K, V> | undefined): void {
    if (later) later.earlier = earlier;
    if (earlier) {
      earlier.later = later;
      earlier.node.next = later?.node;
    } else this.#first = later;
  }
}
