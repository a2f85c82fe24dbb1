// Two producers feed three consumers through a short queue, all on one pool.
import { ArrayBlockingQueue, ArrayList, ConcurrentHashMap, Executors, Integer, List, TimeUnit } from 'juc-ts';
import type { Future } from 'juc-ts';

const END = -1;

const pool = Executors.newFixedThreadPool(5);
const queue = new ArrayBlockingQueue<number>(4);
const byLastDigit = new ConcurrentHashMap<number, number>();
const producers = new ArrayList<Future<number>>();
const consumers = new ArrayList<Future<number>>();
for (const first of List.of(1, 2)) {
  producers.add(
    pool.submit(async () => {
      let count = 0;
      for (let number = first; number <= 500; number += 2, count++) await queue.put(number);
      return count;
    }),
  );
}
for (let index = 0; index < 3; index++) {
  consumers.add(
    pool.submit(async () => {
      let sum = 0;
      for (let number = await queue.take(); number !== END; number = await queue.take()) {
        byLastDigit.merge((number * number) % 10, 1, Integer.sum);
        sum += number * number;
      }
      return sum;
    }),
  );
}
for (const producer of producers) console.log('produced ' + (await producer.get()));
for (let index = 0; index < 3; index++) await queue.put(END);
let total = 0;
for (const consumer of consumers) total += await consumer.get();
pool.shutdown();
console.log('sum of squares ' + total + ', by last digit ' + byLastDigit);
console.log('terminated ' + (await pool.awaitTermination(1, TimeUnit.MINUTES)));
