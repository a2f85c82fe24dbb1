// The second half of `npm run docs`: builds the site into site/. A warning fails it.
import { packagePath } from '../../conformance/package-root.js';
import { entryPoints } from '../reference/extract.js';
import { addProof } from './proof.js';

const PAGES = [
  'porting',
  'verifying',
  'lookup',
  'parity',
  'differences',
  'threads',
  'streams',
  'scenarios',
  'guava',
  'speed',
  'architecture',
];

async function buildSite(): Promise<boolean> {
  const typedoc = await import('typedoc');
  const entries = entryPoints();
  const application = await typedoc.Application.bootstrapWithPlugins({
    name: 'juc-ts',
    entryPoints: [...entries.values()],
    tsconfig: packagePath('tsconfig.types.json'),
    skipErrorChecking: true,
    readme: packagePath('README.md'),
    projectDocuments: PAGES.map((name) => packagePath('docs', `${name}.md`)),
    sort: ['documents-first', 'kind', 'instance-first', 'alphabetical-ignoring-documents'],
    sortEntryPoints: false,
    // The bases behind the public classes are no API. Their members are shown as each class's own.
    validation: { notExported: false },
    excludeExternals: true,
    excludeInternal: true,
    disableSources: true,
    includeHierarchySummary: false,
    highlightLanguages: ['typescript', 'javascript', 'java', 'bash', 'json'],
    visibilityFilters: { protected: true, inherited: true },
    customCss: packagePath('tools', 'site', 'site.css'),
    headings: { readme: false },
    hideGenerator: true,
  });
  const project = await application.convert();
  if (!project) return false;
  // The modules come in the order of the entry points.
  const names = [...entries.keys()];
  project.children?.forEach((module, index) => {
    module.name = names[index].replaceAll('/', '.');
  });
  for (const page of project.documents ?? []) {
    const [first] = page.content;
    page.name = /^# (.*)/.exec(first.text)?.[1] ?? page.name;
  }
  addProof(typedoc, project);
  application.validate(project);
  await application.generateDocs(project, packagePath('site'));
  return !application.logger.hasErrors() && !application.logger.hasWarnings();
}

void buildSite().then((isClean) => (process.exitCode = isClean ? 0 : 1));
