package juc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The JSON that the harness exchanges. It is all ASCII, since java-bridge garbles some other characters. */
final class Json {
  private final String text;
  private int position;

  private Json(String text) {
    this.text = text;
  }

  /** Reads what JSON.stringify wrote, so there is no white space. Numbers are ints. */
  static Object parse(String text) {
    return new Json(text).value();
  }

  private boolean accept(char wanted) {
    boolean found = text.charAt(position) == wanted;
    if (found) position++;
    return found;
  }

  private Object value() {
    if (accept('"')) return string();
    if (accept('[')) {
      List<Object> list = new ArrayList<>();
      for (; !accept(']'); accept(',')) list.add(value());
      return list;
    }
    if (accept('{')) {
      Map<String, Object> map = new HashMap<>();
      for (; !accept('}'); accept(',')) {
        String key = (String) value();
        accept(':');
        map.put(key, value());
      }
      return map;
    }
    int start = position;
    while (",]}".indexOf(text.charAt(position)) < 0) position++;
    String word = text.substring(start, position);
    return word.equals("null") ? null : Character.isLetter(word.charAt(0)) ? (Object) Boolean.valueOf(word) : (Object) Integer.valueOf(word);
  }

  private String string() {
    StringBuilder result = new StringBuilder();
    while (!accept('"')) {
      if (!accept('\\')) {
        result.append(text.charAt(position++));
      } else if (accept('u')) {
        result.append((char) Integer.parseInt(text, position, position + 4, 16));
        position += 4;
      } else {
        result.append("\b\t\n\f\r\"\\/".charAt("btnfr\"\\/".indexOf(text.charAt(position++))));
      }
    }
    return result.toString();
  }

  static String write(Object value) {
    return write(value, new StringBuilder()).toString();
  }

  private static StringBuilder write(Object value, StringBuilder out) {
    String separator = "";
    if (value instanceof String string) return quote(string, out);
    if (value instanceof Collection<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out.append(separator));
        separator = ",";
      }
      return out.append(']');
    }
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), write(entry.getKey(), out.append(separator)).append(':'));
        separator = ",";
      }
      return out.append('}');
    }
    return out.append(value);
  }

  /** Quotes as outcome.ts does, which is also valid JSON. */
  static StringBuilder quote(String text, StringBuilder out) {
    out.append('"');
    int plainFrom = 0;
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\' && unit != '/') continue;
      out.append(text, plainFrom, index);
      plainFrom = index + 1;
      int escape = "\b\t\n\f\r\"\\".indexOf(unit);
      boolean endsComment = unit == '/' && index > 0 && text.charAt(index - 1) == '*';
      if (escape >= 0) out.append('\\').append("btnfr\"\\".charAt(escape));
      else if (unit < ' ' || unit > '~' || endsComment) out.append(String.format("\\u%04x", (int) unit));
      else out.append(unit);
    }
    return (plainFrom == 0 ? out.append(text) : out.append(text, plainFrom, text.length())).append('"');
  }
}
