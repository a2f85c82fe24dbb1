import { box } from '../../internal/boxed.js';

export const Integer = { valueOf: box };
