// Expressions: the dispatch on their kind, and the kinds that need no file of their own.
import type { Node } from '../program.js';
import { Mistake, type Expression, type Syntax } from '../scenario/syntax.js';
import { compileCall, compileNew } from './calls.js';
import { standalone, standaloneAs, type Context, type Typed } from './context.js';
import { assign, canOverlap, cast, toPrimitive } from './conversions.js';
import { isFunction } from './function-shapes.js';
import { compileFunction } from './lambdas.js';
import { binary, promote, unary } from './operators.js';
import { assignable, compilePlace } from './places.js';
import {
  BOOLEAN,
  boxed,
  classType,
  erasure,
  INT,
  isPrimitive,
  known,
  primitive,
  rawType,
  show,
  unboxedName,
  unknown,
  type Type,
} from './types.js';

function compileElements({ elements, at }: Syntax<'elements'>, given: Type, context: Context): Node {
  const type = known(given);
  if (type.kind !== 'array') throw new Mistake(`braces make an array, not ${show(type)}`, at);
  return {
    op: 'array',
    component: erasure(type.component),
    elements: elements.map((element) => standaloneAs(element, type.component, context)),
  };
}

function compileConditional(expression: Syntax<'conditional'>, context: Context): Typed {
  const test = standaloneAs(expression.test, BOOLEAN, context);
  const branches = [expression.then, expression.otherwise].map((branch) => compileExpression(branch, context));
  const types = branches.map(({ type }) => type);
  const [first, second] = types.map(unboxedName);
  const shared = first === second ? types.some(isPrimitive) && first : promote(...types);
  const type = shared ? primitive(shared) : unknown();
  const [then, otherwise] = branches.map((branch) =>
    shared ? toPrimitive(branch, shared) : assign(branch, type, expression.at, context),
  );
  return { node: { op: 'if', test, then, otherwise }, type };
}

function compileAssignment({ place, operator, value, postfix, at }: Syntax<'assign'>, context: Context): Typed {
  const { node, type } = standalone(place, context);
  const { read, write, around } = assignable(node, at, context);
  if (!operator) return { node: around(write(standaloneAs(value, type, context))), type };
  const old: Node = { op: 'read', name: '#old' };
  const written = write(
    cast(binary(operator, { node: old, type }, standalone(value, context), at, context), type, at, context),
  );
  const body: Node = postfix ? { op: 'let', name: '#new', value: written, body: old } : written;
  return { node: around({ op: 'let', name: '#old', value: read, body }), type };
}

export function compileExpression(expression: Expression, context: Context): Typed {
  const { names } = context;
  const { at } = expression;
  switch (expression.kind) {
    case 'literal':
      return {
        node: { op: 'constant', type: expression.type, value: expression.value },
        type: rawType(expression.type),
      };
    case 'name':
    case 'field':
    case 'index':
      return compilePlace(expression, context);
    case 'call':
      return compileCall(expression, context);
    case 'new':
      return compileNew(expression, context);
    case 'newArray': {
      const component = names.type(expression.component);
      const length = standaloneAs(expression.length, INT, context);
      return { node: { op: 'newArray', component: erasure(component), length }, type: { kind: 'array', component } };
    }
    case 'elements': {
      if (!expression.type) throw new Mistake('these braces need an array type', at);
      const type = names.type(expression.type);
      return { node: compileElements(expression, type, context), type };
    }
    case 'class': {
      const type = names.type(expression.type);
      return { node: { op: 'class', type: erasure(type) }, type: classType('java.lang.Class', [boxed(type)]) };
    }
    case 'cast': {
      const type = names.type(expression.type);
      const { value } = expression;
      return {
        node: isFunction(value)
          ? standaloneAs(value, type, context)
          : cast(standalone(value, context), type, at, context),
        type,
      };
    }
    case 'instanceof': {
      const [value, type] = [standalone(expression.value, context), names.type(expression.type)];
      if (isPrimitive(value.type) || isPrimitive(type) || !canOverlap(erasure(value.type), erasure(type), context)) {
        throw new Mistake(`incompatible types: ${show(value.type)} can never be ${show(type)}`, at);
      }
      return { node: { op: 'instanceof', type: erasure(type), value: value.node }, type: BOOLEAN };
    }
    case 'unary':
      return unary(expression.operator, standalone(expression.value, context), at);
    case 'binary':
      return binary(
        expression.operator,
        standalone(expression.left, context),
        standalone(expression.right, context),
        at,
        context,
      );
    case 'conditional':
      return compileConditional(expression, context);
    case 'assign':
      return compileAssignment(expression, context);
    case 'lambda':
    case 'reference':
      throw new Mistake('a lambda needs a type here: declare the variable with one, or cast it', at);
  }
}

/** Compiles an expression as a value of `target`, which takes part in its inference. */
export function compileAssigned(expression: Expression, target: Type, context: Context): Node {
  if (isFunction(expression)) return compileFunction(expression, target, context);
  if (expression.kind === 'elements' && !expression.type) return compileElements(expression, target, context);
  return assign(compileExpression(expression, context), target, expression.at, context);
}
