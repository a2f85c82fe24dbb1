import { readFileSync } from 'node:fs';
import { InputError } from '../../conformance/errors.js';
import { Dice } from '../../conformance/fuzz/dice.js';
import { findScenarioFiles, ScenarioFile, SHIPPED_SCENARIOS } from '../../conformance/scenario/file.js';
import { Classes } from '../../conformance/typing/classes.js';

const FILES = 100_000;
const PIECES = [
  ...'(){}[]<>;,.:?"\'\\/*=-+!&|^%~@#\n\r\t\0\ufeff\ud800é0L',
  ...[
    '->',
    '::',
    '//',
    '/*',
    '*/',
    '...',
    '\\u',
    '0x',
    '1e',
    '// => ',
    '// throws ',
    ' | jdk 17: ',
    ' | differs: ',
    '// since: ',
  ],
  ...[
    'new ',
    'var ',
    'null',
    'int',
    'void',
    'this',
    'super',
    '.class',
    'return ',
    'import ',
    'static ',
    'final ',
    'instanceof ',
    't1: ',
  ],
];

function mutated(text, others, dice) {
  const at = dice.below(text.length + 1);
  const end = at + dice.below(12);
  const words = (source) => source.match(/\w+|"[^"]*"/g) ?? ['x'];
  return dice.pick([
    () => text.slice(0, at) + text.slice(end),
    () => text.slice(0, at) + dice.pick(PIECES) + text.slice(at),
    () => text.slice(0, at) + dice.pick(PIECES).repeat(dice.below(300)) + text.slice(end),
    () => text.slice(0, end) + text.slice(at),
    () => text.slice(0, at) + dice.pick(others).slice(at),
    () => text.replace(dice.pick(words(text)), dice.pick(words(text))),
    () => text.replace(dice.pick(words(text)), dice.pick(words(dice.pick(others)))),
  ])();
}

test(`${FILES} mutated files are each compiled or refused with a place, and none crashes`, () => {
  const originals = findScenarioFiles([SHIPPED_SCENARIOS])
    .flatMap((file) => readFileSync(file, 'utf8').split(/^(?=\/\/ scenario:)/m))
    .map((text) => text.split('\n').slice(0, 6).join('\n'));
  const classes = new Classes();
  const dice = new Dice(1);
  const crashes = new Map();
  let compiled = 0;
  for (let count = 0; count < FILES; count++) {
    let text = dice.pick(originals);
    for (let edits = 1 + dice.below(2); edits > 0; edits--) text = mutated(text, originals, dice);
    try {
      const file = new ScenarioFile('mutant.jsh', { text, encoding: 'utf-8' });
      file.validateExpectations();
      file.compile(classes);
      compiled++;
    } catch (error) {
      if (!(error instanceof InputError && /^mutant\.jsh:\d+: /.test(error.message)))
        crashes.set(error.stack.split('\n', 2).join(), text);
    }
  }
  expect([...crashes]).toEqual([]);
  expect(compiled).toBeGreaterThan(FILES / 20);
  expect(compiled).toBeLessThan(FILES * 0.9);
});
