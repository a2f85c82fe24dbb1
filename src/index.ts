export * from './extras/index.js';
export * from './java/lang/index.js';
export * from './java/util/index.js';
export * from './java/util/concurrent/index.js';
export * from './java/util/concurrent/atomic/index.js';
export * from './java/util/concurrent/locks/index.js';
export * from './java/util/function/index.js';
export * from './java/util/stream/index.js';
