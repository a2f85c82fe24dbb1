export { IllegalStateException } from '../../internal/throwables.js';
