// How each linked queue's traversals meet changes. None of it is specified; all of it is observed on the JDK.
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { UNKNOWN_SIZE } from '../spliterators.js';
import { ChainIterator, ChainSpliterator } from './chain-traversal.js';
import { Chain, Link } from './Chain.js';

const BATCH_SIZE = 64;

/** For LinkedBlockingQueue. A bulk operation reads 64 elements before it calls back about any of them. */
export class BatchedChain<E> extends Chain<E> {
  #inBatches(start: Link<E> | null, visit: (links: Link<E>[]) => void): void {
    for (let link = start; link;) {
      const links = [];
      for (; link && links.length < BATCH_SIZE; link = this.step(link)) if (link.item !== null) links.push(link);
      visit(links);
    }
  }

  override forEachFrom(start: Link<E> | null, accept: (element: E) => void): void {
    this.#inBatches(start, (links) => {
      for (const element of links.map(({ item }) => item!)) accept(element);
    });
  }

  removeIf(test: (element: E) => boolean): boolean {
    let changed = false;
    this.#inBatches(this.first, (links) => {
      for (const link of links.filter(({ item }) => item !== null && test(item))) {
        if (this.discard(link)) changed = true;
      }
    });
    return changed;
  }

  iterator(backward = false): Iterator<E> {
    return new ChainIterator(this, backward, BATCH_SIZE);
  }

  spliterator(): Spliterator<E> {
    return new ChainSpliterator(this, this.size);
  }
}

/** For LinkedBlockingDeque. Whatever is removed at an end counts as polled there, and `clear` ends every traversal. */
export class BatchedDequeChain<E> extends BatchedChain<E> {
  override discard(link: Link<E>): boolean {
    if (link === this.first) this.shift();
    else if (link === this.last) this.pop();
    else return super.discard(link);
    this.onRemoval?.();
    return true;
  }

  override clear(): void {
    for (let link = this.first; link; link = this.first) {
      this.unlink(link);
      link.next = null;
    }
    this.onRemoval?.();
  }
}

/**
 * For the queues that take no lock in Java. A link at an end stays there, empty, until another is put beyond it, so a
 * traversal that has not ended meets whatever is added later.
 */
export class LiveChain<E> extends Chain<E> {
  override push(element: E): void {
    const { last } = this;
    super.push(element);
    if (last?.item === null) this.#drop(last);
  }

  override unshift(element: E): void {
    const { first } = this;
    super.unshift(element);
    if (first?.item === null && first !== this.last) this.#drop(first);
  }

  override shift(): E | null {
    return this.#takeFrom(this.start());
  }

  override pop(): E | null {
    return this.#takeFrom(this.start(true));
  }

  #takeFrom(link: Link<E> | null): E | null {
    if (!link) return null;
    const { item } = link;
    this.unlink(link);
    return item;
  }

  override unlink(link: Link<E>): void {
    link.item = null;
    this.size--;
    if (link !== this.last) this.#drop(link);
  }

  #drop(link: Link<E>): void {
    this.bypass(link);
    if (!link.previous) link.next = link;
  }

  removeIf(test: (element: E) => boolean): boolean {
    let changed = false;
    for (let link = this.start(); link; link = this.seek(link)) {
      const next = this.step(link);
      if (test(link.item!) && this.discard(link)) changed = true;
      link = next;
    }
    return changed;
  }

  iterator(backward = false): Iterator<E> {
    return new ChainIterator(this, backward);
  }

  spliterator(): Spliterator<E> {
    return new ChainSpliterator(this, UNKNOWN_SIZE);
  }
}

/** For the one with two directions. Observed: it starts with an empty link, which stays behind what is added in front. */
export class LiveDequeChain<E> extends LiveChain<E> {
  constructor() {
    super();
    this.first = this.last = new Link<E>(null, null, null);
  }

  /** Observed: a deque that is constructed with exactly one element has an empty link behind that too. */
  endConstruction(): void {
    const { first } = this;
    if (first && this.size === 1) this.last = first.next = new Link<E>(null, first, null);
  }
}

/** For those of them that have one direction. */
export class LiveQueueChain<E> extends LiveChain<E> {
  /** Observed: the link that follows is read before the callback runs. */
  override forEachFrom(start: Link<E> | null, accept: (element: E) => void): void {
    for (let link = this.seek(start); link;) {
      const next = this.step(link);
      accept(link.item!);
      link = this.seek(next);
    }
  }
}
