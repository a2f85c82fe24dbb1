import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';

/** Marks a class whose `clone()` works. */
export interface Cloneable {}

/** Supports `instanceof`. Mark a class of your own with `implementing`. */
export const Cloneable: InterfaceValue<Cloneable> = interfaceValue('Cloneable');
