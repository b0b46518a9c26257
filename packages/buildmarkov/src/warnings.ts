import type { Diagnostic } from '@genrgens/core';
import { plural } from '@genrgens/core/internal';
import type { InputFile } from '@genrgens/sequences';
import { hasStrands, isSameKind } from './counting/coding.js';
import type { Counted } from './counting/count-files.js';
import type { DeadEnd } from './counting/counter.js';

/** `A`, `C`, `G` and `T` make up 22% of proteins. */
const MOST_BASES_IN_PROTEINS = 0.6;
/** Fewer letters than this say too little about their file's alphabet. */
const FEWEST_TELLING = 20;
const CHOOSE = 'If that is wrong, give --alphabet dna, rna, protein or text.';

/** What was skipped, rewritten or doubtful in the letters. `isGiven` is whether the user chose the alphabet. */
export function* letterWarnings(
  files: readonly InputFile[],
  counted: Counted,
  isGiven: boolean,
): Generator<Diagnostic> {
  const { alphabet, table, composition, compositions } = counted;
  const { name } = alphabet;
  for (const [index, own] of compositions.entries()) {
    if (own.positions === 0 && name !== 'text') yield { message: `${files[index].name} holds no letters` };
    else if (!isGiven && own.positions >= FEWEST_TELLING && !isSameKind(own.alphabet, alphabet)) {
      yield {
        message: `${files[index].name} looks like ${own.alphabet.name}, but is read as ${name}, as the other files are`,
        hint: CHOOSE,
      };
    }
  }
  if (name === 'text') {
    if (!isGiven)
      yield {
        message: 'the sequences are neither nucleotides nor proteins, and are read as text',
        hint: CHOOSE,
      };
    return;
  }
  if (
    name === 'protein' &&
    !isGiven &&
    composition.count('ACGT') > MOST_BASES_IN_PROTEINS * composition.positions
  ) {
    yield {
      message: 'the sequences are read as protein, but much of them looks like nucleotides',
      hint: CHOOSE,
    };
  }

  const [synonym, base] = name === 'dna' ? 'UT' : 'TU';
  const rewritten = hasStrands(alphabet) ? composition.count(synonym) : 0;
  if (rewritten > 0) yield { message: `${synonym} is read as ${base} (${plural(rewritten, 'letter')})` };

  const unknown = composition.positions - composition.count(alphabet.letters) - rewritten;
  const strays = unknown - composition.count(alphabet.unknown);
  if (unknown === 0) return;
  yield {
    message: `skipped ${plural(unknown, 'unknown letter')}, and the ${plural(table.skipped, 'word')} with one`,
    hint:
      strays > 0
        ? `The sequences are read as ${name}, which has no code like ${strays} of them. ${CHOOSE}`
        : undefined,
  };
}

export function deadEndWarning(
  { context, phase }: DeadEnd,
  letters: readonly string[],
  phases: number,
): Diagnostic {
  const word =
    context.length > 0 ? `follows "${Array.from(context, (code) => letters[code]).join('')}"` : 'was counted';
  return {
    message: `the model has a dead end: no letter ${word}${phases > 1 ? ` in phase ${phase}` : ''}`,
    hint: 'Add --pseudocount 1, lower the order, or generate with --dead-ends avoid.',
  };
}
