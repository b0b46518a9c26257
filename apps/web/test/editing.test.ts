import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { type Bench, browserTests, ROOT } from './browser.js';

const test = browserTests();
const COIN = 'TYPE = MARKOV\nORDER = 0\nFREQUENCIES = é 1 tails 1\n';

async function append(bench: Bench, text: string) {
  await bench.field('Description file').press('ControlOrMeta+End');
  await bench.page.keyboard.insertText(text);
}

async function reload(bench: Bench) {
  await bench.sees('Messages', 'Kept in this browser');
  await bench.page.reload();
  await bench.sees('Messages', /^Valid|has an error/);
}

const savedText = async (bench: Bench) => String((await bench.save('Save model')).bytes);

test('an error is underlined and listed with its place, and the text is kept', async (bench) => {
  await bench.openModel('coin.ggd', COIN);
  await append(bench, 'PHAZE = 1');
  await bench.sees('Messages', 'coin.ggd:4:1');
  await bench.sees('Messages', 'Did you mean PHASE?');
  expect(await bench.page.locator('.cm-lintRange-error').allTextContents()).toEqual(['PHAZE']);

  await bench.page.keyboard.press('ControlOrMeta+Enter');
  await bench.page.getByRole('alert').waitFor();
  expect(await bench.region('Messages').getByRole('listitem').count()).toBe(1);
  expect(await savedText(bench)).toBe(`${COIN}PHAZE = 1`);

  await bench.button('coin.ggd:4:1').click();
  await bench.page.keyboard.type('# ');
  await bench.sees('Messages', 'Valid MARKOV model');
  expect(await bench.region('Messages').getByRole('listitem').count()).toBe(0);

  await bench.fill({ Size: 'ten' });
  await bench.button('Generate').click();
  await bench.sees('Messages', 'Size takes a whole number, not "ten"');
  await bench.showOptions();
  await bench.fill({ Size: '10', Avoid: 'tails tails' });
  await bench.generate();
  await bench.fill({ Avoid: 'GAATTC GGATCC' });
  await bench.button('Generate').click();
  await bench.sees('Messages', 'Put commas between motifs');
});

test('markup in symbols, titles and file names stays text, also for the shell', async (bench) => {
  const markup = '<img src=x>';
  const name = `-${markup} it's $HOME.ggd`;
  const text = `TYPE = MARKOV ORDER = 0 HMMFREQUENCIES = "${markup}" 1 ; "${markup}": "${markup}" 1 __proto__ 1 ;`;
  writeFileSync(join(bench.folder, name), text);
  await bench.openModel(name, text);
  await bench.field('Format').selectOption('text');
  await bench.generate();
  for (const region of ['Output', 'Parts', 'Along the sequence', 'Reopen']) {
    expect(await bench.region(region).getByText(markup).count()).toBeGreaterThan(0);
  }
  expect((await bench.save('Save sequences')).bytes).toEqual(await bench.runCommand());

  await append(bench, `\nALIASES = "${markup}?" = x`);
  await bench.sees('Messages', `${markup}?`);
  await bench.drop(`${markup}.fa`, `>${markup}\nACGTTGCAACGT\n`);
  await bench.sees('Tools', `${markup}.fa`);
  await bench.button('Train').click();
  await bench.tab(`${markup}.ggd`).waitFor();
  expect(await bench.page.locator('img[src=x]').count()).toBe(0);
});

test('files are decoded as on the command line, and a PROSITE entry is a model', async (bench) => {
  const windows = COIN.replaceAll('\n', '\r\n');
  await bench.openModel('wide.gz', gzipSync(Buffer.from(`\ufeff${windows}`, 'utf16le')));
  expect(await savedText(bench)).toBe(windows);
  await bench.openModel('latin.txt', Buffer.from(COIN, 'latin1'));
  expect(await savedText(bench)).toBe(COIN);
  await bench.openModel('entry.txt', 'ID   PAIR; PATTERN.\nAC   PS99999;\nPA   C-x(2)-C.\n//\n');
  await bench.sees('Messages', 'Valid RATIONAL model');
});

