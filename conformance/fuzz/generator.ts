// Draws sequences of calls on one class, by its signatures.
//
// A call that was drawn once is kept in a pool for its variable and member, and mostly drawn from there again: compiling
// a new statement costs ten times what running one does. What is new in each sequence is the order.
import type { Port } from '../port/port.js';
import type { Classes, JavaClass, JavaMember } from '../typing/classes.js';
import {
  classType,
  erasure,
  isPrimitive,
  OBJECT,
  shortName,
  show,
  substitute,
  type ClassType,
  type Type,
} from '../typing/types.js';
import {
  Arguments,
  concrete,
  NoArgument,
  PALETTES,
  sourceName,
  sourceType,
  typeWithin,
  type Variable,
} from './arguments.js';
import type { Dice } from './dice.js';
import { callOnFields } from './fields.js';
import {
  becomesReceiver,
  canBlock,
  corruptsOnWrite,
  drawableMembers,
  givesRandomStream,
  givesTimeLeft,
  isInterruptible,
  isJdk,
  isTimeout,
  mayWait,
  splitsByStructure,
} from './members.js';
import { LOG, Statements, THREADS, wellFormed, type Statement } from './statements.js';

const LENGTH = 40;
const VARIABLES_OF_A_TYPE = 2;
const MOST_VARIABLES = 7;
const POOL_SIZE = 60;
const COMPARATOR = 'java.util.Comparator';
const INT_FUNCTION = 'java.util.function.IntFunction';

/** An expression that calls a member. */
interface Call {
  readonly text: string;
  readonly uses: readonly Variable[];
  readonly givesArray?: boolean;
  /** What its result is called and what type it has, if it becomes a receiver. */
  readonly result?: Omit<Variable, 'name'> & { readonly stem: string };
}

/** One sequence while it is drawn. */
interface Draft {
  readonly palette: number;
  readonly threaded: boolean;
  readonly variables: Variable[];
  readonly statements: Statement[];
  arrays: number;
}

export class Generator {
  readonly #banned = new Set<string>();
  readonly #subject: JavaClass;
  readonly #type: ClassType;
  readonly #classes: Classes;
  readonly #port: Port;
  readonly #dice: Dice;
  readonly #statements: Statements;
  readonly #members = new Map<string, JavaMember[]>();
  readonly #pools = new Map<JavaMember, Map<string, Call[]>>();
  readonly #makers: JavaMember[];
  readonly #statics: JavaMember[];
  readonly #canBlock: boolean;
  readonly #callOnFields: string | undefined;

