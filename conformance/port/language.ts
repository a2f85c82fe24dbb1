// The parts of java.lang that JavaScript has in its own form, and that the library therefore does not port: Object,
// String, the methods of boxes, Math and Class. Scenarios need a little of each to write their callbacks.
import {
  ArithmeticException,
  ClassCastException,
  Comparator,
  Double,
  Float,
  IndexOutOfBoundsException,
  NullPointerException,
  Objects,
} from '../../src/index.js';
import type { Member } from '../program.js';
import { convert, isFloating, textOf } from './values.js';

/** Takes the member that was called, the receiver unless it is static, then the arguments. */
type Method = (member: Member, ...args: never[]) => unknown;

class JavaObject {}

class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}

class StringBuilder {
  text = '';

  toString(): string {
    return this.text;
  }
}

function required(text: unknown): string {
  if (text === null) throw new NullPointerException('Cannot use a string that is null');
  return String(text);
}

const asText = (value: string | number): string =>
  typeof value === 'number' ? String.fromCodePoint(value) : required(value);

function append({ parameters }: Member, builder: StringBuilder, value: unknown): StringBuilder {
  builder.text += textOf(value, parameters[0]);
  return builder;
}

function floorMod(left: number | bigint, right: number | bigint): bigint {
  const divisor = BigInt(right);
  if (divisor === 0n) throw new ArithmeticException('/ by zero');
  return ((BigInt(left) % divisor) + divisor) % divisor;
}

