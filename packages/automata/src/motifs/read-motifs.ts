import { cite, InputError, OptionError } from '@genrgens/core';
import { MOST_MOTIF_SYMBOLS } from '../limits.js';
import { basesOf, complement } from './iupac.js';
import { lettersOf, printedAlphabet, type Printing, wordsOf } from './printed-alphabet.js';

/** For each place of a motif, the units that it matches. Equal places are the same object. */
export type Pattern = readonly (readonly number[])[];

/** Motifs over the codes of a model. Codes that the motifs cannot tell apart share a column. */
export interface Motifs {
  /** For each motif, its pattern on each strand. */
  readonly patterns: readonly (readonly Pattern[])[];
  /** The units that each column prints, with −1 for one that no motif has. */
  readonly columns: readonly (readonly number[])[];
  readonly columnOfCode: Int32Array;
}

const MOST_LISTED = 30;

export function readMotifs(printing: Printing, motifs: readonly string[], bothStrands: boolean): Motifs {
  const { units, spellings, wholeWords, nucleotides } = printedAlphabet(printing);
  const listed = units.slice(0, MOST_LISTED).join(' ') + (units.length > MOST_LISTED ? ' …' : '');
  const alphabetHint = `After aliases, the symbols are: ${listed}`;
  if (bothStrands && !nucleotides) {
    throw new InputError({ message: '--both-strands needs sequences of nucleotides', hint: alphabetHint });
  }
  if (motifs.reduce((sum, motif) => sum + motif.length, 0) > MOST_MOTIF_SYMBOLS) {
    throw new InputError(`the motifs pass the limit of ${MOST_MOTIF_SYMBOLS} symbols in all`);
  }

  const exact = new Map(units.map((unit, index) => [unit, [index]]));
  const unitBases = units.map(basesOf);
  // A printed ambiguity code matches only a code that covers all its bases.
  const ofBases = Array.from({ length: 16 }, (_, bases) =>
    [...units.keys()].filter((unit) => unitBases[unit] > 0 && (unitBases[unit] & ~bases) === 0),
  );

  const patterns = motifs.map((motif): Pattern[] => {
    const text = motif.replaceAll('’', "'");
    const places = wholeWords
      ? wordsOf(text).flatMap((word) =>
          exact.has(word) || !lettersOf(word).every(matches) ? word : lettersOf(word),
        )
      : lettersOf(text);
    if (places.length === 0) throw new OptionError('a motif cannot be empty');
    const stranger = places.find((place) => !matches(place));
    if (stranger !== undefined) {
      const part = stranger === text ? '' : ` has ${cite(stranger)}, which`;
      throw new InputError({
        message: `the motif ${cite(motif)}${part} is outside the alphabet`,
        hint: alphabetHint,
      });
    }
    if (!bothStrands) return [places.map(unitsOf)];
    const other = places.find((place) => basesOf(place) === 0);
    if (other !== undefined) {
      throw new InputError(
        `the motif ${cite(motif)} has no other strand, since ${cite(other)} is no nucleotide`,
      );
    }
    return [places.map(unitsOf), places.map((place) => ofBases[complement(basesOf(place))]).reverse()];
  });
  return { patterns, ...columnsOf(spellings, new Set([...new Set(patterns.flat(2))].flat())) };

  function unitsOf(place: string): number[] {
    return nucleotides && basesOf(place) > 0 ? ofBases[basesOf(place)] : (exact.get(place) ?? []);
  }

  function matches(place: string): boolean {
    return unitsOf(place).length > 0;
  }
}

function columnsOf(spellings: readonly (readonly number[])[], used: Set<number>): Omit<Motifs, 'patterns'> {
  const columns: number[][] = [];
  const indices = new Map<string, number>();
  const columnOfCode = Int32Array.from(spellings, (spelling) => {
    const column = spelling.map((unit) => (used.has(unit) ? unit : -1));
    const key = column.join();
    if (!indices.has(key)) indices.set(key, columns.push(column) - 1);
    return indices.get(key)!;
  });
  return { columns, columnOfCode };
}
