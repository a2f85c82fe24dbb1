// What makes a collection or a map at home in JavaScript: deep equality, `console.log` and JSON.

const CONTENTS = Symbol('contents');

/** The key of the method that Node's `console.log` calls. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const contents = {
  enumerable: true,
  get(this: Iterable<unknown>): unknown[] {
    return [...this];
  },
};

/**
 * Shows the contents to Jest's `toEqual` and Node's `deepStrictEqual`, which see own enumerable properties only. Keep
 * all other state in `#private` fields: then contents alone decide, and no field of a subclass can collide with ours.
 */
export function exposeContents(container: Iterable<unknown>): void {
  Object.defineProperty(container, CONTENTS, contents);
}

/** Node's `util.inspect`, as it is passed to an INSPECT method. */
export type Inspect = (value: unknown, options: object) => string;

/** The class name, then `contents` as Node prints it. The depth shrinks, which ends a collection that holds itself. */
export function inspected(
  container: object,
  contents: unknown,
  depth: number | null,
  options: object,
  inspect: Inspect,
): string {
  return `${container.constructor.name} ${inspect(contents, { ...options, depth: Math.min(depth ?? 16, 16) })}`;
}

/** An element for `toJSON`. JSON has no bigint, so one is written as a string. */
export function jsonValue(value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
