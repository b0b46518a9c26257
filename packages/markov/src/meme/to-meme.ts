import { cite, InputError, type Model, type Warn } from '@genrgens/core';
import type { CountTable } from '../model/count-table.js';
import { markovPlugin } from '../plugin.js';
import { readModel } from '../reading/read-model.js';
import { MOST_WORDS, upperIfDistinct, wordAt } from './words.js';

const DIGITS = 12;
/** The total variation beyond which the two ways of shortening the words are said to disagree. */
const DISAGREEMENT = 0.02;

/**
 * The MEME background file of a plain Markov chain. The longest words have their counts' shares, and a shorter
 * word has the sum of its extensions, so that P(wc) / P(w) is the chain's own probability of c after w.
 */
export function toMeme(model: Model, options: { readonly warn?: Warn | undefined } = {}): string {
  const table = plainTable(model);
  const spelt = upperIfDistinct(model.printed);
  const letters = [...new Set(spelt)].sort();
  checkLetters(model, table, letters.length);

  const codes = spelt.map((letter) => letters.indexOf(letter));
  const { wordLength, words, counts } = table;
  const total = counts.reduce((sum, count) => sum + count, 0);
  const longest = new Float64Array(Math.round(letters.length ** wordLength));
  counts.forEach((count, entry) => {
    let rank = 0;
    for (let i = 0; i < wordLength; i++) rank = rank * letters.length + codes[words[entry * wordLength + i]];
    longest[rank] += count / total;
  });
  const levels = [longest];
  while (levels.length < wordLength) {
    const shorter = new Float64Array(levels[0].length / letters.length);
    levels[0].forEach((probability, rank) => (shorter[Math.floor(rank / letters.length)] += probability));
    levels.unshift(shorter);
  }

  if (options.warn) warnOfLosses(model, levels, letters, options.warn);
  return levels
    .map((level, order) => {
      const line = (probability: number, rank: number): string =>
        `${wordAt(rank, order + 1, letters)} ${Number(probability.toPrecision(DIGITS))}\n`;
      return `# order ${order}\n${Array.from(level, line).join('')}`;
    })
    .join('');
}

function refusal({ description }: Model, clause: string, what: string, hint?: string): InputError {
  const { head } = description.find(clause) ?? description.require('FREQUENCIES');
  return InputError.at(head, `a MEME background file cannot hold ${what}`, hint);
}

function plainTable(model: Model): CountTable {
  const [type] = model.plugin.types;
  if (type !== markovPlugin.types[0])
    throw refusal(model, 'TYPE', `a ${type} model`, 'It holds a MARKOV chain.');
  // The model has given its warnings already.
  const { chain, emitters } = readModel(model.description, () => {});
  if (emitters) throw refusal(model, 'HMMFREQUENCIES', 'a hidden Markov model');
  if (chain.phases > 1) throw refusal(model, 'PHASE', 'a model with phases', 'Train the model without -p.');
  return chain.table;
}

function checkLetters(model: Model, { wordLength }: CountTable, letters: number): void {
  const odd = model.printed.find((text) => !/^[^\s#]$/u.test(text));
  if (odd !== undefined) {
    throw refusal(
      model,
      'ALIASES',
      `the symbol ${cite(odd)}`,
      'Each symbol must print as one letter, other than #.',
    );
  }
  if (letters < model.printed.length && wordLength > 1) {
    throw refusal(model, 'ALIASES', 'two symbols that print the same', 'What they print is no Markov chain.');
  }
  if (letters ** wordLength > MOST_WORDS) {
    const { head } = model.description.require('ORDER');
    throw InputError.at(
      head,
      `a MEME file lists every word, and those of this order pass the limit of ${MOST_WORDS}`,
    );
  }
}

function warnOfLosses(
  model: Model,
  levels: readonly Float64Array[],
  letters: readonly string[],
  warn: Warn,
): void {
  if (model.description.find('START'))
    warn({ message: 'START is left out: a MEME background file has none' });
  if (new Set(letters.map((letter) => letter.toUpperCase())).size < letters.length) {
    warn({
      message: 'some letters come in both cases',
      hint: 'To merge them, train the model without --keep-case.',
    });
  }
  const longest = levels.at(-1)!;
  const absent = longest.indexOf(0);
  if (absent >= 0) {
    warn({
      message: `${cite(wordAt(absent, levels.length, letters))} has probability 0, which MEME's programs do not allow`,
      hint: 'Train the model with --pseudocount.',
    });
  }
  const gaps = levels.at(-2)?.slice();
  if (!gaps) return;
  longest.forEach((probability, rank) => (gaps[rank % gaps.length] -= probability));
  if (gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / 2 <= DISAGREEMENT) return;
  warn({
    message: 'the counts are not those of a long sequence: words begin and end with different frequencies',
    hint: 'The transitions are kept, but the shorter words do not give the composition that the chain settles to.',
  });
}
