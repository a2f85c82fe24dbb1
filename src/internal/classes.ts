// What Java knows about a class at run time and JavaScript does not: its qualified name, which must survive a
// minifier, and the interfaces that it implements. Interfaces are recorded by simple name, so that a class need not
// import the value `List`, whose factories import classes in turn.

const JAVA_NAME = Symbol('Java name');
const INTERFACES = Symbol('interfaces');

/** Any class, abstract or not. */
export interface AnyClass {
  readonly name: string;
  readonly prototype: object;
}

interface Declared {
  [JAVA_NAME]?: string;
  [INTERFACES]?: ReadonlySet<string>;
}

/** The value of a Java interface: the right-hand side of `instanceof`. */
export interface InterfaceValue<T> {
  /** The simple name of the interface. */
  readonly name: string;
  /** Supports `instanceof`. */
  [Symbol.hasInstance](value: unknown): value is T;
}

/** Records that instances of `type` implement these interfaces, besides the ones that they inherit. */
export function implement(type: AnyClass, ...interfaces: string[]): void {
  const value = new Set([...((type.prototype as Declared)[INTERFACES] ?? []), ...interfaces]);
  Object.defineProperty(type.prototype, INTERFACES, { value, configurable: true });
}

/** Gives a class its Java name (`java.util.Map$Entry` for a nested one) and its interfaces. Call it in a static block. */
export function declareClass(type: AnyClass, javaName: string, ...interfaces: string[]): void {
  Object.defineProperties(type, { name: { value: javaName.replace(/.*[.$]/, '') }, [JAVA_NAME]: { value: javaName } });
  if (interfaces.length > 0) implement(type, ...interfaces);
}

/** Whether the class of `value` was declared to implement the named interface. */
export function isA<T>(value: unknown, interfaceName: string): value is T {
  return (value as Declared | null | undefined)?.[INTERFACES]?.has(interfaceName) === true;
}

/** Makes the value of an interface. Spread it into an object to add the interface's static members. */
export function interfaceValue<T>(
  name: string,
  test: (value: unknown) => boolean = (value) => isA(value, name),
): InterfaceValue<T> {
  return { name, [Symbol.hasInstance]: test as (value: unknown) => value is T };
}

/** Whether `value` has a method of this name. */
export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return typeof (value as Record<Name, unknown> | null | undefined)?.[name] === 'function';
}

/** Java's `getClass().getName()`. A class that was never declared goes by its JavaScript name. */
export function classNameOf(value: object): string {
  const type = (value.constructor ?? Object) as AnyClass & Declared;
  return Object.hasOwn(type, JAVA_NAME) ? type[JAVA_NAME]! : type.name;
}

/**
 * The part of `clone()` that `Object.clone` does: an object of the same class as `original`, with its properties.
 * Only the constructor of `base` runs, with `args`. It sets up the `#private` fields, which nothing else can.
 */
export function cloneObject<T extends object>(
  original: T,
  base: new (...args: never[]) => object,
  ...args: unknown[]
): T {
  const copy = Reflect.construct(base, args, original.constructor) as T;
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(original));
}
