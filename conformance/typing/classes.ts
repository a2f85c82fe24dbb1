// The classes that scenarios can name, with what each declares and inherits.
import {
  shippedSignatures,
  type ClassSignature,
  type MemberSignature,
  type TypeParameterSignature,
} from './signatures.js';
import {
  classType,
  erasure,
  OBJECT,
  parseType,
  rawType,
  substitute,
  type Bindings,
  type ClassType,
  type Type,
} from './types.js';

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly Type[];
}

/** A constructor, method or field, with its types given in the type parameters of the class that it was asked of. */
export interface JavaMember {
  readonly declaredBy: string;
  readonly name: string;
  readonly flags: readonly string[];
  readonly generics: readonly TypeParameter[];
  readonly parameters: readonly Type[];
  /** The parameters as the declaring class erases them, which is how the JVM knows the member. */
  readonly descriptor: readonly string[];
  readonly type: Type;
  readonly throws: readonly Type[];
}

const OBJECT_METHODS = new Set(['equals', 'hashCode', 'toString']);

function typeParameters(signatures: readonly TypeParameterSignature[] = []): TypeParameter[] {
  return signatures.map(([name, ...bounds]) => ({ name, bounds: bounds.map(parseType) }));
}

/** Binds each type parameter to the erasure of its bound. */
export function erasingBindings(generics: readonly TypeParameter[], outer: Bindings = new Map()): Map<string, Type> {
  const bindings = new Map(outer);
  for (const { name, bounds } of generics)
    bindings.set(name, rawType(erasure(substitute(bounds[0] ?? OBJECT, bindings))));
  return bindings;
}

export class JavaClass {
  readonly name: string;
  readonly flags: readonly string[];
  readonly generics: readonly TypeParameter[];
  readonly #signature: ClassSignature;
  readonly #classes: Classes;
  #ancestors: Map<string, ClassType> | undefined;
  #members: Map<string, JavaMember[]> | undefined;
  #abstractMethods: JavaMember[] | undefined;

  constructor(signature: ClassSignature, classes: Classes) {
    this.name = signature.name;
    this.flags = signature.flags ?? [];
    this.generics = typeParameters(signature.generics);
    this.#signature = signature;
    this.#classes = classes;
  }

  /** Its type parameters bound to the arguments of `type`, or to their erasures if that is raw. */
  bindings(type: ClassType): Map<string, Type> {
    if (type.args.length === 0) return erasingBindings(this.generics);
    return new Map(this.generics.map(({ name }, index) => [name, type.args[index]]));
  }