  constructor(subject: JavaClass, classes: Classes, port: Port, dice: Dice) {
    this.#subject = subject;
    this.#classes = classes;
    this.#port = port;
    this.#dice = dice;
    this.#statements = new Statements(classes);
    this.#type = classType(
      subject.name,
      subject.generics.map(({ bounds }) => typeWithin(bounds, classes)),
    );
    this.#statics = drawableMembers(subject, port).filter(
      ({ name, flags }) => name === '<init>' || flags.includes('static'),
    );
    this.#makers = this.#statics.filter(({ name, type }) => name === '<init>' || erasure(type) === subject.name);
    this.#canBlock = canBlock(subject, classes);
    this.#callOnFields = callOnFields(subject);
  }

  /** Whether the class has a constructor or a static method to start from. */
  get canStart(): boolean {
    return this.#statics.length > 0;
  }

  #methodsOf({ name }: ClassType): JavaMember[] {
    if (!this.#members.has(name)) {
      this.#members.set(
        name,
        drawableMembers(this.#classes.get(name), this.#port).filter(
          (member) => member.name !== '<init>' && !member.flags.includes('static'),
        ),
      );
    }
    return this.#members.get(name)!;
  }

  sequence(): Statement[] {
    const dice = this.#dice;
    const draft: Draft = {
      palette: dice.below(PALETTES.length),
      threaded: this.#canBlock && dice.percent(10),
      variables: [],
      statements: [],
      arrays: 0,
    };
    draft.statements.push(this.#statements.compile(`var ${LOG.name} = new Log();`, [])!);
    if (this.#callOnFields) {
      this.#declare(draft, 'updater1', this.#callOnFields);
      this.#declare(draft, 'fields1', 'new Fields()');
    }
    for (let attempts = 0; draft.statements.length <= LENGTH && attempts < LENGTH * 3; attempts++) {
      const { variables } = draft;
      if (variables.length === 0)
        this.#append(
          draft,
          undefined,
          dice.pick(this.#makers.length > 0 && attempts < LENGTH ? this.#makers : this.#statics),
        );
      else if (!this.#callOnFields && dice.percent(3)) this.#append(draft, undefined, dice.pick(this.#statics));
      else if (draft.threaded && dice.percent(12)) this.#interrupt(draft);
      else {
        // The newest variable gets a share of its own: an iterator or a view is soon stale.
        const receiver = dice.percent(45)
          ? variables[0]
          : dice.percent(45)
            ? variables[variables.length - 1]
            : dice.pick(variables);
        const member = this.#pickMethod(draft, receiver);
        if (member) this.#append(draft, receiver, member);
      }
    }
    return draft.threaded ? wellFormed(draft.statements) : draft.statements;
  }

  #declare({ statements, variables }: Draft, name: string, value: string): void {
    const statement = this.#statements.compile(`var ${name} = ${value};`, [])!;
    const type = statement.declared as ClassType;
    statements.push(statement);
    variables.push({ name, type, key: show(type) });
  }

  #interrupt({ statements }: Draft): void {
    const thread = this.#dice.pick(THREADS);
    statements.push(this.#statements.compile(`${thread.name}.interrupt();`, [thread])!);
  }

  /** With threads it favours the methods that wait. Without, it shuns them, since one that waits ends the sequence. */
  #pickMethod({ threaded }: Draft, receiver: Variable): JavaMember | undefined {
    const methods = this.#methodsOf(receiver.type);
    let member = methods.length > 0 ? this.#dice.pick(methods) : undefined;
    for (let redraws = 0; member && this.#canBlock && redraws < 2 && isInterruptible(member) !== threaded; redraws++)
      member = this.#dice.pick(methods);
    return member;
  }

  #append(draft: Draft, receiver: Variable | undefined, member: JavaMember): void {
    if (splitsByStructure(member, this.#subject)) return;
    const call = this.#pooled(draft, receiver, member);
    if (!call || this.#banned.has(call.text)) return;
    const { variables } = draft;
    const label = draft.threaded && receiver ? `${this.#dice.pick(THREADS).name}: ` : '';
    // Declarations stay on main, since a thread that is blocked skips its step.
    const result = label && isInterruptible(member) ? undefined : call.result;
    let prefix = result ? '' : label;
    let uses = call.uses;
    // An array in a variable is compared after each later step, which shows whether it is the collection's own.
    if (call.givesArray && !label && draft.arrays < VARIABLES_OF_A_TYPE) prefix = `var elements${++draft.arrays} = `;
    let fresh: Variable | undefined;
    if (result) {
      const kin = variables.filter(({ name }) => name.slice(0, -1) === result.stem);
      const same = kin.filter((variable) => variable.key === result.key && variable !== variables[0]);
      if (kin.length < VARIABLES_OF_A_TYPE + Number(kin[0] === variables[0]) && variables.length < MOST_VARIABLES) {
        fresh = { ...result, name: `${result.stem}${kin.length + 1}` };
        prefix = `var ${fresh.name} = `;
      } else if (same.length > 0) {
        const reused = this.#dice.pick(same);
        prefix = `${reused.name} = `;
        if (!uses.some(({ name }) => name === reused.name)) uses = [...uses, reused];
        variables.push(...variables.splice(variables.indexOf(reused), 1));
      }
    }
    const statement = this.#statements.compile(`${prefix}${call.text};`, uses);
    if (!statement) return;
    draft.statements.push(statement);
    if (fresh) variables.push(fresh);
    if (statement.declared?.kind === 'array' && this.#dice.percent(50)) this.#overwrite(draft, statement);
  }

  /** Writes to the array that a statement has declared, which shows if the receiver still uses it. */
  #overwrite({ statements }: Draft, { step, declared }: Statement): void {
    const { name } = step.declares[0];
    const array = { name, type: declared as ClassType, key: show(declared!) };
    const write = this.#statements.compile(`${name}[0] = ${name}[${name}.length - 1];`, [array]);
    if (write) statements.push(write);
  }

  /** Draws the statement's call no more, because the JDK could not finish it. */
  ban({ text }: Statement): void {
    this.#banned.add(text.replace(/^(t\d: |(var )?\w+ = )|;$/g, ''));
  }

  #pooled(draft: Draft, receiver: Variable | undefined, member: JavaMember): Call | undefined {
    if (!this.#pools.has(member)) this.#pools.set(member, new Map());
    const pools = this.#pools.get(member)!;
    const key = `${member.parameters.length > 0 && draft.palette}${draft.threaded}${receiver?.name}${receiver?.key}`;
    if (!pools.has(key)) pools.set(key, []);
    const pool = pools.get(key)!;
    const isPresent = (wanted: Variable): boolean =>
      wanted === LOG ||
      (THREADS.includes(wanted) && draft.threaded) ||
      draft.variables.some(({ name, key }) => name === wanted.name && key === wanted.key);
    const isEnough = member.parameters.length === 0 ? pool.length > 0 : this.#dice.below(pool.length * 2 + 1) > 0;
    for (let tries = 0; isEnough && tries < 3; tries++) {
      const call = this.#dice.pick(pool);
      if (call.uses.every(isPresent)) return call;
    }
    const call = this.#draw(draft, receiver, member);
    if (call) pool[pool.length < POOL_SIZE ? pool.length : this.#dice.below(POOL_SIZE)] = call;
    return call;
  }

  #draw(draft: Draft, receiver: Variable | undefined, member: JavaMember): Call | undefined {
    // JavaScript picks a constructor by the class of the argument, and Java by its static type. With fresh objects they agree.
    const offered =
      member.name === '<init>'
        ? draft.variables.filter(({ type }) => type.name === this.#subject.name)
        : draft.variables;
    const args: Arguments = new Arguments({
      dice: this.#dice,
      classes: this.#classes,
      palette: PALETTES[draft.palette],
      variables: draft.threaded && member.descriptor.includes('java.lang.Thread') ? THREADS : offered,
      drawWrite: () => (corruptsOnWrite(member, this.#subject) ? `${LOG.name}.size()` : this.#write(draft, args)),
    });
    try {
      const { text, type } = this.#callText(draft, receiver, member, args);
      const uses = [LOG, ...THREADS, ...draft.variables].filter(({ name }) => args.used.has(name));
      const isReceiver = member.name === '<init>' || becomesReceiver(type, this.#subject, member, this.#classes);
      const declared = isReceiver ? this.#statements.compile(`var result = ${text};`, uses)?.declared : undefined;
      // What a map's entry holds after the map has changed is not defined.
      const givesArray = type.kind === 'array' && !this.#classes.isSubclass(this.#subject.name, 'java.util.Map');
      if (declared?.kind !== 'class') return { text, uses, givesArray };
      const stem = /[A-Z]*[^A-Z]*$/.exec(shortName(declared.name).replace(/.*\./, ''))![0].toLowerCase();
      return { text, uses, result: { type: declared, key: show(declared), stem: stem === 't' ? 'object' : stem } };
    } catch (error) {
      if (error instanceof NoArgument) return undefined;
      throw error;
    }
  }

  /** A call on the first variable that may well change it: one that returns no view, takes no callback and cannot wait. */
  #write(draft: Draft, args: Arguments): string {
    const [root] = draft.variables;
    const isSimple = (member: JavaMember): boolean =>
      member.throws.length === 0 &&
      !mayWait(member, this.#classes) &&
      member.descriptor.every((name) => name === OBJECT.name || !name.includes('.')) &&
      (member.descriptor.length > 0 || /^(void|java.lang.Object)$/.test(erasure(member.type)));
    const candidates = root ? this.#methodsOf(root.type).filter(isSimple) : [];
    if (candidates.length === 0) throw new NoArgument();
    return this.#callText(draft, root, this.#dice.pick(candidates), args).text;
  }

  #callText(
    draft: Draft,
    receiver: Variable | undefined,
    member: JavaMember,
    args: Arguments,
  ): { text: string; type: Type } {
    const ownerType = receiver?.type ?? this.#type;
    const bindings = this.#classes.get(ownerType.name).bindings(ownerType);
    for (const { name, bounds } of member.generics) bindings.set(name, typeWithin(bounds, this.#classes));
    const list = member.parameters
      .map((declared, index) => this.#argument(draft, receiver, member, index, substitute(declared, bindings), args))
      .join(', ');
    if (member.name === '<init>') return { text: `new ${sourceType(this.#type)}(${list})`, type: this.#type };
    const typeArgs =
      member.generics.length > 0
        ? `<${member.generics.map(({ name }) => sourceType(bindings.get(name)!)).join(', ')}>`
        : '';
    if (receiver && member.name === 'clone')
      return { text: `(${sourceType(receiver.type)}) ${args.use(receiver.name)}.clone()`, type: receiver.type };
    const target = receiver ? args.use(receiver.name) : sourceName(ownerType.name);
    // In parallel, the JDK would call back in no fixed order.
    const sequential =
      member.name.startsWith('parallel') &&
      this.#classes.isSubclass(erasure(member.type), 'java.util.stream.BaseStream')
        ? '.sequential()'
        : '';
    const bound = givesRandomStream(member, this.#classes) ? '.limit(8)' : givesTimeLeft(member) ? ' > 0' : '';
    return {
      text: `${target}.${typeArgs}${member.name}(${list})${sequential}${bound}`,
      type: concrete(substitute(member.type, bindings)),
    };
  }

  #argument(
    draft: Draft,
    receiver: Variable | undefined,
    member: JavaMember,
    index: number,
    type: Type,
    args: Arguments,
  ): string {
    const dice = this.#dice;
    const name = erasure(type);
    if (isTimeout(member, index))
      return draft.threaded && dice.percent(50) ? '3600000000000L' : dice.pick(['0L', '0L', '-1L']);
    if (draft.threaded && name === 'boolean' && member.name === '<init>') return 'true';
    // A threshold below which the JDK stays in one thread.
    const takesCallback = member.descriptor.some((parameter) => parameter.startsWith('java.util.function.'));
    if (name === 'long' && index === 0 && takesCallback && this.#classes.isSubclass(member.declaredBy, 'java.util.Map'))
      return 'Long.MAX_VALUE';
    if (
      name === 'int' &&
      receiver &&
      dice.percent(20) &&
      this.#classes.isSubclass(receiver.type.name, 'java.util.List')
    ) {
      return `${receiver.name}.size()${dice.pick(['', ' - 1', ' - 1', ' + 1'])}`;
    }
    // Where the length of a range overflows, the JDK has a list that makes a broken view. A scenario marks that.
    if (member.name === 'subList')
      return args.value(type, true).replace(index === 0 ? /^-?214748364[78]$/ : /^-2147483648$/, '99');
    // A constructor, or a method that gives nothing back, may take its number for a capacity.
    if (isPrimitive(type))
      return args.value(
        type,
        !isJdk(member.declaredBy)
          ? member.name !== '<init>'
          : name === 'long' || (erasure(member.type) !== 'void' && !!receiver),
      );
    const declared = member.parameters[index];
    const isProbe =
      declared.kind === 'class' &&
      declared.name === OBJECT.name &&
      (isJdk(member.declaredBy) || member.name === 'equals');
    // To a port, a null in place of the varargs array is one null element.
    if (member.flags.includes('varargs') && index === member.parameters.length - 1) return args.value(type);
    const value = isProbe ? args.probe() : args.element(type);
    // A null comparator means the natural order, and a port cannot tell it from a null that was meant for another overload.
    const owner = receiver?.type ?? this.#type;
    // The same goes for a null array beside a function that makes one.
    const takesNull = (other: string): boolean =>
      other === COMPARATOR || (name === INT_FUNCTION && other.endsWith('[]'));
    if (name !== COMPARATOR && this.#hasOverload(owner, member, index, takesNull))
      return /^\w+$|\) null$/.test(value) ? `Objects.requireNonNull(${value})` : value;
    // A number for an element must not pick an overload that takes an int.
    return name === OBJECT.name &&
      /^-?\d/.test(value) &&
      this.#hasOverload(owner, member, index, (other) => /^(int|long|double)$/.test(other))
      ? `Integer.valueOf(${value})`
      : value;
  }

  #hasOverload(
    owner: ClassType,
    { name, parameters }: JavaMember,
    index: number,
    takes: (type: string) => boolean,
  ): boolean {
    return this.#classes
      .get(owner.name)
      .publicMembers(name)
      .some(({ descriptor }) => descriptor.length === parameters.length && takes(descriptor[index]));
  }
}
