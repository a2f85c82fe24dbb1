// ListBase with streams and searching. AbstractList imports its views, so they extend this class instead of it.
import type { Stream } from '../../java/util/stream/Stream.js';
import type { CollectionLike } from '../collection-arguments.js';
import { callEquals, canonical } from '../equality.js';
import { ListBase } from '../ListBase.js';
import { streamOf } from '../streams/Pipeline.js';

/** What the arguments of `add` can be. */
export type AddArguments<E> = [element: E] | [index: number, element: E];
/** What the arguments of `addAll` can be. */
export type AddAllArguments<E> = [other: CollectionLike<E>] | [index: number, other: CollectionLike<E>];

/** What AbstractList shares with its views. */
export abstract class StreamingList<E> extends ListBase<E> {
  /** Where `element` first stands, or -1. */
  indexOf(element: unknown): number {
    const wanted = canonical(element);
    for (const iterator = this.listIterator(); iterator.hasNext();) {
      if (callEquals(wanted, canonical(iterator.next()))) return iterator.previousIndex();
    }
    return -1;
  }

  /** Where `element` last stands, or -1. */
  lastIndexOf(element: unknown): number {
    const wanted = canonical(element);
    for (const iterator = this.listIterator(this.size()); iterator.hasPrevious();) {
      if (callEquals(wanted, canonical(iterator.previous()))) return iterator.nextIndex();
    }
    return -1;
  }

  /** A lazy stream of the elements. It meets changes to the list as the spliterator does. */
  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  /** A stream that is marked as parallel. It still runs in sequence. */
  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }
}
