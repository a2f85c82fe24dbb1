// scenario: a conversion rounds toward zero
TimeUnit.SECONDS.toNanos(90_000); // => 90000000000000
TimeUnit.SECONDS.toMicros(90_000); // => 90000000000
TimeUnit.SECONDS.toMillis(90_000); // => 90000000
TimeUnit.SECONDS.toSeconds(90_000); // => 90000
TimeUnit.SECONDS.toMinutes(90_000); // => 1500
TimeUnit.SECONDS.toHours(90_000); // => 25
TimeUnit.SECONDS.toDays(90_000); // => 1
TimeUnit.SECONDS.convert(-1999, TimeUnit.MILLISECONDS); // => -1

// scenario: a conversion stops at the ends of long
TimeUnit.DAYS.toNanos(Long.MAX_VALUE); // => 9223372036854775807
TimeUnit.MICROSECONDS.convert(Long.MIN_VALUE, TimeUnit.HOURS); // => -9223372036854775808

// scenario: the units are an enum
TimeUnit.values(); // => [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS]
TimeUnit.valueOf("HOURS"); // => HOURS
TimeUnit.valueOf("WEEKS"); // throws IllegalArgumentException: "No enum constant java.util.concurrent.TimeUnit.WEEKS"
TimeUnit.SECONDS.name(); // => "SECONDS"
TimeUnit.SECONDS.toString(); // => "SECONDS"
TimeUnit.SECONDS.ordinal(); // => 3
TimeUnit.NANOSECONDS.compareTo(TimeUnit.MINUTES); // => -4
TimeUnit.SECONDS.equals(TimeUnit.SECONDS); // => true
TimeUnit.SECONDS.hashCode() == TimeUnit.SECONDS.hashCode(); // => true
TimeUnit.SECONDS.getDeclaringClass().getSimpleName(); // => "TimeUnit"

// scenario: sleep ends by itself, or by an interrupt
TimeUnit.MILLISECONDS.sleep(5);
t1: TimeUnit.HOURS.sleep(1); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException: "sleep interrupted"
Thread.currentThread().interrupt();
TimeUnit.SECONDS.sleep(0);
TimeUnit.SECONDS.sleep(1); // throws InterruptedException: "sleep interrupted"

// scenario: timedJoin waits for a thread
var gate = new Semaphore(0);
var worker = new Thread(() -> gate.acquireUninterruptibly());
worker.start();
TimeUnit.MILLISECONDS.timedJoin(worker, 5);
t1: TimeUnit.HOURS.timedJoin(worker, 1); // blocks
t2: TimeUnit.HOURS.timedJoin(worker, 1); // blocks
t2.interrupt(); // t2 resumes throws InterruptedException
gate.release(); // t1 resumes

// scenario: timedWait waits on a monitor
var monitor = new Object();
synchronized (monitor) { TimeUnit.MILLISECONDS.timedWait(monitor, 5); }
t1: synchronized (monitor) { TimeUnit.HOURS.timedWait(monitor, 1); } // blocks
synchronized (monitor) { monitor.notify(); } // t1 resumes
TimeUnit.SECONDS.timedWait(monitor, 1); // throws IllegalMonitorStateException: "current thread is not owner"
