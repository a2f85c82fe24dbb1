export { CopyOnWriteCache } from './CopyOnWriteCache.js';
export { implementing } from './implementing.js';
export type { ObjectForm } from './ObjectForm.js';
