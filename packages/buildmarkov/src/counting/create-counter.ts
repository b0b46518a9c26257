import { InputError } from '@genrgens/core';
import type { Alphabet } from '@genrgens/sequences';
import { checkAllWords } from '../limits.js';
import type { Settings } from '../options.js';
import { BothStrandsCounter } from './both-strands.js';
import { createCoding, hasStrands } from './coding.js';
import type { Counter, TableCounter } from './counter.js';
import { DenseCounter, fitsDense } from './dense-counter.js';
import { SparseLetterCounter, TextCounter } from './sparse-counter.js';

const BASES = 4;
const AMINO_ACIDS = 20;

/** The counter that suits. What the alphabet already rules out is refused before any counting. */
export function createCounter(
  alphabet: Alphabet,
  { order, phases, keepCase, pseudocount, bothStrands }: Settings,
): Counter {
  if (bothStrands && !hasStrands(alphabet)) {
    throw new InputError({
      message: `--both-strands is for DNA and RNA, but the sequences look like ${alphabet.name}`,
      hint: 'Leave it out, or give --alphabet dna or rna.',
    });
  }
  if (alphabet.name === 'text') return new TextCounter(keepCase, order, phases);
  if (pseudocount > 0) checkAllWords(hasStrands(alphabet) ? BASES : AMINO_ACIDS, order, phases);
  const coding = createCoding(alphabet, keepCase);
  const oneStrand = (): TableCounter =>
    fitsDense(coding, order, phases)
      ? new DenseCounter(coding, order, phases)
      : new SparseLetterCounter(coding, order, phases);
  return bothStrands ? new BothStrandsCounter(oneStrand, coding, order, phases) : oneStrand();
}
