import { type Alphabet, isFiller } from '@genrgens/sequences';

/** Takes a position, but is in no word. */
export const UNKNOWN = 0xfe;
/** Takes no position. */
export const DROPPED = 0xff;

/** Numbers for the letters of nucleotides or proteins. */
export interface Coding {
  /** The letter of each code, sorted. */
  readonly letters: readonly string[];
  /** The code of each byte of UTF-8, or `UNKNOWN` or `DROPPED`. */
  readonly codes: Uint8Array;
  /** The letters are just the four bases, coded 0 to 3. */
  readonly isFourBases: boolean;
}

export function hasStrands({ name }: Alphabet): boolean {
  return name === 'dna' || name === 'rna';
}

/** DNA and RNA are counted alike, and differ only in how a base is written. */
export function isSameKind(one: Alphabet, other: Alphabet): boolean {
  return one === other || (hasStrands(one) && hasStrands(other));
}

/** In nucleotides, `T` and `U` are the same base. */
export function createCoding(alphabet: Alphabet, keepCase: boolean): Coding {
  const letters = [...alphabet.letters, ...(keepCase ? alphabet.letters.toLowerCase() : '')];
  const codes = new Uint8Array(256).map((_, byte) =>
    isFiller(byte) || (byte & 0xc0) === 0x80 ? DROPPED : UNKNOWN,
  );
  letters.forEach((letter, code) => {
    const spellings = hasStrands(alphabet) ? letter.replace(/[TU]/, 'TU').replace(/[tu]/, 'tu') : letter;
    for (const spelling of keepCase ? spellings : spellings + spellings.toLowerCase())
      codes[spelling.charCodeAt(0)] = code;
  });
  return { letters, codes, isFourBases: letters.length === 4 };
}
