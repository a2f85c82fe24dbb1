// Choosing among overloads as javac does: first without boxing, then with it, then with variable arguments, and among
// those that fit, the most specific. Erased types suffice, since no two overloads have the same erasure.
import type { Classes, JavaMember } from './classes.js';
import { erasingBindings } from './classes.js';
import { BOXES, erasure, substitute, UNBOXES, widens, type Bindings } from './types.js';

/** An argument: the erased type of a value, or for a lambda or method reference the methods that it could stand for. */
export type ArgumentShape = string | ((method: JavaMember) => boolean);

export interface Choice {
  readonly member: JavaMember;
  /** The last arguments go into the array of variable arguments. */
  readonly spread: boolean;
}

interface Candidate {
  readonly member: JavaMember;
  /** The erased parameter that takes each argument. */
  readonly parameters: readonly string[];
}

function fits(from: string, to: string, boxing: boolean, classes: Classes): boolean {
  if (from === 'void') return false;
  if (BOXES.has(from)) return BOXES.has(to) ? widens(from, to) : boxing && classes.isSubclass(BOXES.get(from)!, to);
  return BOXES.has(to) ? boxing && widens(UNBOXES.get(from) ?? '', to) : classes.isSubclass(from, to);
}

function candidate(member: JavaMember, receiver: Bindings, count: number, spread: boolean): Candidate[] {
  const bindings = erasingBindings(member.generics, receiver);
  const parameters = member.parameters.map((type) => erasure(substitute(type, bindings)));
  if (!spread) return parameters.length === count ? [{ member, parameters }] : [];
  if (!member.flags.includes('varargs') || count < parameters.length - 1) return [];
  const component = parameters.pop()!.slice(0, -2);
  // One more than is needed, so that the components count even where no argument is variable.
  return [{ member, parameters: [...parameters, ...Array<string>(count + 1 - parameters.length).fill(component)] }];
}

/** The overloads that remain: none if nothing fits, several if the call is ambiguous. */
export function chooseOverload(
  members: readonly JavaMember[],
  receiver: Bindings,
  args: readonly ArgumentShape[],
  classes: Classes,
): Choice[] {
  const accepts = ({ member, parameters }: Candidate, boxing: boolean): boolean =>
    args.every((arg, index) => {
      if (typeof arg === 'string') return fits(arg, parameters[index], boxing, classes);
      if (BOXES.has(parameters[index])) return false;
      const method = parameters[index].endsWith('[]') ? undefined : classes.get(parameters[index]).functionalMethod;
      const declared = member.parameters[Math.min(index, member.parameters.length - 1)];
      return method ? arg(method) : declared.kind === 'parameter' || parameters.length > member.parameters.length;
    });
  const returnsValue = (name: string): boolean =>
    erasure(classes.get(name).functionalMethod?.type ?? { kind: 'primitive', name: 'void' }) !== 'void';
  const isAsSpecific = (one: Candidate, other: Candidate): boolean =>
    one.parameters.every((parameter, index) => {
      const rival = other.parameters[index];
      return (
        fits(parameter, rival, false, classes) ||
        (typeof args[index] === 'function' && returnsValue(parameter) && !returnsValue(rival))
      );
    });

  for (const [boxing, spread] of [
    [false, false],
    [true, false],
    [true, true],
  ]) {
    const applicable = members
      .flatMap((member) => candidate(member, receiver, args.length, spread))
      .filter((one) => accepts(one, boxing));
    if (applicable.length === 0) continue;
    const best = applicable.find((one) => applicable.every((other) => isAsSpecific(one, other)));
    return (best ? [best] : applicable).map(({ member }) => ({ member, spread }));
  }
  return [];
}
