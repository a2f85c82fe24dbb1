// Chooses the wrapper for an interface.
import { nonNull, wrongArgument } from '../arguments.js';
import { hasMethod } from '../classes.js';
import { CollectionWrapper, SetWrapper, type Access } from './CollectionWrapper.js';
import { listWrapperFor } from './ListWrapper.js';
import { MapWrapper } from './MapWrapper.js';
import { NavigableMapWrapper, SequencedMapWrapper, SortedMapWrapper } from './sequenced-maps.js';
import { NavigableSetWrapper, SequencedSetWrapper, SequencedWrapper, SortedSetWrapper } from './sequenced.js';

type Wrapper = new (source: never, access: Access) => { readonly access: Access };

/** For each interface, a method that tells it from those above it. */
const TELLING_METHODS = {
  Collection: 'iterator',
  SequencedCollection: 'getFirst',
  Set: 'iterator',
  SequencedSet: 'getFirst',
  SortedSet: 'first',
  NavigableSet: 'floor',
  List: 'listIterator',
  Deque: 'offerFirst',
  Enumeration: 'nextElement',
  Map: 'entrySet',
  SequencedMap: 'firstEntry',
  SortedMap: 'firstKey',
  NavigableMap: 'floorKey',
};

const WRAPPERS = {
  Collection: CollectionWrapper,
  SequencedCollection: SequencedWrapper,
  Set: SetWrapper,
  SequencedSet: SequencedSetWrapper,
  SortedSet: SortedSetWrapper,
  NavigableSet: NavigableSetWrapper,
  Map: MapWrapper,
  SequencedMap: SequencedMapWrapper,
  SortedMap: SortedMapWrapper,
  NavigableMap: NavigableMapWrapper,
};

/** Takes a parameter that is used in place. A JavaScript array, Set or Map cannot be, so it is refused by name. */
export function toJava<S>(kind: keyof typeof TELLING_METHODS, source: S): S {
  if (hasMethod(nonNull(source), TELLING_METHODS[kind])) return source;
  throw wrongArgument(`a Java ${kind}${Array.isArray(source) ? ' (Arrays.asList wraps an array)' : ''}`, source);
}

/** A view of `source` as the interface `kind`. A view that only reads is not wrapped in another like it. */
export function wrap<S extends object>(kind: keyof typeof WRAPPERS | 'List', source: S, access: Access): S {
  toJava(kind, source);
  const Wrapper: Wrapper = kind === 'List' ? listWrapperFor(source) : WRAPPERS[kind];
  if (access === 'read' && source instanceof Wrapper && source.constructor === Wrapper && source.access === 'read')
    return source;
  return new Wrapper(source as never, access) as unknown as S;
}
