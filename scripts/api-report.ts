// Writes a report of each entry's public API from dist/ into api/. With --check, fails if a report is out of date.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addOns, entries } from './entries.js';
import { root } from './paths.js';

const work = join(root, 'temp/api');

/** Copies dist/, and installs it as a package too, so that an entry's report imports the others and does not repeat them. */
function prepareDeclarations(): void {
  rmSync(work, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(work, 'node_modules/nixie-ui', name), { recursive: true });
  }
  cpSync(join(root, 'dist'), join(work, 'dist'), { recursive: true });
  writeFileSync(join(work, 'package.json'), '{ "name": "nixie", "type": "module" }');
  for (const name of readdirSync(join(work, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const parts = name.split(/[\\/]/);
    if (!addOns.includes(parts[0]) || !name.endsWith('.d.ts')) continue;
    const path = join(work, 'dist', name);
    const up = '../'.repeat(parts.length - 1);
    let text = readFileSync(path, 'utf8');
    for (const [entry, file] of Object.entries(entries)) text = text.replaceAll(`${up}${file}.js`, entry);
    writeFileSync(path, text);
  }
}

function report(name: string, entry: string): boolean {
  const main = join(work, `dist/${entry}.d.ts`);
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, types: [] };
  const quiet = { logLevel: ExtractorLogLevel.None };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(work, 'package.json'),
    configObject: {
      projectFolder: work,
      mainEntryPointFilePath: main,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [main] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name.replace('/', '-'),
        reportFolder: join(root, 'api'),
        reportTempFolder: work,
      },
      // typedoc judges the doc comments.
      messages: { extractorMessageReporting: { default: quiet }, tsdocMessageReporting: { default: quiet } },
    },
  });
  const checking = process.argv.includes('--check');
  return Extractor.invoke(config, { localBuild: !checking, printApiReportDiff: checking }).succeeded;
}

prepareDeclarations();
mkdirSync(join(root, 'api'), { recursive: true });
const results = Object.entries(entries).map(([name, entry]) => report(name, entry));
if (results.includes(false)) {
  console.error(
    'The public API differs from api/. If that is meant, run `npm run api` and commit the reports.',
  );
  process.exitCode = 1;
}
