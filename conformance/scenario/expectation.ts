// The comment beside a step: what the JDK did, what older JDKs do instead, and why the port means to differ.
//
//   => true | jdk 17: throws IllegalStateException: "text" | differs: the reason // a note of the author's
import { parseOutcome } from '../outcome.js';
import { Mistake } from './syntax.js';

export interface Expectation {
  /** The outcome on the reference JDK. */
  outcome?: string;
  /** The outcomes of the JDK versions that give another. */
  versions: Map<number, string>;
  /** Why the port differs here on purpose. */
  differs?: string;
  /** The author's own words, from their `//` on. */
  note?: string;
}

const OPENING =
  /^(=>|throws (\w+\.)*[A-Z][\w$]*\s*($|[:;|]|\/\/)|(blocks|completes)\s*($|[;|]|\/\/)|[\w$]+ resumes\s*($|[;|]|=>|throws |\/\/)|jdk \d+:|differs:)/;
const PIECE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|(?:^|\|)\s*differs:.*?(?=\s\/\/|$)|[^]/g;

/** Whether a comment's text is an expectation, rather than a remark. */
export function isExpectation(comment: string): boolean {
  return OPENING.test(comment);
}

export function parseExpectation(comment: string, at: number): Expectation {
  const expectation: Expectation = { versions: new Map() };
  const clauses = [''];
  for (const [piece] of comment.matchAll(PIECE)) {
    if (piece.startsWith('//')) expectation.note = piece;
    else if (piece.startsWith('|')) clauses.push(piece.slice(1));
    else clauses[clauses.length - 1] += piece;
  }
  for (const clause of clauses.map((text) => text.trim())) {
    if (clause.startsWith('differs:')) {
      expectation.differs = clause.slice('differs:'.length).trim();
      if (!expectation.differs) throw new Mistake('an intended difference needs its reason after "differs:"', at);
      continue;
    }
    const [, version, outcome] = /^(?:jdk (\d+):\s*)?(.*)/s.exec(clause)!;
    if (version) expectation.versions.set(Number(version), outcome);
    else expectation.outcome = outcome;
  }
  return expectation;
}

/** Throws unless each outcome in the expectation can be read. */
export function validateExpectation({ outcome, versions }: Expectation, at: number): void {
  for (const text of [...(outcome === undefined ? [] : [outcome]), ...versions.values()]) {
    if (!parseOutcome(text)) {
      throw new Mistake(
        `cannot read the outcome "${text}". A string takes double quotes; juc check --record writes it anew`,
        at,
      );
    }
  }
}

/** The comment's text; empty if there is nothing to say. */
export function formatExpectation({ outcome, versions, differs, note }: Expectation): string {
  const alternatives = [...versions]
    .sort(([left], [right]) => right - left)
    .map(([version, text]) => `jdk ${version}: ${text}`);
  const main = outcome ?? (alternatives.length > 0 ? 'completes' : undefined);
  const clauses = [main, ...alternatives, differs && `differs: ${differs}`].filter(Boolean).join(' | ');
  return clauses && note ? `${clauses} ${note}` : clauses || (note?.replace(/^\/\/\s*/, '') ?? '');
}
