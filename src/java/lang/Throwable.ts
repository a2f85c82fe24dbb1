export { Throwable } from '../../internal/throwables.js';
