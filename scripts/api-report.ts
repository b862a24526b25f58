// Writes a report of each entry's public API from dist/ into api/. With --check, fails if a report is out of date.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, root } from './paths.js';

const work = join(root, 'temp/api');

/** Copies dist/, with the core installed as a package, so that the other entries' reports import it and do not repeat it. */
function prepareDeclarations(): void {
  rmSync(work, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(work, 'node_modules/nixie-ui', name), { recursive: true });
  }
  cpSync(join(root, 'dist'), join(work, 'dist'), { recursive: true });
  writeFileSync(join(work, 'package.json'), '{ "name": "nixie", "type": "module" }');
  for (const name of readdirSync(join(work, 'dist'), { recursive: true, encoding: 'utf8' })) {
    if (!/^(widgets|testing).*\.d\.ts$/.test(name)) continue;
    const path = join(work, 'dist', name);
    const core = `${'../'.repeat(name.split(/[\\/]/).length - 1)}index.js`;
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(core, 'nixie-ui'));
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
