// What a step did, as text, and when two such texts say the same.
//
//   outcome  result ("; " label " resumes" result?)*
//   result   "completes" | "blocks" | "=> " value | "throws " Class (": " (string | "<JVM text>"))?
//   value    null, true, 1.5, "text", 'c', NAME, [a, b], {k=v}, k=v, Optional[a], Class("message"),
//            unordered[a, b], unordered{k=v}, <"what toString gives">, <object>, <identity>, <cycle>, <throws Class>
//
// The JDK's text leads: only there do `unordered`, <object>, <identity> and <JVM text> widen what matches.
import { unquote } from './scenario/literals.js';

interface Value {
  /** A number or string in canonical form, a word, or the opening of a group. */
  readonly head: string;
  readonly items?: Value[];
  readonly unordered?: boolean;
}

interface Result {
  readonly thread: string;
  readonly verb: string;
  /** The value, or the exception's message. */
  readonly value?: Value;
}

const TOKEN =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?\d[\d_]*(?:\.\d*)?(?:[eE][-+]?\d+)?[LlFfDd]?|-?[\p{L}_$][\p{L}\d_$.]*|<[\w $]+>|=>|\S/gu;
const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };
const DEEPEST = 500;

/** A string as an outcome shows it: in ASCII, and safe inside a block comment. */
export function quote(text: string): string {
  if (!/[^ -~]|["\\/]/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[^ -~]|(?<=\*)\//g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Blanks the identity hashes and thread ids in the default texts of JDK classes, fixtures and lambdas. */
export function withoutIdentities(text: string): string {
  if (!text.includes('@') && !text.includes('[#')) return text;
  return text
    .replace(/\b((?:java|juc)\.[\w.$]+;?@)[\da-f]{1,8}\b/g, '$1<hash>')
    .replace(/\bFunction@[\da-f]{1,8}\b/g, 'juc.Lambda@<hash>')
    .replace(/\bThread\[#\d+,/g, 'Thread[#<id>,');
}

/** JavaScript has one kind of number and no char, so 2, 2L and 2.0 are one value, as are 'c' and "c". */
function canonicalAtom(token: string): string {
  if (/^["']./.test(token)) return `"${unquote(token, 0)}`;
  if (!/^-?\d/.test(token)) return token;
  const digits = token.replace(/_|[LFD]$/gi, '');
  const value = Number(digits);
  if (Object.is(value, -0)) return '-0.0';
  return /^-?\d+$/.test(digits)
    ? String(BigInt(digits))
    : Number.isInteger(value)
      ? String(BigInt(value))
      : String(value);
}

class Reader {
  readonly #tokens: string[];
  #position = 0;

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  get done(): boolean {
    return this.#position >= this.#tokens.length;
  }

  accept(token: string): boolean {
    const found = this.#tokens[this.#position] === token;
    if (found) this.#position++;
    return found;
  }

  #next(): string {
    if (this.done) throw new SyntaxError('the outcome ends early');
    return this.#tokens[this.#position++];
  }

  result(): Result {
    const thread = this.#tokens[this.#position + 1] === 'resumes' ? this.#next() : '';
    if (thread) this.#next();
    if (this.accept('=>')) return { thread, verb: '=>', value: this.value(0) };
    if (this.accept('throws')) {
      const verb = `throws ${this.#next().replace(/.*\./, '')}`;
      return { thread, verb, value: this.accept(':') ? this.value(0) : undefined };
    }
    if (this.accept('blocks')) return { thread, verb: 'blocks' };
    if (this.accept('completes') || thread) return { thread, verb: 'completes' };
    throw new SyntaxError('not an outcome');
  }

  value(depth: number): Value {
    if (depth > DEEPEST) throw new SyntaxError('the outcome nests too deeply');
    const key = this.#single(depth);
    return this.accept('=') ? { head: '=', items: [key, this.value(depth + 1)] } : key;
  }

  #single(depth: number): Value {
    let token = this.#next();
    if (!Object.hasOwn(CLOSERS, token) && /^\W$/.test(token)) throw new SyntaxError('not a value');
    const name = /^[A-Za-z]/.test(token) && /^[[{(]$/.test(this.#tokens[this.#position]) ? token : '';
    if (name) token = this.#next();
    if (!Object.hasOwn(CLOSERS, token)) return { head: canonicalAtom(token) };
    const items: Value[] = [];
    while (!this.accept(CLOSERS[token])) {
      if (items.length > 0 && !this.accept(',')) throw new SyntaxError('a comma is missing');
      items.push(this.value(depth + 1));
    }
    const unordered = name === 'unordered';
    return { head: unordered ? token : name + token, items, unordered };
  }
}

function read<T>(text: string, take: (reader: Reader) => T): T | undefined {
  try {
    const reader = new Reader(text);
    const taken = take(reader);
    return reader.done ? taken : undefined;
  } catch {
    return undefined;
  }
}

/** The step's own result, then those of the threads that it let resume; `undefined` if the text is no outcome. */
export function parseOutcome(text: string): Result[] | undefined {
  return read(text, (reader) => {
    const results = [reader.result()];
    while (reader.accept(';')) results.push(reader.result());
    results.sort((left, right) => (left.thread < right.thread ? -1 : 1));
    return results[0].thread ? [{ thread: '', verb: 'completes' }, ...results] : results;
  });
}

function valuesAgree(expected: Value, actual: Value): boolean {
  if (expected.head === '<identity>' || expected.head === '<JVM text>') return true;
  if (expected.head === '<object>') return !/^("|-?\d|(null|true|false|NaN|-?Infinity)$)/.test(actual.head);
  if (expected.head !== actual.head || expected.items?.length !== actual.items?.length) return false;
  if (!expected.unordered)
    return (expected.items ?? []).every((item, index) => valuesAgree(item, actual.items![index]));
  const unmatched = [...actual.items!];
  return expected.items!.every((item) => {
    const index = unmatched.findIndex((candidate) => valuesAgree(item, candidate));
    return index >= 0 && unmatched.splice(index, 1);
  });
}

/** Whether two descriptions of a variable's contents agree. */
export function contentsAgree(jdk: string, port: string): boolean {
  if (jdk === port) return true;
  const [expected, actual] = [jdk, port].map((text) => read(text, (reader) => reader.value(0)));
  return !!expected && !!actual && valuesAgree(expected, actual);
}

/** What a comment in a file may leave unsaid. The outcome of a live JDK leaves nothing unsaid. */
export interface Omissions {
  /** `throws X` alone names the class, and says nothing of the message. */
  readonly message?: boolean;
  /** `completes` says nothing of the value: that of a declaration or an assignment is not written down. */
  readonly value?: boolean;
}

/** Whether an outcome agrees with the one that is expected of it. */
export function outcomesAgree(expectedText: string, actualText: string, omissions: Omissions = {}): boolean {
  if (expectedText === actualText) return true;
  const expected = parseOutcome(expectedText);
  const actual = parseOutcome(actualText);
  if (!expected || expected.length !== actual?.length) return false;
  return expected.every(({ thread, verb, value }, index) => {
    const other = actual[index];
    if (thread !== other.thread) return false;
    if (verb !== other.verb) return !!omissions.value && !thread && verb === 'completes' && other.verb === '=>';
    if (value?.head === '<JVM text>') return true;
    return value ? !!other.value && valuesAgree(value, other.value) : !other.value || !!omissions.message;
  });
}
