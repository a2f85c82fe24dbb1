import { CopyOnWriteArrayList, CopyOnWriteArraySet } from '../../src/index.js';
import { JDK, PORT, words, type Workload } from './workload.js';

const SLICE = 'slice list';
const ROUNDS = 1000;

/** The copy-on-write list that a porter would write by hand. */
class SliceList<E> {
  #items: E[];

  constructor(items: E[] = []) {
    this.#items = items;
  }

  add(element: E): void {
    const copy = this.#items.slice();
    copy.push(element);
    this.#items = copy;
  }

  removeElement(element: E): void {
    const copy = this.#items.slice();
    copy.splice(copy.indexOf(element), 1);
    this.#items = copy;
  }

  set(index: number, element: E): void {
    const copy = this.#items.slice();
    copy[index] = element;
    this.#items = copy;
  }

  size(): number {
    return this.#items.length;
  }

  [Symbol.iterator](): Iterator<E> {
    return this.#items[Symbol.iterator]();
  }
}

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

type Listener = (round: number) => number;
type Editable<E> = Iterable<E> & Pick<SliceList<E>, 'add' | 'removeElement' | 'set' | 'size'>;

function appending(list: Pick<Editable<number>, 'add' | 'size'>, size: number): number {
  for (let number = 0; number < size; number++) list.add(number);
  return list.size();
}

function summing(numbers: Iterable<number>): () => number {
  const once = (): number => {
    let sum = 0;
    for (const number of numbers) sum = (sum + number) | 0;
    return sum;
  };
  return () => {
    let sum = 0;
    for (let round = 0; round < 100; round++) sum = (sum + once()) | 0;
    return sum;
  };
}

function notifying(make: (listeners: Listener[]) => Editable<Listener>, size: number): () => number {
  const [guest, ...regulars] = range(size + 1).map(
    (id): Listener =>
      (round) =>
        round + id,
  );
  const listeners = make(regulars);
  return () => {
    let sum = 0;
    for (let round = 0; round < ROUNDS; round++) {
      if (round % 50 === 0) listeners.add(guest);
      for (const listener of listeners) sum = (sum + listener(round)) | 0;
      if (round % 50 === 0) listeners.removeElement(guest);
    }
    return sum;
  };
}

function overwriting(list: Editable<number>): () => number {
  return () => {
    let sum = 0;
    list.set(0, 0);
    for (let round = 0; round < ROUNDS; round++) {
      const snapshot = list[Symbol.iterator]();
      list.set(round % 8, round);
      sum += snapshot.next().value as number;
    }
    return sum;
  };
}

export const LIST_WORKLOADS: Workload[] = [
  {
    id: 'append',
    title: 'Add 10,000 numbers to a copy-on-write list',
    size: 10_000,
    operations: (size) => size,
    hasJdk: true,
    isList: true,
    limits: [
      { factor: 3, peers: ['Array'] },
      { factor: 0.05, peers: [JDK] },
    ],
    contenders: {
      [PORT]: (size) => () => appending(new CopyOnWriteArrayList<number>(), size),
      Array: (size) => () => {
        const array = [];
        for (let number = 0; number < size; number++) array.push(number);
        return array.length;
      },
      [SLICE]: (size) => () => appending(new SliceList(), size),
      async Immutable(size) {
        const { List } = await import('immutable');
        return () => range(size).reduce((list, number) => list.push(number), List<number>()).size;
      },
    },
  },
  {
    id: 'iterate',
    title: '`for…of` over 1,000 elements',
    size: 1000,
    operations: (size) => 100 * size,
    hasJdk: true,
    isList: true,
    limits: [{ factor: 1.5, peers: ['Array'] }],
    contenders: {
      [PORT]: (size) => summing(new CopyOnWriteArrayList(range(size))),
      Array: (size) => summing(range(size)),
      Immutable: async (size) => summing((await import('immutable')).List(range(size))),
    },
  },
  {
    id: 'notify',
    title: 'Notify 16 listeners; one joins and leaves every 50th round',
    size: 16,
    operations: (size) => ROUNDS * size,
    hasJdk: true,
    isList: true,
    limits: [{ factor: 1, peers: [SLICE] }],
    contenders: {
      [PORT]: (size) => notifying((listeners) => new CopyOnWriteArrayList(listeners), size),
      [SLICE]: (size) => notifying((listeners) => new SliceList(listeners), size),
    },
  },
  {
    id: 'overwrite',
    title: '`set` on 1,000 elements, an iterator taken before each',
    size: 1000,
    operations: () => ROUNDS,
    hasJdk: true,
    isList: true,
    limits: [{ factor: 1.2, peers: [SLICE] }],
    contenders: {
      [PORT]: (size) => overwriting(new CopyOnWriteArrayList(range(size))),
      [SLICE]: (size) => overwriting(new SliceList(range(size))),
    },
  },
  {
    id: 'set',
    title: 'Add 10,000 strings to a copy-on-write set',
    size: 10_000,
    operations: (size) => size,
    hasJdk: true,
    limits: [
      { factor: 3, peers: ['Set'] },
      { factor: 0.02, peers: [JDK] },
    ],
    contenders: {
      [PORT](size) {
        const keys = words(size);
        return () => {
          const set = new CopyOnWriteArraySet<string>();
          for (const key of keys) set.add(key);
          return set.size();
        };
      },
      Set(size) {
        const keys = words(size);
        return () => {
          const set = new Set<string>();
          for (const key of keys) set.add(key);
          return set.size;
        };
      },
    },
  },
];

/** Uses the list, its hand-written rival and their neighbours with many kinds of element, as a real program has. */
export function useManyTypes(
  others: ((elements: unknown[]) => Iterable<unknown> & { add(element: unknown): unknown })[],
): void {
  class Subclass extends CopyOnWriteArrayList<unknown> {}
  const samples = [
    [1, 2],
    [0.5, 1.5],
    ['a', 'b'],
    [{ a: 1 }, { b: 2 }],
    [1n, null],
    [() => 1, []],
    [true, new Date(0)],
  ];
  for (let round = 0; round < 3000; round++) {
    for (const sample of samples) {
      const lists: Editable<unknown>[] = [
        new CopyOnWriteArrayList<unknown>(sample),
        new Subclass(sample),
        new SliceList<unknown>([...sample]),
      ];
      for (const list of lists) {
        for (const element of list) list.add(element);
        list.set(0, sample[1]);
        list.removeElement(sample[1]);
      }
      for (const collection of others.map((make) => make(sample)))
        for (const element of [...collection]) collection.add(element);
    }
  }
}
