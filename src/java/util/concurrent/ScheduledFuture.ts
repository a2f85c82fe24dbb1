import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Delayed } from './Delayed.js';
import type { Future } from './Future.js';

/** The future of a scheduled task, which also tells how long it is until its next run. */
export interface ScheduledFuture<V> extends Delayed, Future<V> {}

/** Supports `instanceof`. */
export const ScheduledFuture: InterfaceValue<ScheduledFuture<unknown>> = interfaceValue('ScheduledFuture');
