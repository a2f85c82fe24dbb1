// What the copy-on-write list and its views share.
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { implement } from '../classes.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { ListBase } from '../ListBase.js';
import { streamOf } from '../streams/Pipeline.js';

/** What the copy-on-write list and its views share. */
export abstract class CowListBase<E> extends ListBase<E> {
  static {
    implement(this, 'RandomAccess');
  }

  /** Removes each element that `filter` accepts, in one step. Returns whether there was any. */
  abstract removeIf(filter: Predicate<E>): boolean;

  /** Removes each element that `other` contains, in one step. Returns whether there was any. */
  removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.removeIf((element) => unwanted.contains(element));
  }

  /** Removes each element that `other` does not contain, in one step. Returns whether there was any. */
  retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this.removeIf((element) => !wanted.contains(element));
  }

  /** A lazy stream of what {@link spliterator} gives. */
  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  /** A stream that is marked as parallel. It still runs in sequence. */
  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }
}
