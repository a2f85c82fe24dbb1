import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { RunnableFuture } from './RunnableFuture.js';
import type { ScheduledFuture } from './ScheduledFuture.js';

/** A scheduled task as it stands in the queue of its executor. */
export interface RunnableScheduledFuture<V> extends RunnableFuture<V>, ScheduledFuture<V> {
  /** Whether it runs again and again. */
  isPeriodic(): boolean;
}

/** Supports `instanceof`. */
export const RunnableScheduledFuture: InterfaceValue<RunnableScheduledFuture<unknown>> =
  interfaceValue('RunnableScheduledFuture');
