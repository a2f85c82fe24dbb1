// Reading a scenario file in the encoding that it was saved in, and writing it back in the same one.
import { isUtf8 } from 'node:buffer';
import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError, messageOf } from '../errors.js';

/** The largest scenario file, in bytes. */
const MAX_FILE_BYTES = 4 * 1024 * 1024;

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** A file's text. A byte-order mark stays in it, as U+FEFF, and so do its line ends. */
export interface SourceText {
  readonly text: string;
  readonly encoding: Encoding;
}

/** Returns a function that gives the line, counted from 1, of an offset in `text`. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (offset) => {
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** By the byte-order mark; without one, by the zero byte that UTF-16 puts beside an ASCII character. */
function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

export function decode(bytes: Buffer, file: string): SourceText {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const intact = encoding === 'utf-8' ? isUtf8(bytes) : encode({ text, encoding }).equals(bytes);
  const bad = intact ? text.indexOf('\0') : text.indexOf('\ufffd');
  if (bad < 0) return { text, encoding };
  const cause = `these bytes are not text in ${encoding.toUpperCase()}. Save the file as UTF-8 or UTF-16`;
  throw new InputError(cause, { file, line: lineFinder(text)(bad) });
}

function encode({ text, encoding }: SourceText): Buffer {
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export function readSource(path: string, file: string): SourceText {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size <= MAX_FILE_BYTES) return decode(readFileSync(path), file);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${file}: ${messageOf(error)}`);
  }
  throw new InputError(`the file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it`, { file, line: 1 });
}

/** Replaces a file in one step, so that an interruption leaves either the old text or the new. */
export function writeSource(path: string, source: SourceText): void {
  const target = realpathSync(path);
  const scratch = `${target}.${process.pid}.tmp`;
  try {
    const descriptor = openSync(scratch, 'wx');
    try {
      writeFileSync(descriptor, encode(source));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    chmodSync(scratch, statSync(target).mode);
    renameSync(scratch, target);
  } catch (error) {
    rmSync(scratch, { force: true });
    throw new InputError(`cannot write ${path}, which is unchanged: ${messageOf(error)}`);
  }
}
