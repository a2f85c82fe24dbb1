// The answer of `juc api`, as text and as JSON.
import { REFERENCE_VERSION } from '../../conformance/jvm/jdks.js';
import type { MemberEntry, TypeEntry } from '../reference/entries.js';
import type { Answer } from './lookup.js';

/** A method that is asked for alone is shown whole for this many types. The others are only named. */
const TYPES_SHOWN = 3;

const unique = (texts: readonly string[]): string[] => [...new Set(texts)].filter(Boolean);

function importLine({ port }: TypeEntry, { name, overloads }: MemberEntry): string | null {
  if (overloads.length === 0) return null;
  return port?.importLine ?? `import { ${name} } from 'juc-ts/java/lang';`;
}

/** What the docs say that it throws, and then what else the scenarios show. */
function throwsOf({ overloads, thrown = [] }: MemberEntry): string[] {
  const documented = unique(overloads.flatMap(({ throws }) => throws));
  const others = thrown.filter((name) => !documented.some((line) => line.startsWith(`${name} `)));
  return others.length > 0 ? [...documented, `${others.join(', ')}, as seen on the JDK.`] : documented;
}

interface MemberFacts {
  name: string;
  present: boolean;
  reason: string | null;
  java: string | null;
  link: string | null;
  typescript: string[];
  import: string | null;
  needsAwait: boolean;
  doc: string[];
  throws: string[];
  example: string | null;
}

function memberFacts(type: TypeEntry, member: MemberEntry): MemberFacts {
  const { name, java, overloads, omitted, example } = member;
  return {
    name: name === '<init>' ? `new ${type.name}` : type.name === name ? name : `${type.name}.${name}`,
    present: overloads.length > 0,
    reason: omitted ?? null,
    java: java?.signature ?? null,
    link: java?.link ?? null,
    typescript: overloads.map(({ text }) => text),
    import: importLine(type, member),
    needsAwait: overloads.some(({ awaits }) => awaits),
    doc: unique(overloads.map(({ doc }) => doc)),
    throws: throwsOf(member),
    example: example ?? null,
  };
}

export function answerAsJson({ kind, types }: Answer): object {
  return {
    kind,
    types: types.map((type) => ({
      name: type.name,
      java: type.javaName ?? null,
      link: type.link ?? null,
      present: !!type.port,
      reason: type.omitted ?? null,
      typescript: type.port?.head ?? null,
      import: type.port?.importLine ?? null,
      doc: type.port?.doc ?? null,
      members: type.members.map((member) => memberFacts(type, member)),
    })),
  };
}

function row(label: string, ...texts: (string | null | undefined)[]): string[] {
  return texts
    .flatMap((text) => text?.split('\n') ?? [])
    .map((line, index) => `  ${(index === 0 ? label : '').padEnd(12)}${line}`);
}

function lacks(reason: string | null | undefined): string {
  return `The port lacks this.${reason ? ` ${reason}` : ''}`;
}

function formatMember(type: TypeEntry, member: MemberEntry): string {
  const facts = memberFacts(type, member);
  const java = row('Java', facts.java ?? `Not in JDK ${REFERENCE_VERSION}.`);
  const port = facts.present
    ? [
        ...row('TypeScript', ...facts.typescript),
        ...row('Import', facts.import),
        ...row('Await', facts.needsAwait ? 'yes: it returns a Promise' : 'no'),
        ...row('Does', ...facts.doc),
        ...row('Throws', ...(facts.throws.length > 0 ? facts.throws : ['nothing that its docs or the scenarios show'])),
        ...row('Example', facts.example),
      ]
    : row('TypeScript', lacks(facts.reason));
  return [facts.name, ...java, ...port, ...row('JDK page', facts.link)].join('\n');
}

function formatType({ name, javaName, link, port, omitted, members }: TypeEntry): string {
  const lacking = members.filter(({ overloads }) => overloads.length === 0);
  return [
    name,
    ...row('Java', javaName?.replaceAll('$', '.') ?? `Not in JDK ${REFERENCE_VERSION}.`),
    ...row('TypeScript', port?.head ?? lacks(omitted)),
    ...row('Import', port?.importLine),
    ...row('Is', port?.doc || null),
    ...row('Members', ...unique(members.flatMap(({ overloads }) => overloads.map(({ text }) => text)))),
    ...row('Lacks', ...(port ? lacking.map(({ java }) => java!.signature) : [])),
    ...row('JDK page', link),
  ].join('\n');
}

export function formatAnswer({ kind, types }: Answer): string {
  if (kind === 'type') return types.map(formatType).join('\n\n');
  // The types that introduce the member come before those that inherit it.
  const inherits = ({ ancestors }: TypeEntry): number =>
    Number(types.some(({ javaName }) => ancestors.includes(javaName!)));
  const ranked = [...types].sort((left, right) => inherits(left) - inherits(right));
  const others = ranked.slice(TYPES_SHOWN).map(({ name }) => name);
  return [
    ...ranked.slice(0, TYPES_SHOWN).flatMap((type) => type.members.map((member) => formatMember(type, member))),
    ...(others.length > 0
      ? [`Also in: ${others.join(', ')}.\nName one, as in: juc api ${others[0]}.${types[0].members[0].name}`]
      : []),
  ].join('\n\n');
}
