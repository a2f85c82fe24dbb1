// Bits are kept 32 to a word, in an array that ends with its last word that is not zero. The JDK's capacity, in longs,
// is only counted, because `size()` shows it.
import { nonNull, toInt, toLong, wrongArgument, type LongLike } from '../../internal/arguments.js';
import { exposeContents } from '../../internal/at-home.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { longHash } from '../../internal/hash.js';
import { streamOf } from '../../internal/streams/Pipeline.js';
import { BitSpliterator } from '../../internal/streams/BitSpliterator.js';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException.js';
import { NegativeArraySizeException } from '../lang/NegativeArraySizeException.js';
import type { IntStream } from './stream/IntStream.js';

function toIndex(value: unknown, name: string, least = 0): number {
  const index = toInt(value);
  if (index < least) throw new IndexOutOfBoundsException(`${name} < ${least}: ${index}`);
  return index;
}

/** Takes one index, or two, as the range `from..to`. */
function toRange(args: unknown[]): [number, number] {
  if (args.length < 2) return [toIndex(args[0], 'bitIndex'), toInt(args[0]) + 1];
  const [from, to] = [toIndex(args[0], 'fromIndex'), toIndex(args[1], 'toIndex')];
  if (from > to) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
  return [from, to];
}

type Operator = (word: number, operand: number) => number;

const or: Operator = (word, operand) => word | operand;
const xor: Operator = (word, operand) => word ^ operand;
const andNot: Operator = (word, operand) => word & ~operand;

/**
 * A row of bits that grows as needed. A range `from..to` excludes its end. A negative index, or a range that runs
 * backwards, is an IndexOutOfBoundsException.
 *
 * @example
 * ```ts
 * import { BitSet } from 'juc-ts';
 *
 * const bits = new BitSet();
 * bits.set(2, 5);
 * bits.toString(); // '{2, 3, 4}'
 * ```
 */
export class BitSet {
  static {
    declareClass(this, 'java.util.BitSet', 'Cloneable', 'Serializable');
  }

  #words: number[] = [];
  #capacity: number;
  /** Whether the capacity was asked for, so that `clone` keeps it. */
  #sized: boolean;

  /**
   * Starts with every bit clear, and with room for `bits`.
   * @throws NegativeArraySizeException if that is negative.
   */
  constructor(bits?: number) {
    this.#sized = bits !== undefined;
    const room = bits === undefined ? 64 : toInt(bits);
    if (room < 0) throw new NegativeArraySizeException(`nbits < 0: ${room}`);
    this.#capacity = Math.ceil(room / 64);
    exposeContents(this);
  }

  /** The bits of an array, lowest first. Bigints are taken as longs, and numbers as bytes. */
  static valueOf(values: readonly bigint[] | readonly number[] | BigInt64Array | Int8Array | Uint8Array): BitSet {
    const words: number[] = [];
    Array.from<LongLike>(nonNull(values)).forEach((value, index, all) => {
      if (typeof value !== typeof all[0]) throw wrongArgument('only bigints (longs) or only numbers (bytes)', value);
      if (typeof value === 'bigint')
        words.push(...[toLong(value), value >> 32n].map((half) => Number(BigInt.asIntN(32, half))));
      else if (toInt(value) < -128 || value > 255) throw wrongArgument('a byte, or a long as a bigint', value);
      else words[index >> 2] |= (value & 255) << (index * 8);
    });
    const bits = new BitSet();
    bits.#words = words;
    bits.#trim();
    bits.#capacity = bits.#longs();
    return bits;
  }

