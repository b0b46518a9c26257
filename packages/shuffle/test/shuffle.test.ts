import { type Diagnostic, drawText, OptionError, Random, type Run } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { shuffle } from '@genrgens/shuffle';
import { describe, expect, test } from 'vitest';

const texts = (run: Run) => Array.from({ length: run.count }, (_, index) => drawText(run, index));
const shuffles = (letters: string | Uint8Array, k: number, count: number) =>
  texts(shuffle([{ id: 's', letters }], { k, count, seed: 1 }));

function randomText(alphabet: string, length: number, seed: number) {
  const random = new Random(seed);
  const letters = [...alphabet];
  return Array.from({ length }, () => letters[random.below(letters.length)]).join('');
}

const distinctLetters = (length: number) =>
  Array.from({ length }, (_, i) => String.fromCodePoint(0x20000 + i)).join('');

function wordCounts(text: string, k: number) {
  const letters = [...text];
  const counts = new Map<string, number>();
  for (let at = 0; at + k <= letters.length; at++) {
    const word = letters.slice(at, at + k).join('');
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function sameWords(first: string, second: string, k: number) {
  const [ours, theirs] = [wordCounts(first, k), wordCounts(second, k)];
  return ours.size === theirs.size && [...ours].every(([word, count]) => theirs.get(word) === count);
}

/** Every sequence with the words and the start of `text`, by backtracking. */
function arrangements(text: string, k: number) {
  const left = wordCounts(text, k);
  const extend = (prefix: string): string[] => {
    if (prefix.length === text.length) return [prefix];
    return [...left].flatMap(([word, count]) => {
      if (count === 0 || !prefix.endsWith(word.slice(0, -1))) return [];
      left.set(word, count - 1);
      const found = extend(prefix + word.at(-1));
      left.set(word, count);
      return found;
    });
  };
  return extend(text.slice(0, k - 1));
}

describe('the law', () => {
  test.each([
    ['AACGGT', 1],
    ['GATTACAGGATC', 2],
    ['ACAACCAGAGCA', 2],
    ['AACAAGAACCAACAGAA', 3],
    ['0010110100011101', 4],
    ['wordsXwordsYwordsXwordsZwordswords', 6],
  ])('is uniform for %s with k = %i', (text, k) => {
    const all = arrangements(text, k);
    expect(all.length).toBeGreaterThan(5);
    assertFollows(shuffles(text, k, 40 * all.length + 2000), new Map(all.map((word) => [word, 1])));
  });

  // Another record's letters widen the codes. Words are hashed unless the record is long enough to index them.
  test.each([
    { path: 'letters in 16 bits', k: 1, others: 300, tail: 0 },
    { path: 'letters in 32 bits', k: 1, others: 66_000, tail: 0 },
    { path: 'hashed words in 8 bits', k: 3, others: 30, tail: 0 },
    { path: 'hashed words in 16 bits', k: 3, others: 300, tail: 0 },
    { path: 'hashed words in 32 bits', k: 3, others: 66_000, tail: 0 },
    { path: 'indexed words in 16 bits', k: 2, others: 300, tail: 100 },
    { path: 'indexed words in 32 bits', k: 2, others: 66_000, tail: 34_000 },
  ])('is uniform for $path', ({ k, others, tail }) => {
    const text = ['AACGG', 'ACAACCAGAGCA', 'AACAAGAACCAACAGAA'][k - 1];
    const all = arrangements(text, k);
    const count = 20 * all.length + 500;
    const records = [text + 'Z'.repeat(tail), distinctLetters(others)].map((letters) => ({
      id: 's',
      letters,
    }));
    const run = shuffle(records, { k, count, seed: 1 });
    const drawn = Array.from({ length: count }, (_, index) => {
      const [codes] = run.draw(index);
      return Array.from(codes.subarray(0, text.length), (code) => run.symbols[code]).join('');
    });
    assertFollows(drawn, new Map(all.map((word) => [word, 1])));
  });

  test('is uniform over the places of a letter in a long record', () => {
    const length = 3_000_000;
    const letters = new Uint8Array(length).fill(0x41).fill(0x43, 0, 4000);
    const [codes] = shuffle([{ id: 's', letters }], { k: 1, seed: 1 }).draw(0);
    const tenths: string[] = [];
    codes.forEach((code, at) => code === 0 && tenths.push(String(Math.floor((10 * at) / length))));
    assertFollows(tenths, new Map([...'0123456789'].map((tenth) => [tenth, 1])));
  });
});

describe('words and start are kept', () => {
  const unit = randomText('ACGT', 150, 3);
  const repeats = Array.from({ length: 60 }, (_, i) => unit + randomText('ACGT', 2, i)).join('');
  test.each([
    ['DNA', randomText('ACGT', 140_000, 1), 2],
    ['DNA with N', randomText('ACGTN', 70_000, 1), 2],
    ['two letters', randomText('AAAAAAAB', 5000, 1), 3],
    ['three letters', randomText('ABC', 5000, 1), 2],
    ['DNA', randomText('ACGT', 5000, 1), 6],
    ['DNA', randomText('ACGT', 3000, 1), 8],
    ['protein', randomText('ACDEFGHIKLMNPQRSTVWY', 5000, 1), 3],
    ['repeats', repeats, 100],
    ['letters beyond ASCII', randomText('αβ😀é', 500, 1), 3],
    ['more than 2^16 words', randomText('ACGT', 90_000, 1), 11],
    ['300 letters', randomText(distinctLetters(300), 3000, 1), 2],
  ])('%s (%#)', (_, text, k) => {
    const [result] = shuffles(new TextEncoder().encode(text), k, 1);
    expect(result).not.toBe(text);
    expect([...result].slice(0, k - 1)).toEqual([...text].slice(0, k - 1));
    expect(sameWords(result, text, k)).toBe(true);
  });

  test('a record no longer than k is unchanged', () => {
    const records = ['', 'A', 'ACG'].map((letters) => ({ id: 's', letters }));
    for (const k of [3, 1e12]) expect(texts(shuffle(records, { k }))).toEqual(['', 'A', 'ACG']);
  });
});

describe('nested repeats', () => {
  /** Words 1, 2, …, n, …, 2, 1. Its graph is a two-way street, along which a random walk takes n² steps. */
  function palindrome(depth: number) {
    const words = Array.from({ length: depth }, (_, i) => randomText('ACGT', 40, i));
    return [...words, ...words.reverse().slice(1)].join('');
  }

  /** Three copies of a word make two loops, which can trade places. */
  const loops = ['A', 'C', 'G'].map((letter) => randomText('ACGT', 40, 1e6) + letter).join('');

  test('come back unchanged at any depth if nothing can move', () => {
    const text = palindrome(8000);
    expect(shuffles(text, 30, 2).map((result) => result === text)).toEqual([true, true]);
  });

  test('are shuffled at a modest depth', () => {
    const text = palindrome(50) + loops;
    const results = [...new Set(shuffles(text, 30, 20))];
    expect(results.map((result) => sameWords(result, text, 30))).toEqual([true, true]);
  });

  test('are refused past the limit on steps', () => {
    expect(() => shuffles(palindrome(8000) + loops, 30, 1)).toThrow(/record "s" nest too deeply.*limit/);
  });
});

describe('one arrangement', () => {
  const warnings = (texts: string[], k: number) => {
    const heard: Diagnostic[] = [];
    shuffle(
      texts.map((letters, i) => ({ id: `r${i}`, letters })),
      { k, warn: (warning) => heard.push(warning) },
    );
    return heard.map(({ message }) => message);
  };

  test('is reported exactly when enumeration finds one', () => {
    const verdicts = new Set<boolean>();
    for (let seed = 0; seed < 600; seed++) {
      const k = 1 + (seed % 5);
      const text = randomText('ABCD'.slice(0, 2 + (seed % 3)), k + (seed % (2 * k + 5)), seed);
      const alone = arrangements(text, k).length === 1;
      verdicts.add(alone);
      expect(warnings([text], k).length, `${text}, k = ${k}`).toBe(Number(alone));
    }
    expect(verdicts.size).toBe(2);
  });

  test('is judged on the whole record', () => {
    expect(warnings(['A'.repeat(500)], 2)).toEqual([expect.stringContaining('"r0" has only one')]);
    expect(warnings([`${'A'.repeat(500)}CA`], 2)).toEqual([]);
  });

  test('is summed up for many records', () => {
    const heard = warnings(new Array(50).fill('ACGT'), 2);
    expect(heard).toHaveLength(6);
    expect(heard[5]).toContain('50 of the 50');
  });
});

describe('the run', () => {
  const records = [
    { id: 'a', letters: randomText('ACGT', 30, 1) },
    { id: 'a', letters: randomText('ACGT', 20, 2) },
  ];

  test('names shuffles after their records', () => {
    const run = shuffle(records, { k: 2, count: 2 });
    expect([0, 1, 2, 3].map((index) => `${run.id(index)} ${run.size(index)}`)).toEqual([
      'a_1 30',
      'a_2 30',
      'a_3 20',
      'a_4 20',
    ]);
  });

  test.each([1, 2, 4])('depends on neither order, count nor other records, for k = %i', (k) => {
    const run = shuffle(records, { k, count: 3, seed: 5 });
    const backward = [5, 4, 3, 2, 1, 0].map((index) => drawText(run, index)).reverse();
    expect(backward).toEqual(texts(run));
    expect(texts(shuffle(records, { k, seed: 5 }))).toEqual([backward[0], backward[3]]);
    const other = { id: 'x', letters: 'another alphabet' };
    expect(drawText(shuffle([other, records[1]], { k, seed: 5 }), 1)).toBe(backward[3]);
  });

  test('keeps its seeded output', () => {
    expect([1, 2, 3].map((k) => drawText(shuffle(records, { k, seed: 1 }), 0))).toMatchInlineSnapshot(`
      [
        "GTTTGACAAAATACTATGACTACCGGGCGT",
        "TCAAGTTCCGTGCATTCATAAGGACTGGAA",
        "TGGCCAAGGTCTAAAGTTCGACATGATTCA",
      ]
    `);
  });

  test('reads a list as it reads an array', () => {
    const list = { length: 2, at: (index: number) => ({ ...records[index] }) };
    expect(texts(shuffle(list, { k: 2, seed: 1 }))).toEqual(texts(shuffle(records, { k: 2, seed: 1 })));
  });

  test('refuses a graph that would pass the limit on memory', () => {
    const letters = new Uint8Array(85e6).fill(0x41, 1);
    expect(() => shuffle([{ id: 's', letters }], { k: 40 })).toThrow(/limit of 4 GB/);
  });

  test('refuses k = 0', () => {
    expect(() => shuffle(records, { k: 0 })).toThrow(OptionError);
  });
});
