// Starts the JVM that runs Guava's suites, and gathers what it reports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';
import { InputError, messageOf } from '../errors.js';
import { compileJava } from '../jvm/compile.js';
import { jdkTool, type Jdk } from '../jvm/jdks.js';
import { packagePath } from '../package-root.js';

const JARS = ['guava-testlib.jar', 'guava.jar', 'junit4.jar', 'hamcrest.jar'];

/** A test that failed, and why. */
export interface Failure {
  readonly test: string;
  readonly message: string;
}

/** The figures of one class. `tests` is the sum of the other three. */
export interface ClassResult {
  /** The qualified Java name. */
  readonly class: string;
  readonly tests: number;
  readonly passed: number;
  readonly failed: number;
  /** How many tests the JDK's own class failed. */
  readonly leftOut: number;
  readonly failures: readonly Failure[];
  readonly jdkFailures: readonly Failure[];
}

/** What to run, and where. */
export interface GuavaOptions {
  readonly jdk: Jdk;
  /** Simple or qualified names. None means every class. */
  readonly classes: readonly string[];
  /** The module that exports the port. */
  readonly port: string;
  readonly onResult: (result: ClassResult) => void;
}

function findJars(): string[] {
  const folder = process.env.JUC_GUAVA_JARS ?? '/usr/share/java';
  const missing = JARS.filter((jar) => !existsSync(join(folder, jar)));
  if (missing.length === 0) return JARS.map((jar) => join(folder, jar));
  throw new InputError(
    `${folder} lacks ${missing.join(', ')}. Run \`apt install libguava-testlib-java junit4\`, ` +
      'or set JUC_GUAVA_JARS to a folder that has them.',
  );
}

async function bundleHost(port: string, outfile: string): Promise<void> {
  const contents = `import * as port from ${JSON.stringify(port)}; import { serve } from './host.js'; serve(port);`;
  const stdin = { contents, resolveDir: packagePath('conformance/guava') };
  try {
    await build({ stdin, outfile, bundle: true, platform: 'node', target: 'node20', logLevel: 'silent' });
  } catch (error) {
    throw new InputError(`cannot load the port ${port}: ${messageOf(error)}`);
  }
}

/** Runs the suites on the JDK's classes and on the port's. */
export async function runGuava({ jdk, classes, port, onResult }: GuavaOptions): Promise<ClassResult[]> {
  const jars = findJars();
  const compiled = compileJava(jdk, packagePath('conformance/guava/java'), jars);
  const scratch = mkdtempSync(join(tmpdir(), 'juc-guava-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const host = join(scratch, 'host.cjs');
  await bundleHost(port, host);

  const flags = ['-XX:-OmitStackTraceInFastThrow', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
  const main = ['-cp', [compiled, ...jars].join(delimiter), 'guava.Main', compiled, process.execPath, host];
  const jvm = spawn(jdkTool(jdk, 'java'), [...flags, ...main, ...classes], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.once('exit', () => jvm.kill());
  const closed = once(jvm, 'close');
  const results: ClassResult[] = [];
  for await (const line of createInterface(jvm.stdout)) {
    if (!line.startsWith('{')) {
      console.error(line);
      continue;
    }
    const report = JSON.parse(line) as ClassResult | { error: string };
    if ('error' in report) throw new InputError(report.error);
    results.push(report);
    onResult(report);
  }
  const [code, signal] = await closed;
  if (code !== 0) throw new InputError(`the JVM ended early, with ${signal ?? `exit code ${code}`}`);
  return results;
}
