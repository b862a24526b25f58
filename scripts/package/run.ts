import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../paths.js';

/** A command from the checkout's packages. */
export const tool = (name: string): string => join(root, 'node_modules/.bin', name);

/** Runs a command to its end. Its output is returned, and shown only if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout + stderr;
}

/** Type-checks files of a project, and the declarations that they import. */
export function compile(project: string, ...args: string[]): void {
  run(project, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', ...args);
}
