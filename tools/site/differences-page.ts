// The second half of docs/differences.md. What stands above the marker is written by hand.
import { basename } from 'node:path';
import type { Mark } from '../reference/coverage.js';
import type { TypeEntry } from '../reference/entries.js';
import { code, escaped, table } from './markdown.js';

const MARKER = '<!-- npm run generate writes the rest of this page. -->';

/** A scenario file is named for its class, with an optional topic after a hyphen. */
export function sectionOf({ file }: Mark): string {
  return basename(file, '.jsh').split('-')[0];
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

function marked(marks: readonly Mark[]): string[] {
  return grouped(marks, sectionOf)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, own]) => {
      const rows = own.map(({ statement, jdk, reason }) => [code(statement), code(jdk), escaped(reason)]);
      return `### ${name}\n\n${table(['Statement', 'The JDK', 'Why the port differs'], rows)}`;
    });
}

/** An inherited member is listed with the type that it comes from. */
function omissions(types: readonly TypeEntry[]): string[][] {
  const byName = new Map(types.map((type) => [type.javaName, type]));
  const leftOut = types.flatMap(({ name, port, omitted, members, ancestors }) => {
    if (!port) return omitted && !name.includes('.') ? [{ name, omitted }] : [];
    const isInherited = (member: string): boolean =>
      ancestors.some((ancestor) => byName.get(ancestor)?.members.some((one) => one.name === member && one.omitted));
    return members
      .filter((member) => member.omitted && !isInherited(member.name))
      .map((member) => ({
        name: `${name}.${/\w+(\(.*\))?(?= throws|$)/.exec(member.java!.signature)![0]}`,
        omitted: member.omitted!,
      }));
  });
  return grouped(leftOut, ({ omitted }) => omitted).map(([reason, own]) => [
    own.map(({ name }) => code(name)).join(', '),
    escaped(reason),
  ]);
}

export function differencesPage(current: string, types: readonly TypeEntry[], marks: readonly Mark[]): string {
  if (!current.includes(MARKER)) throw new Error(`docs/differences.md lacks the line ${MARKER}`);
  return `${current.slice(0, current.indexOf(MARKER))}${MARKER}

## Marked in the scenarios

Each of these steps runs on the JDK and on the port, and fails the check if the two come to agree.

${marked(marks).join('\n\n')}

## Left out

${table(['Type or member', 'Reason'], omissions(types))}
`;
}
