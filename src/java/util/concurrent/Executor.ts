import { hasMethod, interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Runnable } from '../../lang/Runnable.js';

/**
 * Runs tasks, now or later. A function, or an object with `execute`. It is handed a Runnable in either form, and throws
 * RejectedExecutionException if it will not take it.
 */
export type Executor = ((task: Runnable) => unknown) | { execute(task: Runnable): unknown };

/** Supports `instanceof`, which holds for objects with `execute`. */
export const Executor: InterfaceValue<{ execute(task: Runnable): unknown }> = interfaceValue('Executor', (value) =>
  hasMethod(value, 'execute'),
);
