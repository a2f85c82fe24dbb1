// Reads class files through the JDK's javap.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { InputError } from '../../conformance/errors.js';
import { compileJava } from '../../conformance/jvm/compile.js';
import { jdkTool, type Jdk } from '../../conformance/jvm/jdks.js';
import { packagePath } from '../../conformance/package-root.js';
import { parseClass, type ClassFile } from './class-file.js';

/** The classes in these jars, class files and folders. Of two with one name, the first counts, as on a class path. */
export async function readClasses(
  jdk: Jdk,
  paths: readonly string[],
  onProgress: (done: number, total: number) => void,
): Promise<ClassFile[]> {
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined) throw new InputError(`cannot read ${absent}: there is no such file or folder`);
  const program = compileJava(jdk, packagePath('tools', 'scan', 'java'));
  // Under the C locale, Java cannot open a path that is not ASCII.
  const env = { ...process.env, ...(process.platform === 'linux' && { LC_ALL: 'C.UTF-8' }) };
  const flags = ['-XX:TieredStopAtLevel=1', '-Duser.language=en', '-cp', program];
  const java = spawn(jdkTool(jdk, 'java'), [...flags, 'Disassemble', ...paths], { env });
  const closed = once(java, 'close');
  let complaint = '';
  java.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));

  const classes = new Map<string, ClassFile>();
  let total = 0;
  let done = 0;
  let lines: string[] = [];
  const finishClass = (): void => {
    const parsed = parseClass(lines);
    if (parsed && !classes.has(parsed.name)) classes.set(parsed.name, parsed);
    lines = [];
    onProgress(done++, total);
  };
  createInterface({ input: java.stdout }).on('line', (line) => {
    if (total === 0) total = Number(/^total (\d+)/.exec(line)?.[1] ?? 0);
    else if (line.startsWith('Classfile ')) finishClass();
    else lines.push(line);
  });
  const [code] = await closed;
  if (code !== 0) throw new InputError(/^refused: (.*)/m.exec(complaint)?.[1] ?? `javap failed: ${complaint}`);
  finishClass();
  return [...classes.values()];
}
