export { BaseStream } from './BaseStream.js';
export { Collector } from './Collector.js';
export { Collectors } from './Collectors.js';
export { DoubleStream } from './DoubleStream.js';
export { IntStream } from './IntStream.js';
export { LongStream } from './LongStream.js';
export { Stream } from './Stream.js';
export { StreamSupport } from './StreamSupport.js';
