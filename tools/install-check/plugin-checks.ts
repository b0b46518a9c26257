import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installGlobally } from './command-checks.js';
import { type Checks, compileStrictly, createProject, ROOT, run } from './project.js';
import type { Tarballs } from './tarballs.js';

const PLUGIN = 'genrgens-plugin-jaspar';
const MODELS = join('node_modules', PLUGIN, 'models');
const SITE = '[ACGT]GA[CT][ACGT]{2}';

function copyPlugin(scratch: string): string {
  const folder = createProject(scratch);
  const filter = (path: string): boolean => !path.endsWith('node_modules');
  cpSync(join(ROOT, 'examples', 'plugin-jaspar'), folder, { recursive: true, filter });
  return folder;
}

function checkWithCommand(scratch: string, cli: string, ...beside: string[]): void {
  const source = copyPlugin(scratch);
  const project = createProject(scratch, join(source, run(source, 'npm', 'pack').trim()), ...beside);
  const command = join(installGlobally(scratch, cli), 'genrgens');
  const genrgens = (...args: string[]): string => run(project, command, '--plugin', PLUGIN, ...args);
  const request = ['-nb', '200', '--seed', '1'];

  assert.match(genrgens('--help'), /--strand/);
  const site = [join(MODELS, 'gata.jaspar'), '-size', '6', ...request];
  assert.match(genrgens(...site), new RegExp(`^(${SITE}\n){200}$`));
  assert.match(genrgens(...site, '--strand', 'reverse'), /^([ACGT]{3}TC[ACGT]\n){200}$/);
  const enhancer = [join(MODELS, 'enhancer.ggd'), '-size', '3', ...request];
  const enhancers = genrgens(...enhancer, '--threads', '1');
  assert.match(enhancers, new RegExp(`^(${SITE}[acgt]{4,12}${SITE}\n){200}$`));
  assert.equal(genrgens(...enhancer, '--threads', '2'), enhancers);
  assert.throws(() => genrgens(site[0], '-size', '7'), /gata\.jaspar:1:\d+: the model has no word of size 7/);
}

export function pluginChecks(scratch: string, tarballs: Tarballs): Checks {
  const core = tarballs.get('core')!.path;
  const cli = tarballs.get('cli')!.path;
  return {
    'the JASPAR plugin type-checks and passes its tests against the tarball of core'() {
      const folder = copyPlugin(scratch);
      run(folder, 'npm', 'install', '--prefer-offline', '--save-dev', core);
      compileStrictly(folder, '--checkJs', '--noEmit', join('src', 'index.js'));
      assert.match(run(folder, 'npm', 'test'), /pass [1-9]/);
    },
    'the JASPAR plugin, with its own core, works with a command installed elsewhere': () =>
      checkWithCommand(scratch, cli, core),
    'the JASPAR plugin, with no core, borrows that of the command': () => checkWithCommand(scratch, cli),
  };
}