  /** This class and all its supertypes, in its own type parameters. Each comes before its own supertypes. */
  get ancestors(): ReadonlyMap<string, ClassType> {
    if (this.#ancestors) return this.#ancestors;
    const self = classType(
      this.name,
      this.generics.map(({ name }) => ({ kind: 'parameter', name })),
    );
    const ancestors = new Map([[this.name, self]]);
    for (const parent of (this.#signature.supertypes ?? []).map(parseType) as ClassType[]) {
      const parentClass = this.#classes.get(parent.name);
      for (const [name, type] of parentClass.ancestors) {
        ancestors.delete(name);
        const isRaw = parent.args.length < parentClass.generics.length;
        ancestors.set(name, isRaw ? classType(name) : (substitute(type, parentClass.bindings(parent)) as ClassType));
      }
    }
    ancestors.delete(OBJECT.name);
    this.#ancestors = ancestors.set(OBJECT.name, OBJECT);
    return ancestors;
  }

  /** Constructors under `<init>`, methods under their name and fields under `.name`, without the overridden ones. */
  get members(): ReadonlyMap<string, readonly JavaMember[]> {
    if (this.#members) return this.#members;
    const members = new Map<string, JavaMember[]>();
    const seen = new Set<string>();
    const erasing = erasingBindings(this.generics);
    for (const ancestor of this.ancestors.values()) {
      const owner = this.#classes.get(ancestor.name);
      for (const signature of owner.#signature.members ?? []) {
        const isInterfaceStatic =
          signature.parameters && signature.flags?.includes('static') && owner.flags.includes('interface');
        if (owner.name !== this.name && (signature.name === '<init>' || isInterfaceStatic)) continue;
        const member = owner.#member(signature, owner.bindings(ancestor));
        const key = signature.parameters ? member.name : `.${member.name}`;
        const bindings = erasingBindings(member.generics, erasing);
        const identity = `${key}(${member.parameters.map((type) => erasure(substitute(type, bindings)))})`;
        if (!seen.has(identity)) members.set(key, [...(members.get(key) ?? []), member]);
        seen.add(identity);
      }
    }
    this.#members = members;
    return members;
  }

  #member(signature: MemberSignature, inherited: Map<string, Type>): JavaMember {
    const declared = typeParameters(signature.generics);
    const parameters = (signature.parameters ?? []).map(parseType);
    const erasing = erasingBindings(declared, erasingBindings(this.generics));
    // The mark keeps a method's `T` apart from the `T` of a class that inherits the method.
    for (const { name } of declared) inherited.set(name, { kind: 'parameter', name: `${name}'` });
    const translate = (type: Type): Type => substitute(type, inherited);
    return {
      declaredBy: this.name,
      name: signature.name,
      flags: signature.flags ?? [],
      generics: declared.map(({ name, bounds }) => ({ name: `${name}'`, bounds: bounds.map(translate) })),
      parameters: parameters.map(translate),
      descriptor: parameters.map((type) => erasure(substitute(type, erasing))),
      type: translate(parseType(signature.type)),
      throws: (signature.throws ?? []).map(parseType),
    };
  }

  /** The members under a key of {@link members} that a scenario may use. */
  publicMembers(key: string): JavaMember[] {
    return (this.members.get(key) ?? []).filter(({ flags }) => !flags.includes('protected'));
  }

  /** The one abstract method, if this is a functional interface. */
  get functionalMethod(): JavaMember | undefined {
    if (!this.flags.includes('interface')) return undefined;
    this.#abstractMethods ??= [...this.members.values()]
      .flat()
      .filter(({ name, flags }) => flags.includes('abstract') && !OBJECT_METHODS.has(name));
    return this.#abstractMethods.length === 1 ? this.#abstractMethods[0] : undefined;
  }
}

/** The shipped table, and whatever a JVM has described beyond it. */
export class Classes {
  readonly #loaded = new Map<string, JavaClass>();
  readonly #described = new Map<string, ClassSignature | null>();
  /** The names that were looked for in vain, and that a JVM has not been asked about. */
  readonly missing = new Set<string>();

  /** Takes a JVM's answer about `names`: the signatures of those that exist, and of the classes that they use. */
  learn(names: readonly string[], signatures: readonly ClassSignature[]): void {
    for (const name of names) this.#described.set(name, null);
    for (const signature of signatures) this.#described.set(signature.name, signature);
    this.missing.clear();
    this.#loaded.clear();
  }

  find(name: string): JavaClass | undefined {
    let found = this.#loaded.get(name);
    if (found) return found;
    const line = shippedSignatures().get(name);
    const signature = line ? (JSON.parse(line) as ClassSignature) : this.#described.get(name);
    if (signature === undefined) this.missing.add(name);
    if (!signature) return undefined;
    found = new JavaClass(signature, this);
    this.#loaded.set(name, found);
    return found;
  }

  /** A class that a signature mentions. One that nobody has described stands in with the members of Object. */
  get(name: string): JavaClass {
    return this.find(name) ?? new JavaClass({ name }, this);
  }

  /** Whether one erased reference type is a subtype of another. */
  isSubclass(name: string, ancestor: string): boolean {
    if (name === ancestor || ancestor === OBJECT.name || name === 'null') return true;
    if (!name.endsWith('[]')) return this.get(name).ancestors.has(ancestor);
    if (!ancestor.endsWith('[]')) return ancestor === 'java.lang.Cloneable' || ancestor === 'java.io.Serializable';
    const components = [name, ancestor].map((array) => array.slice(0, -2));
    return (
      components.every((component) => rawType(component).kind !== 'primitive') &&
      this.isSubclass(components[0], components[1])
    );
  }
}
