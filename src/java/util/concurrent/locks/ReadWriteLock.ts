import { interfaceValue, type InterfaceValue } from '../../../../internal/classes.js';
import type { Lock } from './Lock.js';

/** Two locks over the same data, which admit either many readers or one writer. */
export interface ReadWriteLock {
  /** The lock that readers share. */
  readLock(): Lock;
  /** The lock that keeps everyone else out. */
  writeLock(): Lock;
}

/** Supports `instanceof ReadWriteLock`. */
export const ReadWriteLock: InterfaceValue<ReadWriteLock> = /* @__PURE__ */ interfaceValue('ReadWriteLock');
