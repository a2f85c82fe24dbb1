// A port with planted faults: one class is wrong, one dies and one is missing.
import * as juc from '../../src/index.js';

export * from '../../src/index.js';

export class HashSet extends juc.HashSet {
  isEmpty() {
    return this.size() <= 1;
  }
}

export class LinkedHashSet extends juc.LinkedHashSet {
  clear() {
    process.exit(1);
  }
}

export const SynchronousQueue = undefined;
