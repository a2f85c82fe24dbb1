package guava;

/** The port did what no Java class could. It is an Error, so that no test takes it for an expected exception. */
final class PortFault extends Error {
  PortFault(String message) {
    super(message);
  }
}
