// What the library declares, as data. The build reads it from the sources with the TypeScript compiler (extract.ts), so
// that the installed tools need no compiler.
import { readFileSync } from 'node:fs';
import { InputError } from '../../conformance/errors.js';
import { packagePath } from '../../conformance/package-root.js';

/** One way to call a member, or the type of a property. */
export interface Overload {
  readonly text: string;
  readonly doc: string;
  /** The `@throws` lines. */
  readonly throws: readonly string[];
  /** It returns a Promise. */
  readonly awaits: boolean;
  readonly returnsBigint: boolean;
  /** The fewest and the most arguments; `null` for no limit. Absent for a property. */
  readonly arity?: readonly [fewest: number, most: number | null];
}

export interface DeclaredMember {
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isProtected: boolean;
  /** The exported type that it is inherited from. */
  readonly inheritedFrom?: string;
  readonly overloads: readonly Overload[];
}

/** An export, or a type nested in one. A function is a type with one static member of its own name. */
export interface DeclaredType {
  /** Such as `Map.Entry`. */
  readonly name: string;
  /** The entry point, such as `java/util`. */
  readonly entry: string;
  /** The declaration without its body. */
  readonly head: string;
  readonly doc: string;
  readonly hasValue: boolean;
  readonly members: readonly DeclaredMember[];
}

/** The path of a file that the build generates. */
export function referencePath(...parts: string[]): string {
  return packagePath('dist', 'reference', ...parts);
}

export function readGenerated<T>(name: string): T {
  try {
    return JSON.parse(readFileSync(referencePath(`${name}.json`), 'utf8')) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new InputError('the reference has not been built. Run npm run build');
  }
}

export function readDeclarations(): DeclaredType[] {
  return readGenerated('declarations');
}
