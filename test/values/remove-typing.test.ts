// What an editor shows for `remove`. It asks TypeScript's language service, as editors do, about a file that is not on disk.
import { join } from 'node:path';
import ts from 'typescript';

const FLAGGED = [
  'list.remove(1);',
  'nullable.remove(1);',
  'copyOnWrite.remove(1);',
  'copyOnWrite.subList(0, 1).remove(1);',
  'collection.remove(1);',
  'queue.remove(1);',
  'deque.remove(1);',
];
const CLEAN = [
  'list.removeAt(1) satisfies number;',
  'list.removeElement(1) satisfies boolean;',
  'list.remove(Integer.valueOf(1)) satisfies boolean;',
  'collection.remove(Integer.valueOf(1)) satisfies boolean;',
  'words.remove(1) satisfies string;',
  "words.remove('a') satisfies boolean;",
  'words satisfies List<unknown>;',
  'set.remove(1) satisfies boolean;',
  'queue.remove() satisfies number;',
  // The overloads of remove must not spoil what Java's diamond ports to.
  'const linked: Queue<string> = new juc.LinkedList();',
  'const linkedList: List<string> = new juc.LinkedList();',
  'const array: Collection<string> = new juc.ArrayList();',
  'const ring: Deque<string> = new juc.ArrayDeque();',
  'const tasks: juc.BlockingQueue<juc.Runnable> = new juc.LinkedBlockingQueue();',
  'juc.Collections.unmodifiableSortedSet(new juc.TreeSet<string>()).first() satisfies string;',
];

const from = (path) => `from '../../src/java/${path}.js';`;
const source = [
  ...['Collection', 'Deque', 'List', 'Queue', 'Set'].map((name) => `import type { ${name} } ${from(`util/${name}`)}`),
  `import type { CopyOnWriteArrayList } ${from('util/concurrent/CopyOnWriteArrayList')}`,
  "import * as juc from '../../src/index.js';",
  `import { Integer } ${from('lang/Integer')}`,
  'declare const list: List<number>, nullable: List<number | null>, words: List<string>, set: Set<number>;',
  'declare const copyOnWrite: CopyOnWriteArrayList<number>;',
  'declare const collection: Collection<number>, queue: Queue<number>, deque: Deque<number>;',
  ...FLAGGED,
  ...CLEAN,
].join('\n');

test('the editor flags remove(number) just where it may mean either an index or a value', () => {
  const file = join(__dirname, 'sample.ts');
  const read = (name) => (name === file ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2023.d.ts'],
      types: ['node'],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  });
  const lineOf = ({ start }) => source.split('\n')[source.slice(0, start).split('\n').length - 1];
  const deprecations = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  expect(service.getSemanticDiagnostics(file).map(lineOf)).toEqual([]);
  expect(deprecations.map(lineOf)).toEqual(FLAGGED);
});
