// From @lezer/java's concrete tree to ours. Whatever has no case here is outside the subset.
import type { SyntaxNode } from '@lezer/common';
import { floatingLiteral, integerLiteral, unquote } from './literals.js';
import type { SpacedCode } from './spacing.js';
import {
  Mistake,
  type Block,
  type Catch,
  type Declarator,
  type Expression,
  type Import,
  type Parameter,
  type Statement,
  type TypeSyntax,
} from './syntax.js';

/** How deep statements, expressions and types may nest. Each call in a chain counts as a level. */
export const MAX_NESTING = 200;

const PUNCTUATION = new Set(['(', ')', '{', '}', '[', ']', ',', ';', '.', ':', 'Modifiers']);

/** The children that carry meaning. */
export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!PUNCTUATION.has(child.name)) parts.push(child);
  return parts;
}

/** Lowers the nodes of one parsed stretch of a file. */
export class Lowering {
  readonly #source: SpacedCode;
  #depth = 0;

  constructor(source: SpacedCode) {
    this.#source = source;
  }

  text(node: SyntaxNode): string {
    return this.#source.code.slice(node.from, node.to);
  }

  #at(node: SyntaxNode): number {
    return this.#source.placeOf(node.from);
  }

  outside(node: SyntaxNode, what?: string): Mistake {
    const words = node.name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    return new Mistake(`${what ?? `this ${words}`} is outside the subset of Java that scenarios use`, this.#at(node));
  }

  #nested<T>(node: SyntaxNode, lower: () => T): T {
    if (++this.#depth > MAX_NESTING)
      throw new Mistake(`this nests deeper than the limit of ${MAX_NESTING} levels`, this.#at(node));
    const lowered = lower();
    this.#depth--;
    return lowered;
  }

  import(node: SyntaxNode): Import {
    const path = partsOf(node).find((part) => part.name.endsWith('Identifier'))!;
    const name = this.text(path).replace(/\s/g, '');
    return { at: this.#at(node), name, isStatic: !!node.getChild('static'), onDemand: !!node.getChild('Asterisk') };
  }

  statement(node: SyntaxNode): Statement {
    return this.#nested(node, () => this.#statement(node, this.#at(node), partsOf(node)));
  }

  #statement(node: SyntaxNode, at: number, parts: SyntaxNode[]): Statement {
    const [first, second, third] = parts;
    switch (node.name) {
      case 'Block':
        return { kind: 'block', at, statements: parts.map((part) => this.statement(part)) };
      case 'LocalVariableDeclaration':
        return { kind: 'declare', at, variables: parts.slice(1).map((part) => this.#declarator(first, part)) };
      case 'ExpressionStatement':
        return { kind: 'evaluate', at, value: this.#expression(first) };
      case 'ThrowStatement':
        return { kind: 'throw', at, value: this.#expression(second) };
      case 'ReturnStatement':
        return { kind: 'return', at, value: second && this.#expression(second) };
      case 'IfStatement': {
        if (!third || third.name === 'else') throw this.outside(node, 'an empty branch');
        const otherwise = parts[4] && this.statement(parts[4]);
        return { kind: 'if', at, test: this.#expression(second), then: this.statement(third), otherwise };
      }
      case 'SynchronizedStatement':
        return { kind: 'synchronized', at, monitor: this.#expression(second), body: this.#block(third) };
      case 'TryStatement': {
        const catches = node.getChildren('CatchClause').map((clause) => this.#catch(clause));
        const last = node.getChild('FinallyClause')?.lastChild;
        return { kind: 'try', at, body: this.#block(second), catches, finally: last ? this.#block(last) : undefined };
      }
      default:
        throw this.outside(node);
    }
  }

  #block(node: SyntaxNode): Block {
    return this.statement(node) as Block;
  }

  #catch(clause: SyntaxNode): Catch {
    const [, parameter, body] = partsOf(clause);
    const [types, name] = partsOf(parameter);
    return { name: this.text(name), types: partsOf(types).map((type) => this.#type(type)), body: this.#block(body) };
  }

  #declarator(declared: SyntaxNode, node: SyntaxNode): Declarator {
    const type =
      declared.name === 'var' ? undefined : this.#arrayOf(this.#type(declared), node.getChildren('Dimension'));
    const value = node.getChild('AssignOp') ? this.#expression(node.lastChild!) : undefined;
    return { name: this.text(node.firstChild!), type, value };
  }

  #arrayOf(element: TypeSyntax, dimensions: SyntaxNode[]): TypeSyntax {
    if (dimensions.length > MAX_NESTING)
      throw this.outside(dimensions[0], `an array of over ${MAX_NESTING} dimensions`);
    return dimensions.reduce<TypeSyntax>((component) => ({ kind: 'array', at: element.at, component }), element);
  }

  #type(node: SyntaxNode): TypeSyntax {
    return this.#nested(node, (): TypeSyntax => {
      const at = this.#at(node);
      const [first, ...rest] = partsOf(node);
      switch (node.name) {
        case 'TypeName':
        case 'ScopedTypeName':
        case 'PrimitiveType':
          return { kind: 'named', at, name: this.text(node).replace(/\s/g, '') };
        case 'GenericType':
          return { kind: 'named', at, name: this.text(first).replace(/\s/g, ''), args: this.#types(rest[0]) };
        case 'ArrayType':
          return this.#arrayOf(this.#type(first), rest);
        case 'Wildcard':
          if (rest.length === 0) return { kind: 'wildcard', at };
          return { kind: 'wildcard', at, [first.name === 'extends' ? 'upper' : 'lower']: this.#type(rest[0]) };
        default:
          throw this.outside(node);
      }
    });
  }

  #types(list: SyntaxNode): TypeSyntax[] {
    return partsOf(list).map((type) => this.#type(type));
  }

  #expressions(list: SyntaxNode): Expression[] {
    return partsOf(list).map((part) => this.#expression(part));
  }

  #expression(node: SyntaxNode): Expression {
    return this.#nested(node, () => this.#literal(node) ?? this.#operation(node, partsOf(node)));
  }

  #literal(node: SyntaxNode): Expression | undefined {
    const at = this.#at(node);
    switch (node.name) {
      case 'IntegerLiteral':
        return { kind: 'literal', at, ...integerLiteral(this.text(node), false, at) };
      case 'FloatingPointLiteral':
        return { kind: 'literal', at, ...floatingLiteral(this.text(node), at) };
      case 'BooleanLiteral':
        return { kind: 'literal', at, type: 'boolean', value: this.text(node) };
      case 'null':
        return { kind: 'literal', at, type: 'null', value: '' };
      case 'StringLiteral':
        return { kind: 'literal', at, type: 'java.lang.String', value: unquote(this.text(node), at) };
      case 'CharacterLiteral': {
        const value = unquote(this.text(node), at);
        if (value.length !== 1) throw new Mistake('single quotes hold one character; a string takes double quotes', at);
        return { kind: 'literal', at, type: 'char', value };
      }
      default:
        return undefined;
    }
  }

  #operation(node: SyntaxNode, parts: SyntaxNode[]): Expression {
    const at = this.#at(node);
    const [first, second, third] = parts;
    const last = parts[parts.length - 1];
    switch (node.name) {
      case 'Identifier':
        return { kind: 'name', at, name: this.text(node) };
      case 'ParenthesizedExpression':
        return this.#expression(first);
      case 'FieldAccess':
        if (parts.length > 2) throw this.outside(node, '`super`');
        return { kind: 'field', at: this.#at(last), target: this.#expression(first), name: this.text(last) };
      case 'ArrayAccess':
        return { kind: 'index', at, array: this.#expression(first), index: this.#expression(second) };
      case 'MethodInvocation': {
        const name = node.getChild('MethodName')!;
        const typeArgs = node.getChild('TypeArguments');
        const target = first.name === 'MethodName' ? undefined : this.#expression(first);
        const args = this.#expressions(last);
        return {
          kind: 'call',
          at: this.#at(name),
          target,
          name: this.text(name),
          typeArgs: typeArgs ? this.#types(typeArgs) : undefined,
          args,
        };
      }
      case 'ObjectCreationExpression':
        if (last.name === 'ClassBody') throw this.outside(node, 'an anonymous class');
        if (parts.length !== 3) throw this.outside(node);
        return { kind: 'new', at, type: this.#type(second), args: this.#expressions(third) };
      case 'ArrayCreationExpression':
        return this.#newArray(node, this.#type(second), last);
      case 'ArrayInitializer':
        return { kind: 'elements', at, elements: this.#expressions(node) };
      case 'ClassLiteral':
        return { kind: 'class', at, type: this.#type(first) };
      case 'CastExpression':
        if (parts.length > 2) throw this.outside(node, 'a cast to several types');
        return { kind: 'cast', at, type: this.#type(first), value: this.#expression(second) };
      case 'InstanceofExpression':
        if (parts.length > 3) throw this.outside(node, 'a pattern');
        return { kind: 'instanceof', at, type: this.#type(third), value: this.#expression(first) };
      case 'UnaryExpression':
        if (this.text(first) === '-' && second.name === 'IntegerLiteral') {
          return { kind: 'literal', at, ...integerLiteral(this.text(second), true, at) };
        }
        return { kind: 'unary', at, operator: this.text(first), value: this.#expression(second) };
      case 'BinaryExpression':
        return {
          kind: 'binary',
          at,
          operator: this.text(second),
          left: this.#expression(first),
          right: this.#expression(third),
        };
      case 'TernaryExpression':
        return {
          kind: 'conditional',
          at,
          test: this.#expression(first),
          then: this.#expression(third),
          otherwise: this.#expression(last),
        };
      case 'AssignmentExpression': {
        const operator = this.text(second).slice(0, -1) || undefined;
        return { kind: 'assign', at, place: this.#expression(first), operator, value: this.#expression(third) };
      }
      case 'UpdateExpression': {
        const postfix = second.name === 'UpdateOp';
        const [place, operator] = postfix ? [first, second] : [second, first];
        const value: Expression = { kind: 'literal', at, type: 'int', value: '1' };
        return { kind: 'assign', at, place: this.#expression(place), operator: this.text(operator)[0], value, postfix };
      }
      case 'LambdaExpression': {
        const body = last.name === 'Block' ? this.#block(last) : this.#expression(last);
        const parameters = (first.name === 'Definition' ? [first] : partsOf(first)).map((part) =>
          this.#parameter(part),
        );
        return { kind: 'lambda', at, parameters, body };
      }
      case 'MethodReference': {
        const target = /Type(Name)?$/.test(first.name) ? this.#type(first) : this.#expression(first);
        return { kind: 'reference', at, target, name: this.text(last) };
      }
      default:
        throw this.outside(node);
    }
  }

  #newArray(node: SyntaxNode, element: TypeSyntax, last: SyntaxNode): Expression {
    const at = this.#at(node);
    const dimensions = node.getChildren('Dimension');
    if (last.name === 'ArrayInitializer') {
      return { kind: 'elements', at, type: this.#arrayOf(element, dimensions), elements: this.#expressions(last) };
    }
    const [length, ...others] = dimensions.flatMap(partsOf);
    if (!length || others.length > 0) throw this.outside(node, 'an array with other than one given length');
    return {
      kind: 'newArray',
      at,
      component: this.#arrayOf(element, dimensions.slice(1)),
      length: this.#expression(length),
    };
  }

  #parameter(node: SyntaxNode): Parameter {
    if (node.name === 'Definition') return { name: this.text(node) };
    const [type, name, ...rest] = partsOf(node);
    if (node.name !== 'FormalParameter' || rest.length > 0) throw this.outside(node);
    return { name: this.text(name), type: this.text(type) === 'var' ? undefined : this.#type(type) };
  }
}
