export { Exception } from '../../internal/throwables.js';
