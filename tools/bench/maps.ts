import { ConcurrentHashMap, ConcurrentSkipListMap } from '../../src/index.js';
import { PORT, scattered, words, type Contender, type Workload } from './workload.js';

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }

  hashCode(): number {
    return (Math.imul(this.x, 31) + this.y) | 0;
  }
}

const points = (size: number): Point[] => scattered(size).map((number) => new Point(number >> 4, number & 15));

/** A kind of map, through the three calls that the workloads make. */
interface Kind<K, M> {
  make(): M;
  put(map: M, key: K, value: number): unknown;
  get(map: M, key: K): number | null | undefined;
}

/** Lookups use equal keys that were made apart, as a program's do. */
function filling<K, M>(keysOf: (size: number) => K[], load: () => Kind<K, M> | Promise<Kind<K, M>>): Contender {
  return async (size) => {
    const { make, put, get } = await load();
    const [keys, probes] = [keysOf(size), keysOf(size)];
    return () => {
      const map = make();
      let sum = 0;
      for (let index = 0; index < size; index++) put(map, keys[index], index);
      for (let round = 0; round < 4; round++) {
        for (let index = 0; index < size; index++) sum = (sum + get(map, probes[index])!) | 0;
      }
      return sum;
    };
  };
}

type Getter<K> = { get(key: K): number | null | undefined };

function withPut<K>(make: () => Getter<K> & { put(key: K, value: number): unknown }): Kind<K, ReturnType<typeof make>> {
  return { make, put: (map, key, value) => map.put(key, value), get: (map, key) => map.get(key) };
}

function withSet<K>(make: () => Getter<K> & { set(key: K, value: number): unknown }): Kind<K, ReturnType<typeof make>> {
  return { make, put: (map, key, value) => map.set(key, value), get: (map, key) => map.get(key) };
}

const common = { size: 100_000, operations: (size: number): number => 5 * size, hasJdk: true };

export const MAP_WORKLOADS: Workload[] = [
  {
    ...common,
    id: 'strings',
    title: 'ConcurrentHashMap, 100,000 string keys, one put and four gets each',
    limits: [{ factor: 1.5, peers: ['Map'] }],
    contenders: {
      [PORT]: filling(words, () => withPut(() => new ConcurrentHashMap<string, number>())),
      Map: filling(words, () => withSet(() => new Map<string, number>())),
    },
  },
  {
    ...common,
    id: 'objects',
    title: 'The same, keys with `equals` and `hashCode`',
    limits: [{ factor: 0.5, peers: ['Immutable', 'tstl'] }],
    contenders: {
      [PORT]: filling(points, () => withPut(() => new ConcurrentHashMap<Point, number>())),
      Immutable: filling(points, async () => {
        const { Map } = await import('immutable');
        return withSet(() => Map<Point, number>().asMutable());
      }),
      tstl: filling(points, async () => {
        const { HashMap } = await import('tstl');
        return withSet(
          () =>
            new HashMap<Point, number>(
              (key) => key.hashCode() >>> 0,
              (left, right) => left.equals(right),
            ),
        );
      }),
    },
  },
  {
    ...common,
    id: 'sorted',
    title: 'ConcurrentSkipListMap, 100,000 number keys, the same calls',
    limits: [{ factor: 1, peers: ['js-sdsl', 'sorted-btree', 'JDK'] }],
    contenders: {
      [PORT]: filling(scattered, () => withPut(() => new ConcurrentSkipListMap<number, number>())),
      'js-sdsl': filling(scattered, async () => {
        const { OrderedMap } = await import('js-sdsl');
        const kind: Kind<number, InstanceType<typeof OrderedMap<number, number>>> = {
          make: () => new OrderedMap<number, number>(),
          put: (map, key, value) => map.setElement(key, value),
          get: (map, key) => map.getElementByKey(key),
        };
        return kind;
      }),
      'sorted-btree': filling(scattered, async () => {
        const { default: BTree } = (await import('sorted-btree')).default;
        return withSet(() => new BTree<number, number>(undefined, (left, right) => left - right));
      }),
    },
  },
];
