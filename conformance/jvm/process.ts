// One JVM in a child process, which answers one request at a time.
import { fork, type ChildProcess } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import { packagePath } from '../package-root.js';
import { PORTED_PACKAGES } from '../typing/signatures.js';
import { compileJava } from './compile.js';
import type { HostOptions } from './host.js';
import type { Jdk } from './jdks.js';

/** The JVM ended, or was ended, before it answered. */
export class JvmDied extends Error {}

const FLAGS = [
  // Else an exception that is thrown often loses its message.
  '-XX:-OmitStackTraceInFastThrow',
  '-XX:+ShowCodeDetailsInExceptionMessages',
  '--enable-native-access=ALL-UNNAMED',
  // With these the JVM starts all its own threads at once, so that any later thread is a scenario's.
  '-XX:+UseSerialGC',
  '-XX:-UseDynamicNumberOfCompilerThreads',
  '-XX:TieredStopAtLevel=1',
  // No files left behind, and Ctrl-C stays Node's.
  '-XX:-UsePerfData',
  '-XX:+SuppressFatalErrorMessage',
  '-Xrs',
  '-Xmx1g',
  // Outcomes must not depend on the machine. With fewer than two workers, the JDK would not use its common pool.
  '-Duser.language=en',
  '-Duser.country=US',
  '-Djava.util.concurrent.ForkJoinPool.common.parallelism=3',
  ...PORTED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
];

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export class JvmProcess {
  readonly #child: ChildProcess;
  readonly #started: Promise<unknown>;
  readonly #closed: Promise<string>;
  /** Settles once the last request has left this process, which takes several turns of the event loop for a long one. */
  delivered: Promise<unknown> | undefined;
  #output = '';
  #errors = '';
  #watchdog: NodeJS.Timeout | undefined;

  constructor(jdk: Jdk, classpath: readonly string[]) {
    const classes = compileJava(jdk, packagePath('conformance', 'jvm', 'java'));
    // On Windows the JVM's library needs the ones in the JDK's bin folder.
    const PATH = [join(dirname(jdk.library), '..'), process.env.PATH].join(delimiter);
    const env = { ...process.env, JAVA_HOME: jdk.home, ...(process.platform === 'win32' && { PATH }) };
    this.#child = fork(packagePath('dist', 'jvm-host.js'), {
      env,
      execArgv: [],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.#child.stdout!.on('data', (chunk: Buffer) => {
      this.#output = (this.#output + chunk.toString()).slice(-500);
      this.#watchdog?.refresh();
    });
    this.#child.stderr!.on('data', (chunk: Buffer) => (this.#errors = (this.#errors + chunk.toString()).slice(-500)));
    this.#closed = new Promise((resolve) => {
      this.#child.once('close', (code, signal) => resolve(signal ?? `exit code ${code}`));
      this.#child.on('error', (error) => resolve(error.message));
    });
    const options: HostOptions = {
      library: jdk.library,
      classes,
      flags: [...FLAGS, `-Djuc.classpath=${asciiJson(classpath)}`],
    };
    this.#started = this.#exchange(options, 120_000).catch((error: Error) => {
      throw new InputError(`the JVM of ${jdk.home} did not start: ${error.message} ${this.#errors}`.trim());
    });
  }

  /** The scenario and the step that a traced request last began. */
  get position(): { scenario: number; step: number } | undefined {
    const last = [...this.#output.matchAll(/^step (\d+) (\d+)$/gm)].pop();
    return last && { scenario: Number(last[1]), step: Number(last[2]) };
  }

  async #exchange(message: string | HostOptions, patience: number): Promise<unknown> {
    this.#output = '';
    this.#watchdog = setTimeout(() => this.#child.kill('SIGKILL'), Math.min(patience, 2 ** 31 - 1));
    try {
      const text = await new Promise<string>((resolve, reject) => {
        this.#child.once('message', resolve);
        void this.#closed.then((how) => reject(new JvmDied(how)));
        this.delivered = new Promise((sent) => this.#child.send(message, sent));
      });
      const { value, failure } = JSON.parse(text) as { value?: unknown; failure?: string };
      if (failure) throw new InputError(failure);
      return value;
    } finally {
      clearTimeout(this.#watchdog);
      this.#watchdog = undefined;
    }
  }

  /** Sends a request to juc.Runner. A JVM that is silent for `patience` milliseconds is killed. */
  async request<Reply>(request: object, patience: number): Promise<Reply> {
    await this.#started;
    return (await this.#exchange(asciiJson(request), patience)) as Reply;
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#closed;
  }
}
