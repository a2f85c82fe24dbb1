export { NullPointerException } from '../../internal/throwables.js';
