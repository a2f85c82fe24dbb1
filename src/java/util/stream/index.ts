export { BaseStream } from './BaseStream.js';
export type { Collector } from './Collector.js';
export { DoubleStream } from './DoubleStream.js';
export { IntStream } from './IntStream.js';
export { LongStream } from './LongStream.js';
export { Stream } from './Stream.js';
