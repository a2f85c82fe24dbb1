// JavaScript stand-ins for Java objects. Each method forwards to the JVM; only the port's own spellings are added.
import type * as juc from '../../src/index.js';

/** The exports of the port under test. */
export type Library = typeof juc & Record<string, unknown>;

type Forward = (target: object, method: string, args: unknown[]) => unknown;

/** The class of the stand-ins for one Java class. `shape` lists its interfaces, then a bar, then its methods. */
export function standInClass(library: Library, shape: string, forward: Forward): new () => object {
  const [interfaces, methods] = shape.split('|').map((names) => names.split(' ').filter(Boolean));
  const type = class JavaObject {};
  const members = type.prototype as Record<string | symbol, unknown>;
  library.implementing(type, ...interfaces.map((name) => ({ name }) as never));
  for (const method of methods) {
    members[method] = function (this: object, ...args: unknown[]): unknown {
      return forward(this, method, args);
    };
  }
  if (interfaces.includes('Collection')) {
    members.removeElement = function (this: object, element: unknown): unknown {
      return forward(this, 'removeElement', [element]);
    };
  }
  if (interfaces.includes('List')) members.removeAt = members.remove;
  if (interfaces.includes('Iterable')) {
    members[Symbol.iterator] = function* (this: juc.Iterable<unknown>): Generator<unknown> {
      for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.next();
    };
  }
  if (interfaces.includes('Map')) {
    members[Symbol.iterator] = function* (this: juc.Map<unknown, unknown>): Generator<unknown> {
      for (const entry of this.entrySet()) yield [entry.getKey(), entry.getValue()];
    };
  }
  return type;
}

/** The port's exception for one that Java threw: of the nearest class in `lineage` that the port has. */
export function standInException(library: Library, lineage: string, message: string | null): object {
  const name = lineage.split(' ').find((candidate) => candidate in library)!;
  return new (library[name] as typeof juc.Throwable)(message);
}
