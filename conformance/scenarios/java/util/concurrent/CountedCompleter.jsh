// scenario: the root completes once it has been told once more than its count
var log = new Log();
var root = new Completer("root", null, 1, log);
var left = new Completer("left", root, 0, log);
var right = new Completer("right", root, 0, log);
left.compute();
root.isDone(); // => false
right.tryComplete();
root.isDone(); // => true
right.isDone(); // => false
log; // => <"[left completes for left, right completes for right, root completes for right]">

// scenario: a task knows its completer and its root
var log = new Log();
var root = new Completer("root", null, 0, log);
var leaf = new Completer("leaf", new Completer("branch", root, 0, log), 0, log);
leaf.getCompleter(); // => <"branch">
leaf.getRoot(); // => <"root">
root.getCompleter(); // => null
leaf.getRawResult(); // => null
leaf.quietlyCompleteRoot();
root.isDone(); // => true
log; // => <"[]">

// scenario: the pending count can be read and changed
var task = new Completer("task", null, 2, new Log());
task.addToPendingCount(3);
task.getPendingCount(); // => 5
task.compareAndSetPendingCount(4, 0); // => false
task.compareAndSetPendingCount(5, 1); // => true
task.decrementPendingCountUnlessZero(); // => 1
task.decrementPendingCountUnlessZero(); // => 0
task.setPendingCount(-1);
task.decrementPendingCountUnlessZero(); // => -1
task.getPendingCount(); // => -2

// scenario: propagateCompletion calls no hook
var log = new Log();
var root = new Completer("root", null, 1, log);
var leaf = new Completer("leaf", root, 0, log);
leaf.propagateCompletion();
root.getPendingCount(); // => 0
leaf.propagateCompletion();
root.isDone(); // => true
log; // => <"[]">

// scenario: firstComplete and nextComplete walk up the tree
var log = new Log();
var root = new Completer("root", null, 0, log);
var leaf = new Completer("leaf", root, 1, log);
leaf.firstComplete(); // => null
leaf.firstComplete(); // => <"leaf">
leaf.nextComplete(); // => <"root">
root.nextComplete(); // => null
root.isDone(); // => true

// scenario: complete ignores the count, and tells the completer
var log = new Log();
var root = new Completer("root", null, 0, log);
var leaf = new Completer("leaf", root, 5, log);
leaf.complete("result");
leaf.join(); // => null
root.isDone(); // => true
log; // => <"[leaf completes for leaf, root completes for root]">

// scenario: a failure goes up to the root
var log = new Log();
var root = new Completer("root", null, 3, log);
var leaf = new Completer("leaf", new Completer("branch", root, 0, log), 0, log);
leaf.completeExceptionally(new IllegalStateException("boom"));
root.isCompletedAbnormally(); // => true
root.getException(); // => IllegalStateException("boom")
log; // => <"[leaf fails for leaf, branch fails for leaf, root fails for branch]">

// scenario: a pool runs the leaves, and a join waits for the last
var log = new Log();
var pool = new ForkJoinPool(1);
var root = new Completer("root", null, 1, log);
t1: root.join(); // blocks
pool.execute(new Completer("left", root, 0, log));
pool.execute(new Completer("right", root, 0, log)); // t1 resumes => null
root.helpComplete(1);
log; // => <"[left completes for left, right completes for right, root completes for right]">
