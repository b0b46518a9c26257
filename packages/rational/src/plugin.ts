import { type Description, InputError, type ModelPlugin, readWeights, type Warn } from '@genrgens/core';
import { readRational, type Reading } from './expression/read-rational.js';
import { asWritten } from './prosite/prosite-description.js';
import { readProsite } from './prosite/read-prosite.js';
import { translateEntry } from './prosite/translate-entry.js';
import { rationalModel } from './rational-model.js';

/** The `RATIONAL` model type: the words of a regular expression or a PROSITE pattern. It also reads PROSITE entries. */
export const rationalPlugin: ModelPlugin = {
  types: ['RATIONAL', 'RATEXP'],
  clauses: [
    { name: 'LANGUAGE' },
    { name: 'EXPRESSION' },
    { name: 'ALPHABET' },
    { name: 'WEIGHTS', synonyms: ['WEIGHT'] },
  ],
  options: [
    {
      name: 'ignoreSize',
      short: 'i',
      kind: 'switch',
      default: false,
      description: 'draw among all the words of a finite language, whatever their size',
    },
    {
      name: 'entry',
      kind: 'text',
      description: 'the accession or name of the entry to use, in a file of PROSITE entries',
    },
  ],
  translate: translateEntry,
  createModel(description, { warn }) {
    const reading = readExpression(description, warn);
    const stated = readWeights(description, reading, warn);
    const weights = reading.symbols.map((symbol) => stated.get(symbol)?.value ?? 1);
    return rationalModel(reading, weights);
  },
};

function readExpression(description: Description, warn: Warn): Reading {
  if (description.keyword('LANGUAGE', ['RATIONAL', 'PROSITE']) === 'PROSITE') {
    const alphabet = description.keyword('ALPHABET', ['STANDARD', 'EXTENDED'], 'EXTENDED');
    return {
      ...readProsite(asWritten(description.require('EXPRESSION')), alphabet),
      spacing: description.spacing('LETTERS'),
    };
  }
  const alphabet = description.find('ALPHABET');
  if (alphabet) {
    throw InputError.at(
      alphabet.head,
      'ALPHABET applies only to LANGUAGE = PROSITE',
      'Remove it: a regular expression has the symbols that it names.',
    );
  }
  return readRational(description, warn);
}
