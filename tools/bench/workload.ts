// What a benchmark is made of.

/** One timed pass. It gives the checksum. */
export type Pass = () => number | Promise<number>;

/** Loads a library and makes the data, which is not timed. */
export type Contender = (size: number) => Pass | Promise<Pass>;

export const PORT = 'juc-ts';
export const JDK = 'JDK';

export interface Workload {
  /** Also its name in Bench.java, if that has it. */
  readonly id: string;
  readonly title: string;
  readonly size: number;
  /** How many operations a pass makes. */
  readonly operations: (size: number) => number;
  readonly contenders: Record<string, Contender>;
  readonly hasJdk?: boolean;
  /** It also runs in a process that has used many element types and classes. */
  readonly isList?: boolean;
  /** The port may take `factor` times as long as the fastest of `peers`. Growth is held against the first of these. */
  readonly limits: readonly { readonly factor: number; readonly peers: readonly string[] }[];
}

/** Whole numbers below 2^30, all different, in an order that looks random. Bench.java makes the same. */
export function scattered(size: number): number[] {
  // Each step is one-to-one on 30 bits. A product alone would give an even pattern, which a processor learns to predict.
  const mix = (bits: number): number => Math.imul(bits ^ (bits >>> 15), 0x9e3779b1) & 0x3fffffff;
  return Array.from({ length: size }, (_, index) => mix(mix(mix(index))));
}

/** Flat strings, as a parser gives them. */
export function words(size: number): string[] {
  return JSON.parse(JSON.stringify(scattered(size).map((number) => `key${number}`))) as string[];
}
