import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { type Checks, run, tool } from './project.js';
import type { Tarball, Tarballs } from './tarballs.js';

function checkTarball(scratch: string, { path, manifest }: Tarball): void {
  run(scratch, tool('publint'), 'run', path, '--strict');
  const files = run(scratch, 'tar', '-tzf', path).split('\n');
  const types = Object.entries(manifest.exports ?? {}).map(
    ([entry, { types }]) => types ?? assert.fail(`the export ${entry} has no types`),
  );
  for (const file of ['README.md', 'LICENSE', ...types]) {
    assert(files.includes(posix.join('package', file)), `${file} is not in the tarball`);
  }
  assert.doesNotMatch(JSON.stringify(manifest), /workspace:/);
}

export function packageChecks(scratch: string, tarballs: Tarballs): Checks {
  return Object.fromEntries(
    [...tarballs].map(([name, tarball]) => [
      `the tarball of ${name} passes publint, with types, README and licence`,
      () => checkTarball(scratch, tarball),
    ]),
  );
}
