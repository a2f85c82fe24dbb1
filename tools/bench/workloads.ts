import { ConcurrentHashMap, CopyOnWriteArrayList } from '../../src/index.js';
import { LIST_WORKLOADS } from './lists.js';
import { MAP_WORKLOADS } from './maps.js';
import { WAIT_WORKLOADS } from './waits.js';
import { PORT } from './workload.js';

export const WORKLOADS = [...LIST_WORKLOADS, ...MAP_WORKLOADS, ...WAIT_WORKLOADS];

function filled<T>(container: T, keys: readonly string[], add: (container: T, key: string) => unknown): T {
  for (const key of keys) add(container, key);
  return container;
}

/** What a container of the same strings may weigh, beside the native one. */
export const FOOTPRINTS: { title: string; factor: number; contenders: Record<string, (keys: string[]) => object> }[] = [
  {
    title: 'Memory of a list of 1,000,000, in bytes an element',
    factor: 1.5,
    contenders: {
      [PORT]: (keys) => filled(new CopyOnWriteArrayList<string>(), keys, (list, key) => list.add(key)),
      Array: (keys) => filled([] as string[], keys, (array, key) => array.push(key)),
    },
  },
  {
    title: 'Memory of a hash map of 1,000,000, in bytes an entry',
    factor: 2.5,
    contenders: {
      [PORT]: (keys) => filled(new ConcurrentHashMap<string, number>(), keys, (map, key) => map.put(key, 1)),
      Map: (keys) => filled(new Map<string, number>(), keys, (map, key) => map.set(key, 1)),
    },
  },
];
