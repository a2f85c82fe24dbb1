// scenario: awaitAdvance succeeds at once
var phaser = new Phaser(1);
phaser.arrive(); // => 0
phaser.awaitAdvance(0); // => 1
phaser.getPhase(); // => 1

// scenario: awaitAdvance succeeds after waiting
var phaser = new Phaser(1);
t1: phaser.awaitAdvance(0); // blocks
t1.getState(); // => WAITING
phaser.arrive(); // => 0; t1 resumes => 1
phaser.getPhase(); // => 1

// scenario: awaitAdvance meets an interrupt during the wait
var phaser = new Phaser(1);
t1: phaser.awaitAdvance(0); // blocks
t1.interrupt();
phaser.getPhase(); // => 0
phaser.arrive(); // => 0; t1 resumes => 1
t1.isInterrupted(); // => true

// scenario: awaitAdvance meets an earlier interrupt
var phaser = new Phaser(1);
phaser.arrive(); // => 0
t1: Thread.currentThread().interrupt();
t1: phaser.awaitAdvance(0); // => 1
t1.isInterrupted(); // => true
phaser.getPhase(); // => 1

// scenario: awaitAdvanceInterruptibly succeeds at once
var phaser = new Phaser(1);
phaser.arrive(); // => 0
phaser.awaitAdvanceInterruptibly(0); // => 1
phaser.getPhase(); // => 1

// scenario: awaitAdvanceInterruptibly succeeds after waiting
var phaser = new Phaser(1);
t1: phaser.awaitAdvanceInterruptibly(0); // blocks
t1.getState(); // => WAITING
phaser.arrive(); // => 0; t1 resumes => 1
phaser.getPhase(); // => 1

// scenario: awaitAdvanceInterruptibly meets an interrupt during the wait
var phaser = new Phaser(1);
t1: phaser.awaitAdvanceInterruptibly(0); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
phaser.getPhase(); // => 0
phaser.arrive(); // => 0
t1.isInterrupted(); // => false

// scenario: awaitAdvanceInterruptibly meets an earlier interrupt
var phaser = new Phaser(1);
phaser.arrive(); // => 0
t1: Thread.currentThread().interrupt();
t1: phaser.awaitAdvanceInterruptibly(0); // => 1
t1.isInterrupted(); // => true
phaser.getPhase(); // => 1

// scenario: a timed awaitAdvanceInterruptibly succeeds at once
var phaser = new Phaser(1);
phaser.arrive(); // => 0
phaser.awaitAdvanceInterruptibly(0, 1, TimeUnit.HOURS); // => 1
phaser.getPhase(); // => 1

// scenario: a timed awaitAdvanceInterruptibly succeeds after waiting
var phaser = new Phaser(1);
t1: phaser.awaitAdvanceInterruptibly(0, 1, TimeUnit.HOURS); // blocks
t1.getState(); // => TIMED_WAITING
phaser.arrive(); // => 0; t1 resumes => 1
phaser.getPhase(); // => 1

// scenario: a timed awaitAdvanceInterruptibly runs out of time
var phaser = new Phaser(1);
phaser.awaitAdvanceInterruptibly(0, 5, TimeUnit.MILLISECONDS); // throws TimeoutException
phaser.getPhase(); // => 0

// scenario: a timed awaitAdvanceInterruptibly meets an interrupt during the wait
var phaser = new Phaser(1);
t1: phaser.awaitAdvanceInterruptibly(0, 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
phaser.getPhase(); // => 0
phaser.arrive(); // => 0
t1.isInterrupted(); // => false

// scenario: a timed awaitAdvanceInterruptibly meets an earlier interrupt
var phaser = new Phaser(1);
phaser.arrive(); // => 0
t1: Thread.currentThread().interrupt();
t1: phaser.awaitAdvanceInterruptibly(0, 1, TimeUnit.HOURS); // => 1
t1.isInterrupted(); // => true
phaser.getPhase(); // => 1

// scenario: arriveAndAwaitAdvance succeeds at once
var phaser = new Phaser(2);
phaser.arrive(); // => 0
phaser.arriveAndAwaitAdvance(); // => 1
phaser.getPhase(); // => 1

// scenario: arriveAndAwaitAdvance succeeds after waiting
var phaser = new Phaser(2);
t1: phaser.arriveAndAwaitAdvance(); // blocks
t1.getState(); // => WAITING
phaser.arrive(); // => 0; t1 resumes => 1
phaser.getPhase(); // => 1

// scenario: arriveAndAwaitAdvance meets an interrupt during the wait
var phaser = new Phaser(2);
t1: phaser.arriveAndAwaitAdvance(); // blocks
t1.interrupt();
phaser.getPhase(); // => 0
phaser.arrive(); // => 0; t1 resumes => 1
t1.isInterrupted(); // => true

// scenario: arriveAndAwaitAdvance meets an earlier interrupt
var phaser = new Phaser(2);
phaser.arrive(); // => 0
t1: Thread.currentThread().interrupt();
t1: phaser.arriveAndAwaitAdvance(); // => 1
t1.isInterrupted(); // => true
phaser.getPhase(); // => 1

// scenario: parties come and go
var phaser = new Phaser();
phaser.register(); // => 0
phaser.bulkRegister(2); // => 0
phaser.arrive(); // => 0
phaser.arriveAndDeregister(); // => 0
phaser.getRegisteredParties(); // => 2
phaser.getArrivedParties(); // => 1
phaser.getUnarrivedParties(); // => 1
phaser.toString(); // => "java.util.concurrent.Phaser@<hash>[phase = 0 parties = 2 arrived = 1]"

// scenario: it terminates when the last party leaves
var phaser = new Phaser(1);
t1: phaser.awaitAdvance(0); // blocks
phaser.arriveAndDeregister(); // => 0; t1 resumes => -2147483647
phaser.isTerminated(); // => true
phaser.register(); // => -2147483647
phaser.arrive(); // => -2147483647

// scenario: forced termination frees the waiters
var phaser = new Phaser(2);
t1: phaser.arriveAndAwaitAdvance(); // blocks
phaser.forceTermination(); // t1 resumes => -2147483648
phaser.getPhase(); // => -2147483648
phaser.getArrivedParties(); // => 1

// scenario: a child is one party of its parent
var root = new Phaser(1);
var child = new Phaser(root, 2);
root.getRegisteredParties(); // => 2
child.getParent() == root; // => true
child.getRoot() == root; // => true
t1: child.arriveAndAwaitAdvance(); // blocks
child.arrive(); // => 0
root.getUnarrivedParties(); // => 1
root.arrive(); // => 0; t1 resumes => 1
child.getUnarrivedParties(); // => 2

// scenario: registering waits in a child whose parties have all arrived
var root = new Phaser(1);
var child = new Phaser(root);
child.register(); // => 0
child.arrive(); // => 0
t1: child.register(); // blocks
root.arrive(); // => 0; t1 resumes => 1
child.toString(); // => "java.util.concurrent.Phaser@<hash>[phase = 1 parties = 2 arrived = 0]"

// scenario: the counts have limits
new Phaser(-1); // throws IllegalArgumentException: "Illegal number of parties"
new Phaser(65535).register(); // throws IllegalStateException: "Attempt to register more than 65535 parties for java.util.concurrent.Phaser@<hash>[phase = 0 parties = 65535 arrived = 0]"
new Phaser().bulkRegister(-1); // throws IllegalArgumentException
new Phaser().arrive(); // throws IllegalStateException: "Attempted arrival of unregistered party for java.util.concurrent.Phaser@<hash>[phase = 0 parties = 0 arrived = 0]"
