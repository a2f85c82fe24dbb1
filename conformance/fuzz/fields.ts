// A factory that takes a class and the name of one of its fields cannot be called with drawn arguments. A class that has
// one starts each sequence on the Fields fixture.
import type { JavaClass, JavaMember } from '../typing/classes.js';
import { erasure } from '../typing/types.js';
import { sourceName } from './arguments.js';
import { membersOf } from './members.js';

const CLASS = 'java.lang.Class';

/** Whether the parameters are classes, and then a name. */
function namesField({ descriptor, flags }: JavaMember): boolean {
  const classes = descriptor.slice(0, -1);
  return (
    flags.includes('static') &&
    descriptor.at(-1) === 'java.lang.String' &&
    classes.length > 0 &&
    classes.every((name) => name === CLASS)
  );
}

/** A call of such a factory, for the field whose type the subject's methods return. */
export function callOnFields(subject: JavaClass): string | undefined {
  const members = membersOf(subject);
  const factory = members.find((member) => namesField(member) && erasure(member.type) === subject.name);
  if (!factory) return undefined;
  const givesLong = members.some(({ type }) => erasure(type) === 'long');
  const field = factory.descriptor.length > 2 ? 'Key.class, "key"' : givesLong ? '"total"' : '"count"';
  return `${sourceName(subject.name)}.${factory.name}(Fields.class, ${field})`;
}
