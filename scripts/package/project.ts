import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../paths.js';

/** An empty project in temp/, in which `nixie-ui` is dist/ as it is. It also sees the checkout's other packages. */
export function linkedProject(name: string): string {
  const project = join(root, 'temp', name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(root, join(project, 'node_modules/nixie-ui'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  // Without one, tools would find the checkout's, which leads `nixie-ui` to the source.
  const compilerOptions = { target: 'es2023', module: 'preserve', strict: true, noEmit: true };
  const config = {
    compilerOptions: { ...compilerOptions, types: ['node', 'vite/client'], skipLibCheck: true },
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  return project;
}
