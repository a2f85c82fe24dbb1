// Arguments that aim at trouble, as Java text. They are chosen by the type of the parameter alone.
import { isFloating } from '../port/values.js';
import type { Classes, JavaMember } from '../typing/classes.js';
import { FIXTURES, PORTED_PACKAGES, shippedSignatures } from '../typing/signatures.js';
import {
  classType,
  erasure,
  isPrimitive,
  OBJECT,
  shortName,
  substitute,
  UNBOXES,
  type ClassType,
  type Type,
} from '../typing/types.js';
import type { Dice } from './dice.js';

/** A variable of the sequence that is being drawn. */
export interface Variable {
  readonly name: string;
  readonly type: ClassType;
  /** The type as text. Variables with the same name and key can stand for each other. */
  readonly key: string;
}

/** The elements that one sequence mostly uses. They are few, so that they meet again. */
export interface Palette {
  readonly values: readonly string[];
  /** Enough of them to grow a table, as a function of `i`. */
  readonly many: string;
}

const STRINGS = ['"a"', '"b"', '"c"', '"Aa"', '"BB"', '""'];
const keys = (name: string): string[] =>
  [...'abcd'].map((letter, index) => `new ${name}("${letter}", ${[1, 1, 17, 2][index]})`);

export const PALETTES: readonly Palette[] = [
  { values: ['0', '1', '2', '3', '16', '17', '-1'], many: 'i * 4 % 100' },
  // Strings that are built at run time would be equal without being identical, which JavaScript cannot tell apart.
  {
    values: STRINGS,
    many: 'List.of("a", "Aa", "BB", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n").get(i % 14)',
  },
  { values: keys('Key'), many: 'new Key("k" + i, i * 3)' },
  { values: keys('ComparableKey'), many: 'new ComparableKey("k" + i, i % 3 * 64)' },
];

const SCALARS: Record<string, readonly string[] | undefined> = {
  boolean: ['true', 'false'],
  char: ["'a'", "'B'", "'0'", "' '", "'\\u00e9'"],
  byte: ['(byte) 0', '(byte) 1', '(byte) -128', '(byte) 127'],
  short: ['(short) 0', '(short) 1', '(short) -32768', '(short) 32767'],
  int: ['0', '0', '0', '1', '1', '1', '2', '2', '3', '4', '5', '7', '16', '-1', '-1', '-3', '-7', '100'],
  long: ['0L', '1L', '2L', '3L', '7L', '-1L', '-7L', '100L'],
  float: ['0.75f', '0.5f', '1.5f', '4.25f', '-0.5f'],
  double: ['0.5', '1.5', '-2.25', '0.1', '1.0E-5'],
  'java.lang.String': STRINGS,
  'java.lang.CharSequence': STRINGS,
  'java.util.Date': ['new Date(0L)', 'new Date(1000L)'],
};

const EXTREMES: Record<string, readonly string[] | undefined> = {
  int: ['2147483647', '-2147483648'],
  long: ['9223372036854775807L', '-9223372036854775808L', '4294967296L'],
};

/** Only orders that are consistent, and that log nothing: which pairs get compared is each structure's own affair. */
const COMPARATORS = [
  '(a, b) -> String.valueOf(a).compareTo(String.valueOf(b))',
  '(a, b) -> String.valueOf(b).compareTo(String.valueOf(a))',
  '(a, b) -> String.valueOf(a).length() - String.valueOf(b).length()',
];

/** The class that is made for a parameter whose type is an interface. The first that fits is as likely as all others. */
const IMPLEMENTATIONS = ['ArrayList', 'LinkedHashSet', 'TreeSet', 'LinkedHashMap', 'TreeMap'].map(
  (name) => `java.util.${name}`,
);

/** A class as a scenario names it. */
export function sourceName(name: string): string {
  const isImplicit = [...PORTED_PACKAGES, FIXTURES].includes(name.replace(/\.[^.]*$/, ''));
  return isImplicit ? shortName(name) : name.replaceAll('$', '.');
}

/** The type that a value must have for a parameter of this type: a wildcard stands for its bound. */
export function concrete(type: Type): Type {
  return type.kind === 'wildcard' || type.kind === 'capture' ? concrete(type.lower ?? type.upper) : type;
}

export function sourceType(given: Type): string {
  const type = concrete(given);
  if (type.kind === 'array') return `${sourceType(type.component)}[]`;
  const args = type.kind === 'class' && type.args.length > 0 ? `<${type.args.map(sourceType).join(', ')}>` : '';
  return sourceName(erasure(type)) + args;
}

