// Finding a type by a name as people write it.
import type { IndexEntry } from './entries.js';

type Named = Pick<IndexEntry, 'name' | 'javaName'>;

/** The types with this simple or qualified name, in any letter case. A nested type also goes by its own name. */
export function typesNamed<Type extends Named>(wanted: string, types: readonly Type[]): Type[] {
  const key = wanted.replace(/[$/]/g, '.').toLowerCase();
  const matching = (nameOf: (type: Type) => string | undefined): Type[] =>
    types.filter((type) => nameOf(type)?.replaceAll('$', '.').toLowerCase() === key);
  const attempts = [
    matching(({ name }) => name),
    matching(({ javaName }) => javaName),
    matching(({ name }) => name.split('.').at(-1)),
  ];
  return attempts.find(({ length }) => length > 0) ?? [];
}
