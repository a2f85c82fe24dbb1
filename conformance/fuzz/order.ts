// The order of some collections rests on identity hashes or on a salt, and a JVM keeps both for as long as it runs. So a
// step that shows such an order looks repeatable, and has to be known by its calls.
import type { Trace } from '../jvm/client.js';
import type { Member } from '../program.js';
import type { Statement } from './statements.js';

const CURSORS = /^java\.util\.(Iterator|Spliterator|stream\.\w*Stream)$/;
const WALKS = /^(forEach|removeIf|replaceAll|toArray|toString)$/;

function followsOrder({ owner, name }: Member): boolean {
  // A collection that is no set removes the first of its equal elements.
  return CURSORS.test(owner) || WALKS.test(name) || (owner === 'java.util.Collection' && name === 'remove');
}

/** The index of the first step that walks in order while a variable holds elements in no fixed order, or -1. */
export function firstStepInUnfixedOrder(sequence: readonly Statement[], { steps }: Trace): number {
  const unordered = new Set<string>();
  return steps.findIndex(({ changes = {} }, index) => {
    const before = unordered.size;
    for (const [name, contents] of Object.entries(changes)) {
      if (contents?.startsWith('unordered')) unordered.add(name);
      else unordered.delete(name);
    }
    return before + unordered.size > 0 && sequence[index].step.calls.some(followsOrder);
  });
}
