// Finding the JDKs on this machine.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../errors.js';

/** The JDK that the port follows. */
export const REFERENCE_VERSION = 25;
const OLDEST_VERSION = 17;
const EXECUTABLE_SUFFIX = process.platform === 'win32' ? '.exe' : '';

/** An installed JDK. */
export interface Jdk {
  readonly home: string;
  /** The feature release, such as 25. */
  readonly version: number;
  /** The full version, such as 25.0.3. */
  readonly release: string;
  /** The JVM's shared library. */
  readonly library: string;
}

/** The path of one of a JDK's commands, such as `java` or `javac`. */
export function jdkTool(jdk: Pick<Jdk, 'home'>, name: string): string {
  return join(jdk.home, 'bin', name + EXECUTABLE_SUFFIX);
}

/** The JDK in a folder, or why there is none. */
function inspect(folder: string): Jdk | string {
  if (!existsSync(folder)) return 'there is no such folder';
  const bundled = join(folder, 'Contents', 'Home');
  const home = realpathSync(existsSync(bundled) ? bundled : folder);
  const library = ['lib/server/libjvm.so', 'lib/server/libjvm.dylib', 'bin/server/jvm.dll']
    .map((path) => join(home, path))
    .find(existsSync);
  const releaseFile = join(home, 'release');
  const release = existsSync(releaseFile) && /^JAVA_VERSION="(.*?)"/m.exec(readFileSync(releaseFile, 'utf8'))?.[1];
  if (!library || !release)
    return `it is not the home of a JDK ${OLDEST_VERSION} or newer, the folder that holds bin/javac`;
  const version = parseInt(release.replace(/^1\./, ''));
  if (version < OLDEST_VERSION) return `it is version ${version}, and ${OLDEST_VERSION} or newer is needed`;
  if (!existsSync(jdkTool({ home }, 'javac'))) return 'it is a JRE: it has no javac';
  return { home, version, release, library };
}

function foldersIn(parent: string): string[] {
  try {
    return readdirSync(parent).map((name) => join(parent, name));
  } catch {
    return [];
  }
}

function likelyHomes(): string[] {
  const { JAVA_HOME, JUC_JDKS, PATH = '', ProgramFiles } = process.env;
  if (JUC_JDKS !== undefined) return JUC_JDKS.split(delimiter).filter(Boolean);
  const onPath = PATH.split(delimiter)
    .map((folder) => join(folder, `javac${EXECUTABLE_SUFFIX}`))
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const parents = [
    '/usr/lib/jvm',
    '/usr/java',
    '/Library/Java/JavaVirtualMachines',
    ...['.sdkman/candidates/java', '.jdks', 'Library/Java/JavaVirtualMachines'].map((path) => join(homedir(), path)),
    ...(ProgramFiles ? ['Java', 'Eclipse Adoptium', 'Microsoft', 'Zulu'].map((name) => join(ProgramFiles, name)) : []),
  ];
  return [...(JAVA_HOME ? [JAVA_HOME] : []), ...onPath, ...parents.flatMap(foldersIn)];
}

function newestFirst(jdks: Jdk[]): Jdk[] {
  const distinct = new Map(jdks.map((jdk) => [jdk.home, jdk]));
  return [...distinct.values()].sort((left, right) => right.version - left.version);
}

/**
 * The usable JDKs on this machine, newest first. It looks at `JAVA_HOME`, the `PATH` and the usual folders, unless
 * `JUC_JDKS` lists the homes to consider.
 */
export function findJdks(): Jdk[] {
  return newestFirst(
    likelyHomes()
      .map(inspect)
      .filter((found) => typeof found !== 'string'),
  );
}

const HOW_TO_GET_ONE =
  `Install JDK ${OLDEST_VERSION} or newer (Debian and Ubuntu: apt install default-jdk-headless; elsewhere: ` +
  'https://adoptium.net) or name one with --jdk HOME. `juc check --recorded` needs none.';

/** The JDKs in the given homes, newest first; with none given, the newest one installed. */
export function chooseJdks(homes: readonly string[] = []): Jdk[] {
  const chosen = homes.map((home) => {
    const found = inspect(home);
    if (typeof found === 'string') throw new InputError(`cannot use ${home} as a JDK: ${found}. ${HOW_TO_GET_ONE}`);
    return found;
  });
  if (chosen.length > 0) return newestFirst(chosen);
  const [newest] = findJdks();
  if (!newest) throw new InputError(`no JDK was found. ${HOW_TO_GET_ONE}`);
  return [newest];
}
