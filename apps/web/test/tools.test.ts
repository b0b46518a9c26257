import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { browserTests, ROOT } from './browser.js';

const test = browserTests();
const GENOME = readFileSync(join(ROOT, 'examples/markov/ecoli-fragment.fa'), 'utf8');

test('a dropped FASTA file trains the model that buildmarkov writes', async (bench) => {
  await bench.drop('my genes.fa', GENOME);
  await bench.fill({ Order: '2', Phases: '3' });
  writeFileSync(join(bench.folder, 'my genes.fa'), GENOME);
  await bench.runCommand();
  await bench.button('Train').click();
  await bench.sees('Messages', /Trained on 30,000 letters of DNA/);

  const { name, bytes } = await bench.save('Save model');
  expect(String(bytes)).toContain('ORDER = 2\nPHASE = 3');
  expect(String(bytes)).toBe(readFileSync(join(bench.folder, name), 'utf8'));
  await bench.generate();
  expect((await bench.save('Save sequences')).bytes).toEqual(await bench.runCommand());
});

test('a damaged sequence file is named for what it is', async (bench) => {
  await bench.open({ 'cut.fa.gz': gzipSync(GENOME.repeat(60)).subarray(0, -100) });
  await bench.button('Train').click();
  await bench.sees('Messages', /cut\.fa\.gz.*truncated/);
  await bench.open({ 'calls.txt': '##fileformat=VCFv4.2\n' });
  await bench.sees('Messages', /calls\.txt: this is a VCF file/);
});

test('significance gives the figures of the command line, and marks the observed count', async (bench) => {
  await bench.tab('Significance').click();
  await bench.button('Use a piece of E. coli').click();
  await bench.fill({ Motifs: 'GATC, CTAG', 'Random sets': '49', Seed: '3' });
  const gatc = GENOME.replace(/>.*|\n/g, '').match(/GATC/g)!.length;

  for (const nullModel of ['', '2']) {
    await bench.field('Random sequences from').selectOption(nullModel);
    await bench.button('Compare').click();
    await bench.sees('GATC', `observed ${gatc}`);
    const rows = String(await bench.runCommand(join(ROOT, 'examples/markov'), '--format jsonl'));
    const saved = String((await bench.save('Save table')).bytes);
    for (const row of rows.trim().split('\n')) {
      const { motif, observed, mean, sd, z, pOver, pUnder } = JSON.parse(row);
      expect(saved).toContain(`${[motif, observed, mean, sd, z, pOver, pUnder].join('\t')}\n`);
      const cells = await bench.page.getByRole('row', { name: motif }).getByRole('cell').allTextContents();
      expect(cells.map(Number)).toEqual(
        [observed, mean, sd, z, pOver, pUnder].map((value) => expect.closeTo(value, 1.9)),
      );
    }
  }
});

test('Cancel ends the building of tables, and the next run works', async (bench) => {
  await bench.openExample('RNA secondary structures');
  await bench.fill({ Size: '300000' });
  await bench.button('Generate').click();
  await bench.page.locator('progress[value]').waitFor();
  await bench.button('Cancel').click();
  await bench.sees('Tools', 'Cancelled');
  expect(await bench.region('Output').count()).toBe(0);

  await bench.fill({ Size: '30', Count: '1' });
  await bench.generate();
  expect(String((await bench.save('Save sequences')).bytes)).toMatch(/^[.()]{30}\n$/);
});

test('100 Mb is previewed in part and saved whole', async (bench) => {
  await bench.fill({ Size: '25e6', Count: '4' });
  await bench.generate();
  await bench.sees('Output', 'This shows the first 100 kB. Saving gives all 102 MB.');
  await bench.sees('Composition', '100,000,000 bases');
  const { bytes } = await bench.save('Save sequences');
  expect(bytes.equals(await bench.runCommand(join(ROOT, 'examples/markov')))).toBe(true);
});

test('output past the limit is refused', async (bench) => {
  await bench.fill({ Size: '1e9', Count: '100' });
  await bench.button('Generate').click();
  await bench.sees('Messages', /limit of 2 GB/);
});
