// The values of Java's literals.
import { Mistake, type Literal } from './syntax.js';

const ESCAPES: Record<string, string> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

/** The characters between the quotes of a string or character literal. */
export function unquote(quoted: string, at: number): string {
  return quoted.slice(1, -1).replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (escape, code: string) => {
    if (/^u./.test(code)) return String.fromCharCode(parseInt(code.slice(-4), 16));
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    if (code in ESCAPES) return ESCAPES[code];
    throw new Mistake(`${escape} is not an escape in Java`, at);
  });
}

/** `negated` says that a minus sign stands before it, without which the least int and long cannot be written. */
export function integerLiteral(text: string, negated: boolean, at: number): Literal {
  const type = /l$/i.test(text) ? 'long' : 'int';
  const bits = type === 'long' ? 64 : 32;
  const digits = text.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  if (!/^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(digits)) throw new Mistake(`${text} is not a number in Java`, at);
  const size = BigInt(digits);
  const limit = /^0\D/.test(digits) ? 2n ** BigInt(bits) : 2n ** BigInt(bits - 1) + BigInt(negated);
  if (size >= limit)
    throw new Mistake(`${text} is too large for ${type === 'int' ? 'an int; a long ends in L' : 'a long'}`, at);
  return { type, value: String(BigInt.asIntN(bits, negated ? -size : size)) };
}

export function floatingLiteral(text: string, at: number): Literal {
  const type = /f$/i.test(text) ? 'float' : 'double';
  const exact = Number(text.replace(/_|[fd]$/gi, ''));
  const value = type === 'float' ? Math.fround(exact) : exact;
  if (!Number.isFinite(value)) throw new Mistake(`${text} is not a decimal number that a ${type} can hold`, at);
  return { type, value: String(value) };
}
