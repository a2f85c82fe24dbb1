// Scenario files: finding them, and bringing one from text to programs.
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, messageOf, type Location } from '../errors.js';
import { packagePath } from '../package-root.js';
import type { Program } from '../program.js';
import type { Classes } from '../typing/classes.js';
import { Compiler } from '../typing/compiler.js';
import { lineFinder, readSource, type SourceText } from './encoding.js';
import { validateExpectation } from './expectation.js';
import { parseFile, type ParsedFile, type ParsedScenario, type ParsedStep } from './parse.js';
import { Mistake } from './syntax.js';

/** The scenarios that ship in the package. */
export const SHIPPED_SCENARIOS = packagePath('conformance', 'scenarios');

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return filesUnder(join(folder, entry.name));
      return /\.jsh$/i.test(entry.name) ? [join(folder, entry.name)] : [];
    });
}

/** The given files, and the `.jsh` files under the given folders, each once. */
export function findScenarioFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    let found: string[];
    try {
      found = statSync(path).isDirectory() ? filesUnder(path) : [path];
    } catch (error) {
      const absent = (error as NodeJS.ErrnoException).code === 'ENOENT';
      throw new InputError(`cannot read ${path}: ${absent ? 'there is no such file or folder' : messageOf(error)}`);
    }
    if (found.length === 0) throw new InputError(`there is no .jsh file under ${path}`);
    return found;
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}

export interface CompiledScenario extends ParsedScenario {
  readonly program: Program;
}

export class ScenarioFile {
  /** The path as the user gave it. */
  readonly name: string;
  readonly source: SourceText;
  readonly #lineOf: (offset: number) => number;
  readonly #parsed: ParsedFile;

  constructor(name: string, source: SourceText = readSource(name, name)) {
    this.name = name;
    this.source = source;
    this.#lineOf = lineFinder(source.text);
    this.#parsed = this.#located(() => parseFile(source.text));
  }

  #located<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof Mistake ? new InputError(error.message, this.locate(error.at)) : error;
    }
  }

  locate(offset: number): Location {
    return { file: this.name, line: this.#lineOf(offset) };
  }

  get scenarios(): readonly ParsedScenario[] {
    return this.#parsed.scenarios;
  }

  /** A step as it is written. */
  statement({ from, to }: ParsedStep): string {
    return this.source.text.slice(from, to);
  }

  /** Throws unless every recorded outcome can be read. */
  validateExpectations(): void {
    for (const { expectation, comment } of this.scenarios.flatMap(({ steps }) => steps)) {
      if (expectation) this.#located(() => validateExpectation(expectation, comment!.from));
    }
  }

  compile(classes: Classes): CompiledScenario[] {
    return this.#located(() => {
      const compiler = new Compiler(classes, this.#parsed.imports);
      return this.scenarios.map((scenario) => ({ ...scenario, program: compiler.scenario(scenario.steps) }));
    });
  }
}
