/** Writes `src/generated` of the package in the current folder, from its grammars and its kernels. */
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { generateKernel } from './kernel.js';
import { generateParser } from './parser.js';

const OUTPUT = join('src', 'generated');

function filesIn(folder: string, ending: string, recursive: boolean): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
for (const grammar of filesIn('src', '.g4', true)) generateParser(grammar, OUTPUT);
// A subfolder of `assembly` holds parts that the kernels import.
for (const kernel of filesIn('assembly', '.ts', false)) generateKernel(kernel, OUTPUT);
