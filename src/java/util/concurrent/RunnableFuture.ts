import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Future } from './Future.js';

/** A Future that is also the Runnable which completes it. */
export interface RunnableFuture<V> extends Future<V> {
  /** Does the work and records its outcome, unless it has been cancelled. */
  run(): Promise<void>;
}

/** Supports `instanceof`. */
export const RunnableFuture: InterfaceValue<RunnableFuture<unknown>> = interfaceValue('RunnableFuture');
