// Java's static types.

export interface Primitive {
  readonly kind: 'primitive';
  /** `void` and the type of `null` count among them. */
  readonly name: string;
}

export interface ClassType {
  readonly kind: 'class';
  /** The binary name: `java.util.Map$Entry`. */
  readonly name: string;
  /** Empty for a raw type. */
  readonly args: readonly Type[];
}

export interface Wildcard {
  readonly kind: 'wildcard' | 'capture';
  readonly upper: Type;
  readonly lower?: Type;
}

/** A type argument that is being inferred. */
export interface Unknown {
  readonly kind: 'unknown';
  exact?: Type;
  readonly lowers: Type[];
  readonly uppers: Type[];
}

export type Type =
  | Primitive
  | ClassType
  | Wildcard
  | Unknown
  | { readonly kind: 'array'; readonly component: Type }
  /** A type parameter in a signature, before its argument is put in. */
  | { readonly kind: 'parameter'; readonly name: string };

export const primitive = (name: string): Primitive => ({ kind: 'primitive', name });
export const classType = (name: string, args: readonly Type[] = []): ClassType => ({ kind: 'class', name, args });
export const unknown = (): Unknown => ({ kind: 'unknown', lowers: [], uppers: [] });

export const OBJECT = classType('java.lang.Object');
export const STRING = classType('java.lang.String');
export const [VOID, NULL, BOOLEAN, INT] = ['void', 'null', 'boolean', 'int'].map(primitive);

/** The box of each primitive type. */
export const BOXES: ReadonlyMap<string, string> = new Map(
  ['Boolean', 'Byte', 'Short', 'Character', 'Integer', 'Long', 'Float', 'Double'].map((box) => [
    box.replace('Character', 'char').replace('Integer', 'int').toLowerCase(),
    `java.lang.${box}`,
  ]),
);
/** The primitive type in each box. */
export const UNBOXES: ReadonlyMap<string, string> = new Map([...BOXES].map(([name, box]) => [box, name]));

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Whether a value of one primitive type fits another without a cast. */
export function widens(from: string, to: string): boolean {
  if (from === to) return true;
  const rank = WIDENING.indexOf(from === 'char' ? 'short' : from);
  return rank >= 0 && WIDENING.indexOf(to) > rank;
}

/** Looks through the unknowns that have been solved. */
export function known(type: Type): Type {
  return type.kind === 'unknown' && type.exact ? known(type.exact) : type;
}

/** Whether the type is one of the eight primitive types. */
export function isPrimitive(type: Type): type is Primitive {
  return type.kind === 'primitive' && BOXES.has(type.name);
}

export function boxed(type: Type): Type {
  return isPrimitive(type) ? classType(BOXES.get(type.name)!) : type;
}

/** The name of the primitive type that this type is or boxes. */
export function unboxedName(type: Type): string | undefined {
  return isPrimitive(type) ? type.name : UNBOXES.get(erasure(type));
}

/** The name of the type without its arguments. */
export function erasure(given: Type): string {
  const type = known(given);
  switch (type.kind) {
    case 'primitive':
    case 'class':
      return type.name;
    case 'array':
      return `${erasure(type.component)}[]`;
    case 'wildcard':
    case 'capture':
      return erasure(type.upper);
    default:
      return OBJECT.name;
  }
}

/** The raw type of an erased name. */
export function rawType(name: string): Type {
  if (name.endsWith('[]')) return { kind: 'array', component: rawType(name.slice(0, -2)) };
  return BOXES.has(name) || name === 'void' || name === 'null' ? primitive(name) : classType(name);
}

export type Bindings = ReadonlyMap<string, Type>;

/** Puts arguments in for the type parameters that `bindings` names. */
export function substitute(type: Type, bindings: Bindings): Type {
  switch (type.kind) {
    case 'parameter':
      return bindings.get(type.name) ?? type;
    case 'class':
      return type.args.length === 0
        ? type
        : classType(
            type.name,
            type.args.map((arg) => substitute(arg, bindings)),
          );
    case 'array':
      return { kind: 'array', component: substitute(type.component, bindings) };
    case 'wildcard':
      return {
        kind: 'wildcard',
        upper: substitute(type.upper, bindings),
        lower: type.lower && substitute(type.lower, bindings),
      };
    default:
      return type;
  }
}

/** A class name without its package: `Map.Entry`. */
export function shortName(name: string): string {
  return name.replace(/.*\./, '').replaceAll('$', '.');
}

/** The type as a Java programmer writes it. */
export function show(given: Type, depth = 0): string {
  const type = known(given);
  const inner = (part: Type): string => (depth > 8 ? '…' : show(part, depth + 1));
  switch (type.kind) {
    case 'class':
      return shortName(type.name) + (type.args.length > 0 ? `<${type.args.map(inner).join(', ')}>` : '');
    case 'array':
      return `${inner(type.component)}[]`;
    case 'wildcard':
    case 'capture':
      if (type.lower) return `? super ${inner(type.lower)}`;
      return type.upper.kind !== 'parameter' && erasure(type.upper) === OBJECT.name
        ? '?'
        : `? extends ${inner(type.upper)}`;
    case 'unknown': {
      const bound = [...type.lowers, ...type.uppers].find((candidate) => known(candidate).kind !== 'unknown');
      return bound ? inner(bound) : '?';
    }
    default:
      return type.name;
  }
}

/** Reads a type as the signature table writes it: `java.util.List<+#E>`, where `+` extends, `-` super, `#` a parameter. */
export function parseType(text: string): Type {
  const tokens = text.match(/[^<>,[\]+*-]+|\[\]|./g)!.reverse();
  const accept = (token: string): boolean => tokens.at(-1) === token && !!tokens.pop();
  const read = (): Type => {
    if (accept('*')) return { kind: 'wildcard', upper: OBJECT };
    if (accept('+')) return { kind: 'wildcard', upper: read() };
    if (accept('-')) return { kind: 'wildcard', upper: OBJECT, lower: read() };
    const name = tokens.pop()!;
    const args: Type[] = [];
    if (accept('<')) {
      do args.push(read());
      while (accept(',') || !accept('>'));
    }
    let type: Type = name.startsWith('#')
      ? { kind: 'parameter', name: name.slice(1) }
      : args.length > 0
        ? classType(name, args)
        : rawType(name);
    while (accept('[]')) type = { kind: 'array', component: type };
    return type;
  };
  return read();
}
