/**
 * Installs genrgens in each documented way, in a temporary folder, and generates sequences with it. Arguments
 * pick the checks whose names hold one of them: `npm run check:install -- git`.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandChecks } from './command-checks.js';
import { libraryChecks } from './library-checks.js';
import { packageChecks } from './package-checks.js';
import { pluginChecks } from './plugin-checks.js';
import { packAll } from './tarballs.js';

const wanted = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'genrgens-install-'));
let passed = 0;
let failed = 0;

async function attempt(name: string, check: () => unknown): Promise<void> {
  try {
    await check();
    passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n${error instanceof Error ? error.message : String(error)}`);
  }
}

try {
  const tarballs = packAll(join(scratch, 'tarballs'));
  for (const group of [packageChecks, libraryChecks, pluginChecks, commandChecks]) {
    for (const [name, check] of Object.entries(group(scratch, tarballs))) {
      if (wanted.length === 0 || wanted.some((word) => name.includes(word))) await attempt(name, check);
    }
  }
} catch (error) {
  await attempt('packing', () => Promise.reject(error));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`install: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
