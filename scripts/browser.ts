import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALL_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FLAGS = [
  // WebGL 2 in software, so that results are the same with and without a GPU.
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-accelerated-2d-canvas',
  '--disable-gpu-compositing',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export interface LaunchOptions {
  executablePath: string;
  args: string[];
  env?: Record<string, string | undefined>;
}

/** Playwright's options for the Chromium in `CHROME_PATH`, else the system's, else the one from npm. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const chosen = process.env.CHROME_PATH;
  if (chosen === 'bundled') return bundledChromium();
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => COMMANDS.map((c) => join(dir, c)));
  const executablePath = chosen || [...onPath, ...INSTALL_PATHS].find((path) => existsSync(path));
  return executablePath ? { executablePath, args: FLAGS } : bundledChromium();
}

async function bundledChromium(): Promise<LaunchOptions> {
  if (process.platform !== 'linux') throw new Error('No Chrome found. Install it, or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks its copy of NSS only on AWS Lambda, but a bare Linux lacks it too.
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve('@sparticuz/chromium'));
  const { inflate } = await import(pathToFileURL(join(folder, '../esm/lambdafs.js')).href);
  await inflate(join(folder, '../../bin/al2023.tar.br'));
  const libraries = [process.env.LD_LIBRARY_PATH, join(tmpdir(), 'al2023/lib')]
    .filter(Boolean)
    .join(delimiter);
  const fonts = existsSync('/etc/fonts') ? {} : { FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, args: FLAGS, env: { ...process.env, ...fonts, LD_LIBRARY_PATH: libraries } };
}
