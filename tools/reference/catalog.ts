// Joins the JDK's signatures, the port's declarations, the reasons for what is left out, and the scenarios.
import { readFileSync } from 'node:fs';
import { REFERENCE_VERSION } from '../../conformance/jvm/jdks.js';
import { packagePath } from '../../conformance/package-root.js';
import { showMember } from '../../conformance/typing/calls.js';
import { Classes, type JavaClass, type JavaMember } from '../../conformance/typing/classes.js';
import { PORTED_PACKAGES, shippedSignatures } from '../../conformance/typing/signatures.js';
import { erasure, OBJECT, shortName, show } from '../../conformance/typing/types.js';
import { Coverage, type Mark } from './coverage.js';
import type { DeclaredMember, DeclaredType, Overload } from './declarations.js';
import type { MemberEntry, TypeEntry } from './entries.js';

export interface Catalog {
  readonly types: readonly TypeEntry[];
  readonly marks: readonly Mark[];
}

const JDK_DOCS = `https://docs.oracle.com/en/java/javase/${REFERENCE_VERSION}/docs/api/java.base`;

/** Types that the library exports although Java has them outside the ported packages. */
const ALSO_PORTED = ['java.io.Serializable'];

function linkTo(javaName: string): string {
  return `${JDK_DOCS}/${javaName.replaceAll('.', '/').replaceAll('$', '.')}.html`;
}

function javaSide(member: JavaMember, isField: boolean): MemberEntry['java'] {
  const { name, flags, generics, descriptor, declaredBy } = member;
  const thrown = member.throws.map((type) => show(type));
  const words = [
    ...flags.filter((flag) => flag === 'protected' || flag === 'static'),
    ...(generics.length > 0 ? [`<${generics.map((generic) => generic.name).join(', ')}>`] : []),
    ...(name === '<init>' ? [] : [show(member.type)]),
    isField ? name : showMember(member),
    ...(thrown.length > 0 ? [`throws ${thrown.join(', ')}`] : []),
  ];
  const list = descriptor.join(',').replaceAll('$', '.');
  const anchor = isField ? name : `${name}(${flags.includes('varargs') ? list.replace(/\[\]$/, '...') : list})`;
  return {
    signature: words.join(' ').replaceAll("'", ''),
    parameters: isField ? undefined : descriptor,
    isProtected: flags.includes('protected'),
    interruptible: member.throws.some((type) => erasure(type) === 'java.lang.InterruptedException'),
    link: `${linkTo(declaredBy)}#${encodeURI(anchor)}`,
  };
}

function takes({ arity }: Overload, count: number): boolean {
  return !!arity && arity[0] <= count && count <= (arity[1] ?? Infinity);
}

function importLine({ name, entry }: DeclaredType, outermost: DeclaredType): string {
  return `import ${outermost.hasValue ? '' : 'type '}{ ${name.split('.')[0]} } from 'juc-ts/${entry}';`;
}

class Join {
  readonly #classes = new Classes();
  readonly #declared: Map<string, DeclaredType>;
  readonly #omitted = new Map(
    Object.entries<string>(JSON.parse(readFileSync(packagePath('conformance', 'omitted.json'), 'utf8'))),
  );
  readonly coverage = new Coverage(this.#classes);

  constructor(declarations: readonly DeclaredType[]) {
    const library = declarations.filter(({ entry }) => entry !== 'conformance');
    this.#declared = new Map(library.map((type) => [type.name, type]));
  }

  #reason(...keys: string[]): string | undefined {
    return keys.map((key) => this.#omitted.get(key.replaceAll('$', '.'))).find(Boolean);
  }

  /** The port's forms of a Java member, by the porting guide's rules. */
  #overloads(owner: JavaClass, members: readonly DeclaredMember[], member: JavaMember, isField: boolean): Overload[] {
    const { name, flags, descriptor } = member;
    const isStatic = name === '<init>' || flags.includes('static');
    const named = (wanted: boolean): Overload[] =>
      members.filter((one) => one.name === name && one.isStatic === wanted).flatMap(({ overloads }) => overloads);
    if (isField) return named(isStatic);
    const direct = named(isStatic).filter((overload) => takes(overload, descriptor.length));
    if (direct.length > 0 || isStatic) return direct;
    // Object's monitor methods are functions, and a functional interface's default methods are statics.
    const asFunction = owner.name === OBJECT.name ? this.#declared.get(name)?.members[0].overloads : undefined;
    return (asFunction ?? (owner.functionalMethod ? named(true) : [])).filter((one) =>
      takes(one, descriptor.length + 1),
    );
  }

  #javaMembers(owner: JavaClass, declared: DeclaredType | undefined): MemberEntry[] {
    return [...owner.members].flatMap(([key, members]) =>
      members
        .filter(({ declaredBy }) => declaredBy !== OBJECT.name || owner.name === OBJECT.name)
        .map((member): MemberEntry => {
          const isField = key.startsWith('.');
          const keys = [...owner.ancestors.keys()].map((type) => `${type}.${member.name}`);
          // An overload that is left out by itself may have as many parameters as one that is here.
          const byOverload = this.#reason(...keys.map((key) => `${key}(${member.descriptor.join(', ')})`));
          const overloads = byOverload ? [] : this.#overloads(owner, declared?.members ?? [], member, isField);
          return {
            name: member.name,
            java: javaSide(member, isField),
            overloads,
            omitted: overloads.length > 0 ? undefined : (byOverload ?? this.#reason(...keys, owner.name)),
            example: this.coverage.exampleOf(owner, member, isField)?.text,
            thrown: this.coverage.thrownBy(owner, member),
          };
        }),
    );
  }

  #entry(name: string, owner?: JavaClass): TypeEntry {
    const declared = this.#declared.get(name);
    const javaMembers = owner ? this.#javaMembers(owner, declared) : [];
    const ownMembers = (declared?.members ?? [])
      .filter((member) => !javaMembers.some((java) => java.name === member.name) && !member.name.startsWith('['))
      .filter((member) => !this.#declared.has(`${name}.${member.name}`))
      .map(({ name, overloads }) => ({ name, overloads }));
    const outermost = this.#declared.get(name.split('.')[0])!;
    return {
      name,
      javaName: owner?.name,
      link: owner && linkTo(owner.name),
      ancestors: [...(owner?.ancestors.keys() ?? [])].slice(1),
      port: declared && { head: declared.head, doc: declared.doc, importLine: importLine(declared, outermost) },
      omitted: owner && !declared ? this.#reason(owner.name, owner.name.replace(/\$.*/, '')) : undefined,
      members: [...javaMembers, ...ownMembers],
    };
  }

  types(): TypeEntry[] {
    const isPublic = (name: string): boolean =>
      !this.#classes.get(name.replace(/\$.*/, '')).flags.some((flag) => flag === 'hidden' || flag === 'preview') &&
      !this.#classes.get(name).flags.some((flag) => flag === 'hidden' || flag === 'preview');
    const java = [...shippedSignatures().keys()]
      .filter((name) => ALSO_PORTED.includes(name) || PORTED_PACKAGES.includes(name.replace(/\.[^.]*$/, '')))
      .filter(isPublic)
      .map((name) => this.#entry(shortName(name), this.#classes.get(name)));
    const own = [...this.#declared.keys()].filter((name) => !java.some((type) => type.name === name));
    return [...java, ...own.map((name) => this.#entry(name))].sort((left, right) => (left.name < right.name ? -1 : 1));
  }
}

export function buildCatalog(declarations: readonly DeclaredType[]): Catalog {
  const join = new Join(declarations);
  return { types: join.types(), marks: join.coverage.marks };
}
