import type { Command } from 'commander';
import { answerAsJson, formatAnswer } from '../api/format.js';
import { lookUp } from '../api/lookup.js';
import { formatOption } from '../options.js';

function run(words: string[], { format }: { format: string }): void {
  const answer = lookUp(words.join(' '));
  console.log(format === 'json' ? JSON.stringify(answerAsJson(answer), null, 2) : formatAnswer(answer));
}

export function addApi(program: Command): void {
  program
    .command('api')
    .description('show what a Java class or call becomes in TypeScript')
    .argument('<name...>', 'a class, a member or both, as in CopyOnWriteArrayList.addIfAbsent')
    .addOption(formatOption('json'))
    .action(run);
}
