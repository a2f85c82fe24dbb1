// scenario: a platform builder hands its settings to its threads
// since: 21
var thread = Thread.ofPlatform().name("worker").daemon().priority(3).stackSize(0).unstarted(() -> {});
thread.getName();
thread.isDaemon();
thread.getPriority();
thread.isVirtual();
Thread.ofPlatform().daemon(false).unstarted(() -> {}).isDaemon();

// scenario: a factory numbers its threads apart from its builder
// since: 21
var builder = Thread.ofPlatform().name("w-", 7);
var factory = builder.factory();
builder.unstarted(() -> {}).getName();
factory.newThread(() -> {}).getName();
factory.newThread(() -> {}).getName();

// scenario: a builder refuses bad settings
// since: 21
Thread.ofPlatform().name(null);
Thread.ofPlatform().name("w", -1);
Thread.ofPlatform().priority(0);
Thread.ofPlatform().stackSize(-1);
Thread.ofPlatform().unstarted(null);

// scenario: a virtual thread is a nameless daemon of normal priority
// since: 21
var thread = Thread.ofVirtual().unstarted(() -> {});
thread.isVirtual();
thread.getName();
thread.setDaemon(false);
thread.setPriority(9);
thread.getPriority();

// scenario: startVirtualThread runs a task
// since: 21
var log = new Log();
Thread.startVirtualThread(() -> log.add(Thread.currentThread().isVirtual())).join();
log;

// scenario: a platform builder sets the name and the handler
// since: 21
var log = new Log();
var builder = Thread.ofPlatform();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log;

// scenario: a platform builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
var builder = Thread.ofPlatform();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log;

// scenario: a virtual builder sets the name and the handler
// since: 21
var log = new Log();
var builder = Thread.ofVirtual();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log;

// scenario: a virtual builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
var builder = Thread.ofVirtual();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log;

// scenario: any builder sets the name and the handler
// since: 21
var log = new Log();
Thread.Builder builder = Thread.ofVirtual();
builder.name("a").name("w-", 1).uncaughtExceptionHandler((t, e) -> log.add(t.getName())).start(() -> { throw new IllegalStateException(); }).join();
log;

// scenario: any builder can keep thread locals from being inherited
// since: 21
var log = new Log();
var local = new InheritableThreadLocal<String>();
local.set("a");
Thread.Builder builder = Thread.ofVirtual();
builder.start(() -> log.add(local.get())).join();
builder.inheritInheritableThreadLocals(false).start(() -> log.add(local.get())).join();
log;
