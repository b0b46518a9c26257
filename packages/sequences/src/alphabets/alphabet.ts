/** The kinds of sequence. */
export type AlphabetName = 'dna' | 'rna' | 'protein' | 'text';

/** The letters of a kind of sequence, in upper case. */
export interface Alphabet {
  /** As `--alphabet` takes it. */
  readonly name: AlphabetName;
  /** The definite letters, sorted. It is empty for `text`, where every character is one. */
  readonly letters: string;
  /** The codes for a letter that is not known. */
  readonly unknown: string;
}

/** IUPAC's codes, and the `X` of repeat maskers. */
const AMBIGUOUS_BASES = 'BDHKMNRSVWXY';

/** Each alphabet by its name. Proteins include pyrrolysine (`O`) and selenocysteine (`U`). */
export const alphabets: Readonly<Record<AlphabetName, Alphabet>> = {
  dna: { name: 'dna', letters: 'ACGT', unknown: AMBIGUOUS_BASES },
  rna: { name: 'rna', letters: 'ACGU', unknown: AMBIGUOUS_BASES },
  protein: { name: 'protein', letters: 'ACDEFGHIKLMNOPQRSTUVWY', unknown: '*BJXZ' },
  text: { name: 'text', letters: '', unknown: '' },
};

/** Whether a character takes no position in a sequence that is not text: a digit, or the gaps `-` and `.`. */
export function isFiller(code: number): boolean {
  return code === 0x2d || code === 0x2e || (code >= 0x30 && code <= 0x39);
}
