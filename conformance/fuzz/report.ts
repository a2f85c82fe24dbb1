// What a fuzz found, and its text.
import { formatDifference, plural, printable, type Difference } from '../report.js';

/** The fuzz of one class on one JDK. */
export interface FuzzResult {
  /** The qualified name of the Java class. */
  readonly className: string;
  readonly jdk: number;
  /** How many sequences ran. */
  readonly runs: number;
  readonly steps: number;
  /** How many public constructors and methods the class has. */
  readonly members: number;
  /** The ones that no step called. */
  readonly unreached: readonly string[];
  /** The sequences that differed, but that the JDK itself does not repeat. */
  readonly unrepeatable: number;
  /** A short scenario that shows the difference, with the JDK's outcomes. It is the text of a `.jsh` file. */
  readonly scenario?: string;
  /** The difference, with its line in `scenario`. */
  readonly difference?: Difference;
}

/** The result of a fuzz. `juc fuzz --format json` prints it. */
export interface FuzzReport {
  /** Whether no class differs. */
  readonly ok: boolean;
  /** The same seed and options draw the same sequences. */
  readonly seed: number;
  readonly steps: number;
  readonly seconds: number;
  readonly classes: readonly FuzzResult[];
}

/** Each line is a comment or a step, so that the whole can be pasted into a file. */
function formatFinding({ className, jdk, scenario, difference }: FuzzResult): string[] {
  if (!scenario || !difference) return [];
  const sides = formatDifference({ title: '', jdk }, difference).split('\n').slice(2);
  return [
    `${className} differs from JDK ${jdk}. Paste this into a .jsh file for juc check:\n`,
    scenario.trimEnd(),
    ...sides.map((line) => `//${line.slice(1)}`),
    '',
  ];
}

function formatClass({
  className,
  jdk,
  runs,
  steps,
  members,
  unreached,
  unrepeatable,
  difference,
}: FuzzResult): string[] {
  const figures = [
    `${plural(steps, 'step')} in ${plural(runs, 'run')}`,
    `${members - unreached.length} of ${plural(members, 'member')} reached`,
  ];
  if (unrepeatable > 0) figures.push(`${unrepeatable} dropped because the JDK does not repeat them`);
  const line = `${className} on JDK ${jdk}: ${difference ? 'differs; ' : ''}${figures.join(', ')}`;
  return unreached.length > 0 && !difference ? [line, `  never reached: ${unreached.join(', ')}`] : [line];
}

/** The report as `juc fuzz` prints it. */
export function formatFuzzReport({ classes, seed, steps, seconds }: FuzzReport): string {
  const differences = classes.filter(({ difference }) => difference).length;
  const counts = `${plural(steps, 'step')}, ${plural(differences, 'difference')}, seed ${seed} (${Math.round(steps / seconds)} steps a second)`;
  return printable([...classes.flatMap(formatFinding), ...classes.flatMap(formatClass), counts].join('\n'));
}
