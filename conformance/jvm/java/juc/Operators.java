package juc;

/** Java's operators and primitive conversions, on boxed values. */
final class Operators {
  private Operators() {}

  static Object constant(String type, String text) {
    return switch (type) {
      case "null" -> null;
      case "java.lang.String" -> text.intern();
      case "boolean" -> Boolean.valueOf(text);
      case "char" -> text.charAt(0);
      case "long" -> Long.valueOf(text);
      default -> convert(Double.valueOf(text), type);
    };
  }

  static Object convert(Object value, String type) {
    Number number = value instanceof Character unit ? (Number) (int) unit : (Number) value;
    return switch (type) {
      case "byte" -> (Object) number.byteValue();
      case "short" -> (Object) number.shortValue();
      case "char" -> (Object) (char) number.intValue();
      case "int" -> (Object) number.intValue();
      case "long" -> (Object) number.longValue();
      case "float" -> (Object) number.floatValue();
      default -> (Object) number.doubleValue();
    };
  }

  static Object binary(String operator, String type, Object left, Object right) {
    switch (type) {
      case "java.lang.String":
        return (String) left + right;
      case "java.lang.Object":
        return (left == right) == operator.equals("==");
      case "boolean":
        Object bits = integral(operator, (Boolean) left ? 1 : 0, (Boolean) right ? 1 : 0, Integer.SIZE);
        return bits instanceof Long bit ? (Object) (bit != 0) : bits;
      default:
        Number first = (Number) left;
        Number second = (Number) right;
        Object result = type.equals("int") || type.equals("long")
            ? integral(operator, first.longValue(), second.longValue(), type.equals("int") ? Integer.SIZE : Long.SIZE)
            : floating(operator, first.doubleValue(), second.doubleValue());
        return result instanceof Boolean ? result : convert(result, type);
    }
  }

  private static Object integral(String operator, long left, long right, int size) {
    long distance = right & (size - 1);
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "%" -> left % right;
      case "&" -> left & right;
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "<<" -> left << distance;
      case ">>" -> left >> distance;
      case ">>>" -> (size == Long.SIZE ? left : left & 0xffffffffL) >>> distance;
      default -> floating(operator, Long.compare(left, right), 0);
    };
  }

  private static Object floating(String operator, double left, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "%" -> left % right;
      case "<" -> left < right;
      case "<=" -> left <= right;
      case ">" -> left > right;
      case ">=" -> left >= right;
      case "==" -> left == right;
      default -> left != right;
    };
  }
}
