// Writes the port's values and exceptions in the notation of outcome.ts. Describer.java does the same for the JDK.
import { isMap, isNativeError, isSet, isTypedArray } from 'node:util/types';
import * as library from '../../src/index.js';
import { quote } from '../outcome.js';
import { PortFault, type Port } from './port.js';
import { isFloating } from './values.js';

type Methods = Record<string, (() => unknown) | undefined>;

function nameOfThrown(thrown: Error): string {
  if (thrown.name === 'RangeError' && thrown.message.includes('call stack')) return 'StackOverflowError';
  return thrown.name === 'Error' ? thrown.constructor.name : thrown.name;
}

/** An error of plain JavaScript cannot tell an empty message from none. */
function messageOfThrown(thrown: Error): string | null {
  if (thrown instanceof library.Throwable) return thrown.getMessage();
  return nameOfThrown(thrown) === 'StackOverflowError' ? null : thrown.message || null;
}

function isError(value: unknown): value is Error {
  return value instanceof Error || isNativeError(value);
}

export function describeThrown(thrown: unknown): string {
  if (thrown instanceof PortFault) return thrown.message;
  if (!isError(thrown)) return `throws the value ${quote(String(thrown))}`;
  const message = messageOfThrown(thrown);
  return `throws ${nameOfThrown(thrown)}${message === null ? '' : `: ${quote(message)}`}`;
}

/** The elements of anything that JavaScript or Java could loop over. */
function elementsOf(source: unknown): unknown[] {
  if (Symbol.iterator in Object(source)) return [...(source as Iterable<unknown>)];
  const elements: unknown[] = [];
  const iterator = (source as library.Iterable<unknown>).iterator();
  while (iterator.hasNext()) elements.push(iterator.next());
  return elements;
}

function describeObject(value: object, port: Port, inner: (part: unknown) => string): string {
  const methods = value as Methods;
  const shape = port.shapeOf(value);
  const pair = (entry: unknown): string =>
    (Array.isArray(entry) ? entry : [(entry as Methods).getKey!(), (entry as Methods).getValue!()])
      .map(inner)
      .join('=');
  if (shape === 'map' || (!shape && (value instanceof library.Map || isMap(value)))) {
    return `{${elementsOf(methods.entrySet?.() ?? value)
      .map(pair)
      .join(', ')}}`;
  }
  if (
    shape === 'collection' ||
    (!shape && (value instanceof library.Collection || Array.isArray(value) || isSet(value) || isTypedArray(value)))
  ) {
    return `[${elementsOf(value).map(inner).join(', ')}]`;
  }
  if (!shape && methods.getKey && methods.getValue) return pair(value);
  if (value instanceof library.Optional) return `Optional[${value.isPresent() ? inner(value.get()) : ''}]`;
  if ('ordinal' in value && typeof methods.name === 'function') return String(methods.name());
  const text = typeof value !== 'function' && 'toString' in value ? String(value) : undefined;
  return text === undefined || /^\[object \w+\]$/.test(text) ? '<object>' : `<${quote(text)}>`;
}

/** `type` is the value's static type in Java. It only decides how a number is spelt. */
export function describe(value: unknown, port: Port, type = '', enclosing: unknown[] = []): string {
  if (value === undefined) return 'null';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' && (isFloating(type) || !Number.isSafeInteger(value)))
    return library.Double.toString(value);
  if (value === null || Object(value) !== value || value instanceof Number) return String(value);
  if (isError(value)) {
    const message = messageOfThrown(value);
    return `${nameOfThrown(value)}(${message === null ? null : quote(message)})`;
  }
  if (enclosing.includes(value)) return '<cycle>';
  try {
    const path = [...enclosing, value];
    return describeObject(value, port, (part) => describe(part, port, '', path));
  } catch (thrown) {
    return `<throws ${isError(thrown) ? nameOfThrown(thrown) : 'a value'}>`;
  }
}
