export { ForkJoinPool } from '../../../internal/executors/fork-join.js';
