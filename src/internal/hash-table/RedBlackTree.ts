// The textbook red-black tree, with both mirror cases folded into one by indexing the children by side. Its exact
// shape matters: a crowded bin's iteration order follows from it, so no other balanced tree would do.

/** 0 is left, 1 is right. */
export type Side = number;

/** What the tree keeps in each of its branches. */
export class Branch<B> {
  parent: B | undefined;
  readonly children: (B | undefined)[] = [undefined, undefined];
  red = true;
}

function sideOf<B extends Branch<B>>(branch: B): Side {
  return branch.parent!.children[0] === branch ? 0 : 1;
}

/** Keeps branches in balance. Its user decides where each belongs. */
export class RedBlackTree<B extends Branch<B>> {
  root: B | undefined;

  /** Hangs a new branch in an empty place under `parent`, or at the root. */
  attach(branch: B, parent: B | undefined, side: Side): void {
    this.#hang(branch, parent, side);
    let lower = branch;
    while (lower.parent?.red) {
      const upper = lower.parent;
      const top = upper.parent!;
      const outer = sideOf(upper);
      const uncle = top.children[1 - outer];
      top.red = true;
      if (uncle?.red) {
        upper.red = uncle.red = false;
        lower = top;
      } else {
        const middle = sideOf(lower) === outer ? upper : this.#lift(lower);
        this.#lift(middle).red = false;
        break;
      }
    }
    this.root!.red = false;
  }

  /** Takes a branch out. One with two children gives its place to the next in order. */
  detach(branch: B): void {
    let leaving = branch;
    if (branch.children[0] && branch.children[1]) {
      leaving = branch.children[1];
      while (leaving.children[0]) leaving = leaving.children[0];
    }
    const child = leaving.children[0] ?? leaving.children[1];
    if (child) child.red = false;
    else if (!leaving.red) this.#makeUpForLoss(leaving);
    this.#replace(leaving, child);
    if (leaving === branch) return;
    this.#replace(branch, leaving);
    leaving.red = branch.red;
    this.#hang(branch.children[0], leaving, 0);
    this.#hang(branch.children[1], leaving, 1);
  }

  /** Rebalances as if the paths through `branch` had one black branch too few. */
  #makeUpForLoss(branch: B): void {
    let short = branch;
    while (short.parent && !short.red) {
      const { parent } = short;
      const near = sideOf(short);
      const far = 1 - near;
      if (parent.children[far]!.red) {
        this.#lift(parent.children[far]!).red = false;
        parent.red = true;
      }
      let sibling = parent.children[far]!;
      if (!sibling.children[0]?.red && !sibling.children[1]?.red) {
        sibling.red = true;
        short = parent;
        continue;
      }
      if (!sibling.children[far]?.red) sibling = this.#lift(sibling.children[near]!);
      this.#lift(sibling).red = parent.red;
      parent.red = sibling.children[far]!.red = false;
      return;
    }
    short.red = false;
  }

  /** Rotates `branch` above its parent, and returns it. */
  #lift(branch: B): B {
    const parent = branch.parent!;
    const side = sideOf(branch);
    this.#replace(parent, branch);
    this.#hang(branch.children[1 - side], parent, side);
    this.#hang(parent, branch, 1 - side);
    return branch;
  }

  #replace(old: B, branch: B | undefined): void {
    this.#hang(branch, old.parent, old.parent ? sideOf(old) : 0);
  }

  #hang(branch: B | undefined, parent: B | undefined, side: Side): void {
    if (branch) branch.parent = parent;
    if (parent) parent.children[side] = branch;
    else this.root = branch;
  }
}
