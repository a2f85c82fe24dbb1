// A step of the build: writes dist/reference.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildCatalog } from './catalog.js';
import { referencePath } from './declarations.js';
import type { IndexEntry } from './entries.js';
import { extractDeclarations } from './extract.js';

function write(name: string, data: unknown): void {
  writeFileSync(referencePath(`${name}.json`), JSON.stringify(data));
}

const declarations = extractDeclarations();
const { types, marks } = buildCatalog(declarations);
rmSync(referencePath(), { recursive: true, force: true });
mkdirSync(referencePath('types'), { recursive: true });
write('declarations', declarations);
write('marks', marks);
write(
  'index',
  types.map((type): IndexEntry => {
    const { name, javaName, port, members } = type;
    const file = `types/${javaName ?? name}`;
    write(file, type);
    return { name, javaName, file, present: !!port, members: [...new Set(members.map((member) => member.name))] };
  }),
);
