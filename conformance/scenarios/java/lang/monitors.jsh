// scenario: synchronized keeps another thread out, even an interrupted one
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { go.await(); } // blocks
t2: synchronized (monitor) {  } // blocks
t2.getState(); // => BLOCKED
t2.interrupt();
go.countDown(); // t1 resumes; t2 resumes
t2: Thread.interrupted(); // => true

// scenario: a monitor is reentrant
var monitor = new Object();
var log = new Log();
synchronized (monitor) { synchronized (monitor) { log.add(1); } log.add(Thread.holdsLock(monitor)); }
log; // => <"[1, true]">
Thread.holdsLock(monitor); // => false

// scenario: an exception leaves the monitor
var monitor = new Object();
synchronized (monitor) { throw new IllegalStateException("out"); } // throws IllegalStateException: "out"
t1: synchronized (monitor) {  }

// scenario: null has no monitor
Object monitor = null;
synchronized (monitor) {  } // throws NullPointerException
Thread.holdsLock(null); // throws NullPointerException

// scenario: wait goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(); } // blocks
t1.getState(); // => WAITING
synchronized (monitor) { monitor.notify(); } // t1 resumes

// scenario: an interrupt before or during wait ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(); } // throws InterruptedException
t1: synchronized (monitor) { monitor.wait(); } // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: a timed wait goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(86400000); } // blocks
t1.getState(); // => TIMED_WAITING
synchronized (monitor) { monitor.notify(); } // t1 resumes

// scenario: an interrupt before or during a timed wait ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(86400000); } // throws InterruptedException
t1: synchronized (monitor) { monitor.wait(86400000); } // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: a timed wait times out
var monitor = new Object();
synchronized (monitor) { monitor.wait(5); }

// scenario: a wait with nanoseconds goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(86400000, 1); } // blocks
t1.getState(); // => TIMED_WAITING
synchronized (monitor) { monitor.notify(); } // t1 resumes

// scenario: an interrupt before or during a wait with nanoseconds ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(86400000, 1); } // throws InterruptedException
t1: synchronized (monitor) { monitor.wait(86400000, 1); } // blocks
t1.interrupt(); // t1 resumes throws InterruptedException
t1: Thread.interrupted(); // => false

// scenario: a wait with nanoseconds times out
var monitor = new Object();
synchronized (monitor) { monitor.wait(0, 1); }

// scenario: wait and notify need the monitor
var monitor = new Object();
monitor.wait(); // throws IllegalMonitorStateException: "current thread is not owner"
monitor.notify(); // throws IllegalMonitorStateException: "current thread is not owner"
monitor.notifyAll(); // throws IllegalMonitorStateException: "current thread is not owner"
Thread.currentThread().interrupt();
monitor.wait(5); // throws IllegalMonitorStateException: "current thread is not owner"
Thread.interrupted(); // => true

// scenario: wait refuses a bad time
var monitor = new Object();
synchronized (monitor) { monitor.wait(-1); } // throws IllegalArgumentException: "timeout value is negative"
synchronized (monitor) { monitor.wait(-1, 0); } // throws IllegalArgumentException: "timeoutMillis value is negative"
synchronized (monitor) { monitor.wait(0, 1000000); } // throws IllegalArgumentException: "nanosecond timeout value out of range"

// scenario: notifyAll wakes every waiter
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(); } // blocks
t2: synchronized (monitor) { monitor.wait(0); } // blocks
synchronized (monitor) { monitor.notifyAll(); } // t1 resumes; t2 resumes

// scenario: wait gives up nested holds, and needs the monitor to go on
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { synchronized (monitor) { monitor.wait(); } } // blocks
t2: synchronized (monitor) { monitor.notify(); go.await(); } // blocks
t1.getState(); // => BLOCKED
go.countDown(); // t1 resumes; t2 resumes

// scenario: an interrupted waiter throws only once it has the monitor
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { monitor.wait(); } // blocks
t2: synchronized (monitor) { go.await(); } // blocks
t1.interrupt();
t1.isInterrupted(); // => true
go.countDown(); // t1 resumes throws InterruptedException; t2 resumes
t1: Thread.interrupted(); // => false

// scenario: timedWait waits on a monitor, unless the time is not positive
var monitor = new Object();
TimeUnit.DAYS.timedWait(monitor, 0);
TimeUnit.DAYS.timedWait(monitor, 1); // throws IllegalMonitorStateException: "current thread is not owner"
synchronized (monitor) { TimeUnit.MILLISECONDS.timedWait(monitor, 5); }
t1: synchronized (monitor) { TimeUnit.DAYS.timedWait(monitor, 1); } // blocks
synchronized (monitor) { monitor.notify(); } // t1 resumes
