import { declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import { EmptyStackException } from './EmptyStackException.js';
import { Vector } from './Vector.js';

/** A Vector that is used from its end: the last element is the top. */
export class Stack<E> extends Vector<E> {
  static {
    declareClass(this, 'java.util.Stack');
  }

  /** An empty stack. */
  constructor() {
    super();
  }

  /** Puts `item` on top, and returns it. */
  push(item: E): E {
    this.addElement(item);
    return canonical(item);
  }

  /**
   * Removes the top element, and returns it.
   * @throws EmptyStackException if there is none.
   */
  pop(): E {
    const top = this.peek();
    this.removeElementAt(this.size() - 1);
    return top;
  }

  /**
   * The top element.
   * @throws EmptyStackException if there is none.
   */
  peek(): E {
    if (this.empty()) throw new EmptyStackException();
    return this.elementAt(this.size() - 1);
  }

  /** Whether there are no elements. */
  empty(): boolean {
    return this.size() === 0;
  }

  /** How deep the topmost element that equals `element` lies, where the top is 1; or -1. */
  search(element: unknown): number {
    const index = this.lastIndexOf(element);
    return index < 0 ? -1 : this.size() - index;
  }
}
