// Variables, fields and array elements: the things that can be read and assigned.
import type { Node } from '../program.js';
import { Mistake, type Expression, type Syntax } from '../scenario/syntax.js';
import { suggestion } from '../suggest.js';
import type { JavaClass } from './classes.js';
import { standalone, standaloneAs, type Context, type Typed } from './context.js';
import { dottedName } from './names.js';
import { classType, erasure, INT, known, shortName, show, substitute, type ClassType } from './types.js';

/** The class that the expression names, unless it starts with a variable. */
export function classNamedBy(expression: Expression, { scope, names }: Context): JavaClass | undefined {
  const name = dottedName(expression);
  return name && !scope.typeOf(name.split('.')[0]) ? names.findClass(name) : undefined;
}

function field(owner: JavaClass, receiver: ClassType, { name, at }: Syntax<'name' | 'field'>, target?: Node): Typed {
  const [member] = owner.publicMembers(`.${name}`);
  if (!member) {
    const fields = [...owner.members.keys()].filter((key) => key.startsWith('.')).map((key) => key.slice(1));
    const hint = owner.members.has(name) ? `. To call the method, say ${name}()` : suggestion(name, fields);
    throw new Mistake(`${shortName(owner.name)} has no public field ${name}${hint}`, at);
  }
  const isStatic = member.flags.includes('static');
  if (!isStatic && !target) throw new Mistake(`the field ${name} is not static`, at);
  const type = substitute(member.type, owner.bindings(receiver));
  return {
    node: { op: 'field', owner: owner.name, name, target: isStatic ? undefined : target, type: erasure(type) },
    type,
  };
}

export function compilePlace(place: Syntax<'name' | 'field' | 'index'>, context: Context): Typed {
  const { scope, names } = context;
  if (place.kind === 'index') {
    const array = standalone(place.array, context);
    const arrayType = known(array.type.kind === 'capture' ? array.type.upper : array.type);
    if (arrayType.kind !== 'array') throw new Mistake(`${show(arrayType)} is not an array`, place.at);
    const type = arrayType.component;
    return {
      node: { op: 'element', array: array.node, index: standaloneAs(place.index, INT, context), type: erasure(type) },
      type,
    };
  }
  const { name, at } = place;
  if (place.kind === 'name') {
    const type = scope.typeOf(name);
    if (type) return { node: { op: 'read', name }, type };
    const owner = names.staticOwner(name, `.${name}`);
    if (owner) return field(owner, classType(owner.name), place);
    if (/^[A-Z].*[a-z]/.test(name) && !names.findClass(name)) throw names.unknownClass(name, at);
    throw new Mistake(`there is no variable ${name}${suggestion(name, scope.names())}`, at);
  }
  const owner = classNamedBy(place.target, context);
  if (owner) return field(owner, classType(owner.name), place);
  const target = standalone(place.target, context);
  if (target.type.kind === 'array' && name === 'length')
    return { node: { op: 'length', value: target.node }, type: INT };
  const receiver = context.relations.asClass(target.type);
  return field(context.classes.get(receiver.name), receiver, place, target.node);
}

/** A place that is to be assigned, with its object, array and index evaluated once. */
export interface Assignable {
  readonly read: Node;
  write(value: Node): Node;
  /** Wraps the uses of `read` and `write`. */
  around(body: Node): Node;
}

export function assignable(node: Node, at: number, { scope, classes }: Context): Assignable {
  const held = (name: string): Node => ({ op: 'read', name });
  if (node.op === 'read') {
    if (!scope.isLocal(node.name))
      throw new Mistake(
        `a lambda cannot assign ${node.name}, which is outside it. An array of one element will do`,
        at,
      );
    return { read: node, write: (value) => ({ op: 'assign', name: node.name, value }), around: (body) => body };
  }
  if (node.op === 'element') {
    const read = { ...node, array: held('#array'), index: held('#index') };
    const around = (body: Node): Node => ({
      op: 'let',
      name: '#array',
      value: node.array,
      body: { op: 'let', name: '#index', value: node.index, body },
    });
    return { read, write: (value) => ({ ...read, value }), around };
  }
  if (node.op === 'field' && !classes.get(node.owner).publicMembers(`.${node.name}`)[0].flags.includes('final')) {
    const { target } = node;
    const read = { ...node, target: target && held('#object') };
    return {
      read,
      write: (value) => ({ ...read, value }),
      around: (body) => (target ? { op: 'let', name: '#object', value: target, body } : body),
    };
  }
  throw new Mistake('this cannot be assigned', at);
}
