// The port's end of the pipes to the JVM. Wire.java is the other end, and docs/guava.md gives the format.
// Reads block, which is what lets a call from Java wait for its own callbacks into Java.
import { readSync, writeSync } from 'node:fs';

const HEADER = 4;

/** Builds frames and sends them. */
export class Writer {
  #bytes = Buffer.alloc(1 << 16);
  #end = HEADER;

  /** Makes room for `size` bytes, and returns where they go. */
  #claim(size: number): number {
    if (this.#end + size > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * (this.#end + size));
    this.#end += size;
    return this.#end - size;
  }

  tag(tag: string): this {
    const at = this.#claim(1);
    this.#bytes[at] = tag.charCodeAt(0);
    return this;
  }

  int(value: number): this {
    const at = this.#claim(4);
    this.#bytes.writeInt32LE(value, at);
    return this;
  }

  long(value: bigint): this {
    const at = this.#claim(8);
    this.#bytes.writeBigInt64LE(value, at);
    return this;
  }

  double(value: number): this {
    const at = this.#claim(8);
    this.#bytes.writeDoubleLE(value, at);
    return this;
  }

  string(value: string): this {
    const at = this.int(value.length).#claim(2 * value.length);
    for (let index = 0; index < value.length; index++)
      this.#bytes.writeUInt16LE(value.charCodeAt(index), at + 2 * index);
    return this;
  }

  send(): void {
    this.#bytes.writeInt32LE(this.#end - HEADER, 0);
    for (let sent = 0; sent < this.#end;) sent += writeSync(1, this.#bytes, sent, this.#end - sent);
    this.#end = HEADER;
  }
}

/** Waits for frames and takes them apart. The two ends take turns, so no second frame is ever on its way. */
export class Reader {
  #bytes = Buffer.alloc(1 << 16);
  #position = 0;

  /** Waits for the next frame. The process ends when the JVM has gone. */
  receive(): void {
    let size = HEADER;
    for (let filled = 0; filled < size;) {
      const count = readSync(0, this.#bytes, filled, this.#bytes.length - filled, null);
      if (count === 0) process.exit(0);
      filled += count;
      if (filled >= HEADER) size = HEADER + this.#bytes.readInt32LE(0);
      if (size > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], size);
    }
    this.#position = HEADER;
  }

  #take(size: number): number {
    this.#position += size;
    return this.#position - size;
  }

  tag(): string {
    return String.fromCharCode(this.#bytes[this.#take(1)]);
  }

  int(): number {
    return this.#bytes.readInt32LE(this.#take(4));
  }

  long(): bigint {
    return this.#bytes.readBigInt64LE(this.#take(8));
  }

  double(): number {
    return this.#bytes.readDoubleLE(this.#take(8));
  }

  string(): string {
    const start = this.#take(2 * this.int());
    return this.#bytes.toString('utf16le', start, this.#position);
  }
}
