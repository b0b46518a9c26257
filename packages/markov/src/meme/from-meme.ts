import {
  cite,
  decodeText,
  InputError,
  locate,
  quoteSymbol,
  type Source,
  type Span,
  type Warn,
} from '@genrgens/core';
import { NUMBER } from '@genrgens/core/internal';
import { MOST_WORDS, upperIfDistinct, wordAt } from './words.js';

/** How to read a MEME background file. */
export interface MemeOptions {
  /** The file's name in errors. */
  readonly name?: string | undefined;
  readonly warn?: Warn | undefined;
}

interface Entry {
  readonly word: readonly string[];
  readonly probability: number;
  readonly span: Span;
}

/** The probabilities of the words of one length, by rank. `NaN` marks a word with no line. */
interface Level {
  readonly length: number;
  readonly probabilities: Float64Array;
  /** Its first word. */
  readonly span: Span;
}

const LAYOUT = 'Each line of a MEME background file holds a word and its probability, as in "AC 0.054".';
/** How far from 1 the sum of a length may be, and how far if some of its words have no line. */
const ROUNDING = 0.1;
const ROUNDING_WITH_GAPS = 0.005;

/** The MARKOV description file of a MEME background file. Its longest words give the order and the counts. */
export function fromMeme(file: string | Uint8Array, options: MemeOptions = {}): string {
  const { name = 'background', warn } = options;
  const text = typeof file === 'string' ? file : decodeText(file, name);
  const source = { name, text, verbatim: text };
  const written: string[] = [];
  for (const { word } of entries(source)) {
    if (word.length > 1) break;
    written.push(word[0]);
  }
  const letters = [...new Set(upperIfDistinct(written))].sort();
  const codes = new Map(letters.map((letter, code) => [letter, code]));

  let level: Level | undefined;
  for (const entry of entries(source)) {
    const { word, probability, span } = entry;
    if (word.length !== level?.length) {
      const next = openLevel(entry, level?.length ?? 0, letters.length);
      if (level) checkLevel(level, letters, warn);
      level = next;
    }
    const rank = word.reduce((sum, letter) => {
      const code = codes.get(letter) ?? codes.get(letter.toUpperCase());
      if (code === undefined) throw InputError.at(span, `the letter ${cite(letter)} has no line of its own`);
      return sum * letters.length + code;
    }, 0);
    if (level.probabilities[rank] >= 0) {
      throw InputError.at(span, `${cite(word.join(''))} has a line already`, 'Keep one of the two.');
    }
    level.probabilities[rank] = probability;
  }
  if (!level) throw InputError.at({ source, start: 0, end: 0 }, 'the file has no word', LAYOUT);
  checkLevel(level, letters, warn);
  return describe(level, letters);
}

function* entries(source: Source): Generator<Entry> {
  for (const { 0: line, index } of source.text.matchAll(/[^\r\n]+/g)) {
    const [word, number, surplus] = line.split('#', 1)[0].trim().split(/\s+/, 3);
    if (!word) continue;
    const spanOf = (field: string, from: number): Span => {
      const start = index + line.indexOf(field, from);
      return { source, start, end: start + field.length };
    };
    const span = spanOf(word, 0);
    if (/^TYPE\s*=/i.test(line.trimStart())) throw InputError.at(span, 'this is a description file already');
    if (number === undefined || surplus !== undefined) {
      throw InputError.at(span, 'expected a word and its probability', LAYOUT);
    }
    const probability = Number(number);
    if (!NUMBER.test(number) || probability > 1) {
      const message = `expected a probability from 0 to 1, but found ${cite(number)}`;
      throw InputError.at(spanOf(number, span.end - index), message, LAYOUT);
    }
    yield { word: [...word], probability, span };
  }
}

function openLevel({ word: { length }, span }: Entry, previous: number, letters: number): Level {
  if (length !== previous + 1) {
    throw InputError.at(
      span,
      `expected a word of length ${previous > 0 ? `${previous} or ` : ''}${previous + 1}, not ${length}`,
      'A MEME background file has the words of every length from 1 up, shortest first.',
    );
  }
  const words = Math.round(letters ** length);
  if (words > MOST_WORDS)
    throw InputError.at(span, `the words of length ${length} pass the limit of ${MOST_WORDS}`);
  return { length, probabilities: new Float64Array(words).fill(NaN), span };
}

function checkLevel({ length, probabilities, span }: Level, letters: readonly string[], warn?: Warn): void {
  const sum = probabilities.reduce((total, probability) => total + (probability || 0), 0);
  const missing = probabilities.findIndex(Number.isNaN);
  const gap = missing < 0 ? undefined : `${cite(wordAt(missing, length, letters))} has no line`;
  if (Math.abs(sum - 1) > (gap ? ROUNDING_WITH_GAPS : ROUNDING)) {
    throw InputError.at(
      span,
      `the probabilities of the words of length ${length} sum to ${Number(sum.toPrecision(4))}, not 1`,
      gap && `The word ${gap}: is the file cut short?`,
    );
  }
  if (gap) warn?.({ message: `${gap}; such words count 0`, location: locate(span) });
}

function describe({ length, probabilities }: Level, letters: readonly string[]): string {
  const symbols = letters.map((letter) => quoteSymbol(letter, 'LETTERS'));
  const lines = ['TYPE = MARKOV', `ORDER = ${length - 1}`, 'SYMBOLS = LETTERS', 'FREQUENCIES ='];
  probabilities.forEach((probability, rank) => {
    if (probability >= 0) lines.push(`${wordAt(rank, length, symbols)} ${probability}`);
  });
  return `${lines.join('\n')}\n`;
}
