// conformance/results.json: the figures of the long runs, which `npm run parity` writes and the parity page shows.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../conformance/package-root.js';

export const RESULTS_FILE = packagePath('conformance', 'results.json');

export interface Results {
  /** The release of the JDK that they ran on. */
  readonly jdk: string;
  readonly scenarios: { readonly scenarios: number; readonly steps: number; readonly differences: number };
  /** By qualified class name. */
  readonly guava: Record<string, { readonly passed: number; readonly failed: number; readonly leftOut: number }>;
  /** By qualified class name. */
  readonly fuzz: Record<string, { readonly steps: number; readonly seed: number; readonly differs: boolean }>;
}

export function readResults(): Results {
  return JSON.parse(readFileSync(RESULTS_FILE, 'utf8')) as Results;
}
