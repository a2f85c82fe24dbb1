// From a file's text to its scenarios and their steps.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/java';
import { isExpectation, parseExpectation, type Expectation } from './expectation.js';
import { Lowering, MAX_NESTING, partsOf } from './lower.js';
import { spaceTypeArguments, type SpacedCode } from './spacing.js';
import { Mistake, type Import, type Statement } from './syntax.js';

/** The version of the scenario format that this release reads and writes. A file without a `// format:` line is 1. */
const FORMAT_VERSION = 1;

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Comment extends Span {
  /** Without the delimiters. */
  readonly text: string;
}

export interface ParsedStep extends Span {
  readonly statement: Statement;
  /** The thread that runs the step, unless that is the main one. */
  readonly label?: string;
  /** The comment right after the step on its last line, whether an expectation or a remark. */
  comment?: Comment;
  expectation?: Expectation;
}

export interface ParsedScenario {
  readonly title: string;
  readonly at: number;
  /** The oldest JDK that can run it. */
  readonly since?: number;
  readonly steps: ParsedStep[];
}

export interface ParsedFile {
  readonly imports: Import[];
  readonly scenarios: ParsedScenario[];
}

const strictParser = parser.configure({ strict: true });
const COMMENT_OR_QUOTE =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|[()[\]{}]/g;
const STEPS = new Set(['LocalVariableDeclaration', 'ExpressionStatement', 'SynchronizedStatement']);

/** Takes the comments out, leaving spaces, so that offsets hold. It refuses deep nesting before the parser meets it. */
function separateComments(text: string): { code: string; comments: Comment[] } {
  const comments: Comment[] = [];
  let depth = 0;
  const code = text.replace(COMMENT_OR_QUOTE, (token, from: number) => {
    if (token === '"""') throw new Mistake('a text block is outside the subset of Java that scenarios use', from);
    if ('([{'.includes(token) && ++depth > MAX_NESTING) {
      throw new Mistake(`this nests deeper than the limit of ${MAX_NESTING} levels`, from);
    }
    if (')]}'.includes(token)) depth--;
    if (/^["']/.test(token) && (token.length < 2 || !token.endsWith(token[0])))
      throw new Mistake('this quote is never closed', from);
    if (!token.startsWith('/')) return token;
    const isBlock = token.startsWith('/*');
    if (isBlock && !token.slice(2).endsWith('*/')) throw new Mistake('this comment is never closed', from);
    comments.push({ from, to: from + token.length, text: token.slice(2, isBlock ? -2 : undefined).trim() });
    return ' '.repeat(token.length);
  });
  // A byte-order mark, and the Ctrl-Z with which some editors end a file.
  // eslint-disable-next-line no-control-regex
  return { code: code.replace(/^\ufeff|\x1a$/g, ' '), comments };
}

function syntaxError({ code, placeOf }: SpacedCode, error: unknown): Mistake {
  const stuck = Number(/\d+/.exec(String(error))?.[0] ?? 0);
  const rest = code.slice(stuck).trimStart();
  if (rest.length <= 1) return new Mistake('syntax error: the statement is not complete', placeOf(code.length - 1));
  const at = code.length - rest.length;
  const before = code.slice(0, at).trimEnd();
  if (/[\r\n]/.test(code.slice(before.length, at)) && /[\w)"\]]$/.test(before.slice(-1)) && /^\w/.test(rest)) {
    return new Mistake('syntax error: a semicolon or a bracket is missing', placeOf(before.length - 1));
  }
  const codePoint = rest.codePointAt(0)!;
  const shown =
    codePoint > 32 && codePoint < 127
      ? `\`${/^.{1,30}/.exec(rest)![0].trim()}\``
      : `the character U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  return new Mistake(`syntax error at ${shown}`, placeOf(at));
}

/** Parses the statements of one scenario. The last may lack its semicolon. */
function parseSteps(stretch: string, offset: number, imports: Import[]): ParsedStep[] {
  const written = stretch.trimEnd();
  const source = spaceTypeArguments(`${written};`, offset);
  let program: SyntaxNode;
  try {
    program = strictParser.parse(source.code).topNode;
  } catch (error) {
    throw syntaxError(source, error);
  }
  const lowering = new Lowering(source);
  const steps: ParsedStep[] = [];
  for (const node of partsOf(program)) {
    if (node.name === 'ImportDeclaration') {
      imports.push(lowering.import(node));
      continue;
    }
    const [label, body = node] = node.name === 'LabeledStatement' ? partsOf(node) : [];
    if (!STEPS.has(body.name)) throw lowering.outside(body);
    const span = { from: source.placeOf(node.from), to: Math.min(source.placeOf(node.to), offset + written.length) };
    steps.push({ ...span, statement: lowering.statement(body), label: label && lowering.text(label) });
  }
  return steps;
}

function attachComments(text: string, steps: ParsedStep[], comments: Comment[]): void {
  const byEnd = new Map(steps.map((step) => [step.to, step]));
  for (const comment of comments) {
    let end = comment.from;
    while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
    const step = byEnd.get(end);
    if (step) {
      step.comment = comment;
      if (isExpectation(comment.text)) step.expectation = parseExpectation(comment.text, comment.from);
    } else if (/^(=>|throws )/.test(comment.text) && isExpectation(comment.text)) {
      throw new Mistake('an outcome must stand right after its statement, on the line where that ends', comment.from);
    }
  }
}

/** The number on a `// name: 21` line among the comments. */
function setting(comments: Comment[], name: string): (Comment & { value: number }) | undefined {
  const pattern = new RegExp(`^${name}\\s*:\\s*(?:jdk\\s*)?(\\d+)$`, 'i');
  const comment = comments.find(({ text }) => pattern.test(text));
  return comment && { ...comment, value: Number(pattern.exec(comment.text)![1]) };
}

export function parseFile(text: string): ParsedFile {
  const { code, comments } = separateComments(text);
  const format = setting(comments, 'format');
  if (format && format.value > FORMAT_VERSION) {
    throw new Mistake(
      `this file is in format ${format.value}, and this release reads up to ${FORMAT_VERSION}. Upgrade juc-ts`,
      format.from,
    );
  }
  const sections = [{ title: '', at: 0, comments: [] as Comment[] }];
  for (const comment of comments) {
    const title = /^scenario\s*:\s*(.*)/is.exec(comment.text)?.[1];
    if (title === undefined) sections[sections.length - 1].comments.push(comment);
    else sections.push({ title, at: comment.from, comments: [] });
  }
  const imports: Import[] = [];
  const sinceOfFile = setting(sections[0].comments, 'since');
  const scenarios = sections.map(({ title, at, comments }, index) => {
    const steps = parseSteps(code.slice(at, sections[index + 1]?.at), at, imports);
    attachComments(text, steps, comments);
    return {
      title,
      at: title ? at : (steps[0]?.from ?? at),
      since: (setting(comments, 'since') ?? sinceOfFile)?.value,
      steps,
    };
  });
  return { imports, scenarios: scenarios.filter(({ steps }) => steps.length > 0) };
}
