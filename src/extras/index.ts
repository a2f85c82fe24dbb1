export { implementing } from './implementing.js';
export type { ObjectForm } from './ObjectForm.js';
