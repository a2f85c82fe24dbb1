// scenario: thenApply runs in the thread that completes its source
var first = new CompletableFuture<String>();
var next = first.thenApply(text -> text + "!");
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: thenApplyAsync runs on the common pool
var first = new CompletableFuture<String>();
var next = first.thenApplyAsync(text -> text + "!");
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: thenApplyAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.thenApplyAsync(text -> text + "!", pool);
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: thenAccept runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.thenAccept(text -> log.add(text));
first.complete("a"); // => true
next.join(); // => null
log; // => <"[a]">

// scenario: thenAcceptAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.thenAcceptAsync(text -> log.add(text));
first.complete("a"); // => true
next.join(); // => null
log; // => <"[a]">

// scenario: thenAcceptAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.thenAcceptAsync(text -> log.add(text), pool);
first.complete("a"); // => true
next.join(); // => null
log; // => <"[a]">

// scenario: thenRun runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.thenRun(() -> log.add("ran"));
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: thenRunAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.thenRunAsync(() -> log.add("ran"));
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: thenRunAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.thenRunAsync(() -> log.add("ran"), pool);
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: thenCombine runs in the thread that completes its source
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenCombine(second, (a, b) -> a + b);
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => "ab"

// scenario: thenCombineAsync runs on the common pool
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenCombineAsync(second, (a, b) -> a + b);
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => "ab"

// scenario: thenCombineAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenCombineAsync(second, (a, b) -> a + b, pool);
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => "ab"

// scenario: thenAcceptBoth runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenAcceptBoth(second, (a, b) -> log.add(a + b));
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ab]">

// scenario: thenAcceptBothAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenAcceptBothAsync(second, (a, b) -> log.add(a + b));
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ab]">

// scenario: thenAcceptBothAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.thenAcceptBothAsync(second, (a, b) -> log.add(a + b), pool);
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ab]">

