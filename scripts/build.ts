// Builds the library into dist/. npm runs this as `prepare`, so a git URL installs as well as a tarball.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { arrowFunctions } from './arrow-functions.js';
import { buildCommonJs, buildForBrowsers } from './build-bundles.js';
import { buildModules, buildVendored } from './build-modules.js';
import { buildParts } from './build-parts.js';
import { buildTypes } from './build-types.js';
import { buildWebgl } from './build-webgl.js';
import { declaredFields } from './declared-fields.js';
import { licencesOf } from './licences.js';
import { dist, shortNamesFile } from './paths.js';
import { chooseShortNames, shortenNames } from './short-names.js';

await rm(dist, { recursive: true, force: true });
const { program, publicNames } = buildTypes();
const shortNames = chooseShortNames(program, publicNames);
const shorten = shortenNames(shortNames);
await buildModules([await buildParts(shorten), shorten, declaredFields, arrowFunctions(publicNames)]);
const chunks = [...(await buildVendored(shorten)), await buildWebgl({ write: true, plugins: [shorten] })];
chunks.push(...(await buildForBrowsers()), ...(await buildCommonJs()));
await writeFile(join(dist, 'THIRD-PARTY-LICENSES.md'), licencesOf(chunks));
await mkdir(dirname(shortNamesFile), { recursive: true });
await writeFile(shortNamesFile, JSON.stringify([...shortNames]));
