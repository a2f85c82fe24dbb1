import { inspect } from 'node:util';
import * as juc from '../../src/index.js';

const { IllegalStateException, RuntimeException, Throwable } = juc;
const types = Object.entries(juc).filter(([, type]) => type?.prototype instanceof Throwable);

test('every exception is an Error that goes by the name of its export', () => {
  expect(types.length).toBeGreaterThan(15);
  for (const [name, Type] of types) {
    const thrown = new Type();
    expect(thrown).toBeInstanceOf(Error);
    expect(thrown.name).toBe(name);
    expect(String(thrown)).toMatch(new RegExp(`^java\\.[\\w.]+\\.${name}\\b`));
  }
});

test("a porter's subclass goes by its own name, in the stack too", () => {
  class OutOfStock extends RuntimeException {}
  const thrown = new OutOfStock('pears');
  expect([thrown.name, String(thrown), thrown.stack.split('\n')[0]]).toEqual([
    'OutOfStock',
    'OutOfStock: pears',
    'OutOfStock: pears',
  ]);
});

test('message is empty where getMessage is null', () => {
  expect([new Throwable().message, new Throwable().getMessage(), new Throwable('').getMessage()]).toEqual([
    '',
    null,
    '',
  ]);
});

test.each([new TypeError('native'), 'text', 0])('%p can be a cause, which cause and getCause both give', (cause) => {
  for (const thrown of [new RuntimeException('outer', cause), new RuntimeException('outer').initCause(cause)]) {
    expect(thrown.cause).toBe(cause);
    expect(thrown.getCause()).toBe(cause);
  }
});

test('console.log shows the cause', () => {
  expect(inspect(new RuntimeException('outer', new IllegalStateException('inner')))).toMatch(
    /RuntimeException: outer.*IllegalStateException: inner/s,
  );
});

test('printStackTrace shows frames, suppressed exceptions and causes, and ends on a cycle', () => {
  const inner = new IllegalStateException('inner');
  const outer = new RuntimeException('outer', inner);
  inner.initCause(outer);
  outer.addSuppressed(new TypeError('aside'));
  const print = jest.spyOn(console, 'error').mockImplementation(() => {});
  outer.printStackTrace();
  const lines = print.mock.calls[0][0].split('\n');
  print.mockRestore();
  expect(lines[1]).toMatch(/^\tat .*exceptions\.test\.ts/);
  expect(lines.filter((line) => !/^\t+at /.test(line))).toEqual([
    'java.lang.RuntimeException: outer',
    '\tSuppressed: TypeError: aside',
    'Caused by: java.lang.IllegalStateException: inner',
    'Caused by: [CIRCULAR REFERENCE: java.lang.RuntimeException: outer]',
  ]);
});

test.each(['ExecutionException', 'CompletionException'])('a subclass of %s may leave the cause for later', (name) => {
  class Own extends juc[name] {}
  const late = new IllegalStateException('late');
  for (const [thrown, message] of [
    [new Own(), null],
    [new Own('m'), 'm'],
  ]) {
    expect([thrown.getMessage(), thrown.getCause()]).toEqual([message, null]);
    expect(thrown.initCause(late).getCause()).toBe(late);
  }
});

test("Thread.dumpStack prints an exception with its caller's frame", () => {
  const print = jest.spyOn(console, 'error').mockImplementation(() => {});
  juc.Thread.dumpStack();
  const [[text]] = print.mock.calls;
  print.mockRestore();
  expect(text).toMatch(/^java\.lang\.Exception: Stack trace\n[^]*\tat .*exceptions\.test\.ts/);
});
