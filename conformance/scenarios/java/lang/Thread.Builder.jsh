// scenario: a platform builder hands its settings to its threads
// since: 21
var thread = Thread.ofPlatform().name("worker").daemon().priority(3).stackSize(0).unstarted(() -> {});
thread.getName(); // => "worker"
thread.isDaemon(); // => true
thread.getPriority(); // => 3
thread.isVirtual(); // => false
Thread.ofPlatform().daemon(false).unstarted(() -> {}).isDaemon(); // => false

// scenario: a factory numbers its threads apart from its builder
// since: 21
var builder = Thread.ofPlatform().name("w-", 7);
var factory = builder.factory();
builder.unstarted(() -> {}).getName(); // => "w-7"
factory.newThread(() -> {}).getName(); // => "w-7"
factory.newThread(() -> {}).getName(); // => "w-8"

// scenario: a builder refuses bad settings
// since: 21
Thread.ofPlatform().name(null); // throws NullPointerException
Thread.ofPlatform().name("w", -1); // throws IllegalArgumentException: "'start' is negative"
Thread.ofPlatform().priority(0); // throws IllegalArgumentException
Thread.ofPlatform().stackSize(-1); // throws IllegalArgumentException
Thread.ofPlatform().unstarted(null); // throws NullPointerException

// scenario: a virtual thread is a nameless daemon of normal priority
// since: 21
var thread = Thread.ofVirtual().unstarted(() -> {});
thread.isVirtual(); // => true
thread.getName(); // => ""
thread.setDaemon(false); // throws IllegalArgumentException: "'false' not legal for virtual threads"
thread.setPriority(9);
thread.getPriority(); // => 5

// scenario: startVirtualThread runs a task
// since: 21
var log = new Log();
Thread.startVirtualThread(() -> log.add(Thread.currentThread().isVirtual())).join();
log; // => <"[true]">

// scenario: a platform builder sets the name and the handler
// since: 21
var log = new Log();
var builder = Thread.ofPlatform();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log; // => <"[w-1]">

// scenario: a platform builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
var builder = Thread.ofPlatform();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log; // => <"[a, null]">

// scenario: a virtual builder sets the name and the handler
// since: 21
var log = new Log();
var builder = Thread.ofVirtual();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log; // => <"[w-1]">

// scenario: a virtual builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
var builder = Thread.ofVirtual();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log; // => <"[a, null]">

// scenario: any builder sets the name and the handler
// since: 21
var log = new Log();
Thread.Builder builder = Thread.ofVirtual();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log; // => <"[w-1]">

// scenario: any builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
Thread.Builder builder = Thread.ofVirtual();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log; // => <"[a, null]">

// scenario: a factory of virtual threads numbers them
// since: 21
var factory = Thread.ofVirtual().name("v-", 0).factory();
factory.newThread(() -> {}).getName(); // => "v-0"
factory.newThread(() -> {}).isVirtual(); // => true
