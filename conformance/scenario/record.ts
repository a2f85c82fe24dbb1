// Writing the JDK's outcomes beside their steps. Nothing else in the file changes.
import { REFERENCE_VERSION } from '../jvm/jdks.js';
import { outcomesAgree } from '../outcome.js';
import type { Step } from '../program.js';
import { formatExpectation, type Expectation } from './expectation.js';
import type { ParsedStep } from './parse.js';

/** A step, and what each JDK that ran it did, newest first. */
export interface Recording {
  readonly parsed: ParsedStep;
  readonly step: Step;
  readonly outcomes: readonly { version: number; outcome: string }[];
}

/** An outcome as a file has it: without the texts of the JVM, and without the value of a declaration. */
function written(outcome: string, { parsed, step }: Recording): string {
  const showsValue = !step.quiet || parsed.expectation?.outcome?.startsWith('=>') || outcome.includes(' resumes');
  return !showsValue && outcome.startsWith('=>')
    ? 'completes'
    : outcome.replace(/(throws \w+): <JVM text>(?=;|$)/g, '$1');
}

function updated(recording: Recording): Expectation {
  const { expectation, comment } = recording.parsed;
  const versions = new Map(expectation?.versions);
  let outcome = expectation?.outcome;
  for (const [index, run] of recording.outcomes.entries()) {
    const text = written(run.outcome, recording);
    // An older JDK alone does not overrule the reference's outcome where the file already tells them apart.
    const leads = index === 0 && (run.version >= REFERENCE_VERSION || !versions.has(run.version));
    if (leads) outcome = text;
    if (outcomesAgree(outcome ?? 'completes', text) && outcomesAgree(text, outcome ?? 'completes'))
      versions.delete(run.version);
    else versions.set(run.version, text);
  }
  const note = expectation ? expectation.note : comment?.text && `// ${comment.text}`;
  return { outcome: outcome === 'completes' ? undefined : outcome, versions, differs: expectation?.differs, note };
}

/** The file's text with these outcomes in it. The recordings are in the order of the file. */
export function withRecordings(text: string, recordings: readonly Recording[]): string {
  let result = '';
  let copied = 0;
  const endsLine = /[ \t]*(?:\r|\n|$)/y;
  for (const recording of recordings) {
    if (recording.outcomes.length === 0) continue;
    const { to, expectation } = recording.parsed;
    // A remark in a block comment stays as it is, after the outcome.
    const isBlockRemark = !expectation && text.startsWith('/*', recording.parsed.comment?.from ?? text.length);
    const comment = isBlockRemark ? undefined : recording.parsed.comment;
    const next = updated({ ...recording, parsed: { ...recording.parsed, comment } });
    if (!expectation && next.outcome === undefined && next.versions.size === 0) continue;

    const body = formatExpectation(next);
    const end = comment?.to ?? to;
    endsLine.lastIndex = end;
    const fresh = endsLine.test(text) ? `// ${body}` : `/* ${body} */`;
    result += text.slice(copied, body && comment ? comment.from : to) + (body && (comment ? fresh : ` ${fresh}`));
    copied = end;
  }
  return result + text.slice(copied);
}
