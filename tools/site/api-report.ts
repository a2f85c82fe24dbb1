// The files of api/: every export and member, one entry point a file. A change to the public API shows as a diff there.
import type { DeclaredType } from '../reference/declarations.js';

function describe({ name, head, members }: DeclaredType): string {
  const lines = members.filter(({ inheritedFrom }) => !inheritedFrom).flatMap(({ overloads }) => overloads);
  const title = name.includes('.') ? `${head} // ${name}` : head;
  return [title, ...lines.map(({ text }) => `  ${text}`).sort()].join('\n');
}

/** The text of each file, by its path. */
export function apiReport(declarations: readonly DeclaredType[]): [path: string, text: string][] {
  return [...new Set(declarations.map(({ entry }) => entry))].map((entry) => {
    const types = declarations.filter((type) => type.entry === entry);
    const described = types.sort((left, right) => (left.name < right.name ? -1 : 1)).map(describe);
    const header = `// The public API of juc-ts/${entry}. npm run generate writes this file.`;
    return [`api/${entry.replaceAll('/', '.')}.txt`, `${[header, ...described].join('\n\n')}\n`];
  });
}
