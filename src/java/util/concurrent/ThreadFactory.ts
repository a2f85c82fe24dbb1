import type { Runnable } from '../../lang/Runnable.js';
import type { Thread } from '../../lang/Thread.js';

/** Makes an unstarted thread for a task, or declines with `null`. A function, or an object with `newThread`. */
export type ThreadFactory = ((task: Runnable) => Thread | null) | { newThread(task: Runnable): Thread | null };
