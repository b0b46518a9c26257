import { type Alphabet, alphabets, isFiller } from './alphabet.js';
import { countBytes } from './count-bytes.js';

/** The share of stray characters that an alphabet puts up with. */
const TOLERANCE = 0.01;
/** The share of `O` and `U` is about 0 in proteins, and 10% or more in most languages. */
const PROSE = 0.08;

/** How often each character occurs in some sequences, and the alphabet that this points to. */
export class Composition {
  /** By byte. The kernel counts the common bases under their lower case. */
  readonly #counts = new Float64Array(256);

  /** Counts more characters: bytes of UTF-8, or those of another composition. */
  add(characters: Uint8Array | Composition): this {
    if (characters instanceof Composition)
      characters.#counts.forEach((count, byte) => (this.#counts[byte] += count));
    else countBytes(characters, this.#counts);
    return this;
  }

  /** How many of the characters are among the upper-case ASCII `letters`, or their lower case. */
  count(letters: string): number {
    let sum = 0;
    for (const letter of new Set(letters + letters.toLowerCase())) sum += this.#counts[letter.charCodeAt(0)];
    return sum;
  }

  /** How many digits and gaps there are. */
  get fillers(): number {
    return this.#counts.reduce((sum, count, byte) => (isFiller(byte) ? sum + count : sum), 0);
  }

  /** How many characters there are, digits and gaps apart. */
  get positions(): number {
    const isPosition = (byte: number): boolean => !isFiller(byte) && (byte & 0xc0) !== 0x80;
    return this.#counts.reduce((sum, count, byte) => (isPosition(byte) ? sum + count : sum), 0);
  }

  /**
   * The alphabet. `N` and `X` tell nothing, however many they are. Of the other letters, nucleotides are at least
   * half `A C G T U` and 99% IUPAC codes, or else 90% `A C G T U`. Proteins are 99% letters, few of them `O` or `U`.
   */
  get alphabet(): Alphabet {
    const { dna, rna, protein, text } = alphabets;
    const { positions } = this;
    if (positions === 0 && this.count('0123456789') > 0) return text;
    const telling = positions - this.count('NX');
    const bases = this.count('ACGTU');
    const notCodes = positions - bases - this.count(dna.unknown);
    if (bases >= 0.9 * telling || (bases >= telling / 2 && notCodes <= TOLERANCE * telling)) {
      return this.count('U') > this.count('T') ? rna : dna;
    }
    const notResidues = positions - this.count(protein.letters + protein.unknown);
    return notResidues <= TOLERANCE * telling && this.count('OU') <= PROSE * telling ? protein : text;
  }
}
