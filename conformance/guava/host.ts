// The process in which the port answers the JVM's calls. Port.java is its counterpart.
// An object that crosses gets a number from its owner and one stand-in on the other side, so identity survives.
import { Console } from 'node:console';
import { standInClass, standInException, type Library } from './stand-ins.js';
import { Reader, Writer } from './wire.js';

type Callable = (...args: unknown[]) => unknown;

class Host {
  readonly #library: Library;
  readonly #reader = new Reader();
  readonly #writer = new Writer();
  /** The objects of both sides by number: the port's count up from 0, the JVM's down from -1. */
  #objects = new Map<number, object>();
  #numbers = new Map<object, number>();
  #kept = new Map<number, object>();
  #nextNumber = 1;
  readonly #standInClasses: (new () => object)[] = [];
  readonly #shapes = new Map<object, number>();
  readonly #interfaces: string[];

  constructor(library: Library, interfaces: string[]) {
    this.#library = library;
    this.#interfaces = interfaces.filter((name) => name in library);
    this.#register(0, this);
  }

  has(className: string): boolean {
    return this.#library[className] !== undefined;
  }

  construct(className: string, ...args: unknown[]): unknown {
    return Reflect.construct(this.#library[className] as Callable, args);
  }

  callStatic(className: string, method: string, ...args: unknown[]): unknown {
    return this.#invoke(this.#library[className], method, args);
  }

  /** The objects that have crossed so far outlive every {@link release}. */
  keep(): void {
    this.#kept = new Map(this.#objects);
  }

  release(): void {
    for (const [number, object] of this.#objects) {
      if (this.#kept.has(number)) continue;
      this.#objects.delete(number);
      this.#numbers.delete(object);
    }
  }

  /** Answers calls until a reply comes, and returns or throws what that holds. */
  awaitReply(): unknown {
    for (;;) {
      this.#reader.receive();
      const kind = this.#reader.tag();
      if (kind === 'r') return this.#read();
      if (kind === 't') throw this.#read();
      this.#answer();
    }
  }

  #answer(): void {
    const target = this.#read();
    const method = this.#reader.string();
    const args = this.#read() as unknown[];
    let result;
    try {
      result = this.#invoke(target, method, args);
    } catch (thrown) {
      this.#writer.tag('t');
      this.#writeThrown(thrown);
      return this.#writer.send();
    }
    this.#writer.tag('r');
    // Arrays cross as copies. So the caller gets their new contents, and is told if one of them is the result.
    const arrays = args.filter(Array.isArray);
    for (const array of arrays) this.#write(array);
    if (arrays.includes(result as unknown[])) this.#writer.tag('=').int(args.indexOf(result));
    else this.#write(result);
    this.#writer.send();
  }

  #invoke(target: unknown, method: string, args: unknown[]): unknown {
    // An empty name stands for the one method of a functional interface.
    if (method === '') return (target as Callable)(...args);
    const member = (target as Record<string, unknown>)[method];
    if (typeof member !== 'function') throw new TypeError(`${target!.constructor.name} has no method ${method}`);
    return member.apply(target, args);
  }

  readonly #callJava = (target: object, method: string, args: unknown[]): unknown => {
    this.#writer.tag('c');
    this.#write(target);
    this.#writer.string(method);
    this.#write(args);
    this.#writer.send();
    return this.awaitReply();
  };

  #register(number: number, object: object): object {
    this.#objects.set(number, object);
    this.#numbers.set(object, number);
    return object;
  }

  #read(): unknown {
    const reader = this.#reader;
    const tag = reader.tag();
    switch (tag) {
      case 'N':
        return null;
      case 'T':
      case 'F':
        return tag === 'T';
      case 'I':
        return reader.int();
      case 'L':
        return reader.long();
      case 'D':
        return reader.double();
      case 'S':
        return reader.string();
      case 'A': {
        const array = [];
        for (let left = reader.int(); left > 0; left--) array.push(this.#read());
        return array;
      }
      case 'K':
        return this.#objects.get(reader.int());
      case 'O': {
        const number = reader.int();
        const shape = reader.int();
        this.#standInClasses[shape] ??= standInClass(this.#library, reader.string(), this.#callJava);
        return this.#register(number, new this.#standInClasses[shape]());
      }
      case 'E':
        return this.#register(
          reader.int(),
          standInException(this.#library, reader.string(), this.#read() as string | null),
        );
      default:
        throw new Error(`unknown tag ${tag} from the JVM`);
    }
  }

  #write(value: unknown): void {
    const writer = this.#writer;
    if (value == null) writer.tag(value === null ? 'N' : 'U');
    else if (typeof value === 'boolean') writer.tag(value ? 'T' : 'F');
    else if (typeof value === 'string') writer.tag('S').string(value);
    else if (typeof value === 'bigint') writer.tag('L').long(value);
    else if (typeof value === 'number' && (value | 0) === value) writer.tag('I').int(value);
    else if (typeof value === 'number') writer.tag('D').double(value);
    else if (Array.isArray(value)) {
      writer.tag('A').int(value.length);
      for (const element of value) this.#write(element);
    } else if (this.#numbers.has(value)) writer.tag('K').int(this.#numbers.get(value)!);
    else this.#introduce(value);
  }

  #introduce(object: object): void {
    this.#register(this.#nextNumber, object);
    const prototype = Object.getPrototypeOf(object) as object;
    const shape = this.#shapes.get(prototype);
    this.#writer
      .tag('O')
      .int(this.#nextNumber++)
      .int(shape ?? this.#shapes.size);
    if (shape !== undefined) return;
    this.#shapes.set(prototype, this.#shapes.size);
    const implemented = this.#interfaces.filter((name) => object instanceof (this.#library[name] as Callable));
    if ('getKey' in object && 'getValue' in object) implemented.push('Entry');
    if (typeof object === 'function') implemented.push('function');
    this.#writer.string(implemented.join(' '));
  }

  #writeThrown(thrown: unknown): void {
    if (this.#numbers.has(thrown as object)) return this.#write(thrown);
    const isJava = thrown instanceof this.#library.Throwable;
    this.#writer.tag('E').string(isJava ? thrown.constructor.name : '');
    this.#write(isJava ? thrown.getMessage() : String((thrown as Error | null)?.stack ?? thrown));
  }
}

/** Serves `library` to the JVM that started this process. The arguments name the interfaces that it asks about. */
export function serve(library: Library): void {
  // Standard output is the wire. And the suites provoke millions of exceptions, whose frames nobody reads.
  globalThis.console = new Console(process.stderr);
  Error.stackTraceLimit = 2;
  new Host(library, process.argv.slice(2)).awaitReply();
}
