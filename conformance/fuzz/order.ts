// The order of some collections rests on identity hashes or on a salt, and a JVM keeps both for as long as it runs. So a
// step that shows such an order looks repeatable, and has to be known by its calls.
import type { Trace } from '../jvm/client.js';
import type { Member } from '../program.js';
import type { Statement } from './statements.js';

/** A cursor shows where even a single element stands: in which half of a split, or before or after one that has left. */
function movesCursor({ owner, name }: Member): boolean {
  return /^java\.util\.(Iterator|Spliterator)$/.test(owner) || /^(stream|parallelStream)$/.test(name);
}

function walks({ owner, name }: Member): boolean {
  // A collection that is no set removes the first of its equal elements.
  return (
    /^(forEach|removeIf|replaceAll|toArray|toString)$/.test(name) ||
    (owner === 'java.util.Collection' && name === 'remove')
  );
}

/** The index of the first step whose outcome may rest on such an order, or -1. */
export function firstStepInUnfixedOrder(sequence: readonly Statement[], { steps }: Trace): number {
  const unordered = new Set<string>();
  let isByIdentity = false;
  return steps.findIndex(({ changes = {} }, index) => {
    const before = unordered.size;
    for (const [name, contents] of Object.entries(changes)) {
      if (contents?.startsWith('unordered')) unordered.add(name);
      else unordered.delete(name);
    }
    const { calls } = sequence[index].step;
    const isUnordered = before + unordered.size > 0;
    isByIdentity ||= calls.some(({ owner }) => owner === 'java.util.IdentityHashMap');
    return (isUnordered && calls.some(walks)) || ((isUnordered || isByIdentity) && calls.some(movesCursor));
  });
}
