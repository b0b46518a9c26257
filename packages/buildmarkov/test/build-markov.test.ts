import { buildMarkov } from '@genrgens/buildmarkov';
import { OptionError, Random } from '@genrgens/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const file = (text, name = 's.fa') => ({ name, stream: () => [Buffer.from(text)] });
const fasta = (records) => records.map((record) => `>cat\n${record}\n`).join('');

async function train(records, options = {}) {
  const warnings = [];
  const warn = ({ message, hint = '' }) => warnings.push(`${message} ${hint}`);
  const model = await buildMarkov([file(fasta(records))], { ...options, warn });
  const entries = model.text().split('FREQUENCIES =\n')[1].trimEnd().split('\n');
  return { model, entries, warnings: warnings.join('\n') };
}

function randomLetters(length, letters = 'ACGT') {
  const random = new Random(length, 0);
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) bytes[at] = letters.charCodeAt(random.below(letters.length));
  return bytes.toString();
}

function reverseComplement(record) {
  const pairs = Buffer.alloc(256).map(
    (_, byte) => 'TGCAtgca'.charCodeAt('ACGTacgt'.indexOf(String.fromCharCode(byte))) || byte,
  );
  return Buffer.from(record)
    .reverse()
    .map((byte) => pairs[byte])
    .toString();
}

/** The rules, with no care for speed. */
function countNaively(records, { order = 0, phases = 1, alphabet, keepCase = false, bothStrands = false }) {
  const unknown = { dna: /[^ACGT]/i, protein: /[BZJX*]/i, text: /^$/ }[alphabet];
  const counts = new Map();
  let skipped = 0;
  for (let record of bothStrands ? [...records, ...records.map(reverseComplement)] : records) {
    record = record.replace(alphabet === 'text' ? /\s/g : /[\s\d.-]/g, '');
    const letters = [...(keepCase ? record : record.toUpperCase())];
    for (let at = order; at < letters.length; at++) {
      const word = letters.slice(at - order, at + 1).join('');
      if (unknown.test(word)) skipped++;
      else counts.set(word, counts.get(word) ?? Array(phases).fill(0)).get(word)[at % phases]++;
    }
  }
  const states = (from, shift) =>
    [...counts].flatMap(([word, row]) =>
      row.flatMap((count, phase) =>
        count ? [`${[...word].slice(from, from + order).join('')} ${(phase + shift) % phases}`] : [],
      ),
    );
  const left = new Set(states(0, 0));
  const sorted = [...counts]
    .map(([word, row]) => [Buffer.from(word), row])
    .sort(([one], [other]) => one.compare(other));
  return {
    entries: sorted.map(([word, row]) => `${word} ${row.join(' ')}`),
    hasDeadEnd: states(1, 1).some((state) => !left.has(state)),
    skipped,
  };
}

async function expectNaiveCounts(records, options) {
  const { entries, hasDeadEnd, skipped } = countNaively(records, options);
  if (entries.length === 0) {
    await expect(train(records, options)).rejects.toThrow(/order|empty/);
    return;
  }
  const trained = await train(records, options);
  expect(trained.entries).toEqual(entries);
  expect(trained.warnings.includes('--pseudocount')).toBe(hasDeadEnd);
  expect(Number(/(\d+) words? with/.exec(trained.warnings)?.[1] ?? 0)).toBe(skipped);
  const numbers = entries.flatMap((entry) => entry.split(' ').slice(1));
  expect(trained.model.words).toBe(numbers.reduce((sum, count) => sum + Number(count), 0));
}

describe('counts are those of a naive count', () => {
  test.each([
    ['dna', `${'ACGT'.repeat(20)}acgtNn-7 \n`],
    ['dna', 'AT'],
    ['protein', `${'ACDEFGHIKLMNPQRSTVWY'.repeat(2)}OUaknBZX*.\n`],
    ['text', 'aAb01éÉж𝐀中 \n'],
    ['text', 'ab'],
  ])('%s, case %#', (alphabet, letters) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.string({ unit: fc.constantFrom(...letters), maxLength: 150, size: 'max' }), {
          minLength: 1,
          maxLength: 4,
        }),
        fc.record({
          order: fc.constantFrom(0, 1, 2, 3, 6, 13, 40),
          phases: fc.integer({ min: 1, max: 4 }),
          keepCase: fc.boolean(),
          bothStrands: alphabet === 'dna' ? fc.boolean() : fc.constant(false),
        }),
        (records, options) => expectNaiveCounts(records, { ...options, alphabet }),
      ),
      { seed: 1, numRuns: 60 },
    ),
  );

  test.each([
    [5, 1, 30_000],
    [1, 3, 270_000],
    [11, 1, 5000],
    [14, 2, 20_000],
  ])('at order %i with %i phases, on %i letters', (order, phases, length) =>
    expectNaiveCounts([randomLetters(length), 'ACGTN'], { order, phases, alphabet: 'dna' }),
  );

  test('on more than 256 different characters', () => {
    const text = Array.from({ length: 5000 }, (_, at) =>
      String.fromCodePoint(0x4e00 + ((at * at) % 701)),
    ).join('');
    return expectNaiveCounts([text], { order: 2, alphabet: 'text' });
  });
});

