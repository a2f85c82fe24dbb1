// Subtyping and inference. Asking whether two types relate also teaches the unknowns in them what they must be.
//
// This follows javac in outline and errs toward accepting: a wildcard is captured once rather than at each use, and a
// least upper bound is one class rather than an intersection. Neither can change which overload is chosen.
import type { Classes } from './classes.js';
import {
  classType,
  erasure,
  known,
  OBJECT,
  substitute,
  type ClassType,
  type Type,
  type Unknown,
  type Wildcard,
} from './types.js';

/** Interfaces that too many unrelated classes share to serve as their common type. */
const UNINFORMATIVE = /^java\.(io\.Serializable|lang\.(Cloneable|Comparable|constant\..*)|util\.RandomAccess)$/;

export class Relations {
  readonly #classes: Classes;
  readonly #captures = new WeakMap<Type, Wildcard>();
  #depth = 0;

  constructor(classes: Classes) {
    this.#classes = classes;
  }

  /** The class whose members a value of this type has, with its wildcards captured. */
  asClass(given: Type): ClassType {
    const type = known(given);
    if (type.kind === 'capture' || type.kind === 'wildcard') return this.asClass(type.upper);
    if (type.kind !== 'class') return OBJECT;
    const { generics } = this.#classes.get(type.name);
    const args = type.args.map((arg, index) => {
      if (arg.kind !== 'wildcard') return arg;
      if (!this.#captures.has(arg)) {
        const upper = arg.upper === OBJECT ? classType(erasure(generics[index]?.bounds[0] ?? OBJECT)) : arg.upper;
        this.#captures.set(arg, { kind: 'capture', upper, lower: arg.lower });
      }
      return this.#captures.get(arg)!;
    });
    return classType(type.name, args);
  }

  /** The supertype of `type` that is the named class. */
  asAncestor(type: ClassType, name: string): ClassType | undefined {
    const javaClass = this.#classes.get(type.name);
    const ancestor = javaClass.ancestors.get(name);
    if (!ancestor) return undefined;
    return type.args.length < javaClass.generics.length
      ? classType(name)
      : (substitute(ancestor, javaClass.bindings(type)) as ClassType);
  }

  /** Bounds that mention themselves can unfold without end. Past a depth that no real type has, the relation holds. */
  #limited(relate: () => boolean): boolean {
    if (this.#depth > 60) return true;
    this.#depth++;
    try {
      return relate();
    } finally {
      this.#depth--;
    }
  }

