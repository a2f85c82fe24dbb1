// `juc scan`: which members of the JDK a codebase uses, and where its port will need care.
import { shortName } from '../../conformance/typing/types.js';
import type { ClassFile, Method, Reference } from './class-file.js';
import { Codebase, type JdkMember } from './codebase.js';

export interface Use {
  /** Such as `java.util.List.add(int, Object)`. */
  readonly member: string;
  /** How many places in the code refer to it. */
  readonly count: number;
  readonly present: boolean;
  /** Why the port leaves it out. */
  readonly reason?: string;
}

/** A method, and what in it needs care. */
export interface Place {
  readonly class: string;
  readonly method: string;
  readonly causes: readonly string[];
}

export type Care = 'blocking' | 'synchronized' | 'becomesAsync' | 'removeObject' | 'longs';

export interface ScanReport {
  readonly classes: number;
  readonly methods: number;
  readonly totals: { members: number; membersPresent: number; uses: number; usesPresent: number };
  /** The missing ones first, then by count. */
  readonly members: readonly Use[];
  readonly care: Record<Care, Place[]>;
}

const THREAD_API = /^java\.lang\.((Inheritable)?Thread\w*|Runnable|Iterable)(\$|$)/;
const COLLECTION_ROOTS = ['Collection', 'Map', 'Map$Entry', 'Iterator', 'Spliterator', 'Dictionary'].map(
  (name) => `java.util.${name}`,
);

/** Whether it belongs to java.util.concurrent, the collections with their streams, or the thread API. */
function isInScope({ type: { javaName = '', ancestors, port }, member }: JdkMember): boolean {
  if (javaName === 'java.lang.Object') return /^(wait|notify)/.test(member.name);
  if (!javaName.startsWith('java.util.')) return THREAD_API.test(javaName);
  return !!port || /^java\.util\.[a-z]/.test(javaName) || ancestors.some((name) => COLLECTION_ROOTS.includes(name));
}

function signatureOf({ name, parameters }: Pick<Reference, 'name' | 'parameters'>): string {
  return parameters ? `${name}(${parameters.map(shortName).join(', ')})` : name;
}

class Scan {
  readonly #codebase: Codebase;
  readonly uses = new Map<string, Use>();
  readonly causes: Record<Care, Map<Method, Set<string>>> = {
    blocking: new Map(),
    synchronized: new Map(),
    becomesAsync: new Map(),
    removeObject: new Map(),
    longs: new Map(),
  };
  readonly #callers = new Map<Method, Set<Method>>();

  constructor(codebase: Codebase) {
    this.#codebase = codebase;
  }

  #note(care: Care, method: Method, cause: string): void {
    this.causes[care].set(method, (this.causes[care].get(method) ?? new Set<string>()).add(cause));
  }

  read(method: Method): void {
    if (method.locks) this.#note('synchronized', method, 'synchronized');
    if (method.usesAll64Bits) this.#note('longs', method, 'long arithmetic');
    for (const reference of method.references) {
      for (const target of this.#codebase.targets(reference))
        this.#callers.set(target, (this.#callers.get(target) ?? new Set<Method>()).add(method));
      const found = this.#codebase.jdkMember(reference);
      if (found && isInScope(found) && !method.isBridge) this.#use(method, reference, found);
      if (this.#removesObject(reference) && !method.isBridge)
        this.#note('removeObject', method, `${shortName(reference.owner)}.remove(Object)`);
    }
  }

  /** A set is never a list, so there the call cannot be taken for one by index. */
  #removesObject(reference: Reference): boolean {
    const isA = (type: string): boolean => this.#codebase.isA(reference.owner, `java.util.${type}`);
    return signatureOf(reference) === 'remove(Object)' && isA('Collection') && !isA('Set');
  }

  #use(method: Method, reference: Reference, { type, member: { overloads, omitted, java } }: JdkMember): void {
    const member = `${type.javaName!.replaceAll('$', '.')}.${signatureOf(reference)}`;
    const count = (this.uses.get(member)?.count ?? 0) + 1;
    this.uses.set(member, { member, count, present: overloads.length > 0, reason: omitted });
    const cause = `${type.name}.${signatureOf(reference)}`;
    const blocks = java!.interruptible || overloads.some(({ awaits }) => awaits);
    if (blocks && reference.kind !== 'handle') this.#note('blocking', method, cause);
    if (overloads.some(({ returnsBigint }) => returnsBigint)) this.#note('longs', method, cause);
  }

  /** Breadth first, so that each caller is shown with the shortest way to a wait. */
  followCallers(): void {
    const asynchronous = new Set([...this.causes.blocking.keys(), ...this.causes.synchronized.keys()]);
    for (const callee of asynchronous) {
      for (const caller of this.#callers.get(callee) ?? []) {
        if (asynchronous.has(caller)) continue;
        asynchronous.add(caller);
        if (!caller.isBridge) this.#note('becomesAsync', caller, `${callee.owner}.${signatureOf(callee)}`);
      }
    }
  }
}

function places(causes: ReadonlyMap<Method, Set<string>>): Place[] {
  return [...causes]
    .map(([method, own]) => ({ class: method.owner, method: signatureOf(method), causes: [...own] }))
    .sort((left, right) => (`${left.class} ${left.method}` < `${right.class} ${right.method}` ? -1 : 1));
}

export function scan(classes: readonly ClassFile[]): ScanReport {
  const run = new Scan(new Codebase(classes));
  const methods = classes.flatMap((file) => file.methods);
  for (const method of methods) run.read(method);
  run.followCallers();
  const members = [...run.uses.values()].sort(
    (left, right) =>
      Number(left.present) - Number(right.present) || right.count - left.count || (left.member < right.member ? -1 : 1),
  );
  const present = members.filter((use) => use.present);
  const sum = (uses: Use[]): number => uses.reduce((total, { count }) => total + count, 0);
  return {
    classes: classes.length,
    methods: methods.length,
    totals: { members: members.length, membersPresent: present.length, uses: sum(members), usesPresent: sum(present) },
    members,
    care: Object.fromEntries(
      Object.entries(run.causes).map(([care, causes]) => [care, places(causes)]),
    ) as ScanReport['care'],
  };
}
