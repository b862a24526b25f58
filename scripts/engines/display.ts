import { spawnSync } from 'node:child_process';

/** On Linux with no display, runs this script again under a virtual one, and exits with its status. */
export function ensureDisplay(): void {
  if (process.platform !== 'linux' || process.env.DISPLAY) return;
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const options = ['--auto-servernum', '--server-args=-screen 0 1600x1000x24'];
  const { status, error } = spawnSync('xvfb-run', [...options, ...command], { stdio: 'inherit' });
  if (error) throw new Error('This browser needs a display. Install xvfb.', { cause: error });
  process.exit(status ?? 1);
}
