import { holdRecords } from '@genrgens/sequences';
import { expect, test } from 'vitest';

async function held(...texts: string[]) {
  const records = await holdRecords(texts.map((text) => new File([text], 'x.fa')));
  return records.map(({ id, letters }) => [id, new TextDecoder().decode(letters)]);
}

test('files follow one another, with empty and untitled records', async () => {
  expect(await held('>a note\nAC\ng-t\n>b\n', 'GATTACA\n')).toEqual([
    ['a', 'ACGT'],
    ['b', ''],
    ['seq1', 'GATTACA'],
  ]);
});

test('a record longer than a slab of memory stays whole', async () => {
  const long = 'GATTACA'.repeat(2_000_000);
  const records = await held(`>a\nAC\n>b\n${long}\n>c\nGT\n`);
  expect(records.map(([id, letters]) => [id, letters === long ? 'long' : letters.slice(0, 9)])).toEqual([
    ['a', 'AC'],
    ['b', 'long'],
    ['c', 'GT'],
  ]);
});