// scenario: runAfterBoth runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterBoth(second, () -> log.add("ran"));
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: runAfterBothAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterBothAsync(second, () -> log.add("ran"));
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: runAfterBothAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterBothAsync(second, () -> log.add("ran"), pool);
second.complete("b"); // => true
next.isDone(); // => false
first.complete("a"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: applyToEither runs in the thread that completes its source
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.applyToEither(second, text -> text + "!");
second.complete("b"); // => true
next.join(); // => "b!"

// scenario: applyToEitherAsync runs on the common pool
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.applyToEitherAsync(second, text -> text + "!");
second.complete("b"); // => true
next.join(); // => "b!"

// scenario: applyToEitherAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.applyToEitherAsync(second, text -> text + "!", pool);
second.complete("b"); // => true
next.join(); // => "b!"

// scenario: acceptEither runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.acceptEither(second, text -> log.add(text));
second.complete("b"); // => true
next.join(); // => null
log; // => <"[b]">

// scenario: acceptEitherAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.acceptEitherAsync(second, text -> log.add(text));
second.complete("b"); // => true
next.join(); // => null
log; // => <"[b]">

// scenario: acceptEitherAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.acceptEitherAsync(second, text -> log.add(text), pool);
second.complete("b"); // => true
next.join(); // => null
log; // => <"[b]">

// scenario: runAfterEither runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterEither(second, () -> log.add("ran"));
second.complete("b"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: runAfterEitherAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterEitherAsync(second, () -> log.add("ran"));
second.complete("b"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: runAfterEitherAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var next = first.runAfterEitherAsync(second, () -> log.add("ran"), pool);
second.complete("b"); // => true
next.join(); // => null
log; // => <"[ran]">

// scenario: thenCompose runs in the thread that completes its source
var first = new CompletableFuture<String>();
var next = first.thenCompose(text -> CompletableFuture.completedFuture(text + "!"));
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: thenComposeAsync runs on the common pool
var first = new CompletableFuture<String>();
var next = first.thenComposeAsync(text -> CompletableFuture.completedFuture(text + "!"));
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: thenComposeAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.thenComposeAsync(text -> CompletableFuture.completedFuture(text + "!"), pool);
first.complete("a"); // => true
next.join(); // => "a!"

// scenario: handle runs in the thread that completes its source
var first = new CompletableFuture<String>();
var next = first.handle((text, failure) -> text + " " + failure);
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "null java.lang.IllegalStateException: boom"

// scenario: handleAsync runs on the common pool
var first = new CompletableFuture<String>();
var next = first.handleAsync((text, failure) -> text + " " + failure);
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "null java.lang.IllegalStateException: boom"

// scenario: handleAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.handleAsync((text, failure) -> text + " " + failure, pool);
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "null java.lang.IllegalStateException: boom"

// scenario: whenComplete runs in the thread that completes its source
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.whenComplete((text, failure) -> log.add(text + " " + failure));
first.complete("a"); // => true
next.join(); // => "a"
log; // => <"[a null]">

// scenario: whenCompleteAsync runs on the common pool
var log = new Log();
var first = new CompletableFuture<String>();
var next = first.whenCompleteAsync((text, failure) -> log.add(text + " " + failure));
first.complete("a"); // => true
next.join(); // => "a"
log; // => <"[a null]">

// scenario: whenCompleteAsync runs on the given executor
var log = new Log();
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.whenCompleteAsync((text, failure) -> log.add(text + " " + failure), pool);
first.complete("a"); // => true
next.join(); // => "a"
log; // => <"[a null]">

// scenario: exceptionally runs in the thread that completes its source
var first = new CompletableFuture<String>();
var next = first.exceptionally(failure -> failure.getMessage());
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "boom"

// scenario: exceptionallyAsync runs on the common pool
var first = new CompletableFuture<String>();
var next = first.exceptionallyAsync(failure -> failure.getMessage());
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "boom"

// scenario: exceptionallyAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.exceptionallyAsync(failure -> failure.getMessage(), pool);
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "boom"

// scenario: exceptionallyCompose runs in the thread that completes its source
var first = new CompletableFuture<String>();
var next = first.exceptionallyCompose(failure -> CompletableFuture.completedFuture("spare"));
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "spare"

// scenario: exceptionallyComposeAsync runs on the common pool
var first = new CompletableFuture<String>();
var next = first.exceptionallyComposeAsync(failure -> CompletableFuture.completedFuture("spare"));
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "spare"

// scenario: exceptionallyComposeAsync runs on the given executor
var pool = Executors.newSingleThreadExecutor();
var first = new CompletableFuture<String>();
var next = first.exceptionallyComposeAsync(failure -> CompletableFuture.completedFuture("spare"), pool);
first.completeExceptionally(new IllegalStateException("boom")); // => true
next.join(); // => "spare"

// scenario: a failure is wrapped once, however long the chain
var first = new CompletableFuture<String>();
var last = first.thenApply(text -> text).thenApply(text -> text);
first.completeExceptionally(new IllegalStateException("boom")); // => true
first.handle((text, failure) -> failure).join(); // => IllegalStateException("boom")
last.handle((text, failure) -> failure).join(); // => CompletionException("java.lang.IllegalStateException: boom")
last.join(); // throws CompletionException: "java.lang.IllegalStateException: boom"
last.get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
last.getNow("x"); // throws CompletionException: "java.lang.IllegalStateException: boom"
last.isCompletedExceptionally(); // => true

// scenario: a dependent runs in the completing thread, or in the caller once it is complete
var first = new CompletableFuture<String>();
var early = first.thenApply(text -> Thread.currentThread().getName());
t1: first.complete("a"); // => true
early.join(); // => "t1"
first.thenApply(text -> Thread.currentThread().getName()).join(); // => "main"

// scenario: an async stage runs on a daemon of the common pool
// since: 25
CompletableFuture.supplyAsync(() -> Thread.currentThread().isDaemon()).get(); // => true
CompletableFuture.runAsync(() -> {}).get(); // => null
new CompletableFuture<String>().defaultExecutor() == ForkJoinPool.commonPool(); // => true

// scenario: a task runs on the given executor
var pool = Executors.newSingleThreadExecutor(task -> new Thread(task, "worker"));
CompletableFuture.supplyAsync(() -> Thread.currentThread().getName(), pool).join(); // => "worker"
CompletableFuture.runAsync(() -> { throw new IllegalStateException("boom"); }, pool).join(); // throws CompletionException: "java.lang.IllegalStateException: boom"

// scenario: a refusal is thrown by supplyAsync, and fails a dependent stage
Executor full = task -> { throw new RejectedExecutionException("full"); };
CompletableFuture.supplyAsync(() -> "a", full); // throws RejectedExecutionException: "full"
CompletableFuture.completedFuture("a").thenApplyAsync(text -> text, full).join(); // throws CompletionException: "java.util.concurrent.RejectedExecutionException: full"

// scenario: dependents run newest first, and those further down oldest first
var log = new Log();
var first = new CompletableFuture<String>();
var inner = first.thenApply(text -> text);
inner.thenRun(() -> log.add("inner 1")); // => <object>
inner.thenRun(() -> log.add("inner 2")); // => <object>
inner.thenRun(() -> log.add("inner 3")); // => <object>
first.thenRun(() -> log.add("outer 1")); // => <object>
first.thenRun(() -> log.add("outer 2")); // => <object>
first.getNumberOfDependents(); // => 3
first.toString(); // => "java.util.concurrent.CompletableFuture@<hash>[Not completed, 3 dependents]"
first.complete("a"); // => true
log; // => <"[outer 2, outer 1, inner 1, inner 2, inner 3]">

// scenario: get and join wait for the value
var first = new CompletableFuture<String>();
t1: first.get(); // blocks
t2: first.join(); // blocks
t3: first.get(1, TimeUnit.HOURS); // blocks
first.getNumberOfDependents(); // => 3
first.complete("a"); // => true; t1 resumes => "a"; t2 resumes => "a"; t3 resumes => "a"
first.complete("b"); // => false
first.get(1, TimeUnit.HOURS); // => "a"

// scenario: an interrupt ends get, but not join
var first = new CompletableFuture<String>();
t1: first.get(); // blocks
t2: first.join(); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t2.interrupt();
first.complete("a"); // => true; t2 resumes => "a"
t2: Thread.interrupted(); // => true

// scenario: an earlier interrupt counts only if get has to wait
var first = new CompletableFuture<String>();
Thread.currentThread().interrupt();
first.get(); // throws InterruptedException
Thread.currentThread().interrupt();
first.get(0, TimeUnit.SECONDS); // throws InterruptedException
first.complete("a"); // => true
Thread.currentThread().interrupt();
first.get(); // => "a"
Thread.interrupted(); // => true

// scenario: a timed get runs out
var first = new CompletableFuture<String>();
first.get(5, TimeUnit.MILLISECONDS); // throws TimeoutException
first.getNumberOfDependents(); // => 0
first.getNow("spare"); // => "spare"

// scenario: cancelling fails the future and its dependents
var first = new CompletableFuture<String>();
var next = first.thenApply(text -> text);
t1: first.get(); // blocks
first.cancel(true); // => true; t1 resumes throws CancellationException: "get" | jdk 17: => true; t1 resumes throws CancellationException
first.isCancelled(); // => true
first.join(); // throws CancellationException: "join" | jdk 17: throws CancellationException
first.getNow("x"); // throws CancellationException: "getNow" | jdk 17: throws CancellationException
next.isCancelled(); // => false
next.join(); // throws CompletionException: "java.util.concurrent.CancellationException"
first.cancel(false); // => true

// scenario: the state tells which of resultNow and exceptionNow answers
// since: 21
var first = new CompletableFuture<String>();
first.state(); // => RUNNING
first.resultNow(); // throws IllegalStateException
first.exceptionNow(); // throws IllegalStateException
first.complete("a"); // => true
first.state(); // => SUCCESS
first.resultNow(); // => "a"
first.obtrudeException(new IllegalStateException("boom"));
first.state(); // => FAILED
first.exceptionNow(); // => IllegalStateException("boom")
first.obtrudeValue("b");
first.resultNow(); // => "b"

// scenario: obtruding replaces the outcome
var first = CompletableFuture.completedFuture("a");
first.obtrudeValue("b");
first.join(); // => "b"
first.obtrudeException(new IllegalStateException("boom"));
first.join(); // throws CompletionException: "java.lang.IllegalStateException: boom"

// scenario: allOf waits for all, and fails with the leftmost failure
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var all = CompletableFuture.allOf(first, second);
second.completeExceptionally(new IllegalStateException("right")); // => true
all.isDone(); // => false
first.completeExceptionally(new IllegalStateException("left")); // => true
all.join(); // throws CompletionException: "java.lang.IllegalStateException: left"
CompletableFuture.allOf().join(); // => null

// scenario: anyOf ends with the first, and leaves the others
var first = new CompletableFuture<String>();
var second = new CompletableFuture<String>();
var any = CompletableFuture.anyOf(first, second);
second.complete("b"); // => true
any.join(); // => "b"
first.getNumberOfDependents(); // => 0
CompletableFuture.anyOf().isDone(); // => false

// scenario: orTimeout fails a future that is late
new CompletableFuture<String>().orTimeout(5, TimeUnit.MILLISECONDS).get(); // throws ExecutionException: "java.util.concurrent.TimeoutException"
CompletableFuture.completedFuture("a").orTimeout(0, TimeUnit.SECONDS).get(); // => "a"

// scenario: completeOnTimeout supplies a value that is late
new CompletableFuture<String>().completeOnTimeout("spare", 5, TimeUnit.MILLISECONDS).get(); // => "spare"

// scenario: a delayed executor runs its task later
CompletableFuture.supplyAsync(() -> "a", CompletableFuture.delayedExecutor(5, TimeUnit.MILLISECONDS)).get(); // => "a"
CompletableFuture.supplyAsync(() -> "b", CompletableFuture.delayedExecutor(5, TimeUnit.MILLISECONDS, Runnable::run)).get(); // => "b"

// scenario: completeAsync supplies the value from a task
new CompletableFuture<String>().completeAsync(() -> "a").get(); // => "a"
new CompletableFuture<String>().completeAsync(() -> "b", Runnable::run).getNow("none"); // => "b"

// scenario: a copy follows its original, and cannot complete it
var first = new CompletableFuture<String>();
var copy = first.copy();
first.copy().complete("other"); // => true
first.complete("a"); // => true
copy.join(); // => "a"
first.toCompletableFuture() == first; // => true
first.newIncompleteFuture().isDone(); // => false

// scenario: a minimal stage offers only CompletionStage
var first = new CompletableFuture<String>();
var stage = first.minimalCompletionStage();
((CompletableFuture<String>) stage).complete("x"); // throws UnsupportedOperationException
((CompletableFuture<String>) stage).get(); // throws UnsupportedOperationException
first.complete("a"); // => true
stage.thenApply(text -> text + "!").toCompletableFuture().join(); // => "a!"

// scenario: futures and stages can start out complete
CompletableFuture.completedStage("a").toCompletableFuture().join(); // => "a"
CompletableFuture.failedStage(new IllegalStateException("boom")).toCompletableFuture().join(); // throws CompletionException: "java.lang.IllegalStateException: boom"
CompletableFuture.failedFuture(new IllegalStateException("boom")).get(); // throws ExecutionException: "java.lang.IllegalStateException: boom"
CompletableFuture.failedFuture(null); // throws NullPointerException

// scenario: whenComplete keeps the first failure
var failure = new IllegalStateException("boom");
CompletableFuture.failedFuture(failure).whenComplete((value, thrown) -> { throw new ArithmeticException("later"); }).join(); // throws CompletionException: "java.lang.IllegalStateException: boom"
failure.getSuppressed(); // => [ArithmeticException("later")]

// scenario: a stage function that blocks holds its pool thread
var gate = new Semaphore(0);
var pool = Executors.newSingleThreadExecutor();
var slow = CompletableFuture.supplyAsync(() -> { gate.acquireUninterruptibly(); return "a"; }, pool);
var queued = CompletableFuture.supplyAsync(() -> "b", pool);
queued.isDone(); // => false
gate.release();
slow.join() + queued.join(); // => "ab"

// scenario: a stage function that blocks in the completing thread
var gate = new Semaphore(0);
var first = new CompletableFuture<String>();
var next = first.thenRun(() -> gate.acquireUninterruptibly());
t1: first.complete("a"); // blocks | differs: complete is synchronous, so it does not wait for a dependent function that awaits

// scenario: anyOf looks no further than the first that has completed
CompletableFuture.anyOf(new CompletableFuture<>(), CompletableFuture.completedFuture(1), null).join(); // => 1

// scenario: with a direct executor, the source's other dependents run before the stage's own
var log = new Log();
var source = new CompletableFuture<String>();
var older = source.thenRun(() -> log.add("older"));
var stage = source.thenRunAsync(() -> log.add("stage"), Runnable::run).thenRun(() -> log.add("its own"));
source.complete("a"); // => true
log; // => <"[stage, older, its own]">

// scenario: cancel reports its success though a dependent replaces the outcome
var future = new CompletableFuture<String>();
future.whenComplete((value, failure) -> future.obtrudeValue("a")); // => <object>
future.cancel(true); // => true
future.isCancelled(); // => false

// scenario: a thread that wakes reads the outcome as it is by then
var future = new CompletableFuture<String>();
t1: future.join(); // blocks
future.thenRun(() -> future.obtrudeValue("b")); // => <object>
future.complete("a"); // => true; t1 resumes => "b"

// scenario: with a direct executor, a stage with two sources runs the waiting dependents of both
var log = new Log();
var source = new CompletableFuture<String>();
source.thenRun(() -> log.add("oldest")); // => <object>
var copy = source.copy();
var stage = source.thenRunAsync(() -> log.add("stage"), Runnable::run);
stage.runAfterEitherAsync(copy, () -> log.add("either"), Runnable::run); // => <object>
stage.thenRun(() -> log.add("its own")); // => <object>
source.complete("a"); // => true
log; // => <"[stage, either, its own, oldest]">

// scenario: with a direct executor, the second source's other dependents run before the first's
var log = new Log();
var first = new CompletableFuture<String>();
first.thenRun(() -> log.add("of the first")); // => <object>
var second = new CompletableFuture<String>();
second.thenRun(() -> log.add("of the second")); // => <object>
first.runAfterBothAsync(second, () -> log.add("both"), Runnable::run); // => <object>
first.thenRun(() -> second.complete("c")); // => <object>
first.complete("a"); // => true
log; // => <"[both, of the second, of the first]">

// scenario: allOf gives each future one dependent, but a lone one two
var lone = new CompletableFuture<String>();
var all = CompletableFuture.allOf(lone);
lone.getNumberOfDependents(); // => 2
lone.complete("a"); // => true
all.join(); // => null
var three = List.of(new CompletableFuture<String>(), new CompletableFuture<String>(), new CompletableFuture<String>());
all = CompletableFuture.allOf(three.get(0), three.get(1), three.get(2));
three.stream().map(future -> future.getNumberOfDependents()).toList(); // => [1, 1, 1]

// scenario: a dependent of a stage that was completed by hand completes the stage's source
var log = new Log();
var source = new CompletableFuture<String>();
source.thenRun(() -> log.add("of the source")); // => <object>
var stage = source.thenApply(text -> text);
stage.thenRun(() -> log.add("of the stage 1")); // => <object>
stage.thenRun(() -> log.add("of the stage 2")); // => <object>
stage.thenRun(() -> source.complete("a")); // => <object>
stage.complete("b"); // => true
log; // => <"[of the stage 1, of the stage 2, of the source]">
