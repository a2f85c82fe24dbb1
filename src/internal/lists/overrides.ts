// Java overrides one overload at a time; JavaScript replaces them all. So a ported `add(index, element)` would also
// receive `add(element)`. When a subclass of AbstractList is first instantiated, each method that is written for one
// overload is wrapped, so that calls of the other go to the inherited method, as they do in Java.
//
// The declared parameters say which overload a method is. One that counts its arguments serves all, and is left alone.
type Method = (this: unknown, ...args: unknown[]) => unknown;
type Prototype = Record<string, Method>;

let adapted: WeakSet<object> | undefined;

function ownMethod(prototype: Prototype, name: string): Method | undefined {
  const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
  return typeof method === 'function' && method.length > 0 ? (method as Method) : undefined;
}

function replace(prototype: Prototype, name: string, value: Method): void {
  Reflect.defineProperty(prototype, name, { value });
}

function countsArguments(method: Method): boolean {
  return (
    /\barguments\b/.test(String(method)) || (method.length > 1 && /[=!]= ?(undefined|void 0)/.test(String(method)))
  );
}

function adapt(prototype: Prototype, parent: Prototype, base: Prototype): void {
  for (const name of ['add', 'addAll']) {
    const method = ownMethod(prototype, name);
    if (!method || countsArguments(method)) continue;
    replace(prototype, name, function (...args) {
      return (args.length > 1 === method.length > 1 ? method : parent[name]).apply(this, args);
    });
  }
  const listIterator = ownMethod(prototype, 'listIterator');
  if (listIterator) {
    replace(prototype, 'listIterator', function (index = 0) {
      return listIterator.call(this, index);
    });
  }
  // Where nothing else removes by index, `remove` must be Java's `remove(int)`.
  const remove = ownMethod(prototype, 'remove');
  if (remove && prototype.removeAt === base.removeAt && prototype.removeElement === base.removeElement) {
    replace(prototype, 'remove', function (...args) {
      return (args.length === 0 || typeof args[0] === 'number' ? remove : parent.remove).apply(this, args);
    });
  }
}

/** Adapts `prototype` and its ancestors below `base`, the prototype of AbstractList, unless that was done before. */
export function adaptOverrides(prototype: object, base: object): void {
  adapted ??= new WeakSet();
  if (prototype === base || adapted.has(prototype)) return;
  adapted.add(prototype);
  const parent = Object.getPrototypeOf(prototype) as Prototype;
  adaptOverrides(parent, base);
  adapt(prototype as Prototype, parent, base as Prototype);
}
