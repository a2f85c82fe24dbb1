// Calls of methods and constructors.
import type { Member, Node, NodeOf } from '../program.js';
import { Mistake, type Expression, type Syntax, type TypeSyntax } from '../scenario/syntax.js';
import { suggestion } from '../suggest.js';
import type { JavaClass, JavaMember } from './classes.js';
import { checkHandled, standalone, type Context, type Typed } from './context.js';
import { assign } from './conversions.js';
import { functionShape, isFunction } from './function-shapes.js';
import { chooseOverload, type Choice } from './overloads.js';
import { classNamedBy } from './places.js';
import {
  classType,
  erasure,
  known,
  rawType,
  shortName,
  show,
  substitute,
  unknown,
  type ClassType,
  type Type,
} from './types.js';

interface Invocation {
  readonly at: number;
  readonly owner: JavaClass;
  readonly name: string;
  /** The type of the receiver, or of the new object. */
  readonly receiver: ClassType;
  readonly target?: Node;
  readonly typeArgs?: TypeSyntax[];
  readonly args: Expression[];
}

/** A member as a Java programmer writes it: `add(int, E)`. */
export function showMember({ name, declaredBy, parameters, flags }: JavaMember): string {
  const list = parameters
    .map((type) => show(type))
    .join(', ')
    .replaceAll("'", '');
  return `${name === '<init>' ? shortName(declaredBy) : name}(${flags.includes('varargs') ? list.replace(/\[\]$/, '...') : list})`;
}

/** The erased type of an argument. One about which nothing is known yet fits any reference, as `null` does. */
function argumentErasure(given: Type, { relations }: Context): string {
  const type = known(given);
  if (type.kind !== 'unknown') return erasure(type);
  const lowers = relations.lowerBounds(type);
  return lowers.length > 0 ? relations.commonErasure(lowers) : 'null';
}

function choose(call: Invocation, values: (Typed | undefined)[], context: Context): Choice {
  const { owner, name, at } = call;
  const className = shortName(owner.name);
  const members = owner.publicMembers(name);
  if (members.length === 0) {
    const what =
      name === '<init>'
        ? 'constructor'
        : `method ${name}${suggestion(
            name,
            [...owner.members.keys()].filter((key) => key !== name),
          )}`;
    throw new Mistake(`${className} has no public ${what}`, at);
  }
  const shapes = values.map((value, index) =>
    value ? argumentErasure(value.type, context) : functionShape(call.args[index], context),
  );
  const choices = chooseOverload(members, owner.bindings(call.receiver), shapes, context.classes);
  if (choices.length === 1) return choices[0];
  const given = `${name === '<init>' ? `new ${className}` : name}(${values.map((value) => (value ? show(value.type) : 'a lambda')).join(', ')})`;
  if (choices.length > 1)
    throw new Mistake(`${given} is ambiguous: ${choices.map(({ member }) => showMember(member)).join(' or ')}`, at);
  throw new Mistake(`${show(call.receiver)} has no ${given}. It has ${members.map(showMember).join(', ')}`, at);
}

function describe({ declaredBy, name, descriptor, flags, throws }: JavaMember, owner: JavaClass): Member {
  const isStatic = flags.includes('static');
  const isFunctional = owner.functionalMethod && !isStatic && declaredBy !== 'java.lang.Object' && name !== 'equals';
  return {
    owner: owner.name,
    declaredBy,
    name,
    parameters: descriptor,
    isStatic,
    functional: isFunctional ? (flags.includes('abstract') ? 'abstract' : 'default') : undefined,
    interruptible: throws.some((type) => erasure(type) === 'java.lang.InterruptedException') || undefined,
  };
}

/** Binds the type parameters of the class and of the member: to what the call gives, or to new unknowns. */
function instantiate(member: JavaMember, call: Invocation, { names, relations }: Context): (type: Type) => Type {
  const bindings = call.owner.bindings(call.receiver);
  member.generics.forEach(({ name }, index) => {
    const given = call.typeArgs?.[index];
    bindings.set(name, given ? names.typeArgument(given) : unknown());
  });
  for (const { name, bounds } of [...member.generics, ...(member.name === '<init>' ? call.owner.generics : [])]) {
    for (const bound of bounds) relations.isSubtype(bindings.get(name)!, substitute(bound, bindings));
  }
  const isRaw = call.receiver.args.length < call.owner.generics.length && !member.flags.includes('static');
  return (type) => (isRaw ? rawType(erasure(substitute(type, bindings))) : substitute(type, bindings));
}

function invoke(call: Invocation, context: Context): Typed {
  const values = call.args.map((arg) => (isFunction(arg) ? undefined : context.compile.expression(arg, context)));
  const { member, spread } = choose(call, values, context);
  const isConstructor = member.name === '<init>';
  const isStatic = member.flags.includes('static');
  if (!call.target && !isStatic && !isConstructor)
    throw new Mistake(`${showMember(member)} is not static: call it on an object`, call.at);
  for (const thrown of member.throws) if (thrown.kind === 'class') checkHandled(thrown.name, call.at, context);

  const actual = instantiate(member, call, context);
  const parameters = member.parameters.map(actual);
  const component = spread ? (parameters.pop() as Type & { kind: 'array' }).component : undefined;
  const args = call.args.map((arg, index) => {
    const value = values[index];
    const parameter = parameters[index] ?? component;
    return value ? assign(value, parameter, arg.at, context) : context.compile.assigned(arg, parameter, context);
  });
  if (component) {
    const array: NodeOf<'array'> = { op: 'array', component: '', elements: args.splice(parameters.length) };
    context.inference.afterwards(() => (array.component = erasure(context.relations.settle(component))));
    args.push(array);
  }

  const type = isConstructor ? call.receiver : actual(member.type);
  const node: NodeOf<'call'> = {
    op: 'call',
    member: describe(member, call.owner),
    target: isStatic ? undefined : call.target,
    args,
    spread,
    type: '',
  };
  context.inference.afterwards(() => (node.type = erasure(context.relations.settle(type))));
  context.calls.push(node.member);
  return { node, type };
}

export function compileCall(call: Syntax<'call'>, context: Context): Typed {
  const { target, name, at } = call;
  const staticOwner = target ? classNamedBy(target, context) : context.names.staticOwner(name, name);
  if (staticOwner)
    return invoke({ ...call, owner: staticOwner, receiver: classType(staticOwner.name), target: undefined }, context);
  if (!target) throw new Mistake(`there is no method ${name} here: call it on an object or a class`, at);
  const { node, type } = standalone(target, context);
  if (type.kind === 'primitive') throw new Mistake(`a value of type ${type.name} has no method ${name}`, at);
  const receiver = context.relations.asClass(type);
  return invoke({ ...call, owner: context.classes.get(receiver.name), receiver, target: node }, context);
}

export function compileNew({ type: syntax, args, at }: Syntax<'new'>, context: Context): Typed {
  const type = context.names.type(syntax);
  const owner = type.kind === 'class' ? context.classes.get(type.name) : undefined;
  if (type.kind !== 'class' || !owner || owner.flags.includes('abstract'))
    throw new Mistake(`${show(type)} cannot be made with new`, at);
  const isDiamond = syntax.kind === 'named' && syntax.args?.length === 0;
  if (isDiamond && owner.generics.length === 0) throw new Mistake(`${show(type)} takes no type arguments`, at);
  const receiver = isDiamond ? classType(type.name, owner.generics.map(unknown)) : type;
  return invoke({ at, owner, name: '<init>', receiver, args }, context);
}
