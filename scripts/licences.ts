import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputChunk } from 'rolldown';

export const LICENCE_BANNER = '/*! Includes other packages: see THIRD-PARTY-LICENSES.md in nixie-ui/dist. */';

/** The licence of every package that has code in the bundles, as Markdown. */
export function licencesOf(chunks: OutputChunk[]): string {
  const folders = chunks
    .flatMap(({ modules }) => Object.entries(modules))
    .filter(([, module]) => module.renderedLength > 0)
    .flatMap(([id]) => id.replaceAll('\\', '/').match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const sections = [...new Set(folders)].sort().map(licenceIn);
  return ['# Third-party licences', 'The bundles in this folder include these packages.', ...sections].join(
    '\n\n',
  );
}

function licenceIn(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : `${license}. Author: ${author?.name ?? author}.`;
  return `## ${name} ${version}\n\n\`\`\`text\n${text.trim()}\n\`\`\`\n`;
}