test("a MASTER model's files open as tabs, and are saved where its paths find them", async (bench) => {
  const example = (path: string) => join(ROOT, 'examples/master', path);
  await bench.open([example('planted-motif/layout.ggd'), example('planted-motif.ggd')]);
  await bench.sees('Messages', 'cannot find "planted-motif/background.ggd"');
  await bench.button('Write it here').click();
  await bench.sees('Messages', 'cannot find "planted-motif/tata-box.ggd"');
  const [chooser] = await Promise.all([
    bench.page.waitForEvent('filechooser'),
    bench.button('Add sub-models…').click(),
  ]);
  await chooser.setFiles([example('gene/exon.ggd'), example('planted-motif/tata-box.ggd')]);
  await bench.sees('Messages', 'Valid MASTER model');
  expect(await bench.region('Model').getByRole('tab').allTextContents()).toEqual([
    'planted-motif.ggd',
    'layout.ggd',
    'background.ggd',
    'tata-box.ggd',
  ]);

  await bench.fill({ Size: '3' });
  await bench.generate();
  for (const [path, bytes] of Object.entries(unzipSync((await bench.save('Save model')).bytes))) {
    mkdirSync(dirname(join(bench.folder, path)), { recursive: true });
    writeFileSync(join(bench.folder, path), bytes);
  }
  const printed = await bench.runCommand(join(bench.folder, 'planted-motif'));
  expect((await bench.save('Save sequences')).bytes).toEqual(printed);
});

test('text and settings survive a reload, and earlier work can be reopened', async (bench) => {
  await bench.openModel('coin.ggd', COIN);
  await append(bench, '# mine');
  await bench.fill({ Size: '123' });
  await reload(bench);
  expect(await bench.field('Size').inputValue()).toBe('123');

  await bench.openExample('Zinc finger');
  await reload(bench);
  await bench.tab('zinc-finger.ggd').waitFor();
  await bench
    .region('Reopen')
    .getByRole('button', { name: /^coin\.ggd/ })
    .click();
  await bench.tab('coin.ggd').waitFor();
  expect(await savedText(bench)).toBe(`${COIN}# mine`);
});

test('a model of 7 MB can be edited, and survives a reload whole', async (bench) => {
  const words = Array.from(
    { length: 4 ** 9 },
    (_, index) => `${index.toString(4).padStart(9, '0')} 0.33333333333333\n`,
  );
  const text = `TYPE = MARKOV ORDER = 8 SYMBOLS = LETTERS FREQUENCIES =\n${words.join('')}`;
  await bench.openModel('large.ggd', text);
  await bench.field('Description file').press('ControlOrMeta+Home');
  await bench.page.keyboard.insertText('# mine\n');
  await reload(bench);
  await bench.sees('Messages', 'Valid MARKOV model');
  expect((await savedText(bench)) === `# mine\n${text}`).toBe(true);
});

// This is what users' browsers hold. It must go on opening, so never change it.
test('work stored in version 1 opens, and a later version is left alone', async (bench) => {
  await bench.sees('Messages', 'Kept in this browser');
  await bench.page.evaluate(async (text) => {
    const request = indexedDB.open('genrgens');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction('work', 'readwrite');
    const store = transaction.objectStore('work');
    const settings = { size: '42', seed: '5', options: { deadEnds: 'stop' } };
    store.put({ version: 1, id: 'a', name: 'old.ggd', usedAt: Date.now() + 1e3, settings }, 'entry:a');
    store.put([{ name: 'old.ggd', text }], 'files:a');
    store.put({ version: 1000, id: 'b', name: 'later.ggd', usedAt: Date.now() + 2e3 }, 'entry:b');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, COIN);
  await reload(bench);
  expect(await bench.command()).toBe(
    'genrgens old.ggd -size 42 -nb 10 --seed 5 --format fasta --dead-ends stop',
  );
  expect(await savedText(bench)).toBe(COIN);
  expect(await bench.region('Reopen').getByRole('listitem').count()).toBe(1);
});

test('on a phone nothing overflows, every control has a label, and the theme is kept', async (bench) => {
  const { page } = bench;
  await page.setViewportSize({ width: 360, height: 740 });
  await bench.button('Models').click();
  await bench.openExample('Gene with exons and introns');
  await bench.showOptions();
  for (const tool of ['Sequences', 'Training', 'Significance']) {
    await bench.tab(tool).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const controls = await page.getByRole('main').ariaSnapshot();
    expect(controls).not.toMatch(/- (button|textbox|checkbox|combobox|tab)\b(?! ")/);
  }
  await page.keyboard.press('ArrowRight');
  expect(await bench.tab('Sequences').getAttribute('aria-selected')).toBe('true');

  await bench.button('Use the dark theme').click();
  await reload(bench);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
});