/** A type argument that meets these bounds. */
export function typeWithin(bounds: readonly Type[], classes: Classes): Type {
  const fixtures = [...shippedSignatures().keys()].filter((name) => name.startsWith(FIXTURES));
  const candidates = [
    OBJECT.name,
    'java.lang.String',
    'java.lang.Integer',
    'java.lang.IllegalStateException',
    ...fixtures,
  ];
  const fit = candidates.find((name) => bounds.every((bound) => classes.isSubclass(name, erasure(bound))));
  return classType(fit ?? erasure(bounds[0]));
}

/** No argument of the wanted type can be made. */
export class NoArgument extends Error {}

export interface Surroundings {
  readonly dice: Dice;
  readonly classes: Classes;
  readonly palette: Palette;
  readonly variables: readonly Variable[];
  /** A call that writes to one of the variables, for a callback to make. */
  drawWrite(): string;
}

/** Draws the arguments of one statement, and notes the variables that they use. */
export class Arguments {
  readonly used = new Set<string>();
  readonly #around: Surroundings;
  readonly #dice: Dice;
  #depth = 0;

  constructor(around: Surroundings) {
    this.#around = around;
    this.#dice = around.dice;
  }

  use(name: string): string {
    this.used.add(name);
    return name;
  }

  /** A value that is not null. With `extreme`, a number may be at the end of its range. */
  value(given: Type, extreme = false): string {
    const type = concrete(given);
    const name = UNBOXES.get(erasure(type)) ?? erasure(type);
    const scalars = (extreme && this.#dice.percent(6) ? EXTREMES[name] : undefined) ?? SCALARS[name];
    if (scalars) return this.#dice.pick(scalars);
    if (name === OBJECT.name)
      return this.#dice.pick((this.#dice.percent(3) ? this.#dice.pick(PALETTES) : this.#around.palette).values);
    if (++this.#depth > 4) throw new NoArgument();
    try {
      return type.kind === 'array' ? this.#array(type.component) : this.#object(type as ClassType);
    } finally {
      this.#depth--;
    }
  }

  /** A value or, now and then, null. */
  element(type: Type): string {
    return !isPrimitive(type) && this.#dice.percent(5) ? `(${sourceType(type)}) null` : this.value(type);
  }

  /** For a parameter that Java declares as Object, which is only looked for or compared: also collections and entries. */
  probe(): string {
    const { variables } = this.#around;
    const roll = this.#dice.below(100);
    if (roll < 12 && variables.length > 0) return this.use(this.#dice.pick(variables).name);
    if (roll < 17)
      return this.#container(classType(this.#dice.pick(['java.util.List', 'java.util.Set', 'java.util.Map'])));
    return roll < 22 ? this.value(classType('java.util.Map$Entry')) : this.element(OBJECT);
  }

  #list(type: Type, most: number): string {
    return Array.from({ length: this.#dice.below(most + 1) }, () => this.element(type)).join(', ');
  }

  #array(component: Type): string {
    const raw = sourceName(erasure(component));
    const isSized = this.#dice.percent(40) && component.kind !== 'array';
    return isSized ? `new ${raw}[${this.#dice.pick([0, 2, 6])}]` : `new ${raw}[] {${this.#list(component, 5)}}`;
  }

  #object(type: ClassType): string {
    const { classes, variables } = this.#around;
    const javaClass = classes.get(type.name);
    const fitting = variables.filter((variable) => classes.isSubclass(variable.type.name, type.name));
    if (fitting.length > 0 && this.#dice.percent(35)) return this.use(this.#dice.pick(fitting).name);
    if (type.name === 'java.util.Comparator') return `(${sourceType(type)}) ${this.#dice.pick(COMPARATORS)}`;
    if (type.name === 'java.util.concurrent.Executor') return '(Executor) Runnable::run';
    if (type.name === 'java.util.Map$Entry')
      return `new AbstractMap.SimpleEntry<>(${this.#typeArguments(type, 2)
        .map((arg) => this.element(arg))
        .join(', ')})`;
    if (type.name === 'java.lang.Throwable') return `new IllegalStateException(${this.#dice.pick(STRINGS)})`;
    if (IMPLEMENTATIONS.some((name) => classes.isSubclass(name, type.name))) return this.#container(type);
    if (javaClass.functionalMethod && type.name !== 'java.lang.Comparable')
      return this.#lambda(type, javaClass.functionalMethod);

    const constants = [...javaClass.members.values()]
      .flat()
      .filter(
        (member) => javaClass.members.get(`.${member.name}`)?.[0] === member && erasure(member.type) === type.name,
      );
    if (constants.length > 0) return `${sourceName(type.name)}.${this.#dice.pick(constants).name}`;
    const constructors =
      javaClass.flags.includes('abstract') || type.name === 'java.lang.Thread' ? [] : javaClass.publicMembers('<init>');
    if (constructors.length > 0) {
      const bindings = javaClass.bindings(type);
      const args = this.#dice
        .pick(constructors)
        .parameters.map((parameter) => this.value(substitute(parameter, bindings)));
      // A variable may hold null, by which a port cannot choose a constructor.
      const sure = args.map((arg) =>
        variables.some(({ name }) => name === arg) ? `Objects.requireNonNull(${arg})` : arg,
      );
      return `new ${sourceType(type)}(${sure.join(', ')})`;
    }
    if (fitting.length === 0) throw new NoArgument();
    return this.use(this.#dice.pick(fitting).name);
  }

  #typeArguments(type: ClassType, count: number): Type[] {
    return Array.from({ length: count }, (_, index) => concrete(type.args[index] ?? OBJECT));
  }

  #container(type: ClassType): string {
    const { classes, palette } = this.#around;
    const options = IMPLEMENTATIONS.filter((name) => classes.isSubclass(name, type.name));
    const made = this.#dice.percent(60) ? options[0] : this.#dice.pick(options);
    const isMap = made.endsWith('Map');
    const args = this.#typeArguments(type, isMap ? 2 : 1);
    const head = `new ${sourceType(classType(made, args))}`;
    const isMany = this.#dice.percent(12) && args.every((arg) => erasure(arg) === OBJECT.name);
    const range = `IntStream.range(0, ${this.#dice.pick([13, 13, 25, 70])})`;
    if (!isMap)
      return `${head}(${isMany ? `${range}.mapToObj(i -> ${palette.many}).toList()` : `Arrays.<${sourceType(args[0])}>asList(${this.#list(args[0], 5)})`})`;
    if (isMany)
      return `${head}(${range}.boxed().collect(Collectors.toMap(i -> ${palette.many}, i -> i, (a, b) -> a, LinkedHashMap::new)))`;
    // One entry at most: the order of a larger Map.of changes from run to run.
    return `${head}(${this.#dice.percent(20) ? '' : `Collections.singletonMap(${args.map((arg) => this.element(arg)).join(', ')})`})`;
  }

  #result(type: Type, parameters: readonly { name: string; type: Type }[]): string {
    const name = erasure(type);
    const [first] = parameters;
    if (type.kind === 'array' && first && erasure(first.type) === 'int')
      return `new ${sourceName(erasure(type.component))}[${first.name}]`;
    if (name === 'boolean' && this.#dice.percent(80)) {
      if (!first || this.#dice.percent(30)) return `${this.use('log')}.size() % 2 == 0`;
      return `${this.#dice.pick(['', '!'])}Objects.equals(${first.name}, ${this.value(first.type)})`;
    }
    const passed = parameters.filter((parameter) => sourceType(parameter.type) === sourceType(type));
    if (passed.length === 2 && /^(int|long|double)$/.test(name) && this.#dice.percent(60))
      return `${passed[0].name} ${this.#dice.pick(['+', '-', '*'])} ${passed[1].name}`;
    return passed.length > 0 && this.#dice.percent(40)
      ? this.#dice.pick(passed).name
      : !isPrimitive(type) && this.#dice.percent(15)
        ? 'null'
        : this.value(type);
  }

  /** A callback that logs its calls and may, on some of them, throw or write. */
  #lambda(type: ClassType, method: JavaMember): string {
    const bindings = this.#around.classes.get(type.name).bindings(classType(type.name, type.args.map(concrete)));
    const parameters = method.parameters.map((parameter, index) => ({
      name: `${'xyzw'[index] ?? 'p'}${this.#depth > 1 ? this.#depth : ''}`,
      type: concrete(substitute(parameter, bindings)),
    }));
    const returns = concrete(substitute(method.type, bindings));
    const log = this.use('log');
    // Only values with a text of their own: that of a stream or a future holds an identity hash.
    const logged = parameters.filter(
      ({ type: kind }) => isPrimitive(kind) || /^java\.(lang\.|util\.Map\$Entry)/.test(erasure(kind)),
    );
    // Only its static type tells a whole double from an int, so it becomes text before the log gets it.
    const texts = logged.map(({ name, type: kind }) => (isFloating(erasure(kind)) ? `"" + ${name}` : name));
    const statements = (texts.length > 0 ? texts : ['"called"']).map((text) => `${log}.add(${text});`);
    const now = `${log}.size() % ${this.#dice.pick([2, 3, 4])} == 0`;
    if (this.#dice.percent(12)) statements.push(`if (${now}) throw new IllegalStateException("callback");`);
    // The bound ends a traversal that would otherwise chase its own additions.
    else if (this.#dice.percent(15) && this.#depth === 1)
      statements.push(`if (${now} && ${log}.size() < 20) ${this.#around.drawWrite()};`);
    if (erasure(returns) !== 'void') statements.push(`return ${this.#result(returns, parameters)};`);
    return `(${parameters.map(({ name }) => name).join(', ')}) -> { ${statements.join(' ')} }`;
  }
}
