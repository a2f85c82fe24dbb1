// What the name of a class means in a file, given its imports.
import { Mistake, type Expression, type Import, type TypeSyntax } from '../scenario/syntax.js';
import { suggestion } from '../suggest.js';
import type { Classes, JavaClass } from './classes.js';
import { FIXTURES, PORTED_PACKAGES, shippedSignatures } from './signatures.js';
import { BOXES, classType, isPrimitive, OBJECT, primitive, shortName, type Type } from './types.js';

/** `a.b.c` as text, if the expression is nothing but names. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name;
  const prefix = expression.kind === 'field' && dottedName(expression.target);
  return prefix ? `${prefix}.${expression.name}` : undefined;
}

export class Names {
  readonly #classes: Classes;
  readonly #imports: readonly Import[];

  constructor(classes: Classes, imports: readonly Import[]) {
    this.#classes = classes;
    this.#imports = imports;
  }

  /** Throws if an import names a class that does not exist. */
  checkImports(): void {
    for (const { name, isStatic, onDemand, at } of this.#imports) {
      const className = isStatic && !onDemand ? name.replace(/\.[^.]*$/, '') : name;
      if ((isStatic || !onDemand) && !this.#qualified(className)) throw this.unknownClass(className, at);
    }
  }

  #qualified(name: string): JavaClass | undefined {
    const parts = name.split('.');
    for (let length = parts.length; length > 0; length--) {
      const found = this.#classes.find([parts.slice(0, length).join('.'), ...parts.slice(length)].join('$'));
      if (found) return found;
    }
    return undefined;
  }

  #simple(name: string): JavaClass | undefined {
    const single = this.#imports.find((line) => !line.onDemand && line.name.endsWith(`.${name}`));
    if (single) return this.#qualified(single.name);
    // A user's own class, in the default package or an imported one, hides a class that needs no import.
    let found = this.#classes.find(name);
    for (const line of this.#imports) if (line.onDemand) found ??= this.#qualified(`${line.name}.${name}`);
    const implicit = [...PORTED_PACKAGES, FIXTURES]
      .map((prefix) => `${prefix}.${name}`)
      .find((full) => shippedSignatures().has(full));
    return found ?? (implicit ? this.#classes.find(implicit) : undefined);
  }

  /** The class that a simple, nested or qualified name stands for. */
  findClass(name: string): JavaClass | undefined {
    const [first, ...nested] = name.split('.');
    const outer = this.#simple(first);
    if (!outer) return nested.length > 0 ? this.#qualified(name) : undefined;
    const member = (owner: JavaClass | undefined, part: string): JavaClass | undefined =>
      [...(owner?.ancestors.keys() ?? [])].map((ancestor) => this.#classes.find(`${ancestor}$${part}`)).find(Boolean);
    return nested.reduce(member, outer);
  }

  /** The class from which a static import brings in the member under `key`. */
  staticOwner(name: string, key: string): JavaClass | undefined {
    return this.#imports
      .filter((line) => line.isStatic && (line.onDemand || line.name.endsWith(`.${name}`)))
      .map((line) => this.#qualified(line.onDemand ? line.name : line.name.slice(0, -name.length - 1)))
      .find((owner) => owner?.publicMembers(key).some(({ flags }) => flags.includes('static')));
  }

  unknownClass(name: string, at: number): Mistake {
    const hint = suggestion(name, [...shippedSignatures().keys()].map(shortName));
    return new Mistake(
      `there is no class ${name}${hint || '. A class of your own needs --classpath, and an import if it is in a package'}`,
      at,
    );
  }

  /** The type that the syntax names. A diamond gives the raw type. */
  type(syntax: TypeSyntax): Type {
    if (syntax.kind === 'array') return { kind: 'array', component: this.type(syntax.component) };
    if (syntax.kind === 'wildcard') {
      return {
        kind: 'wildcard',
        upper: syntax.upper ? this.typeArgument(syntax.upper) : OBJECT,
        lower: syntax.lower && this.typeArgument(syntax.lower),
      };
    }
    if (BOXES.has(syntax.name)) return primitive(syntax.name);
    const found = this.findClass(syntax.name);
    if (!found) throw this.unknownClass(syntax.name, syntax.at);
    const args = (syntax.args ?? []).map((arg) => this.typeArgument(arg));
    if (args.length > 0 && args.length !== found.generics.length) {
      throw new Mistake(`${syntax.name} takes ${found.generics.length} type arguments, not ${args.length}`, syntax.at);
    }
    return classType(found.name, args);
  }

  typeArgument(syntax: TypeSyntax): Type {
    const type = this.type(syntax);
    if (isPrimitive(type))
      throw new Mistake(`a type argument cannot be ${type.name}; say ${shortName(BOXES.get(type.name)!)}`, syntax.at);
    return type;
  }
}
