/** Runs the rows named on the command line, or all. With `--write`, it puts the results in docs/benchmark.md. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { chart } from './chart.js';
import { measure } from './measure.js';
import { line, report, type Result } from './report.js';
import { type Row, ROWS } from './rows.js';
import { requirePeers, ROOT } from './workspace.js';

function run(row: Row): Result {
  const ours = measure(row.ours(1));
  const peer = row.peer && measure(row.peer.command);
  if (!row.growth) return { row, ours, peer };
  const [small, large] = row.growth === 'up' ? [ours, measure(row.ours(10))] : [measure(row.ours(0.1)), ours];
  return {
    row,
    ours,
    peer,
    growth: { seconds: large.seconds / small.seconds, megabytes: large.megabytes / small.megabytes },
  };
}

async function write(results: readonly Result[]): Promise<void> {
  const page = `${ROOT}docs/benchmark.md`;
  const text = readFileSync(page, 'utf8').replace(
    /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/,
    `\n\n${report(results)}\n\n`,
  );
  writeFileSync(page, await format(text, { parser: 'markdown' }));
  writeFileSync(`${ROOT}docs/images/benchmark.svg`, chart(results));
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const names = ROWS.map(({ name }) => name);
if (positionals.some((name) => !names.includes(name))) throw new Error(`The rows are: ${names.join(', ')}`);
if (values.write && positionals.length > 0) throw new Error('--write needs every row');
requirePeers();

const folder = mkdtempSync(join(tmpdir(), 'genrgens-benchmark-'));
process.chdir(folder);
try {
  const results = ROWS.filter(({ name }) => positionals.length === 0 || positionals.includes(name)).map(
    (row) => {
      const result = run(row);
      console.error(line(result));
      return result;
    },
  );
  console.log(report(results));
  if (values.write) await write(results);
} finally {
  process.chdir(ROOT);
  rmSync(folder, { recursive: true });
}
