import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { browserTests, ROOT } from './browser.js';

const test = browserTests();

for (const [shelf, folder] of [
  ['Markov chains', 'markov'],
  ['Grammars', 'grammar'],
  ['Patterns', 'rational'],
  ['Composite models', 'master'],
]) {
  test(`every ${folder} example saves the bytes that its command line prints`, async (bench) => {
    const titles = await bench.region(shelf).getByRole('button').allTextContents();
    expect(titles.length).toBeGreaterThan(1);
    for (const title of titles) {
      await bench.openExample(title);
      await bench.sees('Messages', `Valid ${folder.toUpperCase()} model`);
      const { bytes } = await bench.save('Save sequences');
      expect(bytes.length).toBeGreaterThan(100);
      expect(String(bytes)).toBe(String(await bench.runCommand(join(ROOT, 'examples', folder))));
    }
  });
}

test('a seed, motifs, a width and each format give the bytes of the command line', async (bench) => {
  await bench.showOptions();
  await bench.fill({
    Size: '2,000',
    Count: '3',
    Seed: '7',
    Avoid: 'CG, AAA',
    Require: 'GGATCC',
    'FASTA line width': '70',
  });
  await bench.field('On both strands').check();
  await bench.field('Symbol statistics').check();
  expect(await bench.command()).toBe(
    'genrgens ecoli-order1.ggd -size 2000 -nb 3 --seed 7 --format fasta --width 70 ' +
      '--avoid CG --avoid AAA --require GGATCC --both-strands -s T',
  );
  for (const format of ['fasta', 'jsonl', 'text']) {
    await bench.field('Format').selectOption(format);
    await bench.generate();
    const saved = String((await bench.save('Save sequences')).bytes);
    expect(saved).toBe(String(await bench.runCommand(join(ROOT, 'examples/markov'))));
    if (format === 'text') expect(saved).toMatch(/^(?![^]*(CG|AAA|TTT))((?=.*GGATCC)[ACGT]{2000}\n){3}$/);
  }
  expect(String((await bench.save('Save statistics')).bytes)).toMatch(/^seq1\tA \d+ /);
});

test("a plugin's options are controls, also for a sub-model, and reach the run", async (bench) => {
  const files = {
    'outer.ggd': 'TYPE = MASTER SYMBOLS = LETTERS MAINFILE = "main.ggd" WHERE X : "ends.ggd" SIZE = 9',
    'main.ggd': 'TYPE = RATIONAL LANGUAGE = RATIONAL EXPRESSION = X',
    'ends.ggd': 'TYPE = MARKOV ORDER = 1 SYMBOLS = LETTERS START = A 1 FREQUENCIES = AC 1 CG 1',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(bench.folder, name), text);
  await bench.open(files);
  await bench.sees('Messages', 'Valid MASTER model');
  await bench.showOptions();
  await bench.fill({ Size: '1', Count: '1' });
  await bench.field('Format').selectOption('text');
  await bench.button('Generate').click();
  await bench.sees('Tools', /Stopped: .*dead end/);

  await bench.field('Dead ends').selectOption('stop');
  await bench.generate();
  expect(String((await bench.save('Save sequences')).bytes)).toBe('ACG\n');
  expect(String(await bench.runCommand())).toBe('ACG\n');
});

test('an output file is saved by itself, in the format of its name', async (bench) => {
  await bench.showOptions();
  await bench.field('Output file').fill('my run.jsonl.gz');
  await bench.field('Hide the sequences').check();
  await bench.field('Verbose').check();
  const { name, bytes } = await bench.save('Generate');
  expect(name).toBe('my run.jsonl.gz');
  await bench.sees('Messages', /Drew 5 sequences/);
  await bench.sees('Output', 'The sequences are hidden.');
  expect(await bench.region('Output').getByRole('textbox').count()).toBe(0);

  const model = await bench.save('Save model');
  writeFileSync(join(bench.folder, model.name), model.bytes);
  await bench.runCommand();
  expect(readdirSync(bench.folder).sort()).toEqual([model.name, name]);
  expect(String(gunzipSync(bytes))).toMatch(/^\{"id":"seq1"/);
  expect(gunzipSync(bytes)).toEqual(gunzipSync(readFileSync(join(bench.folder, name))));
});

test('each kind of sequence has its pictures', async (bench) => {
  const titles = () => bench.page.locator('.results h3').allTextContents();
  const usual = ['Composition', 'Along the sequence'];
  expect(await titles()).toEqual(['Output', ...usual]);
  await bench.openExample('CpG islands');
  expect(await titles()).toEqual(['Output', 'Parts', ...usual]);

  await bench.openExample('Gene with exons and introns');
  expect(await titles()).toEqual(['Output', 'Parts', ...usual, 'Lengths']);
  const bed = String((await bench.save('Save as BED')).bytes);
  expect(await bench.region('Parts').locator('.chart rect').count()).toBe(bed.trim().split('\n').length);
  expect(await bench.region('Parts').locator('.letters [title=Start]').textContent()).toBe('ATG');

  await bench.openModel(
    'fold.ggd',
    'TYPE = GRAMMAR SYMBOLS = LETTERS RULES = S -> ((.))[.]x ; ALIASES = x=""',
  );
  await bench.fill({ Size: '9' });
  await bench.generate();
  expect(await titles()).toEqual(['Output', 'Structure', ...usual]);
  expect(await bench.region('Structure').locator('[aria-label=line] path').count()).toBe(3);
  expect(await bench.region('Composition').locator('.chart').getAttribute('aria-label')).toBe(
    '. 25.0%, ( 25.0%, ) 25.0%, [ 12.5%, ] 12.5%',
  );
});
