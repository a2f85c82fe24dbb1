// Java's binary operators.
import { ArithmeticException } from '../../src/index.js';

/** Written for numbers. Each means the same for bigints. */
const ARITHMETIC: Record<string, (left: number, right: number) => number | boolean> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
};

function integral(operator: string, bits: number, left: bigint, right: bigint): bigint | boolean {
  if (right === 0n && (operator === '/' || operator === '%')) throw new ArithmeticException('/ by zero');
  const distance = right & BigInt(bits - 1);
  if (operator === '<<') return left << distance;
  if (operator === '>>') return left >> distance;
  if (operator === '>>>') return BigInt.asUintN(bits, left) >> distance;
  return ARITHMETIC[operator](left as never, right as never) as never;
}

/** `type` is the type of the operands. */
export function applyOperator(operator: string, type: string, left: unknown, right: unknown): unknown {
  // A port can give a fraction where Java has an int. That shows in the result, rather than as a crash here.
  const isWhole = (value: unknown): boolean => typeof value === 'bigint' || Number.isInteger(value);
  if ((type === 'int' || type === 'long') && isWhole(left) && isWhole(right)) {
    const bits = type === 'int' ? 32 : 64;
    const result = integral(operator, bits, BigInt(left as number), BigInt(right as number));
    if (typeof result === 'boolean') return result;
    return type === 'int' ? Number(BigInt.asIntN(bits, result)) : BigInt.asIntN(bits, result);
  }
  const result = ARITHMETIC[operator](left as number, right as number);
  return type === 'boolean'
    ? Boolean(result)
    : type === 'float' && typeof result === 'number'
      ? Math.fround(result)
      : result;
}
