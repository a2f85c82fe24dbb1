// The doubly linked store of the linked queues. A link that has left holds null, and still tells a traversal that stands
// on it where to go on: to its old neighbour, nowhere, or, if it points to itself, to the end of the chain that it left
// by. That last keeps an abandoned iterator from holding on to every link that has passed through since.
//
// Which later changes a traversal sees is not specified, and differs among the JDK's queues. The subclasses in
// chains.ts follow what each is observed to do.
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { callEquals } from '../equality.js';
import type { Store } from './Store.js';

/** One place in a chain. */
export class Link<E> {
  constructor(
    public item: E | null,
    public previous: Link<E> | null,
    public next: Link<E> | null,
  ) {}
}

/** A store with two ends. */
export abstract class Chain<E> implements Store<E> {
  first: Link<E> | null = null;
  last: Link<E> | null = null;
  size = 0;
  onRemoval: (() => void) | null = null;

  abstract removeIf(test: (element: E) => boolean): boolean;
  abstract iterator(backward?: boolean): Iterator<E>;
  abstract spliterator(): Spliterator<E>;

  push(element: E): void {
    const link = new Link(element, this.last, null);
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.size++;
  }

  unshift(element: E): void {
    const link = new Link(element, null, this.first);
    if (this.first) this.first.previous = link;
    else this.last = link;
    this.first = link;
    this.size++;
  }

  shift(): E | null {
    const link = this.first;
    if (!link) return null;
    const { item } = link;
    this.unlink(link);
    link.next = link;
    return item;
  }

  pop(): E | null {
    const link = this.last;
    if (!link) return null;
    const { item } = link;
    this.unlink(link);
    link.previous = link;
    return item;
  }

  peek(backward = false): E | null {
    return this.start(backward)?.item ?? null;
  }

  /** Takes out a link that holds an element. */
  unlink(link: Link<E>): void {
    this.bypass(link);
    link.item = null;
    this.size--;
  }

  /** Joins the neighbours of `link`, which still points to them. */
  protected bypass({ previous, next }: Link<E>): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  /** Takes out a link that a search or a traversal has found, unless it has left already. Returns whether it did. */
  discard(link: Link<E>): boolean {
    if (link.item === null) return false;
    this.unlink(link);
    this.onRemoval?.();
    return true;
  }

  /** The first link that holds an element. */
  start(backward = false): Link<E> | null {
    return this.seek(backward ? this.last : this.first, backward);
  }

  /** The link after `link`, which need not hold an element. */
  step(link: Link<E>, backward = false): Link<E> | null {
    const neighbour = backward ? link.previous : link.next;
    if (neighbour !== link) return neighbour;
    return backward ? this.last : this.first;
  }

  /** The first link from `start` on that holds an element. */
  seek(start: Link<E> | null, backward = false): Link<E> | null {
    let link = start;
    while (link && link.item === null) link = this.step(link, backward);
    return link;
  }

  /** The first link after `link` that holds an element. */
  after(link: Link<E>, backward = false): Link<E> | null {
    return this.seek(this.step(link, backward), backward);
  }

  #find(wanted: unknown, backward: boolean): Link<E> | null {
    let link = this.start(backward);
    while (link && !callEquals(wanted, link.item)) link = this.after(link, backward);
    return link;
  }

  contains(wanted: unknown): boolean {
    return this.#find(wanted, false) !== null;
  }

  remove(wanted: unknown, backward = false): boolean {
    const link = this.#find(wanted, backward);
    return link !== null && this.discard(link);
  }

  clear(): void {
    while (this.size > 0) this.shift();
    this.onRemoval?.();
  }

  forEach(accept: (element: E) => void): void {
    this.forEachFrom(this.first, accept);
  }

  /** Gives `accept` the elements from `start` on. */
  forEachFrom(start: Link<E> | null, accept: (element: E) => void): void {
    for (let link = this.seek(start); link; link = this.after(link)) accept(link.item!);
  }

  toArray(): E[] {
    const elements: E[] = [];
    for (let link = this.first; link; link = link.next) if (link.item !== null) elements.push(link.item);
    return elements;
  }
}
