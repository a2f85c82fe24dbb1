// Compiling this package's Java sources on first use, so that no class file or jar is committed or shipped.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { InputError } from '../errors.js';
import { jdkTool, type Jdk } from './jdks.js';

/** The user's cache folder, or a private one for this process where that cannot be written. */
function cacheFolder(): string {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'juc-ts');
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    const folder = mkdtempSync(join(tmpdir(), 'juc-ts-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
}

/** Compiles every `.java` file under `sourceFolder`, unless that was done before. Returns the folder of classes. */
export function compileJava(jdk: Jdk, sourceFolder: string, classpath: readonly string[] = []): string {
  const sources = readdirSync(sourceFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.java'))
    .sort();
  const digest = createHash('sha256').update([jdk.release, ...classpath, ...sources].join('\0'));
  for (const name of sources) digest.update(readFileSync(join(sourceFolder, name)));
  const classes = join(cacheFolder(), digest.digest('hex').slice(0, 24));
  if (existsSync(classes)) return classes;

  // Several processes may get here at once. Each compiles on its own, and the first rename wins.
  const scratch = mkdtempSync(`${classes}-`);
  try {
    const flags = [
      '-encoding',
      'UTF-8',
      '-proc:none',
      '-nowarn',
      '-d',
      scratch,
      '-cp',
      [scratch, ...classpath].join(delimiter),
    ];
    const javac = spawnSync(jdkTool(jdk, 'javac'), [...flags, ...sources], { cwd: sourceFolder, encoding: 'utf8' });
    if (javac.status !== 0) {
      throw new InputError(
        `the javac of ${jdk.home} failed on ${sourceFolder}:\n${javac.error?.message ?? javac.stderr}`,
      );
    }
    renameSync(scratch, classes);
  } catch (error) {
    if (!existsSync(classes)) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return classes;
}
