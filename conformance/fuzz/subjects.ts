import type { Port } from '../port/port.js';
import type { Classes, JavaClass } from '../typing/classes.js';
import { shippedSignatures } from '../typing/signatures.js';

/** What objects of these types do rests on threads of their own, on clocks or on chance. Scenarios cover them. */
const NOT_BY_DEFAULT = [
  'java.lang.Throwable',
  'java.lang.Thread',
  'java.util.concurrent.Executor',
  'java.util.concurrent.ExecutorCompletionService',
  'java.util.concurrent.Flow$Publisher',
];

/** The classes of `java.util` and below that the library has, and that a scenario can make with `new`. */
export function defaultSubjects(classes: Classes, port: Port): JavaClass[] {
  return [...shippedSignatures().keys()]
    .filter((name) => name.startsWith('java.util.') && !name.includes('$') && port.find(name))
    .filter((name) => !NOT_BY_DEFAULT.some((ancestor) => classes.isSubclass(name, ancestor)))
    .map((name) => classes.get(name))
    .filter((subject) => !subject.flags.includes('abstract') && subject.publicMembers('<init>').length > 0);
}
