export { IllegalArgumentException } from '../../internal/throwables.js';
