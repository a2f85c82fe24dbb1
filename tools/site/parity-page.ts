// docs/parity.md.
import type { Mark } from '../reference/coverage.js';
import type { TypeEntry } from '../reference/entries.js';
import { formatConcurrent, surface, surfaceOf } from '../surface/surface.js';
import { sectionOf } from './differences-page.js';
import { figure, table } from './markdown.js';
import type { Results } from './results.js';

const HEAD = ['Type', 'Present', 'Reached', 'Guava', 'Fuzzed', 'Differs'];

const packageOf = ({ javaName }: TypeEntry): string => javaName!.replace(/\.[^.]*$/, '');
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function row(type: TypeEntry, marks: readonly Mark[], results: Results): string[] {
  const { members, present, reached } = surfaceOf(type).counts;
  const [guava, fuzz] = [results.guava[type.javaName!], results.fuzz[type.javaName!]];
  const intended = marks.filter((mark) => sectionOf(mark) === type.name).length;
  return [
    type.name,
    `${present}/${members}`,
    String(reached),
    guava ? figure(guava.passed) + (guava.failed > 0 ? `, **${figure(guava.failed)} fail**` : '') : '',
    fuzz ? figure(fuzz.steps) + (fuzz.differs ? ', **differs**' : '') : '',
    intended > 0 ? `[${intended}](differences.md#${type.name.toLowerCase()})` : '',
  ];
}

function summary(types: readonly TypeEntry[], { jdk, scenarios, guava, fuzz }: Results): string {
  const [suites, fuzzed] = [Object.values(guava), Object.values(fuzz)];
  const tests = (key: 'passed' | 'failed' | 'leftOut'): string => figure(sum(suites.map((suite) => suite[key])));
  return table(
    [`Against JDK ${jdk}`, 'Result'],
    [
      ['Surface', `In java.util.concurrent and below, ${formatConcurrent(surface([], types))}`],
      [
        '[Scenarios](scenarios.md)',
        `${figure(scenarios.scenarios)}, with ${figure(scenarios.steps)} steps; ${scenarios.differences} differ`,
      ],
      [
        "[Guava's suites](guava.md)",
        `${tests('passed')} tests pass and ${tests('failed')} fail; ${tests('leftOut')} are left out because the JDK fails them`,
      ],
      [
        '[Fuzzing](verifying.md#juc-fuzz)',
        `${figure(sum(fuzzed.map(({ steps }) => steps)))} steps on ${fuzzed.length} classes; ` +
          `${fuzzed.filter(({ differs }) => differs).length} differ`,
      ],
    ],
  );
}

export function parityPage(types: readonly TypeEntry[], marks: readonly Mark[], results: Results): string {
  const ported = types.filter((type) => type.javaName && type.port && surfaceOf(type).counts.members > 0);
  const isConcurrent = (name: string): number => Number(name.includes('.concurrent'));
  const packages = [...new Set(ported.map(packageOf))]
    .sort()
    .sort((left, right) => isConcurrent(right) - isConcurrent(left));
  const sections = packages.map((name) => {
    const rows = ported.filter((type) => packageOf(type) === name).map((type) => row(type, marks, results));
    return `## ${name}\n\n${table(HEAD, rows)}`;
  });
  return `# Parity with the JDK

\`npm run parity\` runs the checks and writes this page.

${summary(types, results)}

- **Present:** the JDK's public and protected constructors, fields and methods that the port has. Each overload counts,
  and so does each inherited member. \`juc surface Class\` names the others, with the reason.
- **Reached:** those that a scenario calls on this type or a subtype. A scenario cannot declare a subclass or call a
  protected member, so Jest tests cover those.
- **Guava:** the generated tests that pass.
- **Fuzzed:** the random steps that gave the same outcome on both sides. The seeds are in \`conformance/results.json\`.
- **Differs:** the steps of scenarios that are [meant to differ](differences.md).

${sections.join('\n\n')}
`;
}
