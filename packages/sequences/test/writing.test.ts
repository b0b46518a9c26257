import { createCodes, drawText, Random } from '@genrgens/core';
import { RunWriter, writeRun } from '@genrgens/sequences';
import fc from 'fast-check';
import { expect, test } from 'vitest';

/** A run whose sequence i comes in chunks of the lengths `shapes[i]`. */
function runOf(printed, spacing, shapes, parts = undefined) {
  return {
    symbols: printed.map((_, code) => `s${code}`),
    printed,
    spacing,
    seed: 7,
    count: shapes.length,
    annotates: parts !== undefined,
    id: (index) => `é${index}`,
    size: (index) => shapes[index].reduce((sum, length) => sum + length, 0),
    *draw(index, annotate) {
      const random = new Random(7, index);
      for (const length of shapes[index]) {
        yield createCodes(printed.length, length).map((_, at) =>
          parts ? at % printed.length : random.below(printed.length),
        );
      }
      for (const part of parts ?? []) annotate?.(...part);
    },
  };
}

const text = (chunks) => Buffer.concat(Array.from(chunks, (chunk) => chunk.slice())).toString();
const lines = (run) => Array.from({ length: run.count }, (_, index) => drawText(run, index));

function expectEveryFormat(run, width) {
  const plain = lines(run);
  const wrap = new RegExp(`.{1,${width || ''}}`, 'gu');
  const fasta = plain.map((line, index) => [
    `>é${index} seed=7`,
    ...(line.replace(/\s/g, '').match(wrap) ?? []),
  ]);
  expect(text(writeRun(run))).toBe(plain.map((line) => `${line}\n`).join(''));
  expect(text(writeRun(run, { format: 'fasta', width }))).toBe(`${fasta.flat().join('\n')}\n`);
  expect(
    text(writeRun(run, { format: 'jsonl' }))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(plain.map((sequence, index) => ({ id: `é${index}`, sequence, seed: 7 })));
}

test('every format holds the sequences, for any symbols, chunks and width', () => {
  const letters = fc
    .integer({ min: 1, max: 300 })
    .map((count) => Array.from({ length: count }, (_, code) => String.fromCharCode(65 + (code % 26))));
  const odd = fc.array(fc.constantFrom('', 'a', 'ATG', 'α', '😀', '"', '\\', 'two words', '\t'), {
    minLength: 1,
  });
  const shapes = fc.array(fc.array(fc.nat(150), { maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(
    fc.oneof(letters, odd),
    fc.constantFrom('WORDS', 'LETTERS'),
    shapes,
    fc.nat(70),
    (printed, spacing, lengths, width) => expectEveryFormat(runOf(printed, spacing, lengths), width),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([[[...'ACGT']], [['Ala', 'β', '']]])('long sequences of %j cross chunks unharmed', (printed) => {
  expectEveryFormat(runOf(printed, 'WORDS', [[500_001, 7], [65_536]]), 60);
});

test('ranges join into the whole', () => {
  const run = runOf([...'ACGT'], 'LETTERS', [[5], [70], [0], [120]]);
  const writer = new RunWriter(run, { format: 'fasta' });
  expect(text(writer.write(0, 1)) + text(writer.write(1, 4))).toBe(text(writeRun(run, { format: 'fasta' })));
});

test('a symbol cannot forge a FASTA title', () => {
  expect(() => writeRun(runOf(['<', '>'], 'LETTERS', [[5]]), { format: 'fasta' })).toThrow('alias');
});

test('parts are placed in printed letters', () => {
  const run = runOf(
    ['ATG', '', 'C'],
    'WORDS',
    [[3, 2]],
    [
      [0, 2, 'start'],
      [2, 5, 'a\tb'],
    ],
  );
  let bed = '';
  const { annotations } = JSON.parse(
    text(writeRun(run, { format: 'jsonl', onAnnotations: (more) => (bed += more) })),
  );
  expect(bed).toBe('é0\t0\t3\tstart\né0\t3\t7\ta b\n');
  expect(annotations).toEqual([
    { start: 0, end: 3, symbol: 'start' },
    { start: 3, end: 7, symbol: 'a\tb' },
  ]);
});

test('statistics count symbols before aliases', () => {
  const run = runOf(['A', 'A'], 'LETTERS', [[3, 1], [0]], []);
  let report = '';
  expect(text(writeRun(run, { statistics: true, onStatistics: (more) => (report += more) }))).toBe(
    'AAAA\n\n',
  );
  expect(report).toBe('é0\ts0 3 (0.7500)\ts1 1 (0.2500)\né1\ts0 0 (0.0000)\ts1 0 (0.0000)\n');
  const [first] = text(writeRun(run, { statistics: true, format: 'jsonl' })).split('\n');
  expect(JSON.parse(first)).toMatchObject({ counts: { s0: 3, s1: 1 }, frequencies: { s0: 0.75, s1: 0.25 } });
});
