// The scanned classes as a whole: what a reference resolves to, in them or in the JDK.
import { readEntry, readIndex, type IndexEntry, type MemberEntry, type TypeEntry } from '../reference/entries.js';
import type { ClassFile, Method, Reference } from './class-file.js';

export interface JdkMember {
  readonly type: TypeEntry;
  readonly member: MemberEntry;
}

type Signature = Pick<Reference, 'name' | 'parameters'>;

const OBJECT = 'java.lang.Object';
const keyOf = ({ name, parameters }: Signature): string => (parameters ? `${name}(${parameters})` : name);

function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

export class Codebase {
  readonly #classes: Map<string, ClassFile>;
  readonly #index = new Map(readIndex().map((entry): [string | undefined, IndexEntry] => [entry.javaName, entry]));
  readonly #types = new Map<string, TypeEntry | undefined>();
  readonly #lineages = new Map<string, string[]>();
  readonly #subtypes = new Map<string, string[]>();
  /** By class and signature. A method and its bridge can share one. */
  readonly #methods = new Map<string, Method[]>();

  constructor(classes: readonly ClassFile[]) {
    this.#classes = new Map(classes.map((file) => [file.name, file]));
    for (const { name, methods } of classes) {
      for (const ancestor of this.#lineage(name)) cached(this.#subtypes, ancestor, () => []).push(name);
      for (const method of methods) cached(this.#methods, `${name}.${keyOf(method)}`, () => []).push(method);
    }
  }

  /** A class, its superclasses, then its interfaces, as far as the scanned classes tell. */
  #lineage(name: string): string[] {
    return cached(this.#lineages, name, () => {
      const found = new Set([name]);
      for (const one of found) found.add(this.#classes.get(one)?.supertypes[0] ?? one);
      for (const one of found) for (const parent of this.#classes.get(one)?.supertypes ?? []) found.add(parent);
      return [...found];
    });
  }

  #jdkType(name: string): TypeEntry | undefined {
    return cached(this.#types, name, () => {
      const entry = this.#index.get(name);
      return entry && readEntry(entry);
    });
  }

  /** The scanned method that an object of this class has under a signature. */
  #inherited(owner: string, signature: Signature): Method[] {
    const owners = signature.name === '<init>' ? [owner] : this.#lineage(owner);
    return owners.map((name) => this.#methods.get(`${name}.${keyOf(signature)}`)).find(Boolean) ?? [];
  }

  /** The scanned methods that a call may run. A call through a JDK type, such as Runnable, is not followed. */
  targets(reference: Reference): Method[] {
    const { owner, kind } = reference;
    if (kind === 'handle' || !this.#classes.has(owner)) return [];
    const receivers = kind === 'virtual' ? this.#subtypes.get(owner)! : [owner];
    return receivers.flatMap((receiver) => this.#inherited(receiver, reference));
  }

  /** Whether a class is, or extends, a type of the JDK. */
  isA(owner: string, ancestor: string): boolean {
    return this.#lineage(owner).some((name) => name === ancestor || this.#jdkType(name)?.ancestors.includes(ancestor));
  }

  /** The member of the ported packages that a reference means, also through a scanned subclass. */
  jdkMember(reference: Reference): JdkMember | undefined {
    const { owner, name } = reference;
    if (this.#inherited(owner, reference).length > 0) return undefined;
    const owners = name === '<init>' ? [owner] : [...this.#lineage(owner).filter((one) => one !== OBJECT), OBJECT];
    for (const type of owners.flatMap((one) => this.#jdkType(one) ?? [])) {
      const member = type.members.find(({ name, java }) => java && keyOf({ name, ...java }) === keyOf(reference));
      if (member) return { type, member };
    }
    return undefined;
  }
}
