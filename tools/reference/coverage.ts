// Which members the shipped scenarios reach, the shortest scenario that shows each, and what each throws in them.
import { relative } from 'node:path';
import type { Node, Step } from '../../conformance/program.js';
import { findScenarioFiles, ScenarioFile, SHIPPED_SCENARIOS } from '../../conformance/scenario/file.js';
import type { Classes, JavaClass, JavaMember } from '../../conformance/typing/classes.js';

/** A scenario up to the step that calls a member, with the JDK's recorded outcomes. */
export interface Example {
  readonly text: string;
  /** Lower is better. */
  readonly cost: number;
}

/** A step that is marked `differs:`. */
export interface Mark {
  readonly file: string;
  readonly title: string;
  readonly statement: string;
  readonly jdk: string;
  readonly reason: string;
  /** The classes that the step calls. */
  readonly owners: readonly string[];
}

function fieldsIn(node: unknown): { owner: string; key: string }[] {
  if (typeof node !== 'object' || node === null) return [];
  const own = node as Node;
  return [
    ...(own.op === 'field' ? [{ owner: own.owner, key: own.name }] : []),
    ...Object.values(node).flatMap(fieldsIn),
  ];
}

function usesOf({ calls, node }: Step): { owner: string; key: string }[] {
  return [...calls.map(({ owner, name, parameters }) => ({ owner, key: `${name}(${parameters})` })), ...fieldsIn(node)];
}

export class Coverage {
  readonly marks: Mark[] = [];
  readonly #classes: Classes;
  /** By member, then by the static type that it was called on. */
  readonly #examples = new Map<string, Map<string, Example>>();
  /** The names of exceptions, by the static type and the member. */
  readonly #thrown = new Map<string, Set<string>>();

  constructor(classes: Classes) {
    this.#classes = classes;
    for (const name of findScenarioFiles([SHIPPED_SCENARIOS])) this.#read(new ScenarioFile(name));
  }

  #read(file: ScenarioFile): void {
    for (const { title, steps, program } of file.compile(this.#classes)) {
      const lines = steps.map((step) => file.source.text.slice(step.from, step.comment?.to ?? step.to));
      steps.forEach((step, index) => {
        const { expectation } = step;
        const uses = usesOf(program.steps[index]);
        // A step that gives no value shows its effect in the next one.
        const shows = expectation?.outcome && expectation.outcome !== 'blocks';
        const text = [`// scenario: ${title}`, ...lines.slice(0, index + (shows ? 1 : 2))].join('\n');
        const isFailure = !!expectation?.outcome?.startsWith('throws');
        const cost = text.length + (isFailure || expectation?.differs ? 1000 : 0) + 150 * uses.length;
        for (const { owner, key } of uses) this.#offer(key, owner, { text, cost });
        // Where a step makes several calls, its outcome does not say which of them threw.
        if (isFailure && !expectation?.differs && uses.length === 1) this.#noteThrown(uses[0], expectation!.outcome!);
        if (expectation?.differs) {
          this.marks.push({
            file: relative(SHIPPED_SCENARIOS, file.name).replaceAll('\\', '/'),
            title,
            statement: file.statement(step),
            jdk: expectation.outcome ?? 'completes',
            reason: expectation.differs,
            owners: uses.map(({ owner }) => owner),
          });
        }
      });
    }
  }

  #offer(key: string, owner: string, example: Example): void {
    const byOwner = this.#examples.get(key) ?? new Map<string, Example>();
    if (example.cost < (byOwner.get(owner)?.cost ?? Infinity)) this.#examples.set(key, byOwner.set(owner, example));
  }

  #noteThrown({ owner, key }: { owner: string; key: string }, outcome: string): void {
    const names = this.#thrown.get(`${owner}.${key}`) ?? new Set<string>();
    this.#thrown.set(`${owner}.${key}`, names.add(outcome.split(/[ :;]/)[1]));
  }

  /** The exceptions that the JDK is recorded to throw when the member is called on `owner`. */
  thrownBy(owner: JavaClass, { name, descriptor }: JavaMember): string[] {
    return [...(this.#thrown.get(`${owner.name}.${name}(${descriptor})`) ?? [])].sort();
  }

  /** An example that calls the member on `owner` or, unless it is static, on a subtype. */
  exampleOf(owner: JavaClass, member: JavaMember, isField: boolean): Example | undefined {
    const byOwner = this.#examples.get(isField ? member.name : `${member.name}(${member.descriptor})`);
    const isInherited = member.name !== '<init>' && !member.flags.includes('static');
    return (
      byOwner?.get(owner.name) ??
      [...(byOwner ?? [])]
        .filter(([caller]) => isInherited && this.#classes.isSubclass(caller, owner.name))
        .map(([, example]) => example)
        .sort((left, right) => left.cost - right.cost)[0]
    );
  }
}