  #word(index: number): number {
    return this.#words[index] ?? 0;
  }

  #longs(): number {
    return (this.#words.length + 1) >> 1;
  }

  #trim(): void {
    while (this.#words.at(-1) === 0) this.#words.pop();
  }

  #grow(words: number): void {
    const longs = (words + 1) >> 1;
    if (longs > this.#capacity) {
      this.#capacity = Math.max(2 * this.#capacity, longs);
      this.#sized = false;
    }
    while (this.#words.length < words) this.#words.push(0);
  }

  #update([from, to]: [number, number], operator: Operator): void {
    const end = operator === andNot ? Math.min(to, this.#words.length * 32) : to;
    if (from >= end) return;
    const [first, last] = [from >> 5, (end - 1) >> 5];
    this.#grow(last + 1);
    for (let index = first; index <= last; index++) {
      const mask = (index === first ? -1 << from : -1) & (index === last ? -1 >>> -end : -1);
      this.#words[index] = operator(this.#words[index], mask);
    }
    this.#trim();
  }

  #combine(other: BitSet, operator: Operator): void {
    if (!(nonNull(other) instanceof BitSet)) throw wrongArgument('a BitSet', other);
    if (operator === or || operator === xor) this.#grow(other.#words.length);
    this.#words = this.#words.map((word, index) => operator(word, other.#word(index)));
    this.#trim();
  }

  /** Whether a bit is set. */
  get(index: number): boolean;
  /** A new BitSet of the bits in a range, moved down to start at 0. */
  get(from: number, to: number): BitSet;
  get(...args: number[]): boolean | BitSet {
    const [from, to] = toRange(args);
    if (args.length < 2) return (this.#word(from >> 5) & (1 << from)) !== 0;
    const end = Math.min(to, this.length());
    const part = new BitSet(Math.max(end - from, 0));
    for (let index = this.#next(from, 0); index >= 0 && index < end; index = this.#next(index + 1, 0))
      part.set(index - from);
    return part;
  }

  /** Sets a bit, or clears it if `value` is false. */
  set(index: number, value?: boolean): void;
  /** Sets the bits in a range, or clears them if `value` is false. */
  set(from: number, to: number, value?: boolean): void;
  set(...args: unknown[]): void {
    const value = typeof args.at(-1) === 'boolean' ? args.pop() : true;
    this.#update(toRange(args), value ? or : andNot);
  }

  /** Clears a bit, or with no argument all of them. */
  clear(index?: number): void;
  /** Clears the bits in a range. */
  clear(from: number, to: number): void;
  clear(...args: unknown[]): void {
    if (args.length === 0) this.#words = [];
    else this.#update(toRange(args), andNot);
  }

  /** Inverts a bit. */
  flip(index: number): void;
  /** Inverts the bits in a range. */
  flip(from: number, to: number): void;
  flip(...args: number[]): void {
    this.#update(toRange(args), xor);
  }

  /** Keeps the bits that `other` has too. */
  and(other: BitSet): void {
    this.#combine(other, (word, operand) => word & operand);
  }

  /** Sets the bits that `other` has. */
  or(other: BitSet): void {
    this.#combine(other, or);
  }

  /** Inverts the bits that `other` has. */
  xor(other: BitSet): void {
    this.#combine(other, xor);
  }

  /** Clears the bits that `other` has. */
  andNot(other: BitSet): void {
    this.#combine(other, andNot);
  }

  /** Whether some bit is set in both. */
  intersects(other: BitSet): boolean {
    return nonNull(other).#words.some((word, index) => word & this.#word(index));
  }

  /** The first bit at or after `from` that is set, once each word is combined with `inversion` by xor. */
  #next(from: number, inversion: number): number {
    for (let index = from >>> 5, mask = -1 << from; inversion || index < this.#words.length; index++, mask = -1) {
      const word = (this.#word(index) ^ inversion) & mask;
      if (word) return index * 32 + 31 - Math.clz32(word & -word);
    }
    return -1;
  }

  #previous(from: number, inversion: number): number {
    for (let index = from >> 5, mask = -1 >>> ~from; index >= 0; index--, mask = -1) {
      const word = (this.#word(index) ^ inversion) & mask;
      if (word) return index * 32 + 31 - Math.clz32(word);
    }
    return -1;
  }

  /** The first set bit at or after `from`, or -1. */
  nextSetBit(from: number): number {
    return this.#next(toIndex(from, 'fromIndex'), 0);
  }

  /** The first clear bit at or after `from`. */
  nextClearBit(from: number): number {
    return this.#next(toIndex(from, 'fromIndex'), -1) | 0;
  }

  /** The last set bit at or before `from`, or -1. `from` may be -1. */
  previousSetBit(from: number): number {
    return this.#previous(Math.min(toIndex(from, 'fromIndex', -1), this.#words.length * 32 - 1), 0);
  }

  /** The last clear bit at or before `from`, or -1. `from` may be -1. */
  previousClearBit(from: number): number {
    return this.#previous(toIndex(from, 'fromIndex', -1), -1);
  }

  /** One more than the index of the last set bit, or 0. */
  length(): number {
    return this.isEmpty() ? 0 : (this.#words.length * 32 - Math.clz32(this.#words.at(-1)!)) | 0;
  }

  /** How many bits the JDK would have room for. */
  size(): number {
    return (this.#capacity * 64) | 0;
  }

  /** Whether no bit is set. */
  isEmpty(): boolean {
    return this.#words.length === 0;
  }

  /** How many bits are set. */
  cardinality(): number {
    let count = 0;
    for (const word of this.#words) for (let rest = word; rest; rest &= rest - 1) count++;
    return count;
  }

  /** The bits as bytes from -128 to 127, lowest first. */
  toByteArray(): number[] {
    const length = Math.ceil((this.length() >>> 0) / 8);
    return Array.from({ length }, (_, index) => (this.#words[index >> 2] << (24 - index * 8)) >> 24);
  }

  /** The bits as longs, lowest first. */
  toLongArray(): bigint[] {
    const long = (index: number): bigint =>
      (BigInt(this.#word(2 * index + 1)) << 32n) | BigInt(this.#word(2 * index) >>> 0);
    return Array.from({ length: this.#longs() }, (_, index) => long(index));
  }

  /** The indexes of the bits that are set when the stream runs, in order. */
  stream(): IntStream {
    return streamOf(new BitSpliterator(this), false, 'Int');
  }

  /** A copy. */
  clone(): this {
    if (!this.#sized) this.#capacity = this.#longs();
    const copy = cloneObject(this, BitSet);
    copy.#words = [...this.#words];
    copy.#capacity = this.#capacity;
    copy.#sized = this.#sized;
    return copy;
  }

  /** Whether `other` is a BitSet with the same bits set. */
  equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || other.#words.length !== this.#words.length) return false;
    return this.#words.every((word, index) => word === other.#words[index]);
  }

  /** The hash that Java specifies for these bits. */
  hashCode(): number {
    return longHash(this.toLongArray().reduce((hash, long, index) => hash ^ (long * BigInt(index + 1)), 1234n));
  }

  /** The indexes of the set bits: `{2, 5}`. */
  toString(): string {
    return `{${[...this].join(', ')}}`;
  }

  /** The indexes of the set bits, for `JSON.stringify`. */
  toJSON(): number[] {
    return [...this];
  }

  /** Yields the indexes of the set bits, in order. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let index = this.#next(0, 0); index >= 0; index = this.#next(index + 1, 0)) yield index;
  }
}
