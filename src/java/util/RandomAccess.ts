import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';

/** Marks a list whose `get` takes constant time. */
export interface RandomAccess {}

/** Supports `instanceof`. Mark a class of your own with `implementing`. */
export const RandomAccess: InterfaceValue<RandomAccess> = interfaceValue('RandomAccess');
