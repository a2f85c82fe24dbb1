// Which members the fuzzer calls, and which results it goes on with. The rules go by signature, never by class name.
import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.js';
import type { Port } from '../port/port.js';
import type { Classes, JavaClass, JavaMember } from '../typing/classes.js';
import { FIXTURES } from '../typing/signatures.js';
import { erasure, UNBOXES, type Type } from '../typing/types.js';

const TIME_UNIT = 'java.util.concurrent.TimeUnit';

export function isJdk(name: string): boolean {
  return name.startsWith('java.');
}

export function isInterruptible({ throws }: JavaMember): boolean {
  return throws.some((type) => erasure(type) === 'java.lang.InterruptedException');
}

/** Whether the method or one that it overrides can be interrupted. Or it is a `join`. The port's then returns a Promise. */
export function mayWait({ declaredBy, name, descriptor }: JavaMember, classes: Classes): boolean {
  return (
    name === 'join' ||
    [...classes.get(declaredBy).ancestors.keys()]
      .flatMap((ancestor) => classes.get(ancestor).publicMembers(name))
      .some((other) => isInterruptible(other) && other.descriptor.length === descriptor.length)
  );
}

/** Whether a `long` parameter is a time to wait. */
export function isTimeout(member: JavaMember, index: number): boolean {
  return (
    member.descriptor[index] === 'long' &&
    (member.descriptor[index + 1] === TIME_UNIT || (isInterruptible(member) && !member.descriptor.includes(TIME_UNIT)))
  );
}

/** Whether the result is a reading of the clock, of which only the sign repeats. */
export function givesTimeLeft(member: JavaMember): boolean {
  return erasure(member.type) === 'long' && member.descriptor.length === 1 && isTimeout(member, 0);
}

/** Whether the result is a stream of random numbers, which may have no end. */
export function givesRandomStream({ declaredBy, type }: JavaMember, classes: Classes): boolean {
  return (
    classes.isSubclass(declaredBy, 'java.util.random.RandomGenerator') &&
    classes.isSubclass(erasure(type), 'java.util.stream.BaseStream')
  );
}

/** The public constructors and methods of a class, without those that it only inherits from Object. */
export function membersOf(javaClass: JavaClass): JavaMember[] {
  return [...javaClass.members.keys()]
    .flatMap((key) => (key.startsWith('.') ? [] : javaClass.publicMembers(key)))
    .filter(
      ({ declaredBy, name }) =>
        declaredBy !== 'java.lang.Object' && !(name === '<init>' && javaClass.flags.includes('abstract')),
    );
}

/** Whether the call would set a timer or a pool going, whose pace no two runs share. */
function startsThread(member: JavaMember): boolean {
  const { name, descriptor, declaredBy } = member;
  if (!isJdk(declaredBy)) return false;
  if (name.endsWith('Async')) return !descriptor.includes('java.util.concurrent.Executor');
  return descriptor.includes(TIME_UNIT) && !isInterruptible(member) && declaredBy !== TIME_UNIT;
}

let omissions: Record<string, string> | undefined;

/** Whether `conformance/omitted.json` says that the library leaves the member out, or this overload of it. */
function isOmitted(owner: JavaClass, { name, descriptor }: JavaMember): boolean {
  omissions ??= JSON.parse(readFileSync(packagePath('conformance', 'omitted.json'), 'utf8')) as Record<string, string>;
  const key = `${owner.name.replaceAll('$', '.')}.${name}`;
  return key in omissions || `${key}(${descriptor.join(', ')})` in omissions;
}

/** Whether the call waits for a time of day, which no two runs share. */
function waitsForDate(member: JavaMember): boolean {
  return isInterruptible(member) && member.descriptor.includes('java.util.Date');
}

/** Whether the call makes a generator with a seed of its own choice. */
function picksSeed({ declaredBy, name, descriptor }: JavaMember): boolean {
  return declaredBy === 'java.util.Random' && name === '<init>' && descriptor.length === 0;
}

/** The members that may be drawn. */
export function drawableMembers(javaClass: JavaClass, port: Port): JavaMember[] {
  const prototype = (port.find(javaClass.name) as { prototype?: object } | undefined)?.prototype;
  // A port in plain JavaScript need not have what its Java class merely inherits from the JDK.
  const isOptional = ({ declaredBy, name }: JavaMember): boolean =>
    !isJdk(javaClass.name) && isJdk(declaredBy) && !!prototype && !(name in prototype);
  const isMain = ({ name, descriptor }: JavaMember): boolean =>
    name === 'main' && String(descriptor) === 'java.lang.String[]';
  return membersOf(javaClass).filter(
    (member) =>
      !startsThread(member) &&
      !waitsForDate(member) &&
      !picksSeed(member) &&
      !isOptional(member) &&
      !isMain(member) &&
      !isOmitted(javaClass, member),
  );
}

/** Whether a result of this type becomes a variable, to be called in turn. */
export function becomesReceiver(type: Type, subject: JavaClass, member: JavaMember, classes: Classes): boolean {
  const name = erasure(type);
  if (type.kind !== 'class' || UNBOXES.has(name) || classes.isSubclass(name, 'java.lang.Enum')) return false;
  // A fixture is an element here, and the harness's own.
  if (!isJdk(name)) return name === subject.name || !name.startsWith(`${FIXTURES}.`);
  if (member.name === 'clone') return true;
  if (!name.startsWith('java.util.') || classes.get(name).functionalMethod) return false;
  // A user's own method may give a JavaScript array where Java gives a List, and an array has none of List's methods.
  return (
    isJdk(subject.name) ||
    isJdk(member.declaredBy) ||
    classes.isSubclass(subject.name, 'java.util.Collection') ||
    classes.isSubclass(subject.name, 'java.util.Map')
  );
}

/** Whether threads can wait on objects of this class. */
export function canBlock(javaClass: JavaClass, classes: Classes): boolean {
  const waits = (candidate: JavaClass): boolean => membersOf(candidate).some(isInterruptible);
  return (
    waits(javaClass) ||
    membersOf(javaClass).some(
      ({ type }) => erasure(type).startsWith('java.util.concurrent.locks.') && waits(classes.get(erasure(type))),
    )
  );
}

/**
 * Whether the call splits where the JDK's own structure decides, which the port does not copy: the random levels of a
 * skip list, the spent nodes that a lock-free queue has not unlinked yet, the words of a BitSet. Scenarios mark that.
 */
export function splitsByStructure({ name }: JavaMember, subject: JavaClass): boolean {
  return (
    name === 'trySplit' &&
    /^java\.util\.(BitSet$|concurrent\.(Concurrent(SkipList|Linked)|LinkedTransfer))/.test(subject.name)
  );
}

/** Whether a callback that writes leaves the JDK's queue corrupt, as with a negative size. A scenario marks that. */
export function corruptsOnWrite({ name }: JavaMember, subject: JavaClass): boolean {
  return name === 'removeIf' && /^java\.util\..*(Array|Priority)\w*(Queue|Deque)$/.test(subject.name);
}
