import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { type Checks, compileStrictly, createProject, run } from './project.js';
import { SCOPE, type Tarballs, withDependencies } from './tarballs.js';

/** For each model package, a model and its words of size 4. MASTER's sub-models are of the program's own type. */
const MODELS: Record<string, { text: string; words: string[] }> = {
  markov: {
    text: 'TYPE = MARKOV ORDER = 1 SYMBOLS = LETTERS FREQUENCIES = AC 1 CA 1',
    words: ['ACAC', 'CACA'],
  },
  grammar: { text: 'TYPE = GRAMMAR SYMBOLS = LETTERS RULES = S -> (S)S ; S -> ;', words: ['(())', '()()'] },
  rational: {
    text: 'TYPE = RATIONAL LANGUAGE = RATIONAL SYMBOLS = LETTERS EXPRESSION = A*(C|G)',
    words: ['AAAC', 'AAAG'],
  },
  master: {
    text: 'TYPE = MASTER SYMBOLS = LETTERS MAINFILE = "main" WHERE x : "part" SIZE = length / 2',
    words: ['xxxxxxxx'],
  },
};

/** Valid as JavaScript and as TypeScript. It imports the model package only for its registration. */
function program(name: string): string {
  return `
    import { defaultRegistry, generate, loadModel } from '${SCOPE}core';
    import '${SCOPE}${name}';

    defaultRegistry.register({
      types: ['CONSTANT'],
      clauses: [],
      createModel: () => ({
        symbols: ['x'],
        spacing: 'LETTERS',
        sampler: () => ({ prepare() {}, draw: (size) => [new Uint8Array(size)] }),
      }),
    });
    const model = loadModel(${JSON.stringify(MODELS[name].text)}, {
      loader: (name) => [{ name, read: () => 'TYPE = CONSTANT' }],
    });
    const words = generate(model, { size: 4, count: 50, seed: 1 }).map((word) => word.trim());
    console.log(JSON.stringify([...new Set(words)].sort()));`;
}

function modelChecks(scratch: string, tarballs: Tarballs, name: string): Checks {
  let installed: string | undefined;
  const project = (): string => (installed ??= createProject(scratch, ...withDependencies(tarballs, name)));
  const generates = (file: string): void =>
    assert.deepEqual(JSON.parse(run(project(), process.execPath, file)), MODELS[name].words);
  return {
    [`${name} installs with no other model package, and runs from JavaScript`]() {
      const models = readdirSync(join(project(), 'node_modules', SCOPE)).filter((other) => other in MODELS);
      assert.deepEqual(models, [name]);
      writeFileSync(join(project(), 'plain.js'), program(name));
      generates('plain.js');
    },
    [`${name} runs from strict TypeScript`]() {
      const misuse = `\n// @ts-expect-error\nexport const misuse = () => generate(model, { size: 'four' });`;
      const typed = `\nimport { ${name}Plugin } from '${SCOPE}${name}';\n${name}Plugin.types satisfies readonly string[];`;
      writeFileSync(join(project(), 'typed.ts'), program(name) + typed + misuse);
      compileStrictly(project(), 'typed.ts');
      generates('typed.js');
    },
    [`${name} stays registered in a tree-shaken browser bundle`]() {
      buildSync({
        stdin: { contents: program(name), resolveDir: project() },
        outfile: join(project(), 'bundle.js'),
        bundle: true,
        minify: true,
        platform: 'browser',
        format: 'esm',
      });
      generates('bundle.js');
    },
  };
}

function checkImports(scratch: string, tarballs: Tarballs, name: string): void {
  const project = createProject(scratch, ...withDependencies(tarballs, name));
  const lines = Object.keys(tarballs.get(name)!.manifest.exports!).map(
    (entry, index) => `export * as entry${index} from '${SCOPE}${name}${entry.slice(1)}';\n`,
  );
  writeFileSync(join(project, 'entries.ts'), lines.join(''));
  compileStrictly(project, '--skipLibCheck', 'entries.ts');
  run(project, process.execPath, 'entries.js');
}

export function libraryChecks(scratch: string, tarballs: Tarballs): Checks {
  const checks: Checks = {};
  for (const [name, { manifest }] of tarballs) {
    if (name in MODELS) Object.assign(checks, modelChecks(scratch, tarballs, name));
    else if (manifest.exports) {
      checks[`${name} installs, and its entry points load`] = () => checkImports(scratch, tarballs, name);
    }
  }
  return checks;
}
