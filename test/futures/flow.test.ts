import { Flow, IllegalArgumentException, SubmissionPublisher, Thread } from '../../src/index.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));

test('for await holds the publisher back, and sees the items in order', async () => {
  const publisher = new SubmissionPublisher((task) => task(), 2);
  const items = publisher[Symbol.asyncIterator]();
  let submitted = 0;
  const producer = Thread.spawn(async () => {
    for (; submitted < 50; submitted++) await publisher.submit(submitted);
    publisher.close();
  });
  const seen = [];
  for await (const item of items) {
    await turn();
    expect(submitted).toBeLessThanOrEqual(item + 3);
    seen.push(item);
  }
  await producer;
  expect(seen).toEqual([...Array(50).keys()]);
});

test('leaving the loop unsubscribes, and a failure is thrown into it', async () => {
  const publisher = new SubmissionPublisher();
  const first = async () => {
    for await (const item of Flow.toAsyncIterable(publisher)) return item;
  };
  const reading = first();
  await publisher.submit('a');
  expect(await reading).toBe('a');
  while (publisher.hasSubscribers()) await turn();
  const failing = first();
  publisher.closeExceptionally(new RangeError('no'));
  await expect(failing).rejects.toThrow(RangeError);
});

test('an async iterable is pulled no further than was asked, and closed on a bad request', async () => {
  const events = [];
  async function* numbers() {
    try {
      for (let number = 0; ; number++) yield (events.push(`made ${number}`), number);
    } finally {
      events.push('closed');
    }
  }
  let subscription;
  const note = (event) => events.push(event);
  Flow.fromAsyncIterable(numbers()).subscribe({
    onSubscribe: (given) => (subscription = given).request(2),
    onNext: note,
    onError: note,
  });
  await turn();
  expect(events.splice(0)).toEqual(['made 0', 0, 'made 1', 1]);
  subscription.request(0);
  await turn();
  expect(events).toEqual(['closed', expect.any(IllegalArgumentException)]);
});

test('the two bridges make a round trip', async () => {
  const seen = [];
  async function* letters() {
    yield* 'abc';
  }
  for await (const letter of Flow.toAsyncIterable(Flow.fromAsyncIterable(letters()))) seen.push(letter);
  expect(seen).toEqual(['a', 'b', 'c']);
});

test('using closes a publisher', () => {
  const publisher = new SubmissionPublisher();
  {
    using closing = publisher;
    expect(closing.isClosed()).toBe(false);
  }
  expect(publisher.isClosed()).toBe(true);
});
