import type { Command } from 'commander';
import { formatOption } from '../options.js';

async function run(names: string[], { format }: { format: string }): Promise<void> {
  const { formatSurface, surface } = await import('../surface/surface.js');
  const classes = surface(names);
  console.log(format === 'json' ? JSON.stringify(classes, null, 2) : formatSurface(classes, names.length > 0));
}

export function addSurface(program: Command): void {
  program
    .command('surface')
    .description("list the JDK's constructors, methods and overloads: which the port has, and which a scenario reaches")
    .argument('[classes...]', 'the classes to list member by member (default: a line for each class)')
    .addOption(formatOption('json'))
    .action(run);
}
