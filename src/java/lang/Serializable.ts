import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';

/** Marks a class that `java.io.Serializable` marks in Java. Java's serialization itself is not ported. */
export interface Serializable {}

/** Supports `instanceof`. Mark a class of your own with `implementing`. */
export const Serializable: InterfaceValue<Serializable> = interfaceValue('Serializable');
