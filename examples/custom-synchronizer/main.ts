// A mutex that supplies only its rule. Four threads add to a balance under it, and sleep between reading and writing.
import { AbstractQueuedSynchronizer, ArrayList, FutureTask, List, Thread } from 'juc-ts';

class Mutex extends AbstractQueuedSynchronizer {
  protected override tryAcquire(): boolean {
    return this.compareAndSetState(0, 1);
  }

  protected override tryRelease(): boolean {
    return this.compareAndSetState(1, 0);
  }
}

let balance = 0;

const mutex = new Mutex();
const tasks = new ArrayList<FutureTask<boolean>>();
await mutex.acquire(1);
for (const amount of List.of(1, 2, 3, 4)) {
  const task = new FutureTask(async () => {
    await mutex.acquire(1);
    const before = balance;
    await Thread.sleep(2);
    balance = before + amount;
    console.log(before + ' + ' + amount + ', with ' + mutex.getQueueLength() + ' waiting');
    return mutex.release(1);
  });
  tasks.add(task);
  new Thread(task).start();
  while (mutex.getQueueLength() < amount) await Thread.yield();
}
mutex.release(1);
for (const task of tasks) await task.get();
console.log('balance: ' + balance + ', contended: ' + mutex.hasContended());
