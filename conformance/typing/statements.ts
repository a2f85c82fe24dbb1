// Statements: declarations, and what the blocks of lambdas and of `synchronized` may hold.
import type { Node } from '../program.js';
import { Mistake, type Block, type Declarator, type Statement } from '../scenario/syntax.js';
import { checkHandled, Scope, standalone, standaloneAs, type Context, type Typed } from './context.js';
import { defaultValue } from './conversions.js';
import { hasEffect } from './function-shapes.js';
import { BOOLEAN, erasure, show } from './types.js';

export function compileDeclarator({ name, type: declared, value }: Declarator, at: number, context: Context): Typed {
  let initial: Typed;
  if (declared) {
    const type = context.names.type(declared);
    initial = { node: value ? standaloneAs(value, type, context) : defaultValue(erasure(type)), type };
  } else {
    if (!value) throw new Mistake(`var ${name} needs a value`, at);
    initial = standalone(value, context);
    if (/^(null|void)$/.test(erasure(initial.type)))
      throw new Mistake(`var ${name} cannot take its type from ${show(initial.type)}`, at);
  }
  context.scope.declare(name, initial.type, at);
  return { node: { op: 'declare', name, value: initial.node }, type: initial.type };
}

export function compileBlock({ statements }: Block, outer: Context): Node {
  const context = { ...outer, scope: new Scope(outer.scope) };
  return { op: 'block', statements: statements.map((statement) => compileStatement(statement, context)) };
}

function compileTry(statement: Statement & { kind: 'try' }, context: Context): Node {
  const catches = statement.catches.map(({ name, types: syntax, body }) => {
    const types = syntax.map((type) => context.names.type(type));
    const scope = new Scope(context.scope);
    scope.declare(name, context.relations.commonType(types), statement.at);
    return { name, types: types.map(erasure), body: compileBlock(body, { ...context, scope }) };
  });
  const body = compileBlock(statement.body, {
    ...context,
    handled: [...context.handled, ...catches.flatMap(({ types }) => types)],
  });
  return { op: 'try', body, catches, finally: statement.finally && compileBlock(statement.finally, context) };
}

export function compileStatement(statement: Statement, context: Context): Node {
  const { at } = statement;
  switch (statement.kind) {
    case 'block':
      return compileBlock(statement, context);
    case 'declare':
      return {
        op: 'block',
        statements: statement.variables.map((variable) => compileDeclarator(variable, at, context).node),
      };
    case 'evaluate':
      if (!hasEffect(statement.value)) throw new Mistake('this is not a statement', at);
      return standalone(statement.value, context).node;
    case 'if': {
      const test = standaloneAs(statement.test, BOOLEAN, context);
      return {
        op: 'if',
        test,
        then: compileStatement(statement.then, context),
        otherwise: statement.otherwise && compileStatement(statement.otherwise, context),
      };
    }
    case 'return': {
      if (!context.returns) throw new Mistake('return stands outside any lambda', at);
      const wantsValue = erasure(context.returns) !== 'void';
      if (wantsValue !== !!statement.value)
        throw new Mistake(`this lambda returns ${wantsValue ? 'a value' : 'nothing'}`, at);
      return {
        op: 'return',
        value: statement.value && context.compile.assigned(statement.value, context.returns, context),
      };
    }
    case 'throw': {
      const { node, type } = standalone(statement.value, context);
      if (!context.classes.isSubclass(erasure(type), 'java.lang.Throwable'))
        throw new Mistake(`${show(type)} cannot be thrown`, at);
      checkHandled(erasure(type), at, context);
      return { op: 'throw', value: { op: 'nonNull', value: node } };
    }
    case 'synchronized': {
      const { node, type } = standalone(statement.monitor, context);
      if (type.kind === 'primitive') throw new Mistake(`cannot synchronize on ${type.name}`, at);
      return {
        op: 'synchronized',
        monitor: { op: 'nonNull', value: node },
        body: compileBlock(statement.body, context),
      };
    }
    case 'try':
      return compileTry(statement, context);
  }
}
