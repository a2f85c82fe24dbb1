// What a check and a fuzz both need: the JVMs, the classes that can be named, and the port.
import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from './errors.js';
import { Jvm } from './jvm/client.js';
import { chooseJdks } from './jvm/jdks.js';
import { Port } from './port/port.js';
import type { LongForm } from './port/values.js';
import { Classes } from './typing/classes.js';

/** The default limit on one step, in seconds. */
export const STEP_TIMEOUT = 10;

/** Where the two sides come from. */
export interface SessionOptions {
  /** The homes of the JDKs to run on. By default, the newest JDK that is installed. */
  readonly jdks?: readonly string[];
  /** Folders and jars with your Java classes. `lib/*` stands for the jars in a folder. */
  readonly classpath?: string | readonly string[];
  /** Your port: the path of a module, or its exports. They are matched to Java classes by simple name. */
  readonly port?: string | object;
  /** How your port is handed a `long`: as a number where that is exact, which is the default, or always as a bigint. */
  readonly longs?: LongForm;
  /** The most that one step may take, in seconds. 10 by default. */
  readonly timeout?: number;
}

function resolveClasspath(classpath: SessionOptions['classpath'] = []): string[] {
  const entries = [classpath]
    .flat()
    .flatMap((list) => list.split(delimiter))
    .filter(Boolean);
  return entries.flatMap((entry) => {
    const path = basename(entry) === '*' ? dirname(entry) : entry;
    if (!existsSync(path)) throw new InputError(`the class path entry ${entry} does not exist`);
    return path === entry
      ? [resolve(path)]
      : readdirSync(path)
          .filter((name) => /\.jar$/i.test(name))
          .map((name) => resolve(join(path, name)));
  });
}

/** A module's exports, with a default export, or a class that is the whole module, under its own name. */
function exportsOf(module: unknown): object {
  const main = (module as { default?: unknown } | null)?.default ?? module;
  return {
    ...(typeof main === 'function' ? { [main.name]: main } : (main as object)),
    ...(typeof module === 'object' && module),
  };
}

async function loadPort(port: SessionOptions['port']): Promise<object> {
  if (typeof port !== 'string') return exportsOf(port);
  if (!existsSync(port)) throw new InputError(`the port ${port} does not exist`);
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only for a port, since it is large
    const { createJiti } = require('jiti') as {
      createJiti(from: string, options: object): { import(path: string): Promise<unknown> };
    };
    return exportsOf(await createJiti(resolve(port), { fsCache: false, interopDefault: false }).import(resolve(port)));
  } catch (error) {
    throw new InputError(`the port ${port} does not load: ${messageOf(error).split('\nRequire stack')[0]}`);
  }
}

export class Session {
  readonly classes: Classes;
  readonly port: Port;
  /** Newest first. A JVM starts when it is first used. */
  readonly jvms: readonly Jvm[];
  /** In milliseconds. */
  readonly timeout: number;

  private constructor(options: SessionOptions, userPort: object, needsJvm: boolean) {
    const classpath = resolveClasspath(options.classpath);
    const { timeout = STEP_TIMEOUT } = options;
    if (!(timeout > 0 && timeout <= 3600))
      throw new InputError(`the timeout must be over 0 and at most 3600 seconds, not ${timeout}`);
    this.timeout = Math.ceil(timeout * 1000);
    this.classes = new Classes();
    this.port = new Port(this.classes, userPort, options.longs);
    // Only a JVM can tell the signatures of a user's classes.
    this.jvms = needsJvm || classpath.length > 0 ? chooseJdks(options.jdks).map((jdk) => new Jvm(jdk, classpath)) : [];
  }

  /** Runs `work`, and leaves no process behind. */
  static async run<T>(options: SessionOptions, needsJvm: boolean, work: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(options, await loadPort(options.port), needsJvm);
    try {
      return await work(session);
    } finally {
      await Promise.all(session.jvms.map((jvm) => jvm.close()));
    }
  }

  /** Runs `attempt`, which looks classes up, with the JVM's help if there is one. */
  async withClasses<T>(attempt: () => T): Promise<T> {
    return this.jvms.length > 0 ? this.jvms[0].withClasses(this.classes, attempt) : attempt();
  }
}
