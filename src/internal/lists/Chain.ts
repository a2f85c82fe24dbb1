// The doubly linked nodes of a LinkedList, and its iterator. The nodes form a circle through `end`, which holds no
// element, so no edit has a special case at either end.
import { Iterator } from '../../java/util/Iterator.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { toFunction } from '../arguments.js';
import { callEquals, canonical } from '../equality.js';
import { IllegalStateException } from '../throwables.js';
import { checkUnchanged } from './fail-fast.js';

export interface Link<E> {
  element: E;
  previous: Link<E>;
  next: Link<E>;
}

export class Chain<E> {
  readonly end: Link<E>;
  size = 0;
  modCount = 0;

  constructor() {
    this.end = { element: null, previous: null, next: null } as unknown as Link<E>;
    this.end.previous = this.end.next = this.end;
  }

  /** The node at `index`, reached from the nearer end. At the size, that is `end`. */
  at(index: number): Link<E> {
    let link = this.end;
    if (index < this.size >> 1) for (let steps = index; steps >= 0; steps--) link = link.next;
    else for (let steps = this.size - index; steps > 0; steps--) link = link.previous;
    return link;
  }

  /** The first node in the given direction whose element `element` equals, and how many came before it. */
  find(element: unknown, direction: 'next' | 'previous'): { link: Link<E>; passed: number } | undefined {
    const wanted = canonical(element);
    for (let link = this.end[direction], passed = 0; link !== this.end; link = link[direction], passed++) {
      if (callEquals(wanted, link.element)) return { link, passed };
    }
    return undefined;
  }

  insertBefore(next: Link<E>, element: E): void {
    const link = { element: canonical(element), previous: next.previous, next };
    link.previous.next = next.previous = link;
    this.size++;
    this.modCount++;
  }

  /** Removes a node, and returns its element. */
  unlink(link: Link<E>): E {
    const { element, previous, next } = link;
    this.#detach(link);
    previous.next = next;
    next.previous = previous;
    this.size--;
    this.modCount++;
    return element;
  }

  /** A spliterator that still holds the node finds null there, and then the end. */
  #detach(link: Link<E>): void {
    link.element = null as E;
    link.previous = link.next = this.end;
  }

  clear(): void {
    for (let link = this.end.next; link !== this.end;) {
      const { next } = link;
      this.#detach(link);
      link = next;
    }
    this.end.previous = this.end.next = this.end;
    this.size = 0;
    this.modCount++;
  }

  toArray(): E[] {
    const elements: E[] = [];
    for (let link = this.end.next; link !== this.end; link = link.next) elements.push(link.element);
    return elements;
  }
}

export class ChainIterator<E> extends Iterator<E> implements ListIterator<E> {
  readonly #chain: Chain<E>;
  #next: Link<E>;
  #index: number;
  /** The node that was returned last, unless it may not be edited. */
  #current: Link<E> | undefined;
  #expected: number;

  constructor(chain: Chain<E>, index: number) {
    super();
    this.#chain = chain;
    this.#next = chain.at(index);
    this.#index = index;
    this.#expected = chain.modCount;
  }

  hasNext(): boolean {
    return this.#index < this.#chain.size;
  }

  next(): E {
    checkUnchanged(this.#chain, this.#expected);
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.#advance();
  }

  #advance(): E {
    this.#current = this.#next;
    this.#next = this.#next.next;
    this.#index++;
    return this.#current.element;
  }

  hasPrevious(): boolean {
    return this.#index > 0;
  }

  previous(): E {
    checkUnchanged(this.#chain, this.#expected);
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.#current = this.#next = this.#next.previous;
    this.#index--;
    return this.#current.element;
  }

  nextIndex(): number {
    return this.#index;
  }

  previousIndex(): number {
    return this.#index - 1;
  }

  override remove(): void {
    checkUnchanged(this.#chain, this.#expected);
    if (!this.#current) throw new IllegalStateException();
    if (this.#current === this.#next) this.#next = this.#next.next;
    else this.#index--;
    this.#chain.unlink(this.#current);
    this.#edited();
  }

  set(element: E): void {
    if (!this.#current) throw new IllegalStateException();
    checkUnchanged(this.#chain, this.#expected);
    this.#current.element = canonical(element);
  }

  add(element: E): void {
    checkUnchanged(this.#chain, this.#expected);
    this.#chain.insertBefore(this.#next, element);
    this.#index++;
    this.#edited();
  }

  #edited(): void {
    this.#current = undefined;
    this.#expected = this.#chain.modCount;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    while (this.#chain.modCount === this.#expected && this.hasNext()) {
      // Observed: if the action throws, the iterator still stands before that element.
      accept(this.#next.element);
      this.#advance();
    }
    checkUnchanged(this.#chain, this.#expected);
  }
}

/** Runs a list iterator backwards. */
export class DescendingIterator<E> extends Iterator<E> {
  readonly #source: ListIterator<E>;

  constructor(source: ListIterator<E>) {
    super();
    this.#source = source;
  }

  hasNext(): boolean {
    return this.#source.hasPrevious();
  }

  next(): E {
    return this.#source.previous();
  }

  override remove(): void {
    this.#source.remove();
  }
}
