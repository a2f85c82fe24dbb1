// Java's operators: numeric promotion, and what each means for its operand types.
import type { Node } from '../program.js';
import { Mistake } from '../scenario/syntax.js';
import type { Context, Typed } from './context.js';
import { canOverlap, toPrimitive } from './conversions.js';
import {
  BOOLEAN,
  boxed,
  erasure,
  isPrimitive,
  OBJECT,
  primitive,
  show,
  STRING,
  unboxedName,
  type Type,
} from './types.js';

/** The type that numeric operands are computed in; `undefined` unless all are numbers. */
export function promote(...types: Type[]): string | undefined {
  const names = types.map(unboxedName);
  if (names.some((name) => !name || name === 'boolean')) return undefined;
  return ['double', 'float', 'long'].find((name) => names.includes(name)) ?? 'int';
}

const constant = (type: string, value: string): Node => ({ op: 'constant', type, value });
const isIntegral = (type: string | undefined): type is string => type === 'int' || type === 'long';

export function unary(operator: string, operand: Typed, at: number): Typed {
  const type = operator === '!' ? unboxedName(operand.type) : promote(operand.type);
  const applies = operator === '!' ? type === 'boolean' : operator === '~' ? isIntegral(type) : !!type;
  if (!type || !applies) throw new Mistake(`the operator ${operator} does not apply to ${show(operand.type)}`, at);
  const left = toPrimitive(operand, type);
  if (operator === '+') return { node: left, type: primitive(type) };
  const right = constant(type, operator === '!' ? 'true' : '-1');
  return { node: { op: 'binary', operator: operator === '-' ? '*' : '^', type, left, right }, type: primitive(type) };
}

export function binary(operator: string, left: Typed, right: Typed, at: number, context: Context): Typed {
  const compute = (type: string, result: Type = primitive(type)): Typed => ({
    node: { op: 'binary', operator, type, left: toPrimitive(left, type), right: toPrimitive(right, type) },
    type: result,
  });
  const names = [left, right].map(({ type }) => erasure(type));
  const numeric = promote(left.type, right.type);
  const logical = [left, right].every(({ type }) => unboxedName(type) === 'boolean');

  if (operator === '+' && names.includes(STRING.name) && !names.includes('void')) {
    const [first, second] = [left, right].map(({ node }, index): Node => ({
      op: 'text',
      type: names[index],
      value: node,
    }));
    return { node: { op: 'binary', operator, type: STRING.name, left: first, right: second }, type: STRING };
  }
  if (/^[-+*/%]$/.test(operator) && numeric) return compute(numeric);
  if (/^[<>]=?$/.test(operator) && numeric) return compute(numeric, BOOLEAN);
  if (/^(<<|>>>?)$/.test(operator) && isIntegral(numeric)) return compute(promote(left.type)!);
  if (/^[&|^]$/.test(operator) && (logical || isIntegral(numeric))) return compute(numeric ?? 'boolean');
  if ((operator === '&&' || operator === '||') && logical) {
    const [test, rest] = [left, right].map((operand) => toPrimitive(operand, 'boolean'));
    const [then, otherwise] =
      operator === '&&' ? [rest, constant('boolean', 'false')] : [constant('boolean', 'true'), rest];
    return { node: { op: 'if', test, then, otherwise }, type: BOOLEAN };
  }
  if ((operator === '==' || operator === '!=') && !names.includes('void')) {
    if ((numeric || logical) && (isPrimitive(left.type) || isPrimitive(right.type)))
      return compute(numeric ?? 'boolean', BOOLEAN);
    if (canOverlap(erasure(boxed(left.type)), erasure(boxed(right.type)), context)) {
      return { node: { op: 'binary', operator, type: OBJECT.name, left: left.node, right: right.node }, type: BOOLEAN };
    }
  }
  throw new Mistake(`the operator ${operator} does not apply to ${show(left.type)} and ${show(right.type)}`, at);
}
