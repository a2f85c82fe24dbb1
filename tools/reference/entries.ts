// The catalog's entries: each JDK type and member beside the port's. `juc surface` works them out afresh; `juc api`,
// `juc scan` and the site read the copy that the build writes, one file a type.
import { readGenerated, type Overload } from './declarations.js';

export interface MemberEntry {
  /** `<init>` for a constructor. */
  readonly name: string;
  /** Absent for a member that only the port has. */
  readonly java?: {
    readonly signature: string;
    /** The erased parameter types. Absent for a field. */
    readonly parameters?: readonly string[];
    readonly isProtected: boolean;
    /** It declares InterruptedException. */
    readonly interruptible: boolean;
    readonly link: string;
  };
  /** The port's forms of it. Empty if the port lacks it. */
  readonly overloads: readonly Overload[];
  /** Why the port leaves it out. */
  readonly omitted?: string;
  /** A scenario that reaches it, with the JDK's outcomes. */
  readonly example?: string;
  /** The exceptions that it throws in the scenarios. */
  readonly thrown?: readonly string[];
}

export interface TypeEntry {
  /** Such as `Map.Entry`. */
  readonly name: string;
  /** The binary name, such as `java.util.Map$Entry`. Absent for an export that the JDK lacks. */
  readonly javaName?: string;
  readonly link?: string;
  /** Its Java supertypes, direct or not. */
  readonly ancestors: readonly string[];
  /** Absent if the port lacks it. */
  readonly port?: { readonly head: string; readonly doc: string; readonly importLine: string };
  readonly omitted?: string;
  readonly members: readonly MemberEntry[];
}

/** What a lookup needs before it knows which entries to read. */
export interface IndexEntry extends Pick<TypeEntry, 'name' | 'javaName'> {
  readonly file: string;
  readonly present: boolean;
  readonly members: readonly string[];
}

export function readIndex(): IndexEntry[] {
  return readGenerated('index');
}

export function readEntry({ file }: IndexEntry): TypeEntry {
  return readGenerated(file);
}

/** Whether it is one of the public top-level types of `java.util.concurrent`, `.locks` and `.atomic`. */
export function isConcurrentType({ javaName = '' }: Pick<TypeEntry, 'javaName'>): boolean {
  return javaName.startsWith('java.util.concurrent.') && !javaName.includes('$');
}
