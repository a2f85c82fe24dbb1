// scenario: ConcurrentModificationException shows what it was made with
new ConcurrentModificationException().toString(); // => "java.util.ConcurrentModificationException"
new ConcurrentModificationException("why").toString(); // => "java.util.ConcurrentModificationException: why"
new ConcurrentModificationException(new Error("cause")).toString(); // => "java.util.ConcurrentModificationException: java.lang.Error: cause"
new ConcurrentModificationException("why", new Error("cause")).getCause(); // => Error("cause")

// scenario: NoSuchElementException shows what it was made with
new NoSuchElementException().toString(); // => "java.util.NoSuchElementException"
new NoSuchElementException("why", new Error("cause")).getCause(); // => Error("cause")
new NoSuchElementException(new Error("cause")).toString(); // => "java.util.NoSuchElementException: java.lang.Error: cause"
new NoSuchElementException("why").toString(); // => "java.util.NoSuchElementException: why"

// scenario: an empty stack has an exception of its own
new EmptyStackException().toString(); // => "java.util.EmptyStackException"