  isSubtype(givenSub: Type, givenSuper: Type): boolean {
    const sub = known(givenSub);
    const sup = known(givenSuper);
    if (sub === sup || (sub.kind === 'primitive' && sub.name === 'null')) return true;
    return this.#limited(() => {
      if (sub.kind === 'unknown' || sup.kind === 'unknown') return this.#bound(sub, sup);
      if (sup.kind === 'capture' && sup.lower && this.isSubtype(sub, sup.lower)) return true;
      if (sub.kind === 'capture' || sub.kind === 'wildcard') return this.isSubtype(sub.upper, sup);
      if (sub.kind === 'array' && sup.kind === 'array') return this.isSubtype(sub.component, sup.component);
      if (sub.kind === 'primitive' || sup.kind === 'primitive') return erasure(sub) === erasure(sup);
      if (sup.kind !== 'class') return false;
      if (sub.kind !== 'class' || sup.args.length === 0) return this.#classes.isSubclass(erasure(sub), sup.name);
      const ancestor = this.asAncestor(this.asClass(sub), sup.name);
      return !!ancestor && ancestor.args.every((arg, index) => this.#contains(sup.args[index], arg));
    });
  }

  #contains(allowed: Type, arg: Type): boolean {
    if (allowed.kind !== 'wildcard') return this.isSame(allowed, arg);
    return allowed.lower ? this.isSubtype(allowed.lower, arg) : this.isSubtype(arg, allowed.upper);
  }

  #bound(sub: Type, sup: Type): boolean {
    const isNew = (bounds: Type[], bound: Type): boolean =>
      !bounds.some((other) => identical(other, bound)) && bounds.push(bound) > 0;
    if (sub.kind === 'primitive' || sup.kind === 'primitive') return false;
    if (
      sub.kind === 'unknown' &&
      isNew(sub.uppers, sup) &&
      ![...sub.lowers].every((lower) => this.isSubtype(lower, sup))
    )
      return false;
    return (
      sup.kind !== 'unknown' || !isNew(sup.lowers, sub) || [...sup.uppers].every((upper) => this.isSubtype(sub, upper))
    );
  }

  isSame(givenLeft: Type, givenRight: Type): boolean {
    const left = known(givenLeft);
    const right = known(givenRight);
    if (left === right) return true;
    if (left.kind === 'unknown') return this.#solve(left, right);
    if (right.kind === 'unknown') return this.#solve(right, left);
    return sameShape(left, right, (first, second) => this.isSame(first, second));
  }

  #solve(variable: Unknown, type: Type): boolean {
    if (type.kind === 'primitive' || mentions(type, variable)) return false;
    variable.exact = type;
    return (
      variable.lowers.every((lower) => this.isSubtype(lower, type)) &&
      variable.uppers.every((upper) => this.isSubtype(type, upper))
    );
  }

  /** What is known of an unknown from below, which is what a value of that type is sure to be. */
  lowerBounds(variable: Unknown): Type[] {
    return variable.lowers.map(known).filter(({ kind }) => kind !== 'unknown');
  }

  /** Settles the outermost level of a type. */
  settle(given: Type): Type {
    const type = known(given);
    if (type.kind !== 'unknown') return type;
    const usable = (bounds: Type[]): Type[] =>
      bounds.filter((bound) => bound.kind !== 'unknown' && !mentions(bound, type));
    const lowers = usable(this.lowerBounds(type));
    const narrower = (best: Type, upper: Type): Type =>
      this.#classes.isSubclass(erasure(upper), erasure(best)) ? upper : best;
    const choice =
      lowers.length > 0 ? this.commonType(lowers) : usable(type.uppers.map(known)).reduce(narrower, OBJECT);
    if (!type.exact && !this.#solve(type, choice)) type.exact ??= OBJECT;
    return this.settle(type);
  }

  /** Settles every unknown in a type. */
  resolve(given: Type): Type {
    const type = this.settle(given);
    if (type.kind === 'class')
      return classType(
        type.name,
        type.args.map((arg) => this.resolve(arg)),
      );
    if (type.kind === 'array') return { kind: 'array', component: this.resolve(type.component) };
    for (const part of partsOf(type)) this.resolve(part);
    return type;
  }

  /** The erased class that all these types extend most closely. */
  commonErasure(types: readonly Type[]): string {
    const names = types.map(erasure);
    const fitsAll = (candidate: string): boolean => names.every((name) => this.#classes.isSubclass(name, candidate));
    const among = names.find(fitsAll);
    if (among || names[0].endsWith('[]')) return among ?? OBJECT.name;
    const shared = [...this.#classes.get(names[0]).ancestors.keys()].filter(
      (name) => fitsAll(name) && !UNINFORMATIVE.test(name),
    );
    // An interface such as List says more than an abstract class that only happens to be shared.
    const closest = shared.filter(
      (name) => !shared.some((other) => other !== name && this.#classes.isSubclass(other, name)),
    );
    return closest.find((name) => this.#classes.get(name).flags.includes('interface')) ?? closest[0];
  }

  /** The least upper bound. */
  commonType(types: readonly Type[]): Type {
    if (types.every((type) => identical(type, types[0]))) return types[0];
    const name = this.commonErasure(types);
    if (name.endsWith('[]')) return types.find((type) => erasure(type) === name)!;
    const views = types.map((type) => this.asAncestor(this.asClass(type), name) ?? classType(name));
    if (views.some(({ args }) => args.length === 0)) return classType(name);
    const args = views[0].args.map((_, index): Type => {
      const column = views.map((view) => known(view.args[index]));
      // An argument about which nothing is known, as in `List.of()`, takes after the others.
      const informed = column
        .filter((arg) => arg.kind !== 'unknown' || this.lowerBounds(arg).length > 0)
        .map((arg) => this.resolve(arg));
      if (informed.length === 0) return column[0];
      if (informed.every((arg) => identical(arg, informed[0]))) return informed[0];
      return { kind: 'wildcard', upper: classType(this.commonErasure(informed)) };
    });
    return classType(name, args);
  }
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'class') return type.args;
  if (type.kind === 'array') return [type.component];
  return type.kind === 'wildcard' || type.kind === 'capture' ? [type.upper, ...(type.lower ? [type.lower] : [])] : [];
}

function mentions(given: Type, variable: Unknown): boolean {
  const type = known(given);
  return type === variable || partsOf(type).some((part) => mentions(part, variable));
}

function sameShape(left: Type, right: Type, sameParts: (left: Type, right: Type) => boolean): boolean {
  if (
    left.kind !== right.kind ||
    left.kind === 'unknown' ||
    ('name' in left && left.name !== (right as ClassType).name)
  )
    return false;
  const [ours, theirs] = [partsOf(left), partsOf(right)];
  return ours.length === theirs.length && ours.every((part, index) => sameParts(part, theirs[index]));
}

/** Whether two types are the same already, without teaching any unknown. */
function identical(left: Type, right: Type): boolean {
  return known(left) === known(right) || sameShape(known(left), known(right), identical);
}
