export { RuntimeException } from '../../internal/throwables.js';
