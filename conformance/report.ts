// What a check found, and its three forms: text, JSON and JUnit XML.
import type { DifferenceKind } from './compare.js';

/** The first point in a scenario at which the two sides part. */
export interface Difference {
  readonly kind: DifferenceKind;
  readonly file: string;
  readonly line: number;
  readonly statement: string;
  /** For `contents`: the variable that differs after the step. */
  readonly variable?: string;
  /** What the JDK did or holds. */
  readonly jdk: string;
  /** What the port did or holds. Absent for `recording`. */
  readonly port?: string;
  /** For `recording`: what the file says. */
  readonly recorded?: string;
}

/** One scenario on one JDK. */
export interface ScenarioResult {
  readonly file: string;
  readonly line: number;
  readonly title: string;
  /** The version of the JDK; `null` for the recorded outcomes. */
  readonly jdk: number | null;
  /** A scenario is skipped on a JDK older than its `// since:` line. */
  readonly status: 'agrees' | 'differs' | 'skipped';
  readonly steps: number;
  /** The steps that differ as their `differs:` marks say. */
  readonly intended: number;
  readonly difference?: Difference;
}

/** The result of a check. `juc check --format json` prints it. */
export interface CheckReport {
  /** Whether no scenario differs. */
  readonly ok: boolean;
  /** The full versions of the JDKs that ran. Empty if the recorded outcomes stood in for them. */
  readonly jdks: readonly string[];
  readonly counts: { scenarios: number; steps: number; differences: number; intended: number; skipped: number };
  /** The files that recording changed. */
  readonly rewritten: readonly string[];
  readonly scenarios: readonly ScenarioResult[];
}

export function summarize(scenarios: ScenarioResult[], jdks: string[], rewritten: string[]): CheckReport {
  const count = (wanted: ScenarioResult['status']): number =>
    scenarios.filter(({ status }) => status === wanted).length;
  const sum = (key: 'steps' | 'intended'): number => scenarios.reduce((total, scenario) => total + scenario[key], 0);
  const counts = {
    scenarios: scenarios.length - count('skipped'),
    steps: sum('steps'),
    differences: count('differs'),
    intended: sum('intended'),
    skipped: count('skipped'),
  };
  return { ok: counts.differences === 0, jdks, counts, rewritten, scenarios };
}

/** Control characters in a user's text would drive a terminal, and are not allowed in XML. */
export function printable(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(
      /(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Two long texts, cut down to the stretch around the first place where they part. */
function aroundFirstChange(texts: string[]): string[] {
  let same = 0;
  while (same < texts[0].length && texts[0][same] === texts[1][same]) same++;
  const from = Math.max(0, same - 200);
  return texts.map((text) =>
    text.length <= 600
      ? text
      : `${from > 0 ? '…' : ''}${text.slice(from, from + 500)}${text.length > from + 500 ? '…' : ''}`,
  );
}

export function formatDifference(
  { title, jdk: version }: Pick<ScenarioResult, 'title' | 'jdk'>,
  difference: Difference,
): string {
  const { file, line, statement, kind, variable, recorded } = difference;
  const names = [
    version === null ? 'JDK (recorded):' : `JDK ${version}:`,
    recorded === undefined ? 'port:' : 'recorded:',
  ];
  const width = Math.max(...names.map(({ length }) => length));
  const sides = aroundFirstChange([difference.jdk, recorded ?? difference.port!]).map(
    (text, index) => `  ${names[index].padEnd(width)} ${variable ? `${variable} is then ` : ''}${text}`,
  );
  const advice = {
    recording: ['  The JDK contradicts the outcome in the file. juc check --record writes it anew.'],
    'stale-mark': ['  The step is marked "differs:", but the two sides agree. Remove the mark.'],
  }[kind as string];
  return printable([`${file}:${line}: ${title}`.trimEnd(), `  ${statement}`, ...sides, ...(advice ?? [])].join('\n'));
}

/** The report as `juc check` prints it: each difference, then a line of counts. */
export function formatReport({ scenarios, counts, jdks, rewritten }: CheckReport): string {
  const differences = scenarios.flatMap((scenario) =>
    scenario.difference ? [`${formatDifference(scenario, scenario.difference)}\n`] : [],
  );
  const figures = [
    plural(counts.scenarios, 'scenario'),
    plural(counts.steps, 'step'),
    plural(counts.differences, 'difference'),
    `${counts.skipped} skipped`,
  ];
  if (counts.intended > 0) figures.push(`${plural(counts.intended, 'step')} meant to differ`);
  const against = jdks.length > 0 ? `JDK ${jdks.join(' and ')}` : 'recorded outcomes, no JDK run';
  return [
    ...differences,
    ...rewritten.map((file) => printable(`Recorded ${file}`)),
    `${figures.join(', ')} (${against})`,
  ].join('\n');
}

function xml(text: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return printable(text).replace(/[&<>"]/g, (character) => `&${entities[character]};`);
}

function totals(scenarios: readonly ScenarioResult[]): string {
  const { differences, skipped } = summarize([...scenarios], [], []).counts;
  return `tests="${scenarios.length}" failures="${differences}" errors="0" skipped="${skipped}"`;
}

function testCase(scenario: ScenarioResult): string {
  const { file, line, title, jdk, status, difference } = scenario;
  const name = `${title || `line ${line}`}${jdk === null ? '' : ` (JDK ${jdk})`}`;
  const failure =
    difference &&
    `<failure type="${difference.kind}" message="${xml(`${file}:${difference.line}: ${difference.statement}`)}">${xml(formatDifference(scenario, difference))}</failure>`;
  return `    <testcase classname="${xml(file)}" name="${xml(name)}" file="${xml(file)}" line="${line}">${failure ?? (status === 'skipped' ? '<skipped/>' : '')}</testcase>`;
}

/** The report as JUnit XML: a suite for each file, and a test for each scenario on each JDK. */
export function formatJunit({ scenarios }: CheckReport): string {
  const suites = [...new Set(scenarios.map(({ file }) => file))].flatMap((name) => {
    const own = scenarios.filter(({ file }) => file === name);
    return [`  <testsuite name="${xml(name)}" ${totals(own)}>`, ...own.map(testCase), '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="juc check" ${totals(scenarios)}>`,
    ...suites,
    '</testsuites>',
  ].join('\n');
}
