// scenario: park waits for unpark, unless that came first
t1: LockSupport.park(); // blocks
t1.getState(); // => WAITING
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.park();

// scenario: an interrupt ends park quietly, and the flag stays
t1: LockSupport.park(); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.park();
t1: Thread.interrupted(); // => true

// scenario: park with a blocker waits for unpark, unless that came first
t1: LockSupport.park("gate"); // blocks
t1.getState(); // => WAITING
LockSupport.getBlocker(t1); // => "gate"
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.park("gate");

// scenario: an interrupt ends park with a blocker quietly, and the flag stays
t1: LockSupport.park("gate"); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.park("gate");
t1: Thread.interrupted(); // => true

// scenario: parkNanos waits for unpark, unless that came first
t1: LockSupport.parkNanos(86400000000000L); // blocks
t1.getState(); // => TIMED_WAITING
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.parkNanos(86400000000000L);

// scenario: an interrupt ends parkNanos quietly, and the flag stays
t1: LockSupport.parkNanos(86400000000000L); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.parkNanos(86400000000000L);
t1: Thread.interrupted(); // => true

// scenario: parkNanos times out
LockSupport.parkNanos(5000000);
LockSupport.getBlocker(Thread.currentThread()); // => null

// scenario: parkNanos with a blocker waits for unpark, unless that came first
t1: LockSupport.parkNanos("gate", 86400000000000L); // blocks
t1.getState(); // => TIMED_WAITING
LockSupport.getBlocker(t1); // => "gate"
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.parkNanos("gate", 86400000000000L);

// scenario: an interrupt ends parkNanos with a blocker quietly, and the flag stays
t1: LockSupport.parkNanos("gate", 86400000000000L); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.parkNanos("gate", 86400000000000L);
t1: Thread.interrupted(); // => true

// scenario: parkNanos with a blocker times out
LockSupport.parkNanos("gate", 5000000);
LockSupport.getBlocker(Thread.currentThread()); // => null

// scenario: parkUntil waits for unpark, unless that came first
t1: LockSupport.parkUntil(System.currentTimeMillis() + 86400000); // blocks
t1.getState(); // => TIMED_WAITING
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.parkUntil(System.currentTimeMillis() + 86400000);

// scenario: an interrupt ends parkUntil quietly, and the flag stays
t1: LockSupport.parkUntil(System.currentTimeMillis() + 86400000); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.parkUntil(System.currentTimeMillis() + 86400000);
t1: Thread.interrupted(); // => true

// scenario: parkUntil times out
LockSupport.parkUntil(System.currentTimeMillis() + 5);
LockSupport.getBlocker(Thread.currentThread()); // => null

// scenario: parkUntil with a blocker waits for unpark, unless that came first
t1: LockSupport.parkUntil("gate", System.currentTimeMillis() + 86400000); // blocks
t1.getState(); // => TIMED_WAITING
LockSupport.getBlocker(t1); // => "gate"
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => null
LockSupport.unpark(t1);
t1: LockSupport.parkUntil("gate", System.currentTimeMillis() + 86400000);

// scenario: an interrupt ends parkUntil with a blocker quietly, and the flag stays
t1: LockSupport.parkUntil("gate", System.currentTimeMillis() + 86400000); // blocks
t1.interrupt(); // t1 resumes
t1: LockSupport.parkUntil("gate", System.currentTimeMillis() + 86400000);
t1: Thread.interrupted(); // => true

// scenario: parkUntil with a blocker times out
LockSupport.parkUntil("gate", System.currentTimeMillis() + 5);
LockSupport.getBlocker(Thread.currentThread()); // => null

// scenario: permits do not add up
LockSupport.unpark(t1);
LockSupport.unpark(t1);
t1: LockSupport.park();
t1: LockSupport.park(); // blocks
LockSupport.unpark(t1); // t1 resumes

// scenario: parkNanos of no time leaves the permit
LockSupport.unpark(t1);
t1: LockSupport.parkNanos(0);
t1: LockSupport.park();

// scenario: unpark ignores null, and getBlocker refuses it
LockSupport.unpark(null);
LockSupport.getBlocker(null); // throws NullPointerException

// scenario: setCurrentBlocker names the blocker of a plain park
t1: LockSupport.setCurrentBlocker("gate");
t1: LockSupport.park(); // blocks
LockSupport.getBlocker(t1); // => "gate"
LockSupport.unpark(t1); // t1 resumes
LockSupport.getBlocker(t1); // => "gate"

// scenario: a thread that waits for a lock has a blocker, and one that sleeps has none
var lock = new ReentrantLock();
lock.lock();
t1: lock.lockInterruptibly(); // blocks
t2: Thread.sleep(86400000); // blocks
LockSupport.getBlocker(t1) != null; // => true
LockSupport.getBlocker(t2); // => null
