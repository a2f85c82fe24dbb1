// `juc api`: from a name as people write it to the catalog's entries.
import { InputError } from '../../conformance/errors.js';
import { nearNames } from '../../conformance/suggest.js';
import { readEntry, readIndex, type IndexEntry, type TypeEntry } from '../reference/entries.js';
import { typesNamed } from '../reference/names.js';

export interface Answer {
  /** `type`: whole types. `member`: types with only the members that were asked for. */
  readonly kind: 'type' | 'member';
  readonly types: readonly TypeEntry[];
}

const sameName = (left: string, right: string): boolean => left.toLowerCase() === right.toLowerCase();

function notFound(what: string, name: string, candidates: readonly string[], prefix = ''): InputError {
  const containing = candidates.filter((one) => name.length > 3 && one.toLowerCase().includes(name.toLowerCase()));
  const near = [...new Set([...nearNames(name, candidates), ...containing])].slice(0, 5);
  const offer = near.length > 0 ? `. Did you mean ${near.map((one) => prefix + one).join(', ')}?` : '';
  return new InputError(`${what}${offer}`);
}

function withMembers(type: IndexEntry, wanted: string): TypeEntry {
  const entry = readEntry(type);
  return { ...entry, members: entry.members.filter(({ name }) => sameName(name, wanted)) };
}

function memberOf(types: readonly IndexEntry[], given: string, index: readonly IndexEntry[]): Answer {
  const isConstructor = given === 'new' || sameName(given, 'constructor') || sameName(given, types[0].name);
  const wanted = isConstructor ? '<init>' : given;
  const has = ({ members }: IndexEntry): boolean => members.some((name) => sameName(name, wanted));
  const owners = [types, index.filter(({ javaName }) => javaName === 'java.lang.Object' && !isConstructor)]
    .map((candidates) => candidates.filter(has))
    .find(({ length }) => length > 0);
  const [{ name, members }] = types;
  if (!owners) throw notFound(`${name} has no member ${given}, in the JDK or in the port`, given, members, `${name}.`);
  return { kind: 'member', types: owners.map((type) => withMembers(type, wanted)) };
}

export function lookUp(query: string): Answer {
  const index = readIndex();
  const text = query.replace(/(?<!\.|#)<.*>|\(.*|;\s*$/g, '').trim();
  const made = /^new\s+(.*)/.exec(text);
  const path = (made ? `${made[1]}.new` : text).split(/::|[.#\s]+/).filter(Boolean);
  if (path.length === 0) throw new InputError('name a class, a member or both, as in: juc api Semaphore.acquire');
  const last = path.at(-1)!;
  const types = typesNamed(path.join('.'), index);
  // `lock` is a method before it is the type Lock.
  const owners = index.filter(({ members }) => members.includes(last));
  const isMethod = path.length === 1 && /^[a-z]/.test(last) && owners.some(({ present }) => present);
  if (types.length > 0 && !isMethod) return { kind: 'type', types: types.map(readEntry) };

  if (path.length > 1) {
    const name = path.slice(0, -1).join('.');
    const holders = typesNamed(name, index);
    if (holders.length > 0) return memberOf(holders, last, index);
    const simple = path.find((part) => /^[A-Z]/.test(part)) ?? path.at(-2)!;
    const names = index.map((type) => type.name);
    throw notFound(
      `the ported packages have no type ${/^[A-Z]/.test(last) && simple === last ? text : name}`,
      simple,
      names,
    );
  }
  const having = index.filter(({ members }) => members.some((name) => sameName(name, last)));
  const shown = having.some(({ present }) => present) ? having.filter(({ present }) => present) : having;
  if (shown.length > 0) return { kind: 'member', types: shown.map((type) => withMembers(type, last)) };
  const everything = index.flatMap(({ name, members }) => [name, ...members]);
  throw notFound(`no type or member is called ${last}`, last, everything);
}
