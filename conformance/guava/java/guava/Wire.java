package guava;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The JVM's end of the pipes to the port. wire.ts is the other end, and docs/guava.md gives the format. */
final class Wire {
  private static final int HEADER = 4;
  private static final int LARGEST_FRAME = 1 << 20;

  private final Process process;
  final ByteBuffer in = ByteBuffer.allocate(LARGEST_FRAME).order(ByteOrder.LITTLE_ENDIAN);
  final ByteBuffer out = ByteBuffer.allocate(LARGEST_FRAME).order(ByteOrder.LITTLE_ENDIAN);

  Wire(Process process) {
    this.process = process;
  }

  void begin(char kind) {
    out.clear().position(HEADER);
    tag(kind);
  }

  ByteBuffer tag(char tag) {
    return out.put((byte) tag);
  }

  void putString(String text) {
    out.putInt(text.length());
    for (int index = 0; index < text.length(); index++) out.putChar(text.charAt(index));
  }

  /** Interned, because JavaScript's equal strings are one string. */
  String getString() {
    char[] units = new char[in.getInt()];
    for (int index = 0; index < units.length; index++) units[index] = in.getChar();
    return new String(units).intern();
  }

  /** Sends the frame that was begun, and waits for the next one from the port. */
  void exchange() throws IOException {
    out.putInt(0, out.position() - HEADER);
    process.getOutputStream().write(out.array(), 0, out.position());
    process.getOutputStream().flush();
    int size = HEADER;
    for (int filled = 0; filled < size; ) {
      int count = process.getInputStream().read(in.array(), filled, in.capacity() - filled);
      if (count < 0) throw new IOException("its process ended");
      filled += count;
      if (filled >= HEADER) size = HEADER + in.getInt(0);
      if (size < HEADER || size > LARGEST_FRAME) throw new IOException("it sent more than 1 MB at once");
    }
    in.position(HEADER);
  }
}
