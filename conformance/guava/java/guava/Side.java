package guava;

/** Where a factory gets its objects: from the JDK or from the port. */
public interface Side {
  /** Calls a constructor. The result is typed by an interface, since the port's object is not of the JDK's class. */
  <T> T make(Class<?> type, Object... args);

  <T> T callStatic(Class<?> type, String method, Object... args);
}
