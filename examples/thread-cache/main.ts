// Three threads each read, override and reread one key of a shared cache. None sees what another wrote.
import { ArrayList, ConcurrentSkipListSet, CopyOnWriteCache, List, Map, Thread } from 'juc-ts';

const defaults = Map.of<string, string>('colour', 'grey');
const cache = new CopyOnWriteCache(defaults);
const reports = new ConcurrentSkipListSet<string>();
const threads = new ArrayList<Thread>();
for (const colour of List.of('red', 'green', 'blue')) {
  threads.add(
    new Thread(async () => {
      const before = cache.get('colour');
      cache.put('colour', colour);
      await Thread.yield();
      reports.add(colour + ' thread: ' + before + ', then ' + cache.get('colour'));
    }),
  );
}
for (const thread of threads) thread.start();
for (const thread of threads) await thread.join();
for (const report of reports) console.log(report);
console.log('main: ' + cache.get('colour') + ', defaults: ' + defaults);
