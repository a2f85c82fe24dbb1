// Adds to TypeDoc's model what the catalog knows: a member's Java signature, the JDK's page and a recorded scenario.
import type * as TypeDoc from 'typedoc' with { 'resolution-mode': 'import' };
import { readEntry, readIndex, type MemberEntry, type TypeEntry } from '../reference/entries.js';
import { code } from './markdown.js';

type Parts = TypeDoc.CommentDisplayPart[];

function proofOf(forms: readonly MemberEntry[]): Parts {
  const lines = forms.map(({ java }) => `Java: ${code(java!.signature)} · [The JDK's page](<${java!.link}>)`);
  const [example] = forms.flatMap((form) => form.example ?? []).sort((left, right) => left.length - right.length);
  return [
    { kind: 'text', text: `\n\n${lines.join('\\\n')}\n\n` },
    ...(example ? [{ kind: 'code', text: `\`\`\`java\n${example}\n\`\`\`` } as const] : []),
  ];
}

/** The Java overloads that a signature with these parameters stands for. */
function formsFor(forms: MemberEntry[], parameters: TypeDoc.ParameterReflection[] = []): MemberEntry[] {
  const declared = parameters.filter(({ name }) => name !== 'this');
  const fewest = declared.filter(({ flags, defaultValue }) => !flags.isOptional && !flags.isRest && !defaultValue);
  const most = declared.some(({ flags }) => flags.isRest) ? Infinity : declared.length;
  const fitting = forms.filter(({ java }) => {
    const count = java!.parameters?.length ?? 0;
    return fewest.length <= count && count <= most;
  });
  return fitting.length > 0 ? fitting : forms;
}

export function addProof({ Comment, ReflectionKind }: typeof TypeDoc, project: TypeDoc.ProjectReflection): void {
  const types = new Map(readIndex().map((entry) => [entry.name, readEntry(entry)]));
  const append = (reflection: TypeDoc.Reflection, parts: Parts): void => {
    reflection.comment = reflection.comment?.clone() ?? new Comment();
    reflection.comment.summary.push(...parts);
  };
  const visit = (owner: TypeDoc.DeclarationReflection, type: TypeEntry | undefined): void => {
    if (!type) return;
    if (type.link) {
      const name = code(type.javaName!.replaceAll('$', '.'));
      append(owner, [{ kind: 'text', text: `\n\nJava: ${name} · [The JDK's page](<${type.link}>)` }]);
    }
    const literal = owner.type?.type === 'reflection' ? owner.type.declaration : undefined;
    for (const member of owner.children ?? literal?.children ?? []) {
      visit(member, types.get(`${type.name}.${member.name}`));
      const name = member.kindOf(ReflectionKind.Constructor) ? '<init>' : member.name;
      const forms = type.members.filter((one) => one.name === name && one.java && one.overloads.length > 0);
      if (forms.length === 0) continue;
      if (!member.signatures) append(member, proofOf(forms));
      for (const signature of member.signatures ?? [])
        append(signature, proofOf(formsFor(forms, signature.parameters)));
    }
  };
  for (const exported of (project.children ?? []).flatMap((module) => module.children ?? []))
    visit(exported, types.get(exported.name));
}
