import { createRun, drawText } from '@genrgens/core';
import { loadModelFile } from '@genrgens/core/node';
import { assertFollows } from '@genrgens/core/testing';
import '@genrgens/markov';
import '@genrgens/master';
import '@genrgens/rational';
import { expect, test } from 'vitest';
import { example } from './scratch.js';

function sequences(name: string, size: number, count: number) {
  const model = loadModelFile(example(`master/${name}`));
  expect(model.warnings).toEqual([]);
  const run = createRun(model, { size, count, seed: 1 });
  return Array.from({ length: count }, (_, index) => {
    const text = drawText(run, index);
    const parts: { label: string; start: number; text: string }[] = [];
    Array.from(
      run.draw(index, (start, end, label) => parts.push({ label, start, text: text.slice(start, end) })),
    );
    return { text, parts };
  });
}

test('the gene splices into one open reading frame', () => {
  for (const { parts } of sequences('gene.ggd', 9, 50)) {
    const texts = (labels: RegExp) => parts.filter(({ label }) => labels.test(label)).map(({ text }) => text);
    expect(texts(/Start|Exon|Stop/).join('')).toMatch(/^ATG((?!TAA|TAG|TGA)[ACGT]{3})+(TAA|TAG|TGA)$/);
    expect(texts(/Intron/).join(' ')).toMatch(/^GT[ACGT]+AG GT[ACGT]+AG$/);
  }
});

test('the motif is planted at a uniform place in 120 bases', () => {
  const drawn = sequences('planted-motif.ggd', 3, 3000);
  expect(
    drawn.filter(({ text, parts }) => text.length !== 120 || !/^TATA[AT]A[AT][AG]$/.test(parts[1].text)),
  ).toEqual([]);
  const places = drawn.map(({ parts }) => String(parts[1].start));
  assertFollows(places, new Map(Array.from({ length: 113 }, (_, place) => [String(place), 1])));
});
