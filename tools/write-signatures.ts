// `npm run signatures`: writes the signature table from the reference JDK. Run it after changing a fixture.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Jvm } from '../conformance/jvm/client.js';
import { findJdks, REFERENCE_VERSION } from '../conformance/jvm/jdks.js';
import { packagePath } from '../conformance/package-root.js';
import { FIXTURES, PORTED_PACKAGES, SIGNATURE_FOLDER } from '../conformance/typing/signatures.js';

async function writeSignatures(): Promise<void> {
  const jdk = findJdks().find(({ version }) => version === REFERENCE_VERSION);
  if (!jdk) throw new Error(`The table is written from JDK ${REFERENCE_VERSION}, which is not installed.`);
  const fixtures = readdirSync(packagePath('conformance/jvm/java/juc/fixtures')).map(
    (file) => `${FIXTURES}.${basename(file, '.java')}`,
  );
  const jvm = new Jvm(jdk);
  const signatures = await jvm
    .describe([...PORTED_PACKAGES.map((name) => `${name}.*`), ...fixtures])
    .finally(() => jvm.close());

  const files = new Map<string, string>();
  for (const signature of signatures) {
    const file = `${signature.name.replace(/\.[^.]*$/, '')}.jsonl`;
    files.set(file, `${files.get(file) ?? ''}${JSON.stringify(signature)}\n`);
  }
  mkdirSync(SIGNATURE_FOLDER, { recursive: true });
  for (const [file, text] of files) writeFileSync(join(SIGNATURE_FOLDER, file), text);
}

void writeSignatures();