const STRING: Record<string, Method> = {
  'valueOf/1': ({ parameters }, value: unknown) => textOf(value, parameters[0]),
  'join/2': (_, separator: string, parts: Iterable<unknown>) =>
    [...parts].map((part) => Objects.toString(part)).join(separator),
  'length/0': (_, text: string) => text.length,
  'isEmpty/0': (_, text: string) => text === '',
  'charAt/1'(_, text: string, index: number) {
    if (index >= 0 && index < text.length) return text[index];
    throw new StringIndexOutOfBoundsException(`Index ${index} out of bounds for length ${text.length}`);
  },
  'substring/1': (member, text: string, from: number) =>
    STRING['substring/2'](member, ...([text, from, text.length] as never[])),
  'substring/2'(_, text: string, from: number, to: number) {
    if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
    throw new StringIndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${text.length}`);
  },
  'concat/1': (_, text: string, other: string) => text + required(other),
  'contains/1': (_, text: string, part: string) => text.includes(required(part)),
  'startsWith/1': (_, text: string, part: string) => text.startsWith(required(part)),
  'endsWith/1': (_, text: string, part: string) => text.endsWith(required(part)),
  'indexOf/1': (_, text: string, part: string | number) => text.indexOf(asText(part)),
  'repeat/1': (_, text: string, count: number) => text.repeat(count),
  'replace/2': (_, text: string, old: string, fresh: string) => text.replaceAll(required(old), () => required(fresh)),
  'toUpperCase/0': (_, text: string) => text.toUpperCase(),
  'toLowerCase/0': (_, text: string) => text.toLowerCase(),
  'trim/0': (_, text: string) => text.replace(/^[\0- ]+|[\0- ]+$/g, ''),
  'toCharArray/0': (_, text: string) => text.split(''),
  'equalsIgnoreCase/1': (_, text: string, other: string | null) => text.toLowerCase() === other?.toLowerCase(),
  'compareToIgnoreCase/1': (_, text: string, other: string) =>
    Comparator.naturalOrder<string>()(text.toLowerCase(), required(other).toLowerCase()),
};

/** The methods of classes, by name and number of parameters. */
const BY_CLASS: Record<string, Record<string, Method> | undefined> = {
  'java.lang.Object': { '<init>/0': () => new JavaObject() },
  'java.lang.String': STRING,
  'java.lang.CharSequence': { 'length/0': (_, text: unknown) => String(text).length },
  'java.lang.StringBuilder': {
    '<init>/0': () => new StringBuilder(),
    '<init>/1': (member, start: unknown) => append(member, new StringBuilder(), typeof start === 'number' ? '' : start),
    'append/1': append,
    'length/0': (_, builder: StringBuilder) => builder.text.length,
  },
  'java.lang.Math': {
    'abs/1': ({ parameters: [type] }, value: number) =>
      type === 'long'
        ? BigInt.asIntN(64, BigInt(value < 0 ? -value : value))
        : type === 'int'
          ? Math.abs(value) | 0
          : Math.abs(value),
    'min/2': (_, left: number, right: number) =>
      typeof left === 'number' ? Math.min(left, right) : left < right ? left : right,
    'max/2': (_, left: number, right: number) =>
      typeof left === 'number' ? Math.max(left, right) : left > right ? left : right,
    'floorMod/2': ({ parameters }, left: number, right: number) => convert(floorMod(left, right), parameters[1]),
    'floor/1': (_, value: number) => Math.floor(value),
    'ceil/1': (_, value: number) => Math.ceil(value),
    'sqrt/1': (_, value: number) => Math.sqrt(value),
    'pow/2': (_, base: number, exponent: number) => base ** exponent,
  },
  'java.util.Date': { '<init>/1': (_, millis: bigint) => new Date(Number(millis)) },
  'java.lang.Class': { 'getSimpleName/0': (_, type: { name: string }) => type.name },
};

/** The methods that any value has in Java, for a value that has none of its own. */
const FOR_ANY_VALUE: Record<string, Method | undefined> = {
  'equals/1': (_, value: unknown, other: unknown) => Objects.equals(value, other),
  'hashCode/0': ({ owner }, value: number) =>
    isFloating(owner) ? (/Float/.test(owner) ? Float : Double).hashCode(value) : Objects.hashCode(value),
  'toString/0': ({ owner }, value: unknown) => textOf(value, owner),
  'getClass/0': (_, value: object) => value.constructor,
};

const FOR_PRIMITIVES: Record<string, Method | undefined> = {
  'compareTo/1': (_, value: number, other: number) => Comparator.naturalOrder<number>()(value, other),
  'booleanValue/0': (_, value: boolean) => value,
  ...Object.fromEntries(
    ['byte', 'short', 'char', 'int', 'long', 'float', 'double'].map((type) => [
      `${type}Value/0`,
      (_: Member, value: unknown) => convert(value, type),
    ]),
  ),
};

/** Calls the member if the language supplies it. */
export function callLanguage(member: Member, target: unknown, args: unknown[]): { value: unknown } | undefined {
  const key = `${member.name}/${member.parameters.length}`;
  const hasTarget = target !== undefined;
  const isPrimitive = hasTarget && Object(target) !== target;
  let method = BY_CLASS[member.owner]?.[key];
  if (hasTarget && member.owner === 'java.lang.String' && typeof target !== 'string') throw new ClassCastException();
  if (isPrimitive) method ??= FOR_PRIMITIVES[key];
  if (
    hasTarget &&
    (member.name === 'toString' || typeof (target as Record<string, unknown>)[member.name] !== 'function')
  )
    method ??= FOR_ANY_VALUE[key];
  return method && { value: method(member, ...((hasTarget ? [target, ...args] : args) as never[])) };
}

/** `instanceof` for the classes that the language supplies; `undefined` for any other. */
export function isLanguageInstance(value: unknown, type: string): boolean | undefined {
  if (type.endsWith('[]')) return Array.isArray(value);
  switch (type.replace('java.lang.', '')) {
    case 'Object':
      return true;
    case 'String':
      return typeof value === 'string';
    case 'CharSequence':
      return typeof value === 'string' || value instanceof StringBuilder;
    case 'StringBuilder':
      return value instanceof StringBuilder;
    case 'Character':
      return typeof value === 'string' && value.length === 1;
    case 'Boolean':
      return typeof value === 'boolean';
    case 'Byte':
    case 'Short':
    case 'Integer':
      return typeof value === 'number' && (value | 0) === value;
    case 'Long':
      return typeof value === 'bigint';
    case 'Float':
    case 'Double':
      return typeof value === 'number';
    case 'Number':
      return typeof value === 'number' || typeof value === 'bigint' || 'intValue' in Object(value);
    default:
      return undefined;
  }
}
