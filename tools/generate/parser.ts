import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ANTLR = fileURLToPath(new URL('../../node_modules/antlr-ng/dist/cli/runner.js', import.meta.url));

/** antlr-ng builds a recogniser's tables when it is imported. A command that needs none should not wait for them. */
function deferTables(code: string): string {
  const eager = /private static readonly decisionsToDFA = (.*);/;
  if (!eager.test(code)) throw new Error('antlr-ng has changed the way it declares decisionsToDFA');
  return code.replace(
    eager,
    'private static dfas;\n    private static get decisionsToDFA() { return (this.dfas ??= $1); }',
  );
}

/** Turns `Name.g4` into `NameLexer.ts` and `NameParser.ts`. */
export function generateParser(grammar: string, output: string): void {
  const name = basename(grammar, '.g4');
  const flags = ['-Dlanguage=TypeScript', '--generate-listener', 'false', '-o', resolve(output)];
  const report = execFileSync(process.execPath, [ANTLR, ...flags, '--', basename(grammar)], {
    cwd: dirname(grammar),
    encoding: 'utf8',
  });
  for (const part of ['Lexer', 'Parser']) {
    const file = join(output, `${name}${part}.ts`);
    // antlr-ng exits 0 on an error in the grammar, and writes nothing.
    if (!existsSync(file)) throw new Error(`antlr-ng rejected ${grammar}\n${report}`);
    writeFileSync(file, `// @ts-nocheck\n${deferTables(readFileSync(file, 'utf8'))}`);
  }
  for (const file of readdirSync(output)) if (!file.endsWith('.ts')) rmSync(join(output, file));
}
