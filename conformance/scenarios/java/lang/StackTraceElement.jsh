// scenario: a frame has a class, a method, a file and a line
var frame = new StackTraceElement("demo.Tally", "mean", "Tally.java", 14);
frame.getClassName(); // => "demo.Tally"
frame.getMethodName(); // => "mean"
frame.getFileName(); // => "Tally.java"
frame.getLineNumber(); // => 14
frame.toString(); // => "demo.Tally.mean(Tally.java:14)"
frame.equals(new StackTraceElement("demo.Tally", "mean", "Tally.java", 14)); // => true
frame.hashCode() == new StackTraceElement("demo.Tally", "mean", "Tally.java", 14).hashCode(); // => true
new StackTraceElement("demo.Tally", "mean", null, -1).toString(); // => "demo.Tally.mean(Unknown Source)"

// scenario: an exception takes the frames that it is given
var thrown = new Throwable("boom");
thrown.setStackTrace(new StackTraceElement[] {new StackTraceElement("demo.Tally", "mean", "Tally.java", 14)});
thrown.getStackTrace(); // => [<"demo.Tally.mean(Tally.java:14)">]
thrown.fillInStackTrace() == thrown; // => true
