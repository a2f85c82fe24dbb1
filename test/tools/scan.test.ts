import { join } from 'node:path';
import { jdkTool } from '../../conformance/jvm/jdks.js';
import { describeLive, javac, JDKS, juc, output, scratchFolder } from '../support/tools.js';

const { folder, write } = scratchFolder();
const classes = join(folder, 'my clässes!');
const source = write(
  'sources/Shop.java',
  `import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

interface Door { void open() throws Exception; }

public class Shop extends Semaphore implements Door {
  Shop() { super(1); }
  public void open() throws Exception { acquire(); }
  static void enter(Door door) throws Exception { door.open(); }
  static void visit() throws Exception { enter(null); }
  boolean peek(Lock lock) { return lock.tryLock() && lock.tryLock(); }
  synchronized void count() {}
  void block() { synchronized (this) { notifyAll(); } }
  Runnable later() { return this::release; }
  void drop(List<Integer> list, Set<Integer> set) { list.remove(Integer.valueOf(1)); }
  void keep(List<Integer> list, Set<Integer> set) { list.remove(1); set.remove(1); }
  long next(AtomicLong counter) { return counter.get(); }
  long mix(long seed) { return seed * 31; }
  Object group() { return Thread.currentThread().getThreadGroup(); }
}`,
);

describeLive('juc scan', () => {
  let report;
  const methods = (care) => report.care[care].map(({ method }) => method);
  beforeAll(() => {
    javac(join(folder, 'classes'), source);
    require('node:fs').renameSync(join(folder, 'classes'), classes);
    report = JSON.parse(juc(['scan', classes, '--format', 'json']).stdout);
  });

  test('counts uses, also through a subclass or a method reference, with the missing ones first', () => {
    expect(report.members.slice(0, 2)).toMatchObject([
      { member: 'java.lang.Thread.getThreadGroup()', present: false },
      { member: 'java.util.concurrent.locks.Lock.tryLock()', present: true, count: 2 },
    ]);
    expect(report.members.map(({ member }) => member)).toEqual(
      expect.arrayContaining(['acquire()', 'release()'].map((name) => `java.util.concurrent.Semaphore.${name}`)),
    );
    expect(report.totals.membersPresent).toBe(report.totals.members - 1);
  });

  test('finds the places that need care', () => {
    expect(methods('blocking')).toEqual(['open()']);
    expect(methods('synchronized')).toEqual(['block()', 'count()']);
    expect(methods('becomesAsync')).toEqual(['enter(Door)', 'visit()']);
    expect(methods('removeObject')).toEqual(['drop(List, Set)']);
    expect(methods('longs')).toEqual(['mix(long)', 'next(AtomicLong)']);
  });

  test('reads a jar as it reads a folder', () => {
    output(jdkTool(JDKS[0], 'jar'), ['cf', join(folder, 'my shop.jar'), '.'], {
      cwd: classes,
      env: { LC_ALL: 'C.UTF-8' },
    });
    expect(JSON.parse(juc(['scan', join(folder, 'my shop.jar'), '--format', 'json']).stdout)).toEqual(report);
  });

  test.each([
    [write('corrupt.jar', 'PK\x03\x04 cut short'), /corrupt.jar is not a readable jar.*again/],
    [join(folder, 'sources'), /sources but no classes. Compile them first/],
    [write('bad/Bad.class', 'nonsense'), /Bad.class is not a class file/],
    [join(folder, 'absent'), /no such file/],
  ])('refuses bad input with what to do', (path, message) => {
    expect(juc(['scan', path])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
