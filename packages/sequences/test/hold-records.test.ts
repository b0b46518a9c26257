import { holdRecords, listRecords, packRecords } from '@genrgens/sequences';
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

test('case is folded only if both are there, wherever the odd letter stands', async () => {
  for (let at = 0; at <= 10; at++) {
    const around = (letters: string, odd: string) => letters.slice(0, at) + odd + letters.slice(at);
    expect(await held(around('gattacagat', 'A'))).toEqual([['seq1', around('GATTACAGAT', 'A')]]);
    expect(await held(around('GATTACAGAT', 'a'))).toEqual([['seq1', around('GATTACAGAT', 'A')]]);
    expect(await held(around('gattacagat', '-'))).toEqual([['seq1', 'gattacagat']]);
  }
});

test('packed records survive the copy that a thread gets', async () => {
  const expected = Array.from({ length: 700 }, (_, i) => [`é${i}`, 'GATTACA'.slice(i % 8)]);
  const text = expected.map(([id, letters]) => `>${id} note\n-${letters}\n`).join('');
  const list = listRecords(structuredClone(await packRecords([new File([text], 'x.fa')])));
  const records = Array.from({ length: list.length }, (_, index) => list.at(index)!);
  expect(records.map(({ id, letters }) => [id, new TextDecoder().decode(letters)])).toEqual(expected);
  expect(list.at(700)).toBeUndefined();
});
