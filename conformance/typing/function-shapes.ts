// What can be said of a lambda or a method reference before its parameter types are known.
import { Mistake, type Expression, type Statement, type Syntax, type TypeSyntax } from '../scenario/syntax.js';
import type { JavaMember } from './classes.js';
import { standalone, type Context } from './context.js';
import { classNamedBy } from './places.js';
import { classType, erasure, type Type } from './types.js';

export function isFunction(expression: Expression): expression is Syntax<'lambda' | 'reference'> {
  return expression.kind === 'lambda' || expression.kind === 'reference';
}

/** Whether the expression may stand as a statement in a lambda. */
export function hasEffect({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'new' || kind === 'assign';
}

/** Whether control can reach the end of the statement. */
export function canComplete(statement: Statement): boolean {
  switch (statement.kind) {
    case 'return':
    case 'throw':
      return false;
    case 'block':
      return statement.statements.every(canComplete);
    case 'if':
      return !statement.otherwise || canComplete(statement.then) || canComplete(statement.otherwise);
    case 'synchronized':
      return canComplete(statement.body);
    case 'try':
      return (
        [statement, ...statement.catches].some(({ body }) => canComplete(body)) &&
        (!statement.finally || canComplete(statement.finally))
      );
    default:
      return true;
  }
}

function returnsIn(statement: Statement | undefined): { value?: Expression }[] {
  switch (statement?.kind) {
    case 'return':
      return [statement];
    case 'block':
      return statement.statements.flatMap(returnsIn);
    case 'if':
      return [statement.then, statement.otherwise].flatMap(returnsIn);
    case 'synchronized':
      return returnsIn(statement.body);
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally].flatMap(returnsIn);
    default:
      return [];
  }
}

/** A trial's result is kept, or lambdas inside lambdas would be compiled exponentially often. */
const trials = new WeakMap<Expression, Type>();

function trialType(expression: Expression, context: Context): Type {
  if (!trials.has(expression))
    trials.set(expression, standalone(expression, { ...context, handled: ['java.lang.Throwable'], calls: [] }).type);
  return trials.get(expression)!;
}

/** What stands before `::`: a type, or an expression for the object that the method is called on. */
export function referenceTarget(
  { target }: Syntax<'reference'>,
  context: Context,
): { type: Type } | { value: Expression } {
  const toExpression = ({ name, at }: TypeSyntax & { kind: 'named' }): Expression => {
    const [first, ...rest] = name.split('.');
    return rest.reduce<Expression>((owner, field) => ({ kind: 'field', at, target: owner, name: field }), {
      kind: 'name',
      at,
      name: first,
    });
  };
  if (target.kind === 'array' || target.kind === 'wildcard' || (target.kind === 'named' && target.args))
    return { type: context.names.type(target) };
  // The parser cannot tell a variable from a class here.
  const value = target.kind === 'named' ? toExpression(target) : target;
  const named = classNamedBy(value, context);
  return named ? { type: classType(named.name) } : { value };
}

/** The members that a reference could mean when it is called with `count` arguments. */
export function referencedMembers(reference: Syntax<'reference'>, count: number, context: Context): JavaMember[] {
  const target = referenceTarget(reference, context);
  const type = 'type' in target ? target.type : trialType(target.value, context);
  const owner = context.classes.get(context.relations.asClass(type).name);
  const members = owner.publicMembers(reference.name === 'new' ? '<init>' : reference.name);
  if (members.length === 0)
    throw new Mistake(
      `${owner.name} has no public ${reference.name === 'new' ? 'constructor' : `method ${reference.name}`}`,
      reference.at,
    );
  return members.filter(({ name, flags, parameters }) => {
    const given = count - Number('type' in target && name !== '<init>' && !flags.includes('static'));
    return flags.includes('varargs') ? given >= parameters.length - 1 : given === parameters.length;
  });
}

/** Tells whether the lambda or reference could stand for a functional interface's method. */
export function functionShape(expression: Expression, context: Context): (method: JavaMember) => boolean {
  return ({ parameters, type }) => {
    const wantsValue = erasure(type) !== 'void';
    if (expression.kind === 'reference') {
      if (expression.target.kind === 'array' && expression.name === 'new') return parameters.length === 1;
      const givesValue = (member: JavaMember): boolean => member.name === '<init>' || erasure(member.type) !== 'void';
      return referencedMembers(expression, parameters.length, context).some(
        (member) => !wantsValue || givesValue(member),
      );
    }
    const { body, parameters: declared } = expression as Syntax<'lambda'>;
    if (declared.length !== parameters.length) return false;
    if (body.kind === 'block')
      return returnsIn(body).every(({ value }) => !!value === wantsValue) && !(wantsValue && canComplete(body));
    if (!wantsValue) return hasEffect(body);
    return declared.length > 0 || body.kind !== 'call' || erasure(trialType(body, context)) !== 'void';
  };
}
