// The signature table: what reflection says of each class. `npm run signatures` writes it from the reference JDK, one
// file a package and one line a class, so that scenarios can be typed without a JVM.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../package-root.js';

/** A type parameter's name, then its bounds. Types are in the notation of `parseType`. */
export type TypeParameterSignature = readonly [name: string, ...bounds: string[]];

export interface MemberSignature {
  /** `<init>` for a constructor. */
  readonly name: string;
  /** Among `static`, `abstract`, `final`, `protected`, `varargs` and `deprecated`. */
  readonly flags?: readonly string[];
  readonly generics?: readonly TypeParameterSignature[];
  /** Absent for a field. */
  readonly parameters?: readonly string[];
  /** The result, or the type of a field. */
  readonly type: string;
  readonly throws?: readonly string[];
}

export interface ClassSignature {
  readonly name: string;
  /** Among `interface`, `abstract`, `final`, `deprecated`, `preview`, and `hidden` for a class that is not public. */
  readonly flags?: readonly string[];
  readonly generics?: readonly TypeParameterSignature[];
  readonly supertypes?: readonly string[];
  /** The public and protected members that the class itself declares. */
  readonly members?: readonly MemberSignature[];
}

/** The package of the classes that exist on both sides for scenarios to use. */
export const FIXTURES = 'juc.fixtures';

/** The Java packages that the library ports from. Scenarios need no import for them. */
export const PORTED_PACKAGES = [
  'java.lang',
  'java.util',
  'java.util.function',
  'java.util.stream',
  'java.util.concurrent',
  'java.util.concurrent.locks',
  'java.util.concurrent.atomic',
];

export const SIGNATURE_FOLDER = packagePath('conformance', 'signatures');

let shipped: Map<string, string> | undefined;

/** The JSON of each class in the table, by binary name. */
export function shippedSignatures(): ReadonlyMap<string, string> {
  shipped ??= new Map(
    readdirSync(SIGNATURE_FOLDER)
      .flatMap((file) => readFileSync(join(SIGNATURE_FOLDER, file), 'utf8').trim().split('\n'))
      .map((line) => [/"name":"(.*?)"/.exec(line)![1], line]),
  );
  return shipped;
}
