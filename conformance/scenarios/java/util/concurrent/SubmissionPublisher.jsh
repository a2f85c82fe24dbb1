// scenario: a subscriber gets only as many items as it has asked for
var publisher = new SubmissionPublisher<String>(ForkJoinPool.commonPool(), 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.submit("a"); // => 1
publisher.submit("b"); // => 2
publisher.estimateMaximumLag(); // => 2
publisher.estimateMinimumDemand(); // => -2
listener.subscription().request(1);
listener; // => <"[subscribed, a]">
publisher.close();
listener.subscription().request(5);
listener; // => <"[subscribed, a, b, complete]">

// scenario: submit waits for room, through an interrupt
var publisher = new SubmissionPublisher<String>(ForkJoinPool.commonPool(), 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.submit("a"); // => 1
publisher.submit("b"); // => 2
t1: publisher.submit("c") > 0; // blocks
t1.interrupt();
listener.subscription().request(1); // t1 resumes => true
t1: Thread.interrupted(); // => true
listener; // => <"[subscribed, a]">

// scenario: a cancellation frees a publisher that waits
var publisher = new SubmissionPublisher<String>(ForkJoinPool.commonPool(), 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.submit("a"); // => 1
publisher.submit("b"); // => 2
t1: publisher.submit("c"); // blocks
listener.subscription().cancel(); // t1 resumes => 0
publisher.hasSubscribers(); // => false
listener; // => <"[subscribed]">

// scenario: offer drops an item for a full buffer
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.offer("a", null); // => 1
publisher.offer("b", null); // => 2
publisher.offer("c", (subscriber, item) -> false); // => -1
publisher.offer("d", (subscriber, item) -> { listener.subscription().request(1); return true; }); // => 2
listener.subscription().request(5);
listener; // => <"[subscribed, a, b, d]">

// scenario: a timed offer waits for room
var publisher = new SubmissionPublisher<String>(ForkJoinPool.commonPool(), 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.offer("a", 1, TimeUnit.HOURS, null); // => 1
publisher.submit("b"); // => 2
publisher.offer("c", 5, TimeUnit.MILLISECONDS, null); // => -1
t1: publisher.offer("d", 1, TimeUnit.HOURS, null); // blocks
t1.interrupt(); // t1 resumes => -1
t1: Thread.interrupted(); // => true
t1: publisher.offer("e", 1, TimeUnit.HOURS, null) > 0; // blocks
listener.subscription().request(5); // t1 resumes => true
listener; // => <"[subscribed, a, b, e]">

// scenario: a closed publisher refuses items, and completes a late subscriber
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
publisher.isClosed(); // => false
publisher.close();
publisher.isClosed(); // => true
publisher.submit("a"); // throws IllegalStateException: "Closed"
publisher.offer("a", null); // throws IllegalStateException: "Closed"
publisher.getClosedException(); // => null
var listener = new Listener();
publisher.subscribe(listener);
listener; // => <"[subscribed, complete]">

// scenario: closing with a failure drops what is buffered
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.submit("a"); // => 1
publisher.closeExceptionally(new IllegalStateException("boom"));
publisher.getClosedException(); // => IllegalStateException("boom")
listener; // => <"[subscribed, java.lang.IllegalStateException: boom]">
var late = new Listener();
publisher.subscribe(late);
late; // => <"[subscribed, java.lang.IllegalStateException: boom]">

// scenario: a second subscription of one subscriber ends the first
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.isSubscribed(listener); // => true
publisher.getSubscribers(); // => [<"[subscribed]">]
publisher.getNumberOfSubscribers(); // => 1
publisher.subscribe(listener);
listener; // => <"[subscribed, java.lang.IllegalStateException: Duplicate subscribe]">
publisher.isSubscribed(listener); // => false

// scenario: a request for no items is an error
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var listener = new Listener();
publisher.subscribe(listener);
listener.subscription().request(0);
listener; // => <"[subscribed, java.lang.IllegalArgumentException: non-positive subscription request]">
publisher.hasSubscribers(); // => false

// scenario: the handler hears what onNext throws
var log = new Log();
var publisher = new SubmissionPublisher<String>(Runnable::run, 2, (subscriber, thrown) -> log.add(thrown));
var listener = new Listener(item -> { throw new IllegalStateException("boom"); });
publisher.subscribe(listener);
listener.subscription().request(2);
publisher.submit("a"); // => 1
log; // => <"[java.lang.IllegalStateException: boom]">
listener; // => <"[subscribed, a, java.lang.IllegalStateException: boom]">
publisher.hasSubscribers(); // => false

// scenario: consume takes every item, and ends with the publisher
var log = new Log();
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var done = publisher.consume(item -> log.add(item));
publisher.submit("a"); // => 1
done.isDone(); // => false
publisher.close();
done.join(); // => null
log; // => <"[a]">

// scenario: consume fails with what its action throws
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
var done = publisher.consume(item -> { throw new IllegalStateException("boom"); });
publisher.submit("a"); // => 1
done.join(); // throws CompletionException: "java.lang.IllegalStateException: boom"
publisher.hasSubscribers(); // => false

// scenario: the capacity is a power of two
new SubmissionPublisher<String>().getMaxBufferCapacity(); // => 256
Flow.defaultBufferSize(); // => 256
new SubmissionPublisher<String>(Runnable::run, 5).getMaxBufferCapacity(); // => 8
new SubmissionPublisher<String>(Runnable::run, 1).getMaxBufferCapacity(); // => 1
new SubmissionPublisher<String>(Runnable::run, Integer.MAX_VALUE).getMaxBufferCapacity(); // => 1073741824
new SubmissionPublisher<String>(Runnable::run, 0); // throws IllegalArgumentException: "capacity must be positive"
new SubmissionPublisher<String>(null, 1); // throws NullPointerException

// scenario: the default executor is the common pool
// since: 25
new SubmissionPublisher<String>().getExecutor() == ForkJoinPool.commonPool(); // => true

// scenario: null is no item and no subscriber
var publisher = new SubmissionPublisher<String>(Runnable::run, 2);
publisher.submit(null); // throws NullPointerException
publisher.offer(null, null); // throws NullPointerException
publisher.subscribe(null); // throws NullPointerException
publisher.isSubscribed(null); // throws NullPointerException
publisher.closeExceptionally(null); // throws NullPointerException
publisher.consume(null); // throws NullPointerException

// scenario: a subscriber can be signalled by hand
var listener = new Listener();
listener.onSubscribe(null);
listener.onNext("a");
listener.onError(new IllegalStateException("boom"));
listener.onComplete();
listener; // => <"[subscribed, a, java.lang.IllegalStateException: boom, complete]">

// scenario: closing while a publisher waits
var publisher = new SubmissionPublisher<String>(ForkJoinPool.commonPool(), 2);
var listener = new Listener();
publisher.subscribe(listener);
publisher.submit("a"); // => 1
publisher.submit("b"); // => 2
t1: publisher.submit("c"); // blocks
t2: publisher.close(); // blocks | differs: close is synchronous, so it returns at once, and the items that wait still go out first
