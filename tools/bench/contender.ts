// The process of one contender. It takes a Job as JSON, and prints a Measurement.
import { ArrayList, CopyOnWriteArraySet, HashSet, LinkedList } from '../../src/index.js';
import { useManyTypes } from './lists.js';
import { words, type Pass } from './workload.js';
import { FOOTPRINTS, WORKLOADS } from './workloads.js';

export type Job = { contender: string } & ({ workload: string; size: number; mixed?: boolean } | { footprint: number });

export interface Measurement {
  /** Nanoseconds a pass, or bytes an element. */
  readonly figure: number;
  readonly checksum: number;
}

// Bench.java has the same.
const WARM_UP = 300;
const SAMPLE = 40;
const SAMPLES = 6;
/** Where one pass takes long, sampling ends after this many milliseconds. */
const BUDGET = 800;

async function time(pass: Pass): Promise<Measurement> {
  const checksum = await pass();
  const sample = async (millis: number): Promise<number> => {
    const start = performance.now();
    let passes = 0;
    do {
      const result = pass();
      if ((typeof result === 'number' ? result : await result) !== checksum) throw new Error('The checksum changed.');
      passes++;
    } while (performance.now() - start < millis);
    return ((performance.now() - start) * 1e6) / passes;
  };
  await sample(WARM_UP);
  const samples: number[] = [];
  const end = performance.now() + BUDGET;
  while (samples.length < SAMPLES && performance.now() < end) samples.push(await sample(SAMPLE));
  return { figure: Math.min(...samples), checksum };
}

function weigh(make: (keys: string[]) => object): Measurement {
  const used = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const keys = words(1_000_000);
  const before = used();
  const container = make(keys) as Iterable<unknown>;
  const figure = (used() - before) / keys.length;
  return { figure, checksum: [...container].length + keys.length };
}

async function perform(job: Job): Promise<Measurement> {
  if ('footprint' in job) return weigh(FOOTPRINTS[job.footprint].contenders[job.contender]);
  if (job.mixed)
    useManyTypes([
      (elements) => new ArrayList(elements),
      (elements) => new LinkedList(elements),
      (elements) => new HashSet(elements),
      (elements) => new CopyOnWriteArraySet(elements),
    ]);
  return time(await WORKLOADS.find(({ id }) => id === job.workload)!.contenders[job.contender](job.size));
}

void perform(JSON.parse(process.argv[2]) as Job).then((measurement) => console.log(JSON.stringify(measurement)));
