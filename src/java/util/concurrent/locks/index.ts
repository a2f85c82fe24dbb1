export { Condition } from './Condition.js';
export { Lock } from './Lock.js';
export { LockSupport } from './LockSupport.js';
export { ReadWriteLock } from './ReadWriteLock.js';
export { ReentrantLock } from './ReentrantLock.js';
export { ReentrantReadWriteLock } from './ReentrantReadWriteLock.js';
