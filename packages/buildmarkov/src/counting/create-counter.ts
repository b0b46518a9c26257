import { InputError } from '@genrgens/core';
import type { Alphabet } from '@genrgens/sequences';
import type { Settings } from '../options.js';
import { BothStrandsCounter } from './both-strands.js';
import { createCoding, hasStrands } from './coding.js';
import type { Counter, TableCounter } from './counter.js';
import { DenseCounter, fitsDense } from './dense-counter.js';
import { SparseLetterCounter, TextCounter } from './sparse-counter.js';

export function createCounter(
  alphabet: Alphabet,
  { order, phases, keepCase, bothStrands }: Settings,
): Counter {
  if (bothStrands && !hasStrands(alphabet)) {
    throw new InputError({
      message: `--both-strands is for DNA and RNA, but the sequences look like ${alphabet.name}`,
      hint: 'Leave it out, or give --alphabet dna or rna.',
    });
  }
  if (alphabet.name === 'text') return new TextCounter(keepCase, order, phases);
  const coding = createCoding(alphabet, keepCase);
  const oneStrand = (): TableCounter =>
    fitsDense(coding, order, phases)
      ? new DenseCounter(coding, order, phases)
      : new SparseLetterCounter(coding, order, phases);
  return bothStrands ? new BothStrandsCounter(oneStrand, coding, order, phases) : oneStrand();
}
