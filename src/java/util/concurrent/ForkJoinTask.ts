export { ForkJoinTask } from '../../../internal/executors/fork-join.js';
