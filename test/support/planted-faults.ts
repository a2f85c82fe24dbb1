// Slips that a port of the copy-on-write classes could make. Each replaces one method of the library while it is planted.
import {
  CopyOnWriteArrayList as List,
  CopyOnWriteArraySet as Set,
  IllegalStateException,
  IndexOutOfBoundsException,
  Iterator,
  NoSuchElementException,
} from '../../src/index.js';

const list = { subject: 'CopyOnWriteArrayList', type: List };
const set = { subject: 'CopyOnWriteArraySet', type: Set };

class LiveIterator extends Iterator {
  #cursor = 0;

  constructor(source, snapshot) {
    super();
    this.source = source;
    this.remove = () => snapshot.remove();
  }

  // It gives up in the end, since a callback that appends would else keep it going until the step's time is up.
  hasNext() {
    return this.#cursor < 200 && this.#cursor < this.source.size();
  }

  next() {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.source.toArray()[this.#cursor++];
  }
}

function rethrowing(change) {
  return (_, right) => {
    try {
      return right();
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? change(error) : error;
    }
  };
}

/** `wrong` takes the receiver, a function that makes the right call (with other arguments, if given), and the arguments. */
export const FAULTS = [
  {
    title: "a list's iterator sees later writes",
    ...list,
    method: 'iterator',
    wrong: (self, right) => new LiveIterator(self, right()),
  },
  {
    title: "a set's iterator sees later writes",
    ...set,
    method: 'iterator',
    wrong: (self, right) => new LiveIterator(self, right()),
  },
  {
    title: 'toArray leaks the backing array',
    ...list,
    method: 'toArray',
    wrong: (self, right, ...args) => (args.length === 0 ? self.array() : right()),
  },
  {
    title: 'get throws the superclass of the right exception',
    ...list,
    method: 'get',
    wrong: rethrowing((error) => new IndexOutOfBoundsException(error.message)),
  },
  {
    title: 'an iterator refuses remove with the wrong exception',
    ...list,
    type: List.COWIterator,
    method: 'remove',
    wrong() {
      throw new IllegalStateException();
    },
  },
  {
    title: 'add words a bad index wrongly',
    ...list,
    method: 'add',
    wrong: rethrowing((error) => new IndexOutOfBoundsException(error.message.replace('Size', 'Length'))),
  },
  {
    title: 'lastIndexOf starts one place early',
    ...list,
    method: 'lastIndexOf',
    wrong: (self, right, element, from) => (from >= 0 && from < self.size() ? right(element, from - 1) : right()),
  },
  {
    title: 'addAllAbsent misses duplicates inside its argument',
    ...list,
    method: 'addAllAbsent',
    wrong(self, right, other) {
      if (other === null) return right();
      const absent = other.toArray().filter((element) => !self.contains(element));
      self.addAll(absent);
      return absent.length;
    },
  },
  {
    title: 'the natural order sorts numbers as text',
    ...list,
    method: 'sort',
    wrong(self, right, comparator) {
      const isOfNumbers = self.toArray().every((element) => typeof element === 'number');
      return comparator === null && isOfNumbers ? right((left, other) => `${left}`.localeCompare(`${other}`)) : right();
    },
  },
  {
    title: 'replaceAll keeps half its work when the operator throws',
    ...list,
    method: 'replaceAll',
    wrong(self, right, operator) {
      const done = [];
      try {
        right(operator && ((element) => done[done.push(operator(element)) - 1]));
      } catch (error) {
        done.slice(0, self.size()).forEach((element, index) => self.set(index, element));
        throw error;
      }
    },
  },
  {
    title: 'a stale sub list keeps working',
    ...list,
    type: List.COWSubList,
    method: 'size',
    wrong(self, right) {
      try {
        self.lastSize = right();
      } catch {
        self.lastSize ??= 0;
      }
      return self.lastSize;
    },
  },
  { title: 'clone returns the list itself', ...list, method: 'clone', wrong: (self) => self },
  {
    title: 'a set compares its elements by identity',
    ...set,
    method: 'contains',
    wrong: (self, _, element) => self.toArray().includes(element),
  },
  {
    title: 'removing what is not there removes the last element',
    ...set,
    method: 'remove',
    wrong: (self, right) => right() || (right(self.toArray().at(-1)) && false),
  },
];

/** Runs `work` with the fault in place. */
export async function withFault({ type: { prototype }, method, wrong }, work) {
  const own = Object.getOwnPropertyDescriptor(prototype, method);
  const original = prototype[method];
  prototype[method] = function (...args) {
    return wrong(this, (...others) => original.apply(this, others.length > 0 ? others : args), ...args);
  };
  try {
    return await work();
  } finally {
    if (own) Object.defineProperty(prototype, method, own);
    else delete prototype[method];
  }
}
