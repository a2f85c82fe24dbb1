import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A path inside this package, whether the caller runs from its sources or from `dist`. */
export function packagePath(...parts: string[]): string {
  let root = __dirname;
  while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  return join(root, ...parts);
}
