import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, tool } from './project.js';

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly exports?: Record<string, { types?: string }>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export interface Tarball {
  readonly path: string;
  /** The package.json inside it. */
  readonly manifest: Manifest;
}

/** By name, without the scope. */
export type Tarballs = ReadonlyMap<string, Tarball>;

export const SCOPE = '@genrgens/';

/** Packs every public package of the workspace, which must be built. */
export function packAll(destination: string): Tarballs {
  const tarballs = new Map<string, Tarball>();
  for (const parent of ['packages', 'apps']) {
    for (const name of readdirSync(join(ROOT, parent))) {
      const folder = join(ROOT, parent, name);
      if ((JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest).private) continue;
      const path = join(destination, `${name}.tgz`);
      run(folder, tool('pnpm'), 'pack', '--out', path);
      const manifest = JSON.parse(run(folder, 'tar', '-xzOf', path, 'package/package.json')) as Manifest;
      tarballs.set(name, { path, manifest });
    }
  }
  return tarballs;
}

/** The paths of a package's tarball, and of those of ours that it needs. */
export function withDependencies(tarballs: Tarballs, name: string): string[] {
  const { path, manifest } = tarballs.get(name)!;
  const needed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    .filter((other) => other.startsWith(SCOPE))
    .flatMap((other) => withDependencies(tarballs, other.slice(SCOPE.length)));
  return [...new Set([...needed, path])];
}
