import type { Command } from 'commander';
import { formatOption } from '../options.js';
import { readDeclarations } from '../reference/declarations.js';
import { formatSurface, surface } from '../surface/surface.js';

async function run(names: string[], { format }: { format: string }): Promise<void> {
  const { buildCatalog } = await import('../reference/catalog.js');
  const result = surface(names, buildCatalog(readDeclarations()).types);
  console.log(format === 'json' ? JSON.stringify(result, null, 2) : formatSurface(result, names.length > 0));
}

export function addSurface(program: Command): void {
  program
    .command('surface')
    .description("list the JDK's constructors, methods and overloads: which the port has, and which a scenario reaches")
    .argument('[classes...]', 'the classes to list member by member (default: a line for each class)')
    .addOption(formatOption('json'))
    .action(run);
}
