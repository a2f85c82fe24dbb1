// Java's assignment and cast conversions.
import type { Node } from '../program.js';
import { Mistake } from '../scenario/syntax.js';
import type { Context, Typed } from './context.js';
import { boxed, BOXES, erasure, isPrimitive, known, show, unboxedName, widens, type Type } from './types.js';

const SMALL_RANGES: Record<string, [number, number] | undefined> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

/** A value of a primitive type or its box, as the primitive type `to`. */
export function toPrimitive({ node, type }: Typed, to: string): Node {
  const from = unboxedName(type)!;
  const value: Node = isPrimitive(type) ? node : { op: 'nonNull', value: node };
  return from === to ? value : { op: 'convert', from, type: to, value };
}

/** The value that a variable of this type starts with. */
export function defaultValue(type: string): Node {
  if (!BOXES.has(type)) return { op: 'constant', type: 'null', value: '' };
  return { op: 'constant', type, value: type === 'boolean' ? 'false' : type === 'char' ? '\0' : '0' };
}

/** Converts as an assignment or an argument does. */
export function assign(value: Typed, givenTarget: Type, at: number, context: Context): Node {
  const target = known(givenTarget);
  const { node } = value;
  if (erasure(value.type) === 'void') throw new Mistake('this call returns nothing, so its result cannot be used', at);
  const small = unboxedName(target) ?? '';
  const range = SMALL_RANGES[small];
  if (range && node.op === 'constant' && node.type === 'int' && +node.value >= range[0] && +node.value <= range[1]) {
    return toPrimitive(value, small);
  }
  if (isPrimitive(target)) {
    if (!context.inference.isDetermined(value.type)) context.inference.compileLambdas();
    if (!context.inference.isDetermined(value.type)) context.relations.isSubtype(value.type, boxed(target));
    const type = context.relations.settle(value.type);
    if (widens(unboxedName(type) ?? '', target.name)) return toPrimitive({ node, type }, target.name);
  } else if (context.relations.isSubtype(boxed(value.type), target)) {
    return node;
  }
  throw new Mistake(`incompatible types: ${show(value.type)} cannot be converted to ${show(target)}`, at);
}

/** Whether some object could be of both erased reference types. */
export function canOverlap(left: string, right: string, { classes }: Context): boolean {
  if (classes.isSubclass(left, right) || classes.isSubclass(right, left)) return true;
  if (left.endsWith('[]') || right.endsWith('[]')) return false;
  const flags = [left, right].flatMap((name) => classes.get(name).flags);
  return flags.includes('interface') && !flags.includes('final');
}

/** Converts as a cast does. */
export function cast(value: Typed, target: Type, at: number, context: Context): Node {
  const from = unboxedName(value.type);
  if (isPrimitive(target) && from) {
    const sameKind = (from === 'boolean') === (target.name === 'boolean');
    if (isPrimitive(value.type) ? sameKind : widens(from, target.name)) return toPrimitive(value, target.name);
  } else if (erasure(value.type) !== 'void') {
    const [source, type] = [value.type, target].map((side) => erasure(boxed(side)));
    if (canOverlap(source, type, context)) {
      const checked: Node = context.classes.isSubclass(source, type)
        ? value.node
        : { op: 'cast', type, value: value.node };
      return isPrimitive(target) ? { op: 'nonNull', value: checked } : checked;
    }
  }
  throw new Mistake(`incompatible types: ${show(value.type)} cannot be cast to ${show(target)}`, at);
}
