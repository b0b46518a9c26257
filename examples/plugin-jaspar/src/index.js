/** @import { ModelPlugin } from '@genrgens/core' */
import { BASES, readMatrix } from './read-matrix.js';
import { createSampler } from './sampler.js';

/** A title line, if there is one, and the start of the row of A. */
const JASPAR_FILE = /^\s*(>.*\s+)?A\s*\[/;

/** @type {ModelPlugin} */
export const jasparPlugin = {
  types: ['JASPAR'],
  clauses: [{ name: 'MATRIX' }],
  options: [
    {
      name: 'strand',
      kind: 'choice',
      choices: ['forward', 'reverse', 'either'],
      default: 'forward',
      description: 'the strand that each site lies on',
    },
  ],

  createModel(description) {
    const clause = description.require('MATRIX');
    const columns = readMatrix(clause);
    const consensus = columns.map((counts) => BASES[counts.indexOf(Math.max(...counts))]).join('');
    return {
      symbols: BASES,
      spacing: description.spacing('LETTERS'),
      sampler: ({ options }) => createSampler(columns, options.strand, clause.head),
      describe: () => [
        { label: 'width', value: String(columns.length) },
        { label: 'consensus', value: consensus },
      ],
    };
  },

  // Titles become comments, and no line moves, so that errors point into the user's own file.
  translate: ({ text }) =>
    JASPAR_FILE.test(text) ? `TYPE = JASPAR MATRIX = ${text.replace(/^[ \t]*>/gm, '#')}` : undefined,
};

export default jasparPlugin;
