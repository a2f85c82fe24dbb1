// scenario: synchronized keeps another thread out, even an interrupted one
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { go.await(); }
t2: synchronized (monitor) {  }
t2.getState();
t2.interrupt();
go.countDown();
t2: Thread.interrupted();

// scenario: a monitor is reentrant
var monitor = new Object();
var log = new Log();
synchronized (monitor) { synchronized (monitor) { log.add(1); } log.add(Thread.holdsLock(monitor)); }
log;
Thread.holdsLock(monitor);

// scenario: an exception leaves the monitor
var monitor = new Object();
synchronized (monitor) { throw new IllegalStateException("out"); }
t1: synchronized (monitor) {  }

// scenario: null has no monitor
Object monitor = null;
synchronized (monitor) {  }
Thread.holdsLock(null);

// scenario: wait goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(); }
t1.getState();
synchronized (monitor) { monitor.notify(); }

// scenario: an interrupt before or during wait ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(); }
t1: synchronized (monitor) { monitor.wait(); }
t1.interrupt();
t1: Thread.interrupted();

// scenario: a timed wait goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(86400000); }
t1.getState();
synchronized (monitor) { monitor.notify(); }

// scenario: an interrupt before or during a timed wait ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(86400000); }
t1: synchronized (monitor) { monitor.wait(86400000); }
t1.interrupt();
t1: Thread.interrupted();

// scenario: a timed wait times out
var monitor = new Object();
synchronized (monitor) { monitor.wait(5); }

// scenario: a wait with nanoseconds goes on after notify
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(86400000, 1); }
t1.getState();
synchronized (monitor) { monitor.notify(); }

// scenario: an interrupt before or during a wait with nanoseconds ends it
var monitor = new Object();
Thread.currentThread().interrupt();
synchronized (monitor) { monitor.wait(86400000, 1); }
t1: synchronized (monitor) { monitor.wait(86400000, 1); }
t1.interrupt();
t1: Thread.interrupted();

// scenario: a wait with nanoseconds times out
var monitor = new Object();
synchronized (monitor) { monitor.wait(0, 1); }

// scenario: wait and notify need the monitor
var monitor = new Object();
monitor.wait();
monitor.notify();
monitor.notifyAll();
Thread.currentThread().interrupt();
monitor.wait(5);
Thread.interrupted();

// scenario: wait refuses a bad time
var monitor = new Object();
synchronized (monitor) { monitor.wait(-1); }
synchronized (monitor) { monitor.wait(-1, 0); }
synchronized (monitor) { monitor.wait(0, 1000000); }

// scenario: notifyAll wakes every waiter
var monitor = new Object();
t1: synchronized (monitor) { monitor.wait(); }
t2: synchronized (monitor) { monitor.wait(0); }
synchronized (monitor) { monitor.notifyAll(); }

// scenario: wait gives up nested holds, and needs the monitor to go on
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { synchronized (monitor) { monitor.wait(); } }
t2: synchronized (monitor) { monitor.notify(); go.await(); }
t1.getState();
go.countDown();

// scenario: an interrupted waiter throws only once it has the monitor
var monitor = new Object();
var go = new CountDownLatch(1);
t1: synchronized (monitor) { monitor.wait(); }
t2: synchronized (monitor) { go.await(); }
t1.interrupt();
t1.isInterrupted();
go.countDown();
t1: Thread.interrupted();

// scenario: timedWait waits on a monitor, unless the time is not positive
var monitor = new Object();
TimeUnit.DAYS.timedWait(monitor, 0);
TimeUnit.DAYS.timedWait(monitor, 1);
synchronized (monitor) { TimeUnit.MILLISECONDS.timedWait(monitor, 5); }
t1: synchronized (monitor) { TimeUnit.DAYS.timedWait(monitor, 1); }
synchronized (monitor) { monitor.notify(); }
