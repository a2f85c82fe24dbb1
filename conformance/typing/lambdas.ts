// Lambdas and method references. A reference is compiled as the lambda that it abbreviates.
import type { Node, NodeOf } from '../program.js';
import { Mistake, type Expression, type Syntax, type TypeSyntax } from '../scenario/syntax.js';
import { erasingBindings, type JavaMember } from './classes.js';
import { Scope, standalone, type Context } from './context.js';
import { canComplete, hasEffect, referencedMembers, referenceTarget } from './function-shapes.js';
import { chooseOverload } from './overloads.js';
import { boxed, classType, erasure, known, rawType, show, substitute, type Type } from './types.js';

/** The method of a functional interface, with the interface's type arguments put in. */
interface Signature {
  readonly interface: string;
  readonly parameters: readonly Type[];
  readonly returns: Type;
  readonly throws: readonly string[];
}

function signatureOf(given: Type, { classes }: Context): Signature | undefined {
  const type = known(given);
  const method = type.kind === 'class' && classes.get(type.name).functionalMethod;
  if (!method) return undefined;
  const args = type.args.map((arg) => (arg.kind === 'wildcard' ? (arg.lower ?? arg.upper) : arg));
  const bindings = classes.get(type.name).bindings(classType(type.name, args));
  return {
    interface: type.name,
    parameters: method.parameters.map((parameter) => substitute(parameter, bindings)),
    returns: substitute(method.type, bindings),
    throws: method.throws.map(erasure),
  };
}

function compileLambda(
  { parameters, body, at }: Syntax<'lambda'>,
  signature: Signature,
  outer: Context,
): NodeOf<'lambda'> {
  const { relations, names } = outer;
  if (parameters.length !== signature.parameters.length) {
    throw new Mistake(
      `a lambda for ${show(rawType(signature.interface))} takes ${signature.parameters.length} parameters, not ${parameters.length}`,
      at,
    );
  }
  const scope = new Scope(outer.scope, true);
  const variables = parameters.map(({ name, type: declared }, index) => {
    const wanted = signature.parameters[index];
    // A wildcard lets the declared type be wider than the one that arrives.
    if (declared && !relations.isSubtype(wanted, names.type(declared))) {
      throw new Mistake(`the parameter ${name} must be of type ${show(wanted)}`, at);
    }
    const type = declared ? names.type(declared) : relations.resolve(wanted);
    if (name !== '_') scope.declare(name, type, at);
    return { name, type: erasure(type) };
  });

  const { returns } = signature;
  const context: Context = { ...outer, scope, returns, handled: signature.throws };
  const wantsValue = erasure(returns) !== 'void';
  let node: Node;
  if (body.kind === 'block') {
    if (wantsValue && canComplete(body)) throw new Mistake('this lambda must return a value', at);
    node = context.compile.block(body, context);
  } else if (wantsValue) {
    node = { op: 'return', value: context.compile.assigned(body, returns, context) };
  } else {
    if (!hasEffect(body)) throw new Mistake('this lambda returns nothing, so its body must be a statement', at);
    node = { op: 'block', statements: [standalone(body, context).node] };
  }
  return { op: 'lambda', type: signature.interface, parameters: variables, returns: erasure(returns), body: node };
}

/** A reference to a method without overloads tells what its parameters are, as in `comparing(String::length)`. */
function learnParameters(members: JavaMember[], owner: Type, { parameters }: Signature, context: Context): void {
  if (members.length !== 1 || members[0].flags.includes('varargs')) return;
  const [member] = members;
  const erasing = erasingBindings(member.generics, erasingBindings(context.classes.get(erasure(owner)).generics));
  const declared = member.parameters.map((type) => rawType(erasure(substitute(type, erasing))));
  const wanted = declared.length < parameters.length ? [owner, ...declared] : declared;
  parameters.forEach((parameter, index) => {
    if (!context.inference.isDetermined(parameter)) context.relations.isSubtype(parameter, boxed(wanted[index]));
  });
}

function compileReference(reference: Syntax<'reference'>, signature: Signature, context: Context): Node {
  const { at, name } = reference;
  const parameters = signature.parameters.map((_, index) => ({ name: `#${index}` }));
  const args = parameters.map((parameter): Expression => ({ kind: 'name', at, name: parameter.name }));
  const lambda = (body: Expression, scope = context.scope): Node =>
    compileLambda({ kind: 'lambda', at, parameters, body }, signature, { ...context, scope });
  const target = referenceTarget(reference, context);

  if ('value' in target) {
    // Java evaluates the object once, when it makes the reference.
    const object = standalone(target.value, context);
    const scope = new Scope(context.scope, true);
    scope.declare('#this', object.type, at);
    const body = lambda({ kind: 'call', at, target: { kind: 'name', at, name: '#this' }, name, args }, scope);
    return { op: 'let', name: '#this', value: { op: 'nonNull', value: object.node }, body };
  }

  const syntax = reference.target as TypeSyntax;
  if (syntax.kind === 'array' && name === 'new' && args.length === 1)
    return lambda({ kind: 'newArray', at, component: syntax.component, length: args[0] });
  const owner = context.classes.get(erasure(target.type));
  const members = referencedMembers(reference, args.length, context);
  learnParameters(members, target.type, signature, context);
  const ownerName = owner.name.replaceAll('$', '.');
  if (name === 'new') {
    const given = syntax.kind === 'named' ? syntax.args : undefined;
    return lambda({
      kind: 'new',
      at,
      type: { kind: 'named', at, name: ownerName, args: given ?? (owner.generics.length > 0 ? [] : undefined) },
      args,
    });
  }
  const types = signature.parameters.map((type) => erasure(context.relations.settle(type)));
  const statics = members.filter(({ flags }) => flags.includes('static'));
  if (args.length === 0 || chooseOverload(statics, new Map(), types, context.classes).length > 0) {
    return lambda({ kind: 'call', at, target: { kind: 'name', at, name: ownerName }, name, args });
  }
  if (!context.classes.isSubclass(types[0], owner.name))
    throw new Mistake(`${show(target.type)}::${name} cannot take ${show(signature.parameters[0])}`, at);
  return lambda({ kind: 'call', at, target: args[0], name, args: args.slice(1) });
}

/** Returns a node at once, and fills it in when the inference comes to it. */
export function compileFunction(expression: Syntax<'lambda' | 'reference'>, target: Type, context: Context): Node {
  const { relations, inference, names } = context;
  const node = {} as Node;
  // Declared parameter types count toward inference at once.
  const early = expression.kind === 'lambda' ? expression.parameters : [];
  signatureOf(target, context)?.parameters.forEach((parameter, index) => {
    const declared = early[index]?.type;
    if (declared && known(parameter).kind === 'unknown') relations.isSame(parameter, names.type(declared));
  });
  inference.defer({
    inputs: () => signatureOf(target, context)?.parameters ?? [target],
    compile() {
      const signature = signatureOf(relations.settle(target), context);
      if (!signature)
        throw new Mistake(
          `a lambda cannot be of type ${show(target)}, which is not a functional interface`,
          expression.at,
        );
      Object.assign(
        node,
        expression.kind === 'lambda'
          ? compileLambda(expression, signature, context)
          : compileReference(expression as Syntax<'reference'>, signature, context),
      );
    },
  });
  return node;
}
