// `npm run bench [workload…]`: prints the tables of docs/speed.md, and marks each miss.
import { availableParallelism } from 'node:os';
import { chooseJdks } from '../../conformance/jvm/jdks.js';
import { table } from '../site/markdown.js';
import type { Job } from './contender.js';
import { loadingTime, measure, prepare } from './processes.js';
import { JDK, PORT, type Workload } from './workload.js';
import { FOOTPRINTS, WORKLOADS } from './workloads.js';

type Figures = Record<string, number>;

const MOST_LOADING = 30;
const MOST_GROWTH = 2;
const ROUNDS = 3;
const [jdk] = chooseJdks();
let misses = 0;

const shown = (figure: number): string =>
  figure.toLocaleString('en-US', { maximumSignificantDigits: figure < 1 ? 2 : 3 });
const fastest = (names: readonly string[], figures: Figures): string =>
  names.reduce((best, name) => (figures[name] < figures[best] ? name : best));

/** The fastest of the peers in Node that the workload's first limit names. */
function rivalIn({ limits }: Workload, figures: Figures): string {
  return fastest(
    limits[0].peers.filter((name) => name !== JDK && name in figures),
    figures,
  );
}

function verdict(text: string, figure: number, limit: number): string {
  if (figure <= limit) return `${text} (limit ${limit})`;
  misses++;
  return `**MISS** ${text} (limit ${limit})`;
}

function compare(names: readonly string[], jobOf: (contender: string) => Job, operations = 1): Figures {
  const measurements = names.map((name) => measure(jobOf(name), jdk));
  if (measurements.some(({ checksum }) => checksum !== measurements[0].checksum))
    throw new Error(
      `The checksums of ${names} differ on ${JSON.stringify(jobOf(PORT))}: ${JSON.stringify(measurements)}`,
    );
  return Object.fromEntries(names.map((name, index) => [name, measurements[index].figure / operations]));
}

function time({ id, operations }: Workload, names: readonly string[], size: number, mixed = false): Figures {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${id}, size ${size}\r` : `${id}, size ${size}\n`);
  return compare(names, (contender) => ({ workload: id, contender, size, mixed }), operations(size));
}

/** A busy machine only adds time, and for seconds on end. So the two that are held against each other run again, in turn. */
function timeClosely(workload: Workload, names: readonly string[], mixed = false): Figures {
  const figures = time(workload, names, workload.size, mixed);
  const pair = [PORT, rivalIn(workload, figures)];
  for (let round = 1; round < ROUNDS; round++) {
    const again = time(workload, pair, workload.size, mixed);
    for (const name of pair) figures[name] = Math.min(figures[name], again[name]);
  }
  return figures;
}

function row(title: string, figures: Figures, limits: Workload['limits']): string[] {
  const { [PORT]: port, ...others } = figures;
  const ratios = limits.map(({ factor, peers }) => {
    const peer = fastest(peers, figures);
    return verdict(`${shown(port / figures[peer])}× ${peer}`, port / figures[peer], factor);
  });
  const rivals = Object.entries(others).map(([name, figure]) => `${name} ${shown(figure)}`);
  return [title, shown(port), rivals.join(', '), ratios.join(', ')];
}

async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => name !== 'memory' && !WORKLOADS.some(({ id }) => id === name));
  if (unknown) {
    console.error(`There is no workload ${unknown}. Choose among: memory ${WORKLOADS.map(({ id }) => id).join(' ')}`);
    process.exit(2);
  }
  await prepare();
  const rows = { plain: [] as string[][], mixed: [] as string[][], growth: [] as string[][], memory: [] as string[][] };
  for (const workload of WORKLOADS.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
    const { title, size, limits, contenders, hasJdk, isList } = workload;
    const figures = timeClosely(workload, [...Object.keys(contenders), ...(hasJdk ? [JDK] : [])]);
    rows.plain.push(row(title, figures, limits));
    const peer = rivalIn(workload, figures);
    if (isList) rows.mixed.push(row(title, timeClosely(workload, [PORT, peer], true), [limits[0]]));
    const large = time(workload, [PORT, peer], 10 * size);
    const [own, peers] = [PORT, peer].map((name) => large[name] / figures[name]);
    rows.growth.push([
      title,
      `${shown(own)}×`,
      `${peer} ${shown(peers)}×`,
      verdict(`${shown(own / peers)}×`, own / peers, MOST_GROWTH),
    ]);
  }
  if (wanted.length === 0 || wanted.includes('memory')) {
    FOOTPRINTS.forEach(({ title, factor, contenders }, footprint) => {
      const names = Object.keys(contenders);
      rows.memory.push(
        row(
          title,
          compare(names, (contender) => ({ footprint, contender })),
          [{ factor, peers: names.slice(1) }],
        ),
      );
    });
    const loading = loadingTime();
    rows.memory.push([
      'Loading the package root, in ms over an empty process',
      shown(loading),
      '',
      verdict(`${shown(loading)} ms`, loading, MOST_LOADING),
    ]);
  }
  const headings = {
    plain: 'Nanoseconds an operation',
    mixed: 'The list, in a process that has used many element types and classes',
    growth: 'How the time of an operation grows at ten times the size',
    memory: 'Memory and loading',
  };
  for (const [key, heading] of Object.entries(headings)) {
    const own = rows[key as keyof typeof rows];
    if (own.length > 0) console.log(`### ${heading}\n\n${table(['Workload', PORT, 'Others', 'Ratio'], own)}\n`);
  }
  console.log(
    `Misses: ${misses}. Node ${process.versions.node}, JDK ${jdk.release}, ${availableParallelism()} cores, ${process.arch}.`,
  );
}

void main(process.argv.slice(2));
