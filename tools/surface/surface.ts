// `juc surface`: the JDK's members, which of them the port has, and which a scenario reaches.
import { InputError } from '../../conformance/errors.js';
import { suggestion } from '../../conformance/suggest.js';
import { isConcurrentType, type MemberEntry, type TypeEntry } from '../reference/entries.js';
import { typesNamed } from '../reference/names.js';

export interface MemberSurface {
  readonly name: string;
  readonly signature: string;
  /** `omitted`: left out for a reason. `unreached`: the port has it, and no scenario calls it. */
  readonly status: 'reached' | 'unreached' | 'omitted' | 'missing';
  readonly reason?: string;
}

/** Constructors, fields and methods, each overload on its own. */
export interface Counts {
  readonly members: number;
  readonly present: number;
  readonly reached: number;
}

export interface TypeSurface {
  readonly name: string;
  readonly present: boolean;
  readonly counts: Counts;
  readonly members: readonly MemberSurface[];
}

export interface Surface {
  readonly types: readonly TypeSurface[];
  /** Of `java.util.concurrent`, `.locks` and `.atomic`. */
  readonly concurrent: Counts & { types: number; typesPresent: number; names: number; namesPresent: number };
}

const isPresent = ({ status }: MemberSurface): boolean => status === 'reached' || status === 'unreached';

function statusOf({ overloads, example, omitted }: MemberEntry): MemberSurface['status'] {
  if (overloads.length > 0) return example ? 'reached' : 'unreached';
  return omitted ? 'omitted' : 'missing';
}

function count(members: readonly MemberSurface[]): Counts {
  const reached = members.filter(({ status }) => status === 'reached').length;
  return { members: members.length, present: members.filter(isPresent).length, reached };
}

export function surfaceOf(type: TypeEntry): TypeSurface {
  const members = type.members.flatMap((member) =>
    member.java
      ? [{ name: member.name, signature: member.java.signature, status: statusOf(member), reason: member.omitted }]
      : [],
  );
  return { name: type.javaName!, present: !!type.port, counts: count(members), members };
}

export function surface(wanted: readonly string[], catalog: readonly TypeEntry[]): Surface {
  const java = catalog.filter(({ javaName }) => javaName);
  const chosen = wanted.flatMap((name) => {
    const found = typesNamed(name, java);
    const names = java.map((type) => type.name);
    if (found.length === 0) throw new InputError(`the ported packages have no type ${name}${suggestion(name, names)}`);
    return found;
  });
  const listed =
    wanted.length > 0 ? chosen : java.filter((type) => type.port || type.javaName!.includes('.concurrent.'));
  const concurrent = java.filter(isConcurrentType).map(surfaceOf);
  const names = (keep: (member: MemberSurface) => boolean): number =>
    concurrent.reduce((sum, { members }) => sum + new Set(members.filter(keep).map(({ name }) => name)).size, 0);
  return {
    types: listed.map(surfaceOf),
    concurrent: {
      types: concurrent.length,
      typesPresent: concurrent.filter(({ present }) => present).length,
      names: names(() => true),
      namesPresent: names(isPresent),
      ...count(concurrent.flatMap(({ members }) => members)),
    },
  };
}

const showCounts = ({ members, present, reached }: Counts): string =>
  `${present} of ${members} members present, ${reached} reached by a scenario`;

export function formatConcurrent({ concurrent }: Surface): string {
  const { types, typesPresent, names, namesPresent } = concurrent;
  const share = (Math.floor((1000 * namesPresent) / names) / 10).toFixed(1);
  return `${typesPresent} of ${types} types and ${namesPresent} of ${names} member names (${share}%); ${showCounts(concurrent)}`;
}

/** In detail, a line for each member. Else only for those that are missing with no reason. */
export function formatSurface(result: Surface, inDetail: boolean): string {
  const lines = result.types.flatMap(({ name, present, counts, members }) => [
    `${name}: ${present ? showCounts(counts) : 'the port lacks this type'}`,
    ...members
      .filter(({ status }) => inDetail || (present && status === 'missing' && name.includes('.concurrent.')))
      .map(({ status, signature, reason }) => `  ${status.padEnd(10)}${signature}${reason ? `  (${reason})` : ''}`),
  ]);
  return [
    ...lines,
    ...(inDetail ? [] : [`java.util.concurrent, .locks and .atomic: ${formatConcurrent(result)}`]),
  ].join('\n');
}
