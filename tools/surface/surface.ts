// The JDK's members beside the port's, and the scenarios that reach them.
import { InputError } from '../../conformance/errors.js';
import { Port } from '../../conformance/port/port.js';
import type { Member } from '../../conformance/program.js';
import { findScenarioFiles, ScenarioFile, SHIPPED_SCENARIOS } from '../../conformance/scenario/file.js';
import { showMember } from '../../conformance/typing/calls.js';
import { Classes, type JavaClass, type JavaMember } from '../../conformance/typing/classes.js';
import { Names } from '../../conformance/typing/names.js';
import { shippedSignatures } from '../../conformance/typing/signatures.js';
import { shortName } from '../../conformance/typing/types.js';

export interface MemberSurface {
  readonly name: string;
  readonly signature: string;
  readonly present: boolean;
  readonly reached: boolean;
}

export interface ClassSurface {
  readonly name: string;
  readonly members: MemberSurface[];
}

const keyOf = (name: string, parameters: readonly string[]): string => `${name}(${parameters})`;

function callsOfScenarios(classes: Classes): Member[] {
  return findScenarioFiles([SHIPPED_SCENARIOS])
    .flatMap((name) => new ScenarioFile(name).compile(classes))
    .flatMap(({ program }) => program.steps.flatMap(({ calls }) => calls));
}

export function surface(wanted: readonly string[]): ClassSurface[] {
  const classes = new Classes();
  const names = new Names(classes, []);
  const port = new Port(classes);
  const callers = new Map<string, Set<string>>();
  for (const { owner, name, parameters } of callsOfScenarios(classes)) {
    callers.set(keyOf(name, parameters), (callers.get(keyOf(name, parameters)) ?? new Set<string>()).add(owner));
  }
  const describe = (owner: JavaClass, member: JavaMember): MemberSurface => {
    const { name, flags, descriptor } = member;
    const reached = [...(callers.get(keyOf(name, descriptor)) ?? [])].some((caller) =>
      classes.isSubclass(caller, owner.name),
    );
    const value = port.find(owner.name) as { prototype?: object } | undefined;
    const present =
      name === '<init>' ? !!value?.prototype : name in Object(flags.includes('static') ? value : value?.prototype);
    return { name, signature: showMember(member), present: present || reached, reached };
  };
  const chosen = wanted.map((name) => {
    const found = names.findClass(name);
    if (!found) throw new InputError(names.unknownClass(name, 0).message);
    return found;
  });
  const all = [...shippedSignatures().keys()].filter((name) => port.find(name)).map((name) => classes.get(name));
  return (wanted.length > 0 ? chosen : all).map((owner) => ({
    name: owner.name,
    members: [...owner.members]
      .flatMap(([key, members]) => (key.startsWith('.') ? [] : members))
      .filter(({ declaredBy }) => declaredBy !== 'java.lang.Object')
      .map((member) => describe(owner, member)),
  }));
}

export function formatSurface(classes: ClassSurface[], inDetail: boolean): string {
  return classes
    .flatMap(({ name, members }) => {
      const count = (key: 'present' | 'reached'): number => members.filter((member) => member[key]).length;
      const lines = members.map(
        ({ signature, present, reached }) =>
          `  ${(reached ? 'reached' : present ? 'unreached' : 'missing').padEnd(10)}${signature}`,
      );
      return [
        ...(inDetail ? lines : []),
        `${shortName(name)}: ${members.length} members, ${count('present')} present, ${count('reached')} reached`,
      ];
    })
    .join('\n');
}
