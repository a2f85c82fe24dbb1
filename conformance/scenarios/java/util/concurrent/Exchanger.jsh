// scenario: two threads swap values
var exchanger = new Exchanger<String>();
t1: exchanger.exchange("a"); // blocks
exchanger.exchange(null); // => "a"; t1 resumes => null
t1: exchanger.exchange("b", 1, TimeUnit.HOURS); // blocks
exchanger.exchange("c", 1, TimeUnit.HOURS); // => "b"; t1 resumes => "c"

// scenario: a timed exchange runs out, and leaves nothing behind
var exchanger = new Exchanger<String>();
exchanger.exchange("a", 5, TimeUnit.MILLISECONDS); // throws TimeoutException
t1: exchanger.exchange("b"); // blocks
exchanger.exchange("c", 0, TimeUnit.SECONDS); // => "b"; t1 resumes => "c"

// scenario: exchange meets an interrupt before and during the wait
var exchanger = new Exchanger<String>();
Thread.currentThread().interrupt();
exchanger.exchange("a"); // throws InterruptedException
t1: exchanger.exchange("a"); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException

// scenario: exchange finds a partner after an interrupt
var exchanger = new Exchanger<String>();
t1: exchanger.exchange("b"); // blocks
Thread.currentThread().interrupt();
exchanger.exchange("a"); // => "b"; t1 resumes => "a" | jdk 17: throws InterruptedException
Thread.interrupted(); // => true | jdk 17: => false

// scenario: a timed exchange meets an interrupt before and during the wait
var exchanger = new Exchanger<String>();
Thread.currentThread().interrupt();
exchanger.exchange("a", 1, TimeUnit.HOURS); // throws InterruptedException
t1: exchanger.exchange("a", 1, TimeUnit.HOURS); // blocks
t1.interrupt(); // t1 resumes throws InterruptedException

// scenario: a timed exchange finds a partner after an interrupt
var exchanger = new Exchanger<String>();
t1: exchanger.exchange("b"); // blocks
Thread.currentThread().interrupt();
exchanger.exchange("a", 1, TimeUnit.HOURS); // => "b"; t1 resumes => "a" | jdk 17: throws InterruptedException
Thread.interrupted(); // => true | jdk 17: => false
