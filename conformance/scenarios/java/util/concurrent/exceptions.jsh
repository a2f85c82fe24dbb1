// scenario: BrokenBarrierException carries its message and cause
var cause = new IllegalStateException("boom");
new BrokenBarrierException().toString(); // => "java.util.concurrent.BrokenBarrierException"
new BrokenBarrierException("why").toString(); // => "java.util.concurrent.BrokenBarrierException: why"
var thrown = new BrokenBarrierException("why");
thrown.getMessage(); // => "why"
thrown.getLocalizedMessage(); // => "why"
thrown.getCause(); // => null
thrown.initCause(cause) == thrown; // => true
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => false

// scenario: CancellationException carries its message and cause
var cause = new IllegalStateException("boom");
new CancellationException().toString(); // => "java.util.concurrent.CancellationException"
new CancellationException("why").toString(); // => "java.util.concurrent.CancellationException: why"
var thrown = new CancellationException("why");
thrown.getMessage(); // => "why"
thrown.getLocalizedMessage(); // => "why"
thrown.getCause(); // => null
thrown.initCause(cause) == thrown; // => true
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => true

// scenario: TimeoutException carries its message and cause
var cause = new IllegalStateException("boom");
new TimeoutException().toString(); // => "java.util.concurrent.TimeoutException"
new TimeoutException("why").toString(); // => "java.util.concurrent.TimeoutException: why"
var thrown = new TimeoutException("why");
thrown.getMessage(); // => "why"
thrown.getLocalizedMessage(); // => "why"
thrown.getCause(); // => null
thrown.initCause(cause) == thrown; // => true
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => false

// scenario: CompletionException carries its message and cause
var cause = new IllegalStateException("boom");
new CompletionException("why", cause).toString(); // => "java.util.concurrent.CompletionException: why"
new CompletionException(cause).toString(); // => "java.util.concurrent.CompletionException: java.lang.IllegalStateException: boom"
var thrown = new CompletionException(cause);
thrown.getMessage(); // => "java.lang.IllegalStateException: boom"
thrown.getLocalizedMessage(); // => "java.lang.IllegalStateException: boom"
thrown.getCause(); // => IllegalStateException("boom")
thrown.initCause(cause) == thrown; // throws IllegalStateException: "Can't overwrite cause with java.lang.IllegalStateException: boom"
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => true

// scenario: ExecutionException carries its message and cause
var cause = new IllegalStateException("boom");
new ExecutionException("why", cause).toString(); // => "java.util.concurrent.ExecutionException: why"
new ExecutionException(cause).toString(); // => "java.util.concurrent.ExecutionException: java.lang.IllegalStateException: boom"
var thrown = new ExecutionException(cause);
thrown.getMessage(); // => "java.lang.IllegalStateException: boom"
thrown.getLocalizedMessage(); // => "java.lang.IllegalStateException: boom"
thrown.getCause(); // => IllegalStateException("boom")
thrown.initCause(cause) == thrown; // throws IllegalStateException: "Can't overwrite cause with java.lang.IllegalStateException: boom"
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => false

// scenario: RejectedExecutionException carries its message and cause
var cause = new IllegalStateException("boom");
new RejectedExecutionException().toString(); // => "java.util.concurrent.RejectedExecutionException"
new RejectedExecutionException("why").toString(); // => "java.util.concurrent.RejectedExecutionException: why"
new RejectedExecutionException("why", cause).toString(); // => "java.util.concurrent.RejectedExecutionException: why"
new RejectedExecutionException(cause).toString(); // => "java.util.concurrent.RejectedExecutionException: java.lang.IllegalStateException: boom"
var thrown = new RejectedExecutionException("why");
thrown.getMessage(); // => "why"
thrown.getLocalizedMessage(); // => "why"
thrown.getCause(); // => null
thrown.initCause(cause) == thrown; // => true
thrown.addSuppressed(cause);
thrown.getSuppressed(); // => [IllegalStateException("boom")]
thrown.fillInStackTrace() == thrown; // => true
thrown.setStackTrace(new StackTraceElement[0]);
thrown.getStackTrace(); // => []
(Object) thrown instanceof RuntimeException; // => true
