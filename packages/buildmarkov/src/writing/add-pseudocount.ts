import type { Alphabet } from '@genrgens/sequences';
import { hasStrands } from '../counting/coding.js';
import type { WordCursor, WordTable } from '../counting/counter.js';
import { checkAllWords } from '../limits.js';
import type { Settings } from '../options.js';

/** Pyrrolysine and selenocysteine. */
const RARE_RESIDUES = 'OUou';

/**
 * The codes that pseudocounts spread over. Text has just the letters of its words. Otherwise they are the whole
 * alphabet, less a letter case or a rare residue that no word holds.
 */
function codesInUse(table: WordTable, alphabet: Alphabet): number[] {
  const { letters } = table;
  if (hasStrands(alphabet) && letters.length === alphabet.letters.length) return [...letters.keys()];
  const seen = new Uint8Array(letters.length);
  for (const cursor = table.words(); cursor.advance();) {
    for (let at = 0; at < cursor.word.length; at++) seen[cursor.word[at]] = 1;
  }
  const isUpper = (code: number): boolean => letters[code] < 'a';
  const codes = [...letters.keys()];
  const cases = new Set(codes.filter((code) => seen[code]).map(isUpper));
  const isRare = (code: number): boolean =>
    alphabet.name === 'text' || (alphabet.name === 'protein' && RARE_RESIDUES.includes(letters[code]));
  return codes.filter((code) => seen[code] || (!isRare(code) && cases.has(isUpper(code))));
}

/** Cursors over every word of the alphabet, each with its counts plus the pseudocount. */
export function addPseudocount(table: WordTable, alphabet: Alphabet, settings: Settings): () => WordCursor {
  const { order, phases, pseudocount } = settings;
  const codes = codesInUse(table, alphabet);
  checkAllWords(codes.length, order, phases);
  return () => {
    const seen = table.words();
    let hasSeen = seen.advance();
    const digits = new Int32Array(order + 1);
    const word = new Int32Array(order + 1).fill(codes[0]);
    const counts = new Float64Array(phases);
    digits[order] = -1;
    const advance = (): boolean => {
      let at = order;
      for (; at >= 0 && ++digits[at] === codes.length; at--) word[at] = codes[(digits[at] = 0)];
      if (at < 0) return false;
      word[at] = codes[digits[at]];
      let same = order;
      while (same >= 0 && word[same] === seen.word[same]) same--;
      const isSeen = hasSeen && same < 0;
      for (let phase = 0; phase < phases; phase++)
        counts[phase] = pseudocount + (isSeen ? seen.counts[phase] : 0);
      if (isSeen) hasSeen = seen.advance();
      return true;
    };
    return { word, counts, advance };
  };
}
