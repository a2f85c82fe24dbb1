import { Thread } from '../../java/lang/Thread.js';
import { ArrayList } from '../../java/util/ArrayList.js';
import type { Collection } from '../../java/util/Collection.js';
import type { Waiter } from './WaitQueue.js';

/** The threads of these waiters, as `getQueuedThreads` and its kin give them. */
export function threadsOf(waiters: Waiter[]): Collection<Thread> {
  return new ArrayList(waiters.map(({ strand }) => Thread.of(strand)));
}
