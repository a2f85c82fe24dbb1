// A subscriber that takes one item at a time holds its publisher back to the size of the buffer.
import { CopyOnWriteArrayList, CountDownLatch, Executors, LockSupport, SubmissionPublisher, type Flow } from 'juc-ts';

class Slow implements Flow.Subscriber<number> {
  readonly seen = new CopyOnWriteArrayList<number>();
  readonly done = new CountDownLatch(1);
  subscription!: Flow.Subscription;

  onSubscribe(given: Flow.Subscription): void {
    this.subscription = given;
    this.subscription.request(1);
  }

  async onNext(item: number): Promise<void> {
    await LockSupport.parkNanos(2_000_000);
    this.seen.add(item);
    this.subscription.request(1);
  }

  onError(failure: unknown): void {
    console.log('failed: ' + failure);
  }

  onComplete(): void {
    this.done.countDown();
  }
}

const pool = Executors.newSingleThreadExecutor();
const publisher = new SubmissionPublisher<number>(pool, 4);
const slow = new Slow();
publisher.subscribe(slow);
let lead = 0;
for (let item = 1; item <= 20; item++) {
  await publisher.submit(item);
  lead = Math.max(lead, item - slow.seen.size());
}
publisher.close();
await slow.done.await();
pool.shutdown();
console.log(slow.seen + ', never more than the buffer and one item ahead: ' + (lead <= 5));
