import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Checks, createProject, ROOT, run, USER_ENV } from './project.js';
import type { Tarballs } from './tarballs.js';

const LONGEST_SERVING_MS = 60_000;

/** Installs as the docs say, but under a prefix of its own. Returns the folder of the commands. */
export function installGlobally(scratch: string, source: string): string {
  const prefix = mkdtempSync(join(scratch, 'prefix-'));
  run(scratch, 'npm', 'install', '--global', '--install-links', '--prefix', prefix, source);
  return join(prefix, 'bin');
}

/** The git URL of a repository that holds the checkout as it is now, committed or not. */
function snapshot(scratch: string): string {
  const repository = mkdtempSync(join(scratch, 'repository-'));
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]): string =>
    run(ROOT, 'git', `--git-dir=${repository}`, ...settings.flatMap((setting) => ['-c', setting]), ...args);
  git('init', '--bare');
  git('--work-tree=.', 'add', '--all');
  git('--work-tree=.', 'commit', '--no-verify', '--message=Snapshot');
  return `git+${pathToFileURL(repository).href}`;
}

async function checkWorkbench(command: string, cwd: string): Promise<void> {
  const server = spawn(command, ['ui', '--port', '0', '--no-open'], {
    cwd,
    env: USER_ENV,
    timeout: LONGEST_SERVING_MS,
  });
  try {
    const address = await new Promise<string>((resolve, reject) => {
      let printed = '';
      const read = (chunk: Buffer): void => {
        const found = /http:\/\/(127\.0\.0\.1|localhost):\d+\//.exec((printed += chunk.toString()));
        if (found) resolve(found[0]);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('error', reject).on('close', () => reject(new Error(`genrgens ui ended:\n${printed}`)));
    });
    const page = await (await fetch(address)).text();
    const script =
      /<script[^>]* src="(\.?\/\w[^"]*)"/.exec(page)?.[1] ?? assert.fail('the page has no script');
    assert.equal((await fetch(new URL(script, address))).status, 200);
  } finally {
    server.kill();
  }
}

/** Trains, generates from a model that holds other types, on threads, and opens the workbench. */
async function checkCommands(bin: string, cwd: string): Promise<void> {
  const genrgens = join(bin, 'genrgens');
  copyFileSync(join(ROOT, 'examples', 'markov', 'ecoli-fragment.fa'), join(cwd, 'genome.fa'));
  run(cwd, join(bin, 'buildmarkov'), '-o', '2', 'genome.fa', '-d', 'genome.ggd');
  assert.match(run(cwd, genrgens, 'genome.ggd', '-size', '50', '-nb', '3'), /^([ACGT]{50}\n){3}$/);

  cpSync(join(ROOT, 'examples', 'master'), cwd, { recursive: true });
  const request = ['gene.ggd', '-size', '7', '-nb', '100', '--seed', '1'];
  const genes = run(cwd, genrgens, ...request, '--threads', '2');
  assert.match(genes, /^([ACGT]{100,}\n){100}$/);
  assert.equal(
    genes,
    run(cwd, process.execPath, join(ROOT, 'apps', 'cli', 'dist', 'genrgens.js'), ...request),
  );
  await checkWorkbench(genrgens, cwd);
}

export function commandChecks(scratch: string, tarballs: Tarballs): Checks {
  const inProject = (source: string): Promise<void> => {
    const project = createProject(scratch, source);
    return checkCommands(join(project, 'node_modules', '.bin'), project);
  };
  return {
    'npm start prints FASTA'() {
      assert.match(run(ROOT, 'npm', 'start', '--silent'), /^(>.+\n([ACGT]+\n)+)+$/);
    },
    'the commands install from their tarball': () => inProject(tarballs.get('cli')!.path),
    'the commands install in a project from the git URL': () => inProject(snapshot(scratch)),
    'the commands install globally from the git URL': () =>
      checkCommands(installGlobally(scratch, snapshot(scratch)), createProject(scratch)),
  };
}
