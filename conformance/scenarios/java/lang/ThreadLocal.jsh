// scenario: each thread has a value of its own
var local = new ThreadLocal<String>();
local.set("a");
t1: local.get(); // => null
t1: local.set("b");
local.get(); // => "a"

// scenario: the initial value is made once for each thread, and again after remove
var log = new Log();
var local = ThreadLocal.withInitial(() -> log.add(Thread.currentThread().getName()));
t1: local.get(); // => "t1"
t1: local.get(); // => "t1"
t2: local.get(); // => "t2"
t1: local.remove();
t1: local.get(); // => "t1"
log; // => <"[t1, t2, t1]">

// scenario: a stored null is a value
var local = ThreadLocal.withInitial(() -> "first");
local.set(null);
local.get(); // => null
ThreadLocal.withInitial(null); // throws NullPointerException

// scenario: a new thread inherits the value that there was when it was made
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("early");
var child = new Thread(() -> { log.add(local.get()); local.set("own"); });
local.set("late");
child.start();
child.join();
log; // => <"[early]">
local.get(); // => "late"

// scenario: a thread can be made not to inherit
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
var child = new Thread(null, () -> log.add(local.get()), "child", 0, false);
child.start();
child.join();
log; // => <"[null]">
local.remove();
local.get(); // => null

// scenario: withInitial makes a plain ThreadLocal, even when called on the subclass
InheritableThreadLocal.withInitial(() -> 1) instanceof InheritableThreadLocal; // => false
