// Two threads add to one set and traverse it. The first pauses midway, while the second has its turn.
import {
  ArrayList,
  ConcurrentModificationException,
  CopyOnWriteArraySet,
  FutureTask,
  HashSet,
  List,
  Semaphore,
  Thread,
  type Set,
} from 'juc-ts';

function visitor(set: Set<string>, name: string, mine: Semaphore, other: Semaphore): FutureTask<List<string>> {
  return new FutureTask(async () => {
    const seen = new ArrayList<string>();
    await mine.acquire();
    try {
      set.add(name);
      for (const element of set) {
        seen.add(element);
        if (seen.size() === 1) {
          other.release();
          await mine.acquire();
        }
      }
    } catch (failure) {
      if (!(failure instanceof ConcurrentModificationException)) throw failure;
      seen.add(failure.toString());
    }
    other.release();
    return seen;
  });
}

async function run(kind: string, set: Set<string>): Promise<void> {
  const turns = List.of(new Semaphore(1), new Semaphore(0));
  const first = visitor(set, 'x', turns.get(0), turns.get(1));
  const second = visitor(set, 'y', turns.get(1), turns.get(0));
  new Thread(first).start();
  new Thread(second).start();
  console.log(kind + ': ' + (await first.get()) + ' and ' + (await second.get()));
}

await run('HashSet', new HashSet<string>(List.of('a', 'b')));
await run('CopyOnWriteArraySet', new CopyOnWriteArraySet<string>(List.of('a', 'b')));
