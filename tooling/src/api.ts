// Usage: api.ts [--write]. Compares the declarations that would be published with the reports in api/, or rewrites those.
import { cp, mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { buildInto, publishablePackages, root, type Package } from './packages.ts';

const { write = false } = parseArgs({ options: { write: { type: 'boolean' } } }).values;
const CORE = '@semantic-mocking/abstractions';
const reportFolder = join(root, 'api');

interface Entry {
  readonly of: Package;
  readonly stage: string;
  readonly declarations: string;
  readonly report: string;
}

function entriesOf(published: Package, stage: string): Entry[] {
  return Object.entries(published.manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    const specifier = published.manifest.name + subpath.slice(1);
    const report = `${specifier.split('/').slice(1).join('-')}.api.md`;
    return { of: published, stage, declarations: join(stage, target.import.types), report };
  });
}

function extract(entry: Entry): boolean {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    paths: { [CORE]: [join(entry.stage, 'node_modules', CORE, 'index.d.mts')] },
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.of.folder, 'package.json'),
    configObject: {
      projectFolder: entry.of.folder,
      mainEntryPointFilePath: entry.declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: [entry.declarations], compilerOptions } },
      apiReport: {
        enabled: true,
        reportFileName: entry.report,
        reportFolder,
        reportTempFolder: entry.stage,
        // A type that is not exported by name still breaks users when it changes.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
  return Extractor.invoke(config, {
    localBuild: write,
    printApiReportDiff: !write,
    messageCallback(message) {
      if (message.logLevel === ExtractorLogLevel.Info) message.handled = true;
    },
  }).succeeded;
}

const stages = new Map<string, string>();
try {
  const entries: Entry[] = [];
  for (const published of publishablePackages()) {
    // Inside the package, where its declarations find those of its engine.
    const stage = await mkdtemp(join(published.folder, '.api-'));
    stages.set(published.manifest.name, stage);
    await buildInto(stage, published);
    entries.push(...entriesOf(published, stage));
  }
  // Only from node_modules does the core count as external, and stay out of the other packages' reports.
  for (const [name, stage] of stages) {
    if (name !== CORE)
      await cp(join(stages.get(CORE)!, 'dist'), join(stage, 'node_modules', CORE), { recursive: true });
  }

  await mkdir(reportFolder, { recursive: true });
  const orphans = (await readdir(reportFolder)).filter(
    name => !entries.some(({ report }) => report === name),
  );
  if (write) await Promise.all(orphans.map(name => rm(join(reportFolder, name))));
  const failed = entries.filter(entry => !extract(entry)).map(({ report }) => report);
  const differing = write ? failed : [...failed, ...orphans];
  if (differing.length > 0) {
    console.error(`The public API differs from ${differing.join(', ')}. If that is meant, run: npm run api`);
    process.exitCode = 1;
  }
} finally {
  await Promise.all([...stages.values()].map(stage => rm(stage, { recursive: true, force: true })));
}
