// scenario: an exception without a message has null for one
var plain = new Throwable();
plain.getMessage(); // => null
plain.getLocalizedMessage(); // => null
plain.getCause(); // => null
plain.toString(); // => "java.lang.Throwable"
new Throwable("").toString(); // => "java.lang.Throwable: "
new Throwable((String) null).getMessage(); // => null

// scenario: a lone cause lends its text as the message
var cause = new IllegalStateException("inner");
var outer = new Throwable(cause);
outer.getMessage(); // => "java.lang.IllegalStateException: inner"
outer.getCause() == cause; // => true
outer.toString(); // => "java.lang.Throwable: java.lang.IllegalStateException: inner"
new Throwable((Throwable) null).getMessage(); // => null

// scenario: a message and a cause stay apart
var outer = new Throwable("outer", new Error("inner"));
outer.getMessage(); // => "outer"
outer.getCause(); // => Error("inner")
new Throwable(null, outer).getMessage(); // => null

// scenario: a cause can be set once
var outer = new Exception("outer");
outer.initCause(outer); // throws IllegalArgumentException: "Self-causation not permitted"
outer.initCause(new Error("inner")) == outer; // => true
outer.getCause(); // => Error("inner")
outer.initCause(new Error("again")); // throws IllegalStateException: "Can't overwrite cause with java.lang.Error: again"
outer.initCause(null); // throws IllegalStateException: "Can't overwrite cause with a null"

// scenario: a null cause counts as set
new Exception("outer", null).initCause(new Error()); // throws IllegalStateException: "Can't overwrite cause with java.lang.Error"
new Exception((Throwable) null).initCause(new Error()); // throws IllegalStateException: "Can't overwrite cause with java.lang.Error" | differs: a lone null is taken as the message, so the cause can still be set
var outer = new Exception();
outer.initCause(null); // => Exception(null)
outer.initCause(new Error()); // throws IllegalStateException: "Can't overwrite cause with java.lang.Error"

// scenario: suppressed exceptions are kept in order
var first = new Throwable("first");
first.getSuppressed(); // => []
first.addSuppressed(new Error("second"));
first.addSuppressed(new Exception("third"));
first.addSuppressed(first); // throws IllegalArgumentException: "Self-suppression not permitted"
first.addSuppressed(null); // throws NullPointerException: "Cannot suppress a null exception."
first.getSuppressed()[0] = null;
first.getSuppressed(); // => [Error("second"), Exception("third")]

// scenario: exceptions stand in Java's hierarchy
Object index = new ArrayIndexOutOfBoundsException();
index instanceof IndexOutOfBoundsException; // => true
index instanceof RuntimeException; // => true
index instanceof Error; // => false
new NumberFormatException() instanceof IllegalArgumentException; // => true
(Object) new InterruptedException() instanceof RuntimeException; // => false
(Object) new Error() instanceof Exception; // => false
new CancellationException() instanceof IllegalStateException; // => true