test('both strands of a record too long to keep are phased as two records are', async () => {
  const records = ['ACGTAC', `${`${randomLetters(99_998)}-N`.repeat(86)}AG`, 'GGATT'];
  const { entries } = await train([...records, ...records.map(reverseComplement)], { order: 2, phases: 3 });
  expect((await train(records, { order: 2, phases: 3, bothStrands: true })).entries).toEqual(entries);
});

test('the description file', async () => {
  const { model } = await train(['ACAACA'], { order: 1, phases: 2 });
  expect(model.text()).toBe(`# Counted by genrgens buildmarkov: 5 words of dna
TYPE = MARKOV
ORDER = 1
PHASE = 2
SYMBOLS = LETTERS
FREQUENCIES =
AA 0 1
AC 1 1
CA 1 1
`);
});

describe('a pseudocount goes to', () => {
  test('every word of bases, in every phase', async () => {
    const { entries, warnings } = await train(['AAC'], { order: 1, phases: 2, pseudocount: 0.5 });
    expect(entries).toHaveLength(16);
    expect(entries.slice(0, 3)).toEqual(['AA 0.5 1.5', 'AC 1.5 0.5', 'AG 0.5 0.5']);
    expect(warnings).toBe('');
  });

  test.each([
    ['ACDEFGHIKLMNPQRSTVWY', 'MKLE', {}],
    ['ACDEFGHIKLMNPQRSTUVWY', 'MKLEU', { alphabet: 'protein' }],
    ['ACGT', 'AAC', { keepCase: true }],
    ['ACGUacgu', 'AAu', { keepCase: true }],
    ['01', '0110', {}],
  ])('the letters %s', async (letters, record, options) => {
    const { entries } = await train([record], { ...options, pseudocount: 1 });
    expect(entries).toEqual([...letters].map((letter) => `${letter} ${record.split(letter).length}`));
  });
});

describe('the alphabet is detected', () => {
  const gap = 'N'.repeat(8e6);

  test('after millions of N, which are unknown bases or asparagines', async () => {
    const rna = await train([`${gap}ACGU`], { order: 1, phases: 3 });
    expect(rna.entries).toEqual(['AC 1 0 0', 'CG 0 1 0', 'GU 0 0 1']);
    expect(rna.warnings).toContain('skipped 8000000 unknown letters');
    expect((await train([`${gap}MLE`], { order: 1 })).entries).toEqual([
      'LE 1',
      'ML 1',
      'NM 1',
      'NN 7999999',
    ]);
  });

  test('as text, with its digits and dots', async () => {
    const { entries, warnings } = await train(['((.1))']);
    expect(entries).toEqual(['"(" 2', '")" 2', '"." 1', '1 1']);
    expect(warnings).toContain('read as text');
  });

  test('as RNA when U outnumbers T only at the end', async () => {
    const { entries, warnings } = await train(['AT'.repeat(3e6), 'U'.repeat(4e6)]);
    expect(entries).toEqual(['A 3000000', 'U 7000000']);
    expect(warnings).toContain('T is read as U');
  });

  test('or refused, when the whole belies its opening', async () => {
    await expect(train(['ACGT'.repeat(2e6), 'MKLE'.repeat(1e6)])).rejects.toThrow(
      /open as dna.*protein[^]*--alphabet/,
    );
  });

  test('with a warning for a file of another kind', async () => {
    const warnings = [];
    await buildMarkov([file('ACGT'.repeat(900)), file('MKLE'.repeat(9), 'p.fa')], {
      warn: ({ message }) => warnings.push(message),
    });
    expect(warnings[0]).toMatch(/^p.fa looks like protein, but is read as dna/);
  });
});

test('progress reaches the total size', async () => {
  const reports = [];
  await buildMarkov([new File(['ACGT'], 'a'), new File(['AC'], 'b')], {
    progress: (_task, ...figures) => reports.push(figures),
  });
  expect(reports.at(-1)).toEqual([6, 6]);
});

test.each([
  { order: -1 },
  { order: 1.5 },
  { order: 101 },
  { phases: 0 },
  { pseudocount: -1 },
  { pseudocount: NaN },
  { alphabet: 'constructor' },
  { alphabet: 'protein', bothStrands: true },
])('%o is bad usage', (options) => expect(train(['ACGT'], options)).rejects.toBeInstanceOf(OptionError));

test.each([
  [['MKLE'], { bothStrands: true }, '--both-strands is for DNA and RNA'],
  [['ACGT'.repeat(9)], { order: 12, pseudocount: 1 }, 'limit'],
  [[randomLetters(40_000)], { order: 20, phases: 1000 }, 'limit'],
  [['ACGNACG'], { order: 3 }, 'no record has 4 known letters in a row'],
  [['', ''], {}, 'empty'],
])('refusal %#', (records, options, cause) => expect(train(records, options)).rejects.toThrow(cause));
