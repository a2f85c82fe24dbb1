// The store of a TreeMap. Three things that a program can see follow from the JDK's red-black tree: where a spliterator
// splits, what a held entry shows after a removal, and what a traversal meets before it fails. So this tree keeps that
// shape beside its pages. No search reads it, and keeping it compares no keys.
import { Branch, RedBlackTree, type Side } from '../hash-table/RedBlackTree.js';
import { Node, Tree } from './Tree.js';

/** A place in the shape, which is what the JDK hands out as an entry. A removal can move another node into it. */
export class Slot<K, V> extends Branch<Slot<K, V>> {
  node!: Node<K, V>;

  constructor(node: Node<K, V>) {
    super();
    this.hold(node);
  }

  hold(node: Node<K, V>): void {
    this.node = node;
    node.slot = this;
  }

  /** The next slot toward `side`. A slot that was taken out has none. */
  neighbour(side: Side): Slot<K, V> | undefined {
    let below = this.children[side];
    if (below) {
      while (below.children[1 - side]) below = below.children[1 - side]!;
      return below;
    }
    let above = this.parent;
    if (above?.children[side] !== this) return above;
    while (above!.parent?.children[side] === above) above = above!.parent;
    return above!.parent;
  }
}

/** The slot of a node of a {@link ShapedTree}. */
export function slotOf<K, V>(node: Node<K, V> | null): Slot<K, V> | undefined {
  return node?.slot as Slot<K, V> | undefined;
}

/** Splits `from..to` in halves, `blackLevels` times. What is left below that is red. */
function balance<K, V>(slots: Slot<K, V>[], from: number, to: number, blackLevels: number): Slot<K, V> | undefined {
  if (from === to) return undefined;
  const middle = (from + to - 1) >>> 1;
  const top = slots[middle];
  top.red = blackLevels === 0;
  top.children[0] = balance(slots, from, middle, blackLevels - 1);
  top.children[1] = balance(slots, middle + 1, to, blackLevels - 1);
  for (const child of top.children) if (child) child.parent = top;
  return top;
}

export class ShapedTree<K, V> extends Tree<K, V> {
  override readonly keepsFailedCounts = true;
  readonly shape = new RedBlackTree<Slot<K, V>>();

  override insertAfter(previous: Node<K, V> | null, key: K, value: V): Node<K, V> {
    const node = super.insertAfter(previous, key, value);
    const before = slotOf(previous);
    // Of two neighbours, exactly one has a free place that faces the other.
    if (before && !before.children[1]) this.shape.attach(new Slot(node), before, 1);
    else this.shape.attach(new Slot(node), slotOf(node.next), 0);
    return node;
  }

  override load(mappings: Iterable<readonly [K, V]>): void {
    // Read them all first: a source that throws halfway must not leave nodes without a shape.
    const slots = [...mappings].map(([key, value]) => new Slot(super.insertAfter(this.last, key, value)));
    this.shape.root = balance(slots, 0, slots.length, 31 - Math.clz32(slots.length + 1));
  }

  override remove(node: Node<K, V>): void {
    if (node.parent === null) return;
    let leaving = slotOf(node)!;
    if (leaving.children[0] && leaving.children[1]) {
      // Observed: the entry now shows the next mapping, and the entry of that one is cut off from the map.
      const next = node.next!;
      const vacated = slotOf(next)!;
      leaving.hold(next);
      vacated.hold(new Node(next.key, next.value, null, null));
      leaving = vacated;
    }
    this.shape.detach(leaving);
    leaving.parent = leaving.children[0] = leaving.children[1] = undefined;
    super.remove(node);
  }

  override clear(): void {
    super.clear();
    this.shape.root = undefined;
  }
}
