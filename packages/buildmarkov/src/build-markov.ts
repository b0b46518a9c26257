import { InputError, OptionError } from '@genrgens/core';
import { plural } from '@genrgens/core/internal';
import { type AlphabetName, type InputFile } from '@genrgens/sequences';
import { hasStrands } from './counting/coding.js';
import { type Counted, countFiles } from './counting/count-files.js';
import { type BuildOptions, type Settings, settle } from './options.js';
import { deadEndWarning, letterWarnings } from './warnings.js';
import { addPseudocount } from './writing/add-pseudocount.js';
import { writeTable } from './writing/write-table.js';

/** A trained model, ready to be written as a `MARKOV` description file. */
export interface TrainedModel {
  /** The alphabet that was given or detected. */
  readonly alphabet: AlphabetName;
  /** How many letters were read, unknown ones included. */
  readonly letters: number;
  /** How many words were counted, repeats included. */
  readonly words: number;
  /** The description file in UTF-8, made as it is asked for. */
  chunks(): Iterable<Uint8Array<ArrayBuffer>>;
  /** The description file as one string. */
  text(): string;
}

function nothingToCount(
  files: readonly InputFile[],
  letters: number,
  { alphabet }: Counted,
  order: number,
): InputError {
  const place =
    files.length === 1 ? files[0].name : `${files[0].name} and ${plural(files.length - 1, 'other file')}`;
  if (letters === 0) return new InputError(`${place}: the records are empty, so there is nothing to count`);
  return new InputError({
    message: `${place}: no record has ${order > 0 ? `${order + 1} known letters in a row` : 'a known letter'}, which order ${order} needs`,
    hint: `${order > 0 ? 'Use a lower order, or check' : 'Check'} that the alphabet is ${alphabet.name}.`,
  });
}

/** It names no file, so that the same sequences give the same bytes however they were saved. */
function header(
  alphabet: AlphabetName,
  words: number,
  { order, phases, bothStrands, pseudocount }: Settings,
): string {
  const notes = [
    `${plural(words, 'word')} of ${alphabet}`,
    ...(bothStrands ? ['on both strands'] : []),
    ...(pseudocount > 0 ? [`plus a pseudocount of ${pseudocount}`] : []),
  ];
  return `# Counted by genrgens buildmarkov: ${notes.join(', ')}
TYPE = MARKOV
ORDER = ${order}
PHASE = ${phases}
SYMBOLS = LETTERS
FREQUENCIES =
`;
}

/** Trains a Markov model on sequence files, in one pass over them. */
export async function buildMarkov(
  files: readonly InputFile[],
  options: BuildOptions = {},
): Promise<TrainedModel> {
  const settings = settle(options);
  const { order, phases, pseudocount, warn } = settings;
  if (files.length === 0) throw new OptionError('there is no sequence file to train on');

  const counted = await countFiles(files, settings);
  const { alphabet, table, composition } = counted;
  const letters = composition.positions + (alphabet.name === 'text' ? composition.fillers : 0);
  const words = table.total;
  if (words === 0) throw nothingToCount(files, letters, counted, order);
  const entries = pseudocount > 0 ? addPseudocount(table, alphabet, settings) : () => table.words();
  const spelt = hasStrands(alphabet)
    ? [...alphabet.letters, ...alphabet.letters.toLowerCase()]
    : table.letters;

  for (const warning of letterWarnings(files, counted, settings.alphabet !== undefined)) warn(warning);
  const deadEnd = pseudocount > 0 ? undefined : table.findDeadEnd();
  if (deadEnd) warn(deadEndWarning(deadEnd, spelt, phases));

  function* chunks(): Generator<Uint8Array<ArrayBuffer>> {
    yield new TextEncoder().encode(header(alphabet.name, words, settings));
    yield* writeTable(entries(), spelt);
  }
  const text = (): string => Array.from(chunks(), (chunk) => new TextDecoder().decode(chunk)).join('');
  return { alphabet: alphabet.name, letters, words, chunks, text };
}
