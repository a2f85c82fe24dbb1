import { declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import type { Strand } from '../../internal/threads/Strand.js';
import { ThreadLocal } from './ThreadLocal.js';

/** A ThreadLocal whose value a new Thread takes, when it is constructed, from the thread that constructs it. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  static {
    declareClass(this, 'java.lang.InheritableThreadLocal');
  }

  /** The value for a new thread: by default, its maker's. It runs in the maker. */
  protected childValue(parentValue: T): T {
    return parentValue;
  }

  /** @internal */
  inherit(parentValue: unknown): unknown {
    return canonical(this.childValue(parentValue as T));
  }

  /** @internal */
  protected override valuesOf(strand: Strand): WeakMap<object, unknown> {
    return (strand.inheritables ??= new Map());
  }
}
