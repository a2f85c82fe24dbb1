export { BrokenBarrierException } from './BrokenBarrierException.js';
export type { Callable } from './Callable.js';
export { CancellationException } from './CancellationException.js';
export { CompletionException } from './CompletionException.js';
export { ConcurrentMap } from './ConcurrentMap.js';
export { ExecutionException } from './ExecutionException.js';
export { RejectedExecutionException } from './RejectedExecutionException.js';
export { TimeoutException } from './TimeoutException.js';
